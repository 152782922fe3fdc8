"""A section's glob, with string tests that settle most paths before the matcher is needed."""

from __future__ import annotations

from ec_lint.config import glob_syntax
from ec_lint.config.glob_syntax import ANYTHING, CHOICE, FOLDERS, STAR, TEXT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ec_lint.config.glob_syntax import Node

_MOST_SPELLINGS = 128


class Glob:
    """Matches paths that are relative to the config's folder and have `/` between their parts."""

    def __init__(self, pattern: str) -> None:
        nodes = glob_syntax.parse(pattern)
        self.written = nodes
        self.anchored = any(kind == FOLDERS or (kind == TEXT and "/" in held) for kind, held in leaves(nodes))
        self.by_name = not self.anchored and all(kind != ANYTHING for kind, _ in leaves(nodes))
        if nodes and nodes[0][0] == TEXT and nodes[0][1].startswith("/"):
            nodes = [(TEXT, nodes[0][1][1:]), *nodes[1:]]
        elif not self.anchored and not self.by_name:
            nodes = [(FOLDERS, None), *nodes]

        self._whole: set[str] = set()
        endings: list[str] = []
        # The remaining spellings, each with the longest text that a match must hold.
        self._others: list[tuple[str, list[Node]]] = []
        for spelling in spellings(nodes) or [nodes]:
            kinds = [kind for kind, _ in spelling]
            texts = [held for kind, held in spelling if kind == TEXT]
            if kinds == [TEXT]:
                self._whole.add(texts[0])
            elif self.by_name and kinds in ([STAR], [STAR, TEXT]):
                endings.append("".join(texts))
            else:
                self._others.append((max(texts, key=len, default=""), spelling))
        self._endings = tuple(endings)

    def matches(self, folder: str, name: str) -> bool:
        """`folder` is empty or ends with a slash."""
        subject = name if self.by_name else folder + name
        if subject.endswith(self._endings) or subject in self._whole:
            return True
        for needed, nodes in self._others:
            if needed in subject:
                from ec_lint.config import glob_match

                if glob_match.matches(nodes, subject):
                    return True
        return False


def leaves(nodes: list[Node]) -> Iterator[Node]:
    for node in nodes:
        if node[0] == CHOICE:
            for alternative in node[1]:
                yield from leaves(alternative)
        else:
            yield node


def spellings(nodes: list[Node]) -> list[list[Node]] | None:
    """The glob with its brace lists written out, or None if that would be too many."""
    written: list[list[Node]] = [[]]
    for node in nodes:
        if node[0] != CHOICE:
            for spelling in written:
                spelling.append(node)
            continue
        tails: list[list[Node]] = []
        for alternative in node[1]:
            inner = spellings(alternative)
            if inner is None or (len(tails) + len(inner)) * len(written) > _MOST_SPELLINGS:
                return None
            tails += inner
        written = [head + tail for head in written for tail in tails]
    return [glob_syntax.joined(spelling) for spelling in written]
