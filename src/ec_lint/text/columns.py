"""Arithmetic on indentation."""

from __future__ import annotations

from functools import lru_cache

from ec_lint.model import counted
from ec_lint.text.patterns import WHOLLY, compiled

# Used for judging, never for fixing, where no width is declared.
USUAL_TAB_WIDTH = 4
# What a tab may have been meant to be.
TAB_WIDTHS = (8, 4, 2)
_PIECE = 4096
# In UTF-8: the no-break space, Ogham's, those from the en quad to the hair space, two narrow ones, and the ideographic.
ODD_SPACE = rb"(?:\xc2\xa0|\xe1\x9a\x80|\xe2\x80[\x80-\x8a\xaf]|\xe2\x81\x9f|\xe3\x80\x80)"


def width(part: bytes, tab_width: int) -> int:
    """The columns that the start of a line takes."""
    if len(part) < _PIECE and part.isascii():
        return len(part.expandtabs(tab_width))
    return text_width(part.decode("utf-8", "surrogateescape"), tab_width)


def text_width(part: str, tab_width: int) -> int:
    """Expands a piece at a time, since the whole could take many times the line's memory."""
    if "\t" not in part:
        return len(part)
    column = 0
    for at in range(0, len(part), _PIECE):
        past_stop = column % tab_width
        # expandtabs would start a new line at a CR.
        piece = " " * past_stop + part[at : at + _PIECE].replace("\r", " ")
        column += len(piece.expandtabs(tab_width)) - past_stop
    return column


@lru_cache(maxsize=256)
def indentation(column: int, tab_width: int | None) -> bytes:
    """As many tabs as fit and then spaces; only spaces if there is no tab width."""
    tabs, spaces = divmod(column, tab_width) if tab_width else (0, column)
    return b"\t" * tabs + b" " * spaces


@lru_cache(maxsize=256)
def described(whitespace: bytes) -> str:
    tabs = whitespace.count(b"\t")
    return " and ".join(counted(n, noun) for n, noun in ((tabs, "tab"), (len(whitespace) - tabs, "space")) if n)


def odd_indents_in(text: bytes) -> list[tuple[int, int]]:
    """The span of each indentation that holds a space from beyond ASCII."""
    # A search for one byte is many times faster than the pattern.
    if text.isascii() or not any(lead in text for lead in b"\xc2\xe1\xe2\xe3"):
        return []
    pattern = compiled(rb"\n[ \t]*%s%s(?:[ \t]|%s){0,1000}(?=\S)(?!%s)" % (WHOLLY, ODD_SPACE, ODD_SPACE, ODD_SPACE))
    return [(found.start(), found.end() - 1) for found in pattern.finditer(b"\n" + text)]


def with_plain_spaces(whitespace: bytes) -> bytes:
    return compiled(ODD_SPACE).sub(b" ", whitespace)
