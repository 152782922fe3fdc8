"""Matches any glob without backtracking.

The state is the set of places in the path that the nodes so far can reach, held as the bits of
one integer. Each node maps one set to the next, so a node is visited once whatever the glob is.
"""

from __future__ import annotations

from ec_lint.config.glob_syntax import ANYTHING, CHOICE, FOLDERS, ONE, RANGE, STAR, TEXT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.glob_syntax import Node


def matches(nodes: list[Node], path: str) -> bool:
    return bool(_Path(path).advance(nodes, 1) >> len(path) & 1)


class _Path:
    def __init__(self, path: str) -> None:
        self.path = path
        self.everywhere = (2 << len(path)) - 1
        self.slashes = self.places_of("/")
        self.name_characters = (self.everywhere >> 1) & ~self.slashes

    def places_of(self, text: str) -> int:
        places = 0
        at = self.path.find(text)
        while at >= 0:
            places |= 1 << at
            at = self.path.find(text, at + 1)
        return places

    def advance(self, nodes: list[Node], reached: int) -> int:
        for kind, held in nodes:
            if not reached:
                break
            if kind == TEXT:
                reached = (reached & self.places_of(held)) << len(held)
            elif kind == ONE:
                reached = (reached & self.name_characters) << 1
            elif kind == STAR:
                # The carry of the addition runs from each reached place to the end of its name.
                reached |= ((reached & self.name_characters) + self.name_characters) ^ self.name_characters
            elif kind == ANYTHING:
                reached = self.everywhere & -(reached & -reached)
            elif kind == FOLDERS:
                # Straight after a slash it may stand for no folder at all.
                onward = self.slashes & -(reached & -reached)
                reached = (onward << 1) | (reached & (self.slashes << 1 | 1))
            elif kind == CHOICE:
                before, reached = reached, 0
                for alternative in held:
                    reached |= self.advance(alternative, before)
            elif kind == RANGE:
                reached = self.after_number(reached, *held)
            else:
                reached = self.after_member(reached & self.name_characters, *held)
        return reached

    def each(self, places: int) -> list[int]:
        return [at for at in range(len(self.path)) if places >> at & 1]

    def after_member(self, reached: int, negated: bool, spans: list[tuple[str, str]]) -> int:
        return sum(2 << at for at in self.each(reached) if any(a <= self.path[at] <= b for a, b in spans) != negated)

    def after_number(self, reached: int, low: int, high: int) -> int:
        longest = max(len(str(low)), len(str(high)))
        after = 0
        for start in self.each(reached):
            first_digit = start + self.path.startswith("-", start)
            for end in range(first_digit + 1, min(start + longest, len(self.path)) + 1):
                if self.path[end - 1] not in "0123456789":
                    break
                written = self.path[start:end]
                if low <= int(written) <= high and str(int(written)) == written:
                    after |= 1 << end
        return after
