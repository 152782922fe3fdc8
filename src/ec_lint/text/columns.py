"""Arithmetic on indentation."""

from __future__ import annotations

# Used for judging, never for fixing, where no width is declared.
USUAL_TAB_WIDTH = 4


def width(part: bytes, tab_width: int) -> int:
    """The columns that the start of a line takes."""
    if len(part) < 4096 and part.isascii():
        return len(part.expandtabs(tab_width))
    return text_width(part.decode("utf-8", "surrogateescape"), tab_width)


def text_width(part: str, tab_width: int) -> int:
    """Counts without expanding, which could take many times the line's memory."""
    if "\t" not in part:
        return len(part)
    *before_tabs, last = part.split("\t")
    return sum(len(piece) // tab_width + 1 for piece in before_tabs) * tab_width + len(last)


def indentation(column: int, tab_width: int | None) -> bytes:
    """As many tabs as fit and then spaces; only spaces if there is no tab width."""
    tabs, spaces = divmod(column, tab_width) if tab_width else (0, column)
    return b"\t" * tabs + b" " * spaces
