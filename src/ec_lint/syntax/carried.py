"""Texts of another kind that prose or plain text may carry. The table of kinds says where to look for which."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from ec_lint.kinds.kind import DOCTESTS, TABLES
from ec_lint.syntax.lexer import Lexer
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

# From `>>> total()` to the next blank line, or to the end of a code block.
_DOCTEST = rb"(?m)^[ \t]*>>> [^\n]*(?:\n(?![ \t]*(?:$|```|~~~))[^\n]*){0,10000}"
_MOSTLY = 0.8


def _doctests(text: bytes) -> Iterator[tuple[int, int]]:
    return (found.span() for found in compiled(_DOCTEST).finditer(text)) if b">>> " in text else iter(())


def _tables(text: bytes) -> Iterator[tuple[int, int]]:
    """Neighbouring rows with the same number of tabs. In a file that is nearly all cells, rows may be short."""
    if TAB not in text:
        return
    rows = text.split(b"\n")
    with_cells = sum(TAB in row.strip() for row in rows)
    if with_cells > 1 and with_cells >= _MOSTLY * sum(map(bool, rows)) and _is_table(rows):
        yield 0, len(text.rstrip(b"\n"))
        return
    start = 0
    for tabs, alike in groupby(rows, lambda row: row.count(TAB)):
        run = list(alike)
        end = start + sum(map(len, run)) + len(run)
        if tabs and len(run) > 1 and _is_table(run):
            yield start, end - 1
        start = end


def _is_table(rows: list[bytes]) -> bool:
    """Not so if all rows are indented, or if their tabs only trail."""
    return any(row[:1].strip() and TAB in row.rstrip() for row in rows)


_FINDERS = {
    DOCTESTS: (_doctests, "a doctest compares its output blank for blank"),
    TABLES: (_tables, "it is in a table whose cells are parted by tabs"),
}


def mark(lexer: Lexer, names: tuple[str, ...]) -> None:
    for name in names:
        find, reason = _FINDERS[name]
        for start, end in find(lexer.text):
            lexer.carry(start, end, reason)
