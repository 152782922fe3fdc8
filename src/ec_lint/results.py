"""What a run produces and the reports consume."""

from __future__ import annotations

from typing import NamedTuple

# The number of findings by rule and grade of fix.
Tally = dict[tuple[str, str | None], int]


class Finding(NamedTuple):
    """One violation. Lines and columns start at 1, columns count code points, and the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int
    rule: str
    message: str
    fix: str | None


class Replacement(NamedTuple):
    """Part of a safe fix, in offsets of the file's own bytes."""

    start: int
    end: int
    new: bytes


class FileResult(NamedTuple):
    """A file with something to report. Clean files are only counted."""

    path: str
    findings: list[Finding]
    # For each finding, its line (cut around the fault if long) and the column that this text starts at.
    excerpts: list[tuple[str, int]]
    fixed: bool = False
    # The bytes, kept only for the outputs that show fixes.
    before: bytes | None = None
    after: bytes | None = None
    # By the index of the finding that they repair.
    replacements: dict[int, list[Replacement]] | None = None
    # How many further findings there are of each rule and grade, where the report only counts them.
    unlisted: Tally | None = None
    # If no fix of the file is safe: its group, such as test data.
    held_as: str | None = None

    def tally(self) -> Tally:
        """Of all its findings."""
        tally = dict(self.unlisted or {})
        for finding in self.findings:
            key = (finding.rule, finding.fix)
            tally[key] = tally.get(key, 0) + 1
        return tally


class Hotspot(NamedTuple):
    """The findings of one rule in one type of file that one setting asks for."""

    rule: str
    findings: int
    glob: str
    files: int
    files_of_type: int
    # The folder or file that holds most of them, if one does; and the file that holds the most.
    place: str
    worst: str
    setting: str
