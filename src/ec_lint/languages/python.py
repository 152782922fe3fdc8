"""Python's strings, of which docstrings count as comments."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.offside import Offside
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import CARRIED, DOCSTRING, LITERAL
from ec_lint.text.patterns import compiled

_LONGEST_HEADER = 8000
# In a formatted string a backslash does not hide a brace, except in \N{NAME}.
_FORMATTED_ESCAPE = rb"\\N\{[\w -]{1,100}\}|\\[^{]|\{\{"


def _formatted(lexer: Lexer, token: re.Match[bytes]) -> int:
    """Since 3.12 a replacement field may hold the string's own quotes, and line breaks."""
    text, start, quote = lexer.text, token.start(), token[0]
    stops = compiled(_FORMATTED_ESCAPE + rb"|\{|\n|" + quote)
    at = token.end()
    while stop := stops.search(text, at):
        at = stop.end()
        if stop[0] == quote:
            return lexer.fill(start, at, LITERAL)
        if stop[0] == b"\n" and len(quote) == 1:
            lexer.doubt(start)
            return lexer.fill(start, at - 1, LITERAL)
        if stop[0] == b"{":
            # A format specification is not code: `#` and quotes in it open nothing.
            simple = compiled(rb"[\w.!= ]*(?:\([\w., ]*\)|\[[\w-]*\]){0,3}(?::[^{}\n]{0,100})?\}").match(text, at)
            at = simple.end() if simple else _field_end(lexer, at)
    return lexer.unclosed(start)


def _field_end(lexer: Lexer, at: int) -> int:
    outer, lexer.forms = lexer.forms, _STRINGS
    end = lexer.read(at, b"{}")
    lexer.forms = outer
    return end


def _triple_quoted(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    end = Quote(token[0]).end(lexer, start, token.end())
    if not _is_docstring(lexer, start, end):
        return lexer.fill(start, end, LITERAL)
    # A doctest compares its expected output blank for blank.
    return lexer.fill(start, end, CARRIED if lexer.text.find(b">>>", start, end) >= 0 else DOCSTRING)


def _is_docstring(lexer: Lexer, start: int, end: int) -> bool:
    """Whether the string is a statement of its own, at the top or after a header."""
    start -= lexer.text[start - 1 : start] in (b"r", b"R", b"u", b"U")
    if not forms.first_on_line(lexer.text, start) or not compiled(rb"[ \t]*(?:[#\n]|\Z)").match(lexer.text, end):
        return False
    before = lexer.code_end_before(start)
    if not before:
        return True
    if lexer.code[before - 1] != ord(":"):
        return False
    # The colon may as well be a dictionary's, so look for the `def` or `class` that it ends.
    unclosed, limit = 0, before - _LONGEST_HEADER
    while before > max(limit, 0):
        line_start = max(lexer.code.rfind(b"\n", max(limit, 0), before) + 1, limit)
        line = lexer.code[line_start:before]
        unclosed += sum(map(line.count, b")]}")) - sum(map(line.count, b"([{"))
        if unclosed <= 0:
            return not unclosed and compiled(rb"\s*(?:async\s+)?(?:c?p?def|class)\s").match(line) is not None
        before = line_start - 1
    return False


def _quoted_with(quote: bytes) -> Forms:
    prefixed = rb"(?:(?<=\b[fFtT].)|(?<=\b[fFtT][rR].)|(?<=\b[rR][fFtT].))"
    return (
        (quote + prefixed + b"(?:%s)?" % (quote * 2), _formatted),
        (quote * 3, _triple_quoted),
        *forms.string(quote),
    )


_STRINGS: Forms = (*_quoted_with(b'"'), *_quoted_with(b"'"))

PYTHON = Language(
    "Python",
    (*forms.HASH_COMMENT, *_STRINGS),
    Offside(open_item=rb"\b(?:for(?:(?!\bin\b)[\w\s,()*])*|lambda[\w\s,=*]*),", sure_ends=b")]}" + tokens.STRING),
    lists=b"[{",
    commaless=b"",
    suite=rb":",
    indentation_is_syntax=True,
    styles=(styles.DEEP_LIST, *styles.BASIC, styles.GROUPED_ARGUMENTS, styles.HABIT),
)
