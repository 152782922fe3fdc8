"""Ruby and Perl, in which almost any character can open a string, depending on what precedes it."""

from __future__ import annotations

import re

from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import BODY, COMMENT, LITERAL, SAMPLE
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled, end_of

_BEFORE_AN_OPERAND = frozenset(
    b"and do else elsif grep if in map not or return split then unless until when while".split()
)
_RUBY_HOLE = rb"\#\{"
_QUOTED_TAG = rb"""\"[^"\n]{0,200}"|'[^'\n]{0,200}'|`[^`\n]{0,200}`"""


def _expects_operand(lexer: Lexer, offset: int) -> bool:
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


def _ruby_expects_operand(lexer: Lexer, offset: int) -> bool:
    return forms.first_on_line(lexer.text, offset) or _expects_operand(lexer, offset)


def _ruby_slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not _ruby_expects_operand(lexer, token.start()):
        return token.end()
    return Quote(b"/", hole=_RUBY_HOLE).read(lexer, token)


def _ruby_percent(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if not _ruby_expects_operand(lexer, start):
        return start + 1
    hole = None if token[0][1:-1] in (b"q", b"w", b"i", b"s") else _RUBY_HOLE
    return lexer.fill(start, forms.bracketed(lexer, start, token.end() - 1, hole), LITERAL)


def _ruby_character(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not _ruby_expects_operand(lexer, token.start()):
        return token.start() + 1
    return lexer.fill(token.start(), token.end(), LITERAL)


def _until_line(lexer: Lexer, token: re.Match[bytes], closer: bytes, mark: int) -> int:
    """Documentation that runs to the line that starts with `closer`, or to the end."""
    found = lexer.text.find(b"\n" + closer, token.end())
    return lexer.fill(token.start(), len(lexer.text) if found < 0 else line_end(lexer.text, found + 1), mark)


def _perl_slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not _expects_operand(lexer, token.start()):
        return end_of(rb"/?", lexer.text, token.end())  # `//` is one operator
    return _perl_flags(lexer, token.start(), Quote(b"/").end(lexer, token.start(), token.end()))


def _perl_quote(lexer: Lexer, token: re.Match[bytes]) -> int:
    text, start, at = lexer.text, token.start(), token.end()
    if forms.word_before(lexer, start)[0] == b"sub":
        return at
    end = forms.bracketed(lexer, start, at)
    if token[0].rstrip() in (b"s", b"y", b"tr"):
        # The replacement has brackets of its own, or shares the pattern's closing delimiter.
        second = end_of(rb"\s*", text, end) if text[at : at + 1] in PAIRS else end - 1
        end = forms.bracketed(lexer, start, second)
    return _perl_flags(lexer, start, end)


def _perl_flags(lexer: Lexer, start: int, end: int) -> int:
    return lexer.fill(start, end_of(rb"[a-z]*", lexer.text, end), LITERAL)


def _perl_format(lexer: Lexer, token: re.Match[bytes]) -> int:
    lexer.await_heredoc(token.end(), forms.terminator(lexer.text, b".", b""))
    return lexer.fill(token.start(), token.end(), COMMENT)


_LINE_START = rb"(?<![^\n].)"
_DATA = forms.rest_of_text(rb"_%s_(?:END|DATA)__\b" % _LINE_START, BODY)
_PERL_NAME_START = rb"(?<![\w$@%&*:#>'-].)"
_PERL_DELIMITER = rb"(?:(?=[^\w\s=,;)}>\]]|,[^\s])|\s{1,40}(?=[^\w\s=,;)}>\]#]))"

RUBY: Forms = (
    *forms.HASH_COMMENT,
    (rb"=%sbegin\b" % _LINE_START, lambda lexer, token: _until_line(lexer, token, b"=end", COMMENT)),
    *_DATA,
    (rb"""\$['"`/\\?]""", LITERAL),
    (rb":(?<![\w:)\"'].)(?:/|%|`|<<)(?![\w(\[{])", LITERAL),
    *forms.skip(rb"`(?:(?<=def `)|(?<=\.`))"),
    *forms.string(b'"', multiline=True, hole=_RUBY_HOLE),
    *forms.string(b"`", multiline=True, hole=_RUBY_HOLE),
    *forms.string(b"'", multiline=True),
    *forms.heredoc(
        rb"<<(?<![\w)\]]<<)(?P<indented>[~-]?)(?P<tag>%s|(?<=[~-])\w+|(?!self\b)[A-Za-z_]\w*)" % _QUOTED_TAG
    ),
    (rb"/", _ruby_slash),
    (rb"%(?:[qQwWiIrsx][^\w\s]|[(\[{<|!/'\"])", _ruby_percent),
    (rb"\?(?<![\w)\]].)\\?[^\w\s](?!\w)", _ruby_character),
)

PERL: Forms = (
    (rb"""\$(?:\#|['"`/\\]|[(\[\]](?!\w))""", LITERAL),
    *forms.HASH_COMMENT,
    # In POD an indented paragraph is printed as it stands.
    (rb"=%s[a-z]" % _LINE_START, lambda lexer, token: _until_line(lexer, token, b"=cut", SAMPLE)),
    *_DATA,
    (rb"f%sormat[ \t]+(?:\w+[ \t]*)?=[ \t]*(?=\n)" % _LINE_START, _perl_format),
    *forms.string(b'"', multiline=True),
    *forms.string(b"`", multiline=True),
    *forms.skip(rb"'(?<=\w\w\w')(?<!\bprint')(?<!\breturn')(?=[A-Za-z]\w*(?![\w']))"),  # the old package separator
    *forms.string(b"'", multiline=True),
    *forms.heredoc(rb"<<(?P<indented>~?)(?:[ \t]+(?=[\"'`]))?(?P<tag>%s|\\?[A-Za-z_]\w*)" % _QUOTED_TAG),
    *(
        (first + _PERL_NAME_START + rest + _PERL_DELIMITER, _perl_quote)
        for first, rest in ((b"q", b"[qwrx]?"), (b"m", b""), (b"s", b""), (b"y", b""), (b"t", b"r"))
    ),
    (rb"/", _perl_slash),
)
