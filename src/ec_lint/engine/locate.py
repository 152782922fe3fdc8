"""Turns offsets into the lines and columns of a report."""

from __future__ import annotations

from ec_lint.results import Finding
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.document import line_end, line_start

# How much of a long line is kept on either side of the fault's start, in characters.
_BEFORE, _AFTER = 60, 140


def located(file: SourceFile, faults: list[Fault]) -> tuple[list[Finding], list[tuple[str, int]]]:
    """The findings for faults that are in order, and the excerpt of each."""
    text = file.text
    findings, excerpts = [], []
    number, start, end, line = 1, 0, -1, ""
    for fault in faults:
        if fault.start > end:
            number += text.count(b"\n", start, fault.start)
            start, end = line_start(text, fault.start), line_end(text, fault.start)
            line = file.characters(text[start:end])
        column, end_column = fault.start - start + 1, min(fault.end, end) - start + 1
        if len(line) != end - start:
            column = len(file.characters(text[start : fault.start])) + 1
            end_column = len(file.characters(text[start : min(fault.end, end)])) + 1
        # A line ending counts as one column past the line.
        end_column += fault.end > end
        findings.append(Finding(number, column, number, end_column, fault.rule, fault.message, fault.grade))
        cut = max(column - 1 - _BEFORE, 0) if len(line) > _BEFORE + _AFTER else 0
        excerpts.append((line[cut : cut + _BEFORE + _AFTER], cut + 1))
    return findings, excerpts
