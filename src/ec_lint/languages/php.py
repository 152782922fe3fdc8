"""PHP, in which all that stands outside the tags is output."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import BODY, COMMENT, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_HEREDOC = rb"""<<<[ \t]*["']?(?P<tag>[A-Za-z_\x80-\xff][\w\x80-\xff]*)["']?(?=[ \t]*\n)"""
_UP_TO_CLOSING_TAG = rb"[^\n?]*(?:\?(?!>)[^\n?]*){0,200}"


def _read_php(lexer: Lexer) -> None:
    lexer.forms = _PHP
    lexer.read(_output_end(lexer, 0))


def _output_end(lexer: Lexer, start: int) -> int:
    tag = compiled(rb"<\?(?:(?i:php)\b|=|(?=\s))").search(lexer.text, start)
    if tag is None:
        return lexer.fill(start, len(lexer.text), BODY)
    lexer.fill(start, tag.end(), BODY)
    # Code between the pieces of a page is indented with the page.
    lexer.shows_depth &= lexer.text.find(b"<", start, tag.start()) < 0
    # A tag ends a statement, as a semicolon does.
    lexer.code[tag.end() - 1] = ord(";")
    return tag.end()


def _heredoc(lexer: Lexer, token: re.Match[bytes]) -> int:
    text, tag, at = lexer.text, token["tag"], token.end()
    while (found := text.find(tag, at)) >= 0:
        end = found + len(tag)
        # One within a hole of the text may hold a line that looks like the end:  `{${<<<INNER`
        if inner := compiled(rb"\{\$[^\n}]{0,200}?" + _HEREDOC).search(text, at, found + 1):
            closer = compiled(rb"\n[ \t]*%s\b" % inner["tag"]).search(text, inner.end())
            at = closer.end() if closer else inner.end()
        elif forms.first_on_line(text, found) and not compiled(rb"[\w\x80-\xff]").match(text, end):
            return lexer.fill(token.start(), end, LITERAL)
        else:
            at = line_end(text, found)
    return lexer.unclosed(token.start())


_PHP: Forms = (
    (rb"//" + _UP_TO_CLOSING_TAG, COMMENT),
    (rb"\#(?!\[)" + _UP_TO_CLOSING_TAG, COMMENT),
    *forms.STAR_COMMENT,
    *forms.string(b"'", multiline=True),
    *forms.string(b'"', multiline=True, hole=rb"\{(?=\$)"),
    *forms.delimited(b"`", Quote(b"`")),
    (_HEREDOC, _heredoc),
    (rb"\?>", lambda lexer, token: _output_end(lexer, token.start())),
    *forms.rest_of_text(rb"__(?i:halt_compiler)\s*\(\s*\)"),
)

PHP = Language(
    "PHP",
    _read_php,
    Terminators(tokens.OPERATOR_START + rb"|->", header=tokens.HEADER, annotation=rb"\#\[.*"),
    code_lexer=_PHP,
    before_list=rb"\bmatch\b.*|\\",
    switch=tokens.SWITCH,
    case=tokens.CASE,
    label=tokens.LABEL,
    suite=rb"^(?:if|else|elseif|for|foreach|while|switch)\b.*:",
    container=rb"namespace\b|if ?\( ?! ?(?:class|function)_exists",
    styles=(*styles.USUAL, styles.LITERAL_AT_MARGIN),
)
