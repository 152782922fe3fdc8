"""C, C++ and Objective-C."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import COMMENT, DIRECTIVE, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_C_STRING = Quote(b'"', multiline=False)
RAW_OPENER = rb'"(?<=R")(?:(?<!\wR")|(?<=\b[LuU]R")|(?<=\bu8R"))[^\s()\\"]{0,16}\('
_DIRECTIVE_STOPS = rb"""\\[ \t]*\n|\n|/\*|//|"|'(?:[^'\\\n]|\\.)'"""


def _raw_closer(opener: bytes) -> bytes:
    return b")" + opener[1:-1] + b'"'


def _c_directive(lexer: Lexer, token: re.Match[bytes]) -> int:
    text, start, at = lexer.text, token.start(), token.end()
    if not forms.first_on_line(text, start):
        return at
    while stop := compiled(_DIRECTIVE_STOPS).search(text, at):
        at = stop.end()
        if stop[0] == b"\n":
            at -= 1
            break
        if stop[0] == b"//":
            at = line_end(text, at)
            at -= text[at - 1] == 92  # a backslash joins the next line all the same
        elif stop[0] == b"/*":
            at = forms.mask_until(lexer, stop, b"*/", COMMENT)
        elif stop[0] == b'"':
            lexer.fill(start, stop.start(), DIRECTIVE)
            raw = compiled(RAW_OPENER).match(text, stop.start())
            at = forms.mask_until(lexer, raw, _raw_closer(raw[0]), LITERAL) if raw else _C_STRING.read(lexer, stop)
            # Only a string that spans lines has whitespace to protect; any other must not pass for code.
            start = at if text.find(b"\n", stop.start(), at) >= 0 else stop.start()
    else:
        at = len(text)
    lexer.fill(start, at, DIRECTIVE)
    forms.mark_conditional(lexer, token)
    return at


# One that holds no raw string, and no string, comment or backslash that runs on to the next line.
_PLAIN_DIRECTIVE = (
    rb'(?:define|include|undef)[^\n\\"/]*(?:(?:/(?![*/])|/\*[^\n*]*\*/|"(?<!R")[^\n\\"]*")[^\n\\"/]*){0,8}(?=\n)'
)
_FORMS: Forms = (
    # Runs of plain directives make up most of many headers, so they are taken without a handler.
    (rb"\#(?<![^\n]\#)%s(?:\n+\#%s){0,500}" % (_PLAIN_DIRECTIVE, _PLAIN_DIRECTIVE), DIRECTIVE),
    (rb"\#[ \t]*%s?" % forms.CONDITIONAL, _c_directive),
    (rb"//[^\n]*(?:(?<=\\)\n[^\n]*){0,100}", COMMENT),
    *forms.STAR_COMMENT,
    *forms.fenced(RAW_OPENER, _raw_closer),
    *forms.string(b'"'),
    *forms.CHARACTER,
)

C = Language(
    "C",
    _FORMS,
    Terminators(
        tokens.OPERATOR_START, header=tokens.HEADER, has_generics=True, annotation=rb"template\s*<.*>|\[\[.*\]\]|@end"
    ),
    # Also `int a[] {`, `@{`, `Point{` and `sizes{{`.
    before_list=tokens.BEFORE_A_VALUE + rb"|[\w[]\]|@|(?<!else)(?<!do)(?<!try)[\w>{](?=\{)",
    switch=tokens.SWITCH,
    case=tokens.CASE,
    label=tokens.LABEL + rb"|(?:public|protected|private)\s+\w+\s*:(?!:)|@(?:public|private|protected)\b",
    container=rb"(?:inline |export )?namespace\b|extern\b",
    styles=(*styles.USUAL, styles.SECTION, styles.DEEP_LIST, styles.TABLE_OF_MACROS),
)
