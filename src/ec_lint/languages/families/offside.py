"""Languages in which each line is a statement, unless a bracket is open or a backslash ends the line above."""

from __future__ import annotations

from ec_lint.languages.families.family import MOST_ROWS, NO_EVIDENCE, Family, LineBreak
from ec_lint.text.patterns import Pattern


class Offside(Family):
    def __init__(self, leading: bytes = b"", *, open_item: bytes = b"", sure_ends: bytes = b"") -> None:
        super().__init__(leading)
        # The end of an item that goes on although it ends with a comma:  `for name,`
        self._open_item = Pattern(open_item, end=rb"\Z")
        self.sure_ends = self.sure_ends_in_suites = sure_ends

    def evidence(self, at: LineBreak) -> str:
        goes_on = at.codes[at.above].endswith(b"\\") or self.leading.match(at.codes[at.row])
        return NO_EVIDENCE if goes_on else "no bracket is open, and no backslash ends the line above"

    def evidence_of_item(self, at: LineBreak) -> str:
        item = b" ".join(at.codes[max(at.head, at.row - MOST_ROWS) : at.row])
        return NO_EVIDENCE if self._open_item.search(item[-200:]) else super().evidence_of_item(at)
