"""Searches that find the lines worth scanning for, at the speed of `re` and with no lexer loaded.

They may find too much. Reading the raw text, they also pass over a statement that starts with `* `
and, in a language with semicolons, one below a comment that ends as a continued line does.
"""

from __future__ import annotations

from itertools import islice

from ec_lint.syntax.languages import Language
from ec_lint.text.patterns import WHOLLY, compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re

_COMMENT_STAR = rb"\*[ \t\n/*]"
# Where statements end in `;`, none follows a line that ends like this, or starts like that.
_NOT_CONTINUED = rb"(?<![,&|=+\\(]\n)"
_OPERATOR = rb"[,)\]]|\|\||&&|[-+*/?=|&] |\w+%s:\n" % WHOLLY
_NOT_A_SECOND_STRING = rb'(?!(?<="\n)[ \t]*")'
_OPERATOR_IN_C = rb"|:(?!:)"
_KEY_OR_ITEM = rb"(?=[-?:#]|[^\n]*:(?!\S))"
_AFTER_A_BRACE = rb"\{(?: *//[^\n]{0,200})?\n+(?:\#[^\n]*\n+){0,20}([ \t]+)[^\s]"
_AFTER_THE_MARGIN = rb"\n[^\s][^\n]*%s(?<![,(\\])\n+([ \t]+%s)[^\s*]" % (WHOLLY, WHOLLY)
# The first few blocks may be samples in a comment or a string; this many hardly are.
_BLOCKS_TRIED = 8
_STRETCH = 32768


def statement_with(indentation: bytes, language: Language) -> bytes:
    """A pattern for the start of a line that has this indentation and may be a statement."""
    if language.has_semicolons:
        before = _NOT_CONTINUED + (_NOT_A_SECOND_STRING if language.is_like_c else b"")
        operator = _OPERATOR + (_OPERATOR_IN_C if language.is_like_c else b"")
        return rb"%s%s(?![ \t\n]|%s|%s)" % (before, indentation, _COMMENT_STAR, operator)
    return rb"%s(?![ \t\n]|%s)%s" % (indentation, _COMMENT_STAR, _KEY_OR_ITEM if language.name == "YAML" else b"")


def starts_of(pattern: re.Pattern[bytes], text: bytes, language: Language) -> list[int]:
    """The starts of the lines that a pattern finds by the newline before them."""
    if len(text) < 2 * _STRETCH or not language.has_semicolons:
        first = pattern.search(text)
        return [found.start() + 1 for found in pattern.finditer(text, first.start())] if first else []
    # Half of Linux by size is lists of #define, and looking for one byte is twenty times as fast as `re`.
    starts = []
    at = 0
    while at < len(text):
        end = text.find(b"\n", at + _STRETCH) + 1 or len(text)
        if any(text.find(byte, at, end) >= 0 for byte in b"\t;{}"):
            starts += [found.start() + 1 for found in pattern.finditer(text, max(at - 1, 0), end)]
        at = end
    return starts


def may_be_in_comment(text: bytes, known: int, offset: int) -> bool:
    """Whether a `/*` comment can be open at `offset`, given that none is at `known`."""
    opener = text.rfind(b"/*", known, offset)
    return opener >= 0 and text.find(b"*/", opener + 2, offset) < 0


def may_have_wider_levels(text: bytes, language: Language, one_level: bytes) -> bool:
    """A file in a wider unit has no line off its level, but its outermost blocks are too deep."""
    if language.has_semicolons:
        brace = text.find(b"{")
        block = compiled(_AFTER_A_BRACE).search(text, brace) if brace >= 0 else None
        if block is None:
            return False
        if len(block[1]) > len(one_level) and block[1].startswith(one_level):
            return True
        return may_be_in_comment(text, 0, block.start())
    blocks = islice(compiled(_AFTER_THE_MARGIN).finditer(b"\n" + text[: 2 * _STRETCH]), _BLOCKS_TRIED)
    return any(block[1] != one_level for block in blocks)
