"""Gives the safe fixes of a file as suggestions that a code review can show and apply.

reviewdog posts one range of lines for each diagnostic, both ends of which must be lines of the diff, and it holds
those without their endings. So fixes that share a line become one suggestion of whole lines, and there is none for
a line ending.
"""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from ec_lint.model import END_OF_LINE
from ec_lint.reports.positions import Positions
from ec_lint.results import FileResult, Replacement


class Suggestion(NamedTuple):
    first_line: int
    last_line: int
    # Of the last line, in bytes.
    length: int
    text: str


class _Group(NamedTuple):
    """Lines count from 0 here, and `end` is exclusive."""

    start: int
    end: int
    finding: int
    replacements: list[Replacement]


def suggestions_for(result: FileResult, positions: Positions) -> dict[int, Suggestion]:
    """By the index of the first finding that each repairs. They do not overlap."""
    data = positions.data
    # A suggestion is text, so it cannot stand for bytes that are not UTF-8, and a review knows no lines that end in CR.
    if not positions.is_text or not result.replacements or (b"\r" in data and b"\n" not in data):
        return {}
    old = _lines(data)
    found = {}
    for group in _groups(result, positions, len(old)):
        edited: list[bytes] = []
        at = positions.starts[group.start]
        for start, end, text in sorted(group.replacements):
            edited += (data[at:start], text)
            at = end
        chunk = b"".join(edited) + data[at : positions.starts[group.end]]
        new = _lines(chunk)
        if group.end == len(old) and chunk.endswith(b"\n") and not data.endswith(b"\n"):
            new.append(b"")  # which is how a review adds a final newline
        if suggestion := _narrowed(old, group.start, group.end, new):
            found[group.finding] = suggestion
    return found


def _lines(data: bytes) -> list[bytes]:
    *ended, last = data.split(b"\n")
    return [line.rstrip(b"\r") for line in ended] + [last] * bool(last)


def _groups(result: FileResult, positions: Positions, lines: int) -> list[_Group]:
    def line_at(offset: int) -> int:
        return min(bisect_right(positions.starts, offset), lines) - 1

    spans = []
    for index, replacements in (result.replacements or {}).items():
        is_whole_file = replacements[0][:2] == (0, len(positions.data))
        if result.findings[index].rule != END_OF_LINE or is_whole_file:
            start, end = line_at(min(one.start for one in replacements)), line_at(max(one.end for one in replacements))
            # A suggestion cannot be empty, so one that removes lines takes in the line above.
            removes = any(b"\n" in positions.data[one.start : one.end] for one in replacements)
            spans.append(_Group(max(start - removes, 0), end + 1, index, list(replacements)))
    groups: list[_Group] = []
    for span in sorted(spans):
        if groups and span.start < groups[-1].end:
            last = groups[-1]
            last.replacements.extend(span.replacements)
            groups[-1] = last._replace(end=max(last.end, span.end), finding=min(last.finding, span.finding))
        else:
            groups.append(span)
    return groups


def _narrowed(old: list[bytes], start: int, end: int, new: list[bytes]) -> Suggestion | None:
    """Without the lines at either end that stay as they are, so that more of them fall within a diff."""
    if not new or new == old[start:end]:
        return None
    first, last = 0, len(new)
    while end - start > 1 and last - first > 1 and old[end - 1] == new[last - 1]:
        end, last = end - 1, last - 1
    while end - start > 1 and last - first > 1 and old[start] == new[first]:
        start, first = start + 1, first + 1
    return Suggestion(start + 1, end, len(old[end - 1]), b"\n".join(new[first:last]).decode())
