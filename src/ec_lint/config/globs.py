"""A section's glob, with string tests that decide most paths before the matcher is needed."""

from __future__ import annotations

from ec_lint.config import glob_syntax
from ec_lint.config.glob_syntax import ANYTHING, CHOICE, FOLDERS, STAR, TEXT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.glob_syntax import Node

    # The texts, without slashes, that a matching path has in its folder, in its name, and in one or the other.
    Pieces = tuple[list[str], list[str], list[str]]

# Writing brace lists out may take this many nodes for each character of the glob.
_MOST_GROWTH = 4


class Glob:
    """Matches paths that are relative to the config's folder and have `/` between their parts."""

    def __init__(self, pattern: str) -> None:
        nodes = glob_syntax.parse(pattern)
        self.written = nodes
        leaves = _leaves(nodes)
        self.anchored = any(kind == FOLDERS or (kind == TEXT and "/" in held) for kind, held in leaves)
        self.by_name = not self.anchored and all(kind != ANYTHING for kind, _ in leaves)
        if nodes and nodes[0][0] == TEXT and nodes[0][1].startswith("/"):
            nodes = [(TEXT, nodes[0][1][1:]), *nodes[1:]]
        elif not self.anchored and not self.by_name:
            nodes = [(FOLDERS, None), *nodes]

        self._whole: set[str] = set()
        endings: list[str] = []
        # The remaining spellings, each with the longest text that a match must hold.
        self._others: list[tuple[str, list[Node]]] = []
        for spelling in spellings(nodes, len(pattern)):
            kinds = [kind for kind, _ in spelling]
            texts = [held for kind, held in spelling if kind == TEXT]
            if kinds == [TEXT]:
                self._whole.add(texts[0])
            elif self.by_name and kinds in ([STAR], [STAR, TEXT]):
                endings.append("".join(texts))
            elif spelling:
                self._others.append((max(texts, key=len, default=""), spelling))
        self._endings = tuple(endings)
        # For an index: a file that matches has one of these names or endings, or all of one spelling's pieces.
        self.names = {whole for whole in self._whole if "/" not in whole}
        self.dotted_endings = {ending for ending in endings if ending[:1] in ("", ".")}
        self.pieces = [
            *(
                _pieces([(TEXT, text)], self.by_name)
                for text in (self._whole - self.names) | ({*endings} - self.dotted_endings)
            ),
            *(_pieces(spelling, self.by_name) for _, spelling in self._others),
        ]

    def matches(self, folder: str, name: str) -> bool:
        """`folder` is empty or ends with a slash."""
        file = name if self.by_name else folder + name
        if file.endswith(self._endings) or file in self._whole:
            return True
        for needed, nodes in self._others:
            if needed in file:
                from ec_lint.config import glob_match  # late: the tests above decide the usual globs

                if glob_match.matches(nodes, file):
                    return True
        return False


def _pieces(nodes: list[Node], by_name: bool) -> Pieces:
    in_folder: list[str] = []
    in_either: list[str] = []
    # Those after the last node that is a slash, or may stand for one.
    in_name: list[str] = []
    for kind, held in nodes:
        if kind == TEXT:
            *folders, last = held.split("/")
            if folders:
                in_folder += (*in_either, *in_name, *folders)
                in_either, in_name = [], []
            in_name.append(last)
        elif kind in (ANYTHING, FOLDERS, CHOICE) and not by_name:
            in_either += in_name
            in_name = []
    return [*filter(None, in_folder)], [*filter(None, in_name)], [*filter(None, in_either)]


def _leaves(nodes: list[Node]) -> list[Node]:
    leaves = []
    waiting = [nodes]
    while waiting:
        for node in waiting.pop():
            if node[0] == CHOICE:
                waiting += node[1]
            else:
                leaves.append(node)
    return leaves


def spellings(nodes: list[Node], length: int) -> list[list[Node]]:
    """The glob with its brace lists written out, or as it is if that would be out of proportion to its length."""
    if all(kind != CHOICE for kind, _ in nodes):
        return [nodes]
    most = _MOST_GROWTH * length
    count, size = _written_size(nodes, most)
    if count + size > most:
        return [nodes]
    return [glob_syntax.joined(spelling) for spelling in _written_out(nodes)]


def _written_size(nodes: list[Node], most: int) -> tuple[int, int]:
    """How many spellings there are, and how many nodes in all of them. Counting stops above `most`."""
    count, size = 1, 0
    for kind, held in nodes:
        if kind != CHOICE:
            size += count
            continue
        counts, sizes = zip(*[_written_size(alternative, most) for alternative in held], strict=True)
        count, size = count * sum(counts), size * sum(counts) + sum(sizes) * count
        if count + size > most:
            break
    return count, size


def _written_out(nodes: list[Node]) -> list[list[Node]]:
    written: list[list[Node]] = [[]]
    for node in nodes:
        if node[0] == CHOICE:
            tails = [tail for alternative in node[1] for tail in _written_out(alternative)]
            written = tails if written == [[]] else [head + tail for head in written for tail in tails]
        else:
            for spelling in written:
                spelling.append(node)
    return written
