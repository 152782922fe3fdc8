"""JavaScript's regular expressions and JSX, which are told from operators by what precedes them."""

from __future__ import annotations

import re

from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, COMMENT, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_BEFORE_AN_OPERAND = frozenset(
    b"await case default delete do else in instanceof new of return throw typeof void yield".split()
)
_REGEX = rb"/(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,20000}\]){1,20000}/"
# Not an element: type parameters, as in `<T,>(`, `<T extends U>(` and `<T>(x) =>`.
_ELEMENT = (
    rb"<(?:>|[A-Za-z_$][\w$.:-]*(?=[\s/><{])(?!\s+extends\s|\s*=|>\s*\((?:[^()<>\n]{0,200}\)\s*(?:=>|:)|\s*\w+\??:)))"
)


def _expects_operand(lexer: Lexer, offset: int) -> bool:
    word, tail = forms.word_before(lexer, offset)
    if tail.endswith((b"++", b"--")) or (tail.endswith(b"!") and compiled(rb"[\w)\]]!\Z").search(tail)):
        return False
    return not tail or word in _BEFORE_AN_OPERAND or tail[-1] in b"(,=:[!&|?{};+-*%<>~^" or tail.endswith(b"...")


def _slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if not _expects_operand(lexer, start) and not _follows_condition(lexer, start):
        return token.end()
    if regex := compiled(_REGEX).match(lexer.text, start):
        return lexer.fill(start, regex.end(), LITERAL)
    lexer.lose_footing(start)
    return line_end(lexer.text, start)


def _follows_condition(lexer: Lexer, offset: int) -> bool:
    before = lexer.code[max(offset - 120, 0) : offset]
    return compiled(rb"\b(?:if|while) ?\((?:[^()]|\([^()]*\))*\)\s*\Z").search(before) is not None


def _angle(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if lexer.text[start - 1 : start] == b"<" or not _expects_operand(lexer, start):
        return token.end()
    if not compiled(_ELEMENT).match(lexer.text, start):
        return token.end()
    end = _element_end(lexer, start)
    lexer.code[end - 1] = LITERAL  # an operand, to the code that follows
    return end


def _element_end(lexer: Lexer, start: int) -> int:
    """JSX drops the blanks around a line break in its text, so only attribute values are literals."""
    text, at, depth = lexer.text, start, 0
    while stop := compiled(rb"[<{]").search(text, at):
        _mask_text(lexer, at, stop.start())
        if stop[0] == b"{":
            at = lexer.read(stop.end(), b"{}")
            continue
        at = _tag_end(lexer, stop.start())
        depth += -1 if text.startswith(b"</", stop.start()) else not text.startswith(b"/>", at - 2)
        if depth <= 0:
            return at
    return lexer.unclosed(start)


def _tag_end(lexer: Lexer, start: int) -> int:
    at, unclosed = start, 0
    while stop := compiled(rb"""=>|[<>{"']|/\*|//[^\n]*""").search(lexer.text, at):
        _mask_text(lexer, at, stop.end() if stop[0] != b"{" else stop.start())
        at = stop.end()
        if stop[0] in (b"<", b">"):
            unclosed += 1 if stop[0] == b"<" else -1
            if not unclosed:
                return at
        elif stop[0] == b"{":
            at = lexer.read(at, b"{}")
        elif stop[0] in (b'"', b"'"):
            at = forms.mask_until(lexer, stop, stop[0], LITERAL)
        elif stop[0] == b"/*":
            at = forms.mask_until(lexer, stop, b"*/", COMMENT)
    return lexer.unclosed(start)


def _mask_text(lexer: Lexer, start: int, end: int) -> None:
    lexer.code[start:end] = lexer.text[start:end].translate(AS_FREE)


TYPESCRIPT: Forms = (
    *forms.SHEBANG,
    *forms.SLASH_COMMENTS,
    *forms.PLAIN_STRINGS,
    *forms.string(b"`", multiline=True, hole=rb"\$\{"),
    (rb"/", _slash),
)
JAVASCRIPT: Forms = (*TYPESCRIPT, (rb"<(?=[A-Za-z_$>])", _angle))
