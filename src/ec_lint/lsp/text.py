"""An editor's text and the positions in it. A line ends at LF, CRLF or CR, and a column counts UTF-16 units."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import takewhile

from ec_lint.lsp.wire import Message
from ec_lint.results import Finding

_LINE_BREAK = re.compile(r"\r\n?|\n")
_BOM = "\ufeff"


class Text:
    def __init__(self, written: str) -> None:
        self.written = written

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *(found.end() for found in _LINE_BREAK.finditer(self.written))]

    @cached_property
    def data(self) -> bytes:
        """What is judged. Half of a surrogate pair becomes a question mark, which is as wide."""
        return self.written.encode("utf-8", "replace")

    @cached_property
    def ending(self) -> str:
        first = _LINE_BREAK.search(self.written)
        return first[0] if first else "\n"

    @cached_property
    def _starts_of_findings(self) -> list[int]:
        """To ec-lint a lone CR ends a line only in a file without LF, and a BOM takes no column."""
        breaks = re.finditer("\n" if "\n" in self.written else "\r", self.written)
        return [len(self.written) - len(self.written.lstrip(_BOM)), *(found.end() for found in breaks)]

    def line(self, number: int) -> str:
        """Without its ending."""
        start, end = (self._starts[at] if at < len(self._starts) else len(self.written) for at in (number, number + 1))
        return self.written[start:end].rstrip("\r\n")

    def offset_of(self, position: Message) -> int:
        number = max(position["line"], 0)
        if number >= len(self._starts):
            return len(self.written)
        units = self.line(number).encode("utf-16-le", "surrogatepass")[: 2 * max(position["character"], 0)]
        return self._starts[number] + len(units.decode("utf-16-le", "surrogatepass"))

    def position_of(self, offset: int) -> Message:
        number = bisect_right(self._starts, offset) - 1
        before = self.written[self._starts[number] : offset].rstrip("\r")
        return {"line": number, "character": len(before.encode("utf-16-le", "surrogatepass")) // 2}

    def range_of(self, start: int, end: int) -> Message:
        return {"start": self.position_of(start), "end": self.position_of(end)}

    def span_of(self, finding: Finding) -> tuple[int, int]:
        """It stays within its line, also where it was found in the file on disk."""
        starts = self._starts_of_findings
        start = starts[min(finding.line, len(starts)) - 1]
        limit = starts[finding.line] if finding.line < len(starts) else len(self.written)
        limit = start + len(self.written[start:limit].rstrip("\r\n"))
        return min(start + finding.column - 1, limit), min(start + finding.end_column - 1, limit)

    def line_of_findings(self, position: Message) -> int:
        return max(bisect_right(self._starts_of_findings, self.offset_of(position)), 1)

    def changed(self, change: Message) -> Text:
        if not isinstance(new := change["text"], str):
            raise TypeError("a text must be a string")
        if not change.get("range"):
            return Text(new)
        start, end = (self.offset_of(change["range"][side]) for side in ("start", "end"))
        return Text(self.written[:start] + new + self.written[end:])

    def edits_to(self, fixed: bytes) -> list[Message]:
        """A fix changes only whitespace. Each edit keeps to that, so the cursor stays with the code."""
        old, new = (re.split(r"(\S+)", one.decode()) for one in (self.data, fixed))
        if old[1::2] != new[1::2]:
            old, new = ["".join(old)], ["".join(new)]
        edits, at = [], 0
        for was, wanted in zip(old, new, strict=True):
            if was != wanted:
                edits += [
                    {"range": self.range_of(at + start, at + end), "newText": text}
                    for start, end, text in self._differences(was, wanted)
                ]
            at += len(was)
        return edits

    def _differences(self, old: str, new: str) -> Iterator[tuple[int, int, str]]:
        """Line by line, as far as both have lines. The endings that are there stay, and new ones are like them."""
        old_lines, new_lines = _LINE_BREAK.split(old), _LINE_BREAK.split(new)
        starts = [0, *(found.end() for found in _LINE_BREAK.finditer(old))]
        last = min(len(old_lines), len(new_lines)) - 1
        pairs = [
            *zip(old_lines[:last], new_lines, strict=False),
            (old[starts[last] :], self.ending.join(new_lines[last:])),
        ]
        for start, (was, wanted) in zip(starts, pairs, strict=False):
            if was != wanted:
                same = sum(takewhile(bool, map(str.__eq__, was, wanted)))
                yield start + same, start + len(was), wanted[same:]
