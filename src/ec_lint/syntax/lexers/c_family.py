"""Preprocessor lines, and the strings of C++, C# and Swift."""

from __future__ import annotations

import re

from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import COMMENT, DIRECTIVE, ELSE, END_IF, IF, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_CONDITIONALS = {b"if": IF, b"el": ELSE, b"en": END_IF}
_C_STRING = Quote(b'"', multiline=False)
RAW_OPENER = rb'"(?<=R")(?:(?<!\wR")|(?<=\b[LuU]R")|(?<=\bu8R"))[^\s()\\"]{0,16}\('
_DIRECTIVE_STOPS = rb"""\\[ \t]*\n|\n|/\*|//|"|'(?:[^'\\\n]|\\.)'"""


def _raw_closer(opener: bytes) -> bytes:
    return b")" + opener[1:-1] + b'"'


def _mark_conditional(lexer: Lexer, token: re.Match[bytes]) -> None:
    if token["conditional"]:
        lexer.code[token.start()] = _CONDITIONALS[token["conditional"][:2]]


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
            # Only a string that spans lines has blanks to protect; any other must not pass for code.
            start = at if text.find(b"\n", stop.start(), at) >= 0 else stop.start()
    else:
        at = len(text)
    lexer.fill(start, at, DIRECTIVE)
    _mark_conditional(lexer, token)
    return at


def _line_directive(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not forms.first_on_line(lexer.text, token.start()):
        return token.end()
    end = lexer.fill(token.start(), line_end(lexer.text, token.end()), DIRECTIVE)
    _mark_conditional(lexer, token)
    return end


def _csharp_string(lexer: Lexer, token: re.Match[bytes]) -> int:
    opener = token[0]
    if b"@" not in opener and opener.endswith(b'"""'):
        return forms.mask_until(lexer, token, opener.lstrip(b"$"), LITERAL)
    hole = rb"\{" if b"$" in opener else None
    if b"@" in opener:
        return Quote(b'"', rb'""|\{\{', hole=hole).read(lexer, token)
    return Quote(b'"', rb"\\.|\{\{", hole=hole, multiline=False).read(lexer, token)


# One that holds no raw string, and no string, comment or backslash that runs on to the next line.
_PLAIN_DIRECTIVE = (
    rb'(?:define|include|undef)[^\n\\"/]*(?:(?:/(?![*/])|/\*[^\n*]*\*/|"(?<!R")[^\n\\"]*")[^\n\\"/]*){0,8}(?=\n)'
)
_CONDITIONAL = rb"(?P<conditional>if|el(?:se|if)|endif)"

C: Forms = (
    # Runs of plain directives make up most of many headers, so they are taken without a handler.
    (rb"\#(?<![^\n]\#)%s(?:\n+\#%s){0,500}" % (_PLAIN_DIRECTIVE, _PLAIN_DIRECTIVE), DIRECTIVE),
    (rb"\#[ \t]*%s?" % _CONDITIONAL, _c_directive),
    (rb"//[^\n]*(?:(?<=\\)\n[^\n]*){0,100}", COMMENT),
    *forms.STAR_COMMENT,
    *forms.fenced(RAW_OPENER, _raw_closer),
    *forms.string(b'"'),
    *forms.CHARACTER,
)

CSHARP: Forms = (
    (rb"\#[ \t]*%s?" % _CONDITIONAL, _line_directive),
    *forms.SLASH_COMMENTS,
    (rb'@\$?"', _csharp_string),
    (rb'\$(?:@"|\${0,8}"{3,}|")', _csharp_string),
    (rb'"""+', _csharp_string),
    *forms.string(b'"'),
    *forms.CHARACTER,
)

_SWIFT_HOLE = rb"\\\("
_SWIFT_ESCAPE = rb"\\[^(]"

SWIFT: Forms = (
    *forms.fenced(rb'\#\#{0,15}(?:"""(?=[ \t]*\n)|"|/)', lambda opener: opener[::-1]),
    (rb"\#%s" % _CONDITIONAL, _line_directive),
    *forms.NESTED_SLASH_COMMENTS,
    *forms.delimited(b'"""', Quote(b'"""', _SWIFT_ESCAPE, hole=_SWIFT_HOLE)),
    *forms.delimited(b'"', Quote(b'"', _SWIFT_ESCAPE, hole=_SWIFT_HOLE, multiline=False)),
    (rb"/(?:(?<=[(,=:] /)|(?<=\(/))(?![ /*])(?:[^/\\\n]|\\.){1,200}/", LITERAL),
)
