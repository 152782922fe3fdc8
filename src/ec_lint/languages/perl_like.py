"""What Perl and Ruby share: almost any character can open a string, depending on what precedes it."""

from __future__ import annotations

import re

from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import SAMPLE
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_BEFORE_AN_OPERAND = frozenset(
    b"and do else elsif grep if in map not or return split then unless until when while".split()
)
QUOTED_TAG = rb"""\"[^"\n]{0,200}"|'[^'\n]{0,200}'|`[^`\n]{0,200}`"""


def expects_operand(lexer: Lexer, offset: int) -> bool:
    word, tail = forms.word_before(lexer, offset)
    if not tail or word in _BEFORE_AN_OPERAND:
        return True
    if tail.endswith((b"++", b"--")) or word == b"def":
        return False
    if tail[-1] in b"(,=[!&|?{;+-*%<>~^:" or tail.endswith(b".."):
        return True
    # An argument with no parentheses: a blank before the sign and none after it.
    is_call = compiled(rb"(?<![\w$@])[A-Za-z_]\w*\Z").search(tail) is not None
    return is_call and lexer.text[offset - 1] in b" \t" and lexer.text[offset + 1 : offset + 2] not in b" \t\n="


def until_line(lexer: Lexer, token: re.Match[bytes], closer: bytes) -> int:
    """Documentation that runs to the line that starts with `closer`, or to the end. It has to stay at the margin."""
    found = lexer.text.find(b"\n" + closer, token.end())
    return lexer.fill(token.start(), len(lexer.text) if found < 0 else line_end(lexer.text, found + 1), SAMPLE)


LINE_START = rb"(?<![^\n].)"
DATA = forms.rest_of_text(rb"_%s_(?:END|DATA)__\b" % LINE_START)
