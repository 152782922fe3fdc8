"""ec-lint explain --indent: how each line was read, and where it belongs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ec_lint.formatters.guidance import FormatterGuidance
from ec_lint.indent.blocks import MEMBER
from ec_lint.indent.edits import placed
from ec_lint.indent.habits import Habits
from ec_lint.indent.outline import Outline
from ec_lint.reports.escaping import printable
from ec_lint.rules.indentation import check, wanted_of
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.document import line_end

_HEADINGS = ("line", "role", "opener", "actual", "expected", "decided by", "text")
# So many lines are shown on each side of one that is asked for.
_AROUND = 5


def outline_of(file: SourceFile, around: int | None = None) -> list[dict[str, Any]]:
    """A line that starts within a string or a comment belongs to the line above, and is left out."""
    if not file.language.has_blocks:
        return []
    text, outline = file.text, Outline(file.scan, file.language, wanted_of(file))
    numbers = {start: number for number, start in enumerate(file.line_starts(), 1)}
    faults = check(file)
    moved = {start for fault in faults if fault.edits for start, _, _ in fault.edits()}
    moved |= {fault.start for fault in faults if fault.replacement is not None}
    return [
        {
            "line": numbers[line.start],
            "role": line.role,
            "opener": numbers[line.block.opener.start] if line.block.opener else None,
            "actual": line.column,
            "expected": line.target,
            "decided_by": line.reason or None,
            "text": file.characters(text[line.start : line_end(text, line.start)].lstrip(b" \t")),
            "evidence": outline.evidence_for(line.row) if line.role is MEMBER else None,
            "moves": line.start in moved,
        }
        for excerpt in placed(outline, Habits(outline), FormatterGuidance(outline), None)
        for line in excerpt.lines
        if around is None or abs(numbers[line.start] - around) <= _AROUND
    ]


def as_table(lines: list[dict[str, Any]]) -> Iterator[str]:
    if not lines:
        yield "no line of it has a level"
        return
    rows = [
        _HEADINGS,
        *(
            tuple(printable("" if cell is None else str(cell)) for cell in list(line.values())[: len(_HEADINGS)])
            for line in lines
        ),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row, line in zip(rows, [None, *lines], strict=True):
        cells = [cell.ljust(width) for cell, width in zip(row[:-1], widths, strict=False)]
        mark = "*" if line and line["moves"] else " "
        yield "  ".join([mark + " " + cells[0], *cells[1:], row[-1]])


def why_read_so(lines: list[dict[str, Any]], number: int) -> str:
    line = next((line for line in lines if line["line"] == number), None)
    if line is None:
        return f"Line {number} is blank, starts within a string or a comment, or was not read."
    if line["evidence"]:
        return f"Line {number} starts a statement or an item, because {line['evidence']}."
    if line["role"] == "continuation":
        return f"Line {number} is a continuation, because nothing shows for certain that the code above has ended."
    return f"Line {number} is a {line['role']}."
