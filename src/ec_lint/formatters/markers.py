"""The lines that a formatter is told to leave alone."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property

from ec_lint.formatters.formatter import Markers
from ec_lint.formatters.table import FORMATTERS
from ec_lint.indent.blocks import CLOSER, NO_ROW
from ec_lint.indent.excerpt import statement_end
from ec_lint.indent.outline import Outline
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled
from ec_lint.text.scope import merged_bounds

_ALL = list(dict.fromkeys(markers for formatter in FORMATTERS for markers in formatter.markers))
_REACHES = ("file", "off", "on", "statement", "rest_of_block")
_LONGEST_LINE = 400


class LeftAlone:
    """It is asked only about lines that would move, since the search takes longer than the outline does."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline

    @cached_property
    def _bounds(self) -> list[int]:
        outline = self._outline
        used = [markers for markers in _ALL if markers.hint.encode() in outline.scan.text]
        return merged_bounds([*(run for one in used for run in _marked(outline, one)), *_unformatted(outline)])

    def holds(self, row: int) -> bool:
        return bisect_right(self._bounds, row) % 2 == 1


def _marked(outline: Outline, markers: Markers) -> Iterator[tuple[int, int]]:
    """The first row of each run, and the row after it."""
    pattern = "|".join(f"(?P<{reach}>{getattr(markers, reach)})" for reach in _REACHES if getattr(markers, reach))
    end, opened, done = len(outline.rows), None, 0
    for marker in compiled(pattern.encode()).finditer(outline.scan.text):
        start = marker.end() - len(marker[0].lstrip())
        row = outline.row_at(start)
        if not _is_seen(outline, start, markers):
            continue
        if marker.lastgroup == "file":
            yield 0, end
        elif marker.lastgroup == "off":
            opened = row if opened is None else opened
        elif marker.lastgroup == "on":
            yield row if opened is None else opened, row
            opened = None
        elif row >= done:
            first = row if outline.heads[row] == NO_ROW else outline.heads[row]
            done = _end_of_statements(outline, first, to_end_of_block=marker.lastgroup == "rest_of_block")
            yield first, done
    if opened is not None:
        yield opened, end


def _is_seen(outline: Outline, start: int, markers: Markers) -> bool:
    """Whether the formatter would take the text here for its marker."""
    text, mark = outline.scan.text, outline.scan.code[start]
    if markers.are_code:
        return mark > marks.LAST
    before = text[max(start - _LONGEST_LINE, 0) : start].rpartition(b"\n")[2]
    # Not where a comment quotes one:  `/// Write "// swift-format-ignore" above it.`
    is_quoted = compiled(rb"^\s*//+[^/]*[^\s/][^/]*//").match(before)
    # The mask does not show a comment after a value in YAML, nor a template's in a page that has no other tag.
    is_in_comment = mark in marks.NO_CODE or (mark == marks.FREE and before.endswith((b" # ", b"{# ")))
    return is_in_comment and not is_quoted


def _end_of_statements(outline: Outline, row: int, to_end_of_block: bool) -> int:
    """A marker beside code is about that statement, and one on a line of its own about the next."""
    end = len(outline.rows)
    while row < end and outline.roles[row] is not CLOSER:
        code = outline.codes[row]
        row = statement_end(outline, row, end) if code else row + 1
        # `{}` is what is left of a comment in JSX.
        is_whole = (
            code and not outline.language.family.annotation.match(code) and code.translate(None, marks.GAP) != b"{}"
        )
        if is_whole and not to_end_of_block:
            break
    return row


def _unformatted(outline: Outline) -> Iterator[tuple[int, int]]:
    if pattern := outline.language.unformatted:
        for block in set(outline.blocks):
            if block.outer and block.hangs and pattern.search(outline.codes[block.opener_row]):
                yield block.opener_row + 1, block.closer_row
