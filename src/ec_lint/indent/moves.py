"""New indentation for some lines, and the check of characters alone for text that has no levels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ec_lint.indent.wanted import Wanted
from ec_lint.syntax.marks import UNCERTAIN
from ec_lint.text.columns import width
from ec_lint.text.patterns import end_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.indent.blocks import Override
    from ec_lint.syntax.scan import Scan


class Move:
    """One line's new indentation. If it has a level, it belongs `levels` in from the line at `reference`."""

    __slots__ = ("is_code", "is_finding", "is_fitted", "levels", "new", "old", "override", "reference", "start")

    def __init__(self, start: int, old: bytes, new: bytes, is_finding: bool) -> None:
        self.start = start
        self.old = old
        self.new = new
        self.is_finding = is_finding
        self.is_code = self.is_fitted = False
        self.levels: float | None = None
        self.reference: int | None = None
        self.override: Override | None = None


class Group:
    """Moves that are made all together or not at all."""

    # Why it is unsafe to make them, and why they cannot be made at all.
    risk: str | None = None
    obstacle: str | None = None

    def __init__(self) -> None:
        self.moves: list[Move] = []
        # Moves elsewhere in the file that are no findings, and are made with these.
        self.riders: list[Move] = []


def by_width(scan: Scan, starts: Iterable[int], wanted: Wanted, is_sure: bool = True) -> Iterator[Group]:
    """With no structure to go by, each of these lines keeps its column."""
    for start in starts:
        if not scan.keeps_indentation(start):
            whitespace = scan.text[start : end_of(rb"[ \t]*", scan.text, start)]
            group = Group()
            group.moves.append(Move(start, whitespace, wanted.render(width(whitespace, wanted.tab_width)), True))
            group.risk = None if is_sure and scan.is_sure_at(start) else UNCERTAIN
            yield group
