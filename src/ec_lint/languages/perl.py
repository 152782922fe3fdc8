"""Perl."""

from __future__ import annotations

import re

from ec_lint.languages import styles
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.languages.perl_like import DATA, LINE_START, QUOTED_TAG, expects_operand, until_line
from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import COMMENT, LITERAL, SAMPLE
from ec_lint.text.document import line_start
from ec_lint.text.patterns import compiled, end_of


def _slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not expects_operand(lexer, token.start()) and not _follows_a_block(lexer, token.start()):
        return end_of(rb"/?", lexer.text, token.end())  # `//` is one operator
    return _flags(lexer, token.start(), Quote(b"/").end(lexer, token.start(), token.end()))


def _follows_a_block(lexer: Lexer, offset: int) -> bool:
    """`grep { ... } /a/` and `if (...) { ... } /a/ and go()`, but not `$size{a} / 2` or `do { ... } / 2`."""
    end = lexer.code_end_before(offset)
    if not lexer.code.endswith(b"}", 0, end):
        return False
    before, depth = lexer.code[max(end - _LONGEST_SUBSCRIPT, 0) : end][::-1], 0
    for brace in compiled(rb"[{}]").finditer(before):
        depth += 1 if brace[0] == b"}" else -1
        if not depth:
            return compiled(_BEFORE_A_TERM_REVERSED).match(before, brace.end()) is None
    return True


def _quote(lexer: Lexer, token: re.Match[bytes]) -> int:
    text, start, at = lexer.text, token.start(), token.end()
    if forms.word_before(lexer, start)[0] == b"sub":
        return at
    end = forms.bracketed(lexer, start, at)
    if token[0].rstrip() in (b"s", b"y", b"tr"):
        # The replacement has brackets of its own, or shares the pattern's closing delimiter.
        second = end_of(rb"\s*", text, end) if text[at : at + 1] in PAIRS else end - 1
        end = forms.bracketed(lexer, start, second)
    return _flags(lexer, start, end)


def _flags(lexer: Lexer, start: int, end: int) -> int:
    return lexer.fill(start, end_of(rb"[a-z]*", lexer.text, end), LITERAL)


def _format(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not forms.first_on_line(lexer.text, token.start()):
        return token.end()
    lexer.fill(token.start(), token.end(), COMMENT)
    closer = compiled(rb"\n\.[ \t]*(?![^\n])").search(lexer.text, token.end())
    return lexer.carry(token.end() + 1, closer.end() if closer else len(lexer.text), "it is printed by a format")


def _line_number(lexer: Lexer, token: re.Match[bytes]) -> int:
    """Perl reads `# line 10` only at the margin, so it stays wherever it is."""
    start = line_start(lexer.text, token.start()) if forms.first_on_line(lexer.text, token.start()) else token.start()
    return lexer.fill(start, token.end(), SAMPLE)


_NAME_START = rb"(?<![\w$@%&*:#>'-].)"
_DELIMITER = rb"(?:(?=[^\w\s=)}>\]]|=(?!>))|\s{1,40}(?=[^\w\s=,;)}>\]#]|=[^>\s]))"
# Read from the right: `$size`, `->`, `@`, an earlier subscript, `do` or `eval`.
_BEFORE_A_TERM_REVERSED = rb"[\w:]*[$@%]|\s*>-|[}\]]|\s*(?:od|lave)\b"
_LONGEST_SUBSCRIPT = 400

_FORMS: Forms = (
    (rb"""\$(?:\#|['"`/\\]|[(\[\]](?!\w))""", LITERAL),
    (rb"\#[ \t]*line[ \t]+\d+[^\n]*", _line_number),
    *forms.HASH_COMMENT,
    # In POD an indented paragraph is printed as it stands.
    (rb"=%s[a-z]" % LINE_START, lambda lexer, token: until_line(lexer, token, b"=cut")),
    *DATA,
    (rb"format(?:[ \t]+[\w:]+)?[ \t]*=[ \t]*(?=\n)", _format),
    *forms.string(b'"', multiline=True, hole=rb"@\{(?=\[[ \t]*<<)"),
    *forms.string(b"`", multiline=True),
    *forms.skip(rb"'(?<=\w\w\w')(?<!\bprint')(?<!\breturn')(?=[A-Za-z]\w*(?![\w']))"),  # the old package separator
    *forms.string(b"'", multiline=True),
    *forms.heredoc(rb"<<(?P<indented>~?)(?:[ \t]+(?=[\"'`]))?(?P<tag>%s|\\?[A-Za-z_]\w*)" % QUOTED_TAG, rb"[@$]\{"),
    *(
        (first + _NAME_START + rest + _DELIMITER, _quote)
        for first, rest in ((b"q", b"[qwrx]?"), (b"m", b""), (b"s", b""), (b"y", b""), (b"t", b"r"))
    ),
    (rb"/", _slash),
)

PERL = Language(
    "Perl",
    _FORMS,
    # Also a modifier:  `if $done;`
    Terminators(rb"[.,?:|&=<>^/]|->|(?:or|and|x)\s|(?:if|unless|for)\s(?!.*[{(]$)"),
    before_list=rb"[=(,\[?|+]|=>|\breturn|\bconstant",
    label=rb"[A-Z_]+\s*:(?!:)",
    styles=(*styles.USUAL, styles.LITERAL_AT_MARGIN),
)
