"""overridden-pair: a later pair in the same file wins for every file that this one is for."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ec_lint.config.glob_syntax import ANYTHING, FOLDERS, STAR, TEXT
from ec_lint.config.globs import spellings
from ec_lint.config.parser import LONGEST_NAME, Config, Mistake, Pair

if TYPE_CHECKING:
    from ec_lint.config.glob_syntax import Node

_LONGEST_ENDING = 64


class _Later:
    """The pairs of one key that come further down, by the shapes of glob that are sure to cover others."""

    def __init__(self) -> None:
        self._by_spelling: dict[str, Pair] = {}
        self._by_ending: dict[str, Pair] = {}
        self._by_name: dict[str, Pair] = {}
        self._by_folder: dict[str, Pair] = {}

    def add(self, spelling: list[Node], anchored: bool, pair: Pair) -> None:
        """Pairs are added from the last to the first, and the last is the one that wins."""
        self._by_spelling.setdefault(repr((anchored, spelling)), pair)
        if spelling[:1] == [(FOLDERS, None)]:
            spelling, anchored = spelling[1:], False
        kinds = [kind for kind, _ in spelling]
        text = "".join(held for kind, held in spelling if kind == TEXT)
        if not anchored and "/" not in text and kinds in ([STAR], [STAR, TEXT], [ANYTHING], [ANYTHING, TEXT]):
            self._by_ending.setdefault(text, pair)
        elif not anchored and "/" not in text and kinds == [TEXT]:
            self._by_name.setdefault(text, pair)
        elif anchored and kinds == [TEXT, ANYTHING] and text.endswith("/"):
            self._by_folder.setdefault(text.lstrip("/"), pair)

    def winner(self, spelling: list[Node], anchored: bool) -> Pair | None:
        found = [self._by_spelling.get(repr((anchored, spelling))), self._by_ending.get("")]
        if spelling and spelling[-1][0] == TEXT:
            _, slash, tail = spelling[-1][1].rpartition("/")
            found += (self._by_ending.get(tail[-length:]) for length in range(1, min(len(tail), _LONGEST_ENDING) + 1))
            if slash or len(spelling) == 1:
                found.append(self._by_name.get(tail))
        if anchored and spelling and spelling[0][0] == TEXT:
            head = spelling[0][1].lstrip("/")[:256]
            found += (self._by_folder.get(head[: at + 1]) for at, char in enumerate(head) if char == "/")
        return max(filter(None, found), key=lambda pair: pair.line, default=None)


def find(config: Config) -> Iterator[Mistake]:
    later: defaultdict[str, _Later] = defaultdict(_Later)
    sections_with = Counter(key for section in config.sections for key in {pair.key for pair in section.pairs})
    for section in reversed(config.sections):
        if section.glob is None or not section.pairs or len(section.name) > LONGEST_NAME:
            continue
        anchored = section.glob.anchored
        written = spellings(section.glob.written, len(section.name))
        last = {pair.key: pair for pair in section.pairs}
        for pair in section.pairs:
            if pair.value != last[pair.key].value:
                yield _mistake(pair, last[pair.key])
        for pair in last.values():
            if sections_with[pair.key] == 1:
                continue
            winners = [later[pair.key].winner(spelling, anchored) for spelling in written]
            # Being overridden by the same value changes nothing for anyone.
            if winners[0] and all(winner and winner.value != pair.value for winner in winners):
                yield _mistake(pair, winners[0])
            for spelling in written:
                later[pair.key].add(spelling, anchored, pair)


def _mistake(pair: Pair, winner: Pair) -> Mistake:
    cause = f"`{winner.key} = {winner.value}` in {winner.origin} on line {winner.line} always overrides this"
    remedy = "remove one of the two" if winner.origin == pair.origin else f"move {winner.origin} above {pair.origin}"
    return Mistake(pair.line, "overridden-pair", f"{cause}; {remedy}")
