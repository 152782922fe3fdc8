"""A line without a level keeps its relation to the one that it hangs from: so many levels in, or aligned."""

from __future__ import annotations

from ec_lint.layout.alignment import Alignment
from ec_lint.layout.building import Tree
from ec_lint.layout.ranks import Rank
from ec_lint.layout.tree import CLOSER, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.text.encodings import TAB

# A branch of a conditional or a union, whose brackets hang from the word after the sign.
_BRANCHES = (b"? ", b": ", b"| ")


class Following:
    def __init__(self, tree: Tree, wanted: Wanted, alignment: Alignment) -> None:
        self._tree = tree
        self._wanted = wanted
        self._alignment = alignment

    def follow(self, line: Line, parent: Line | None, rank: Rank) -> None:
        wanted, blanks = self._wanted, line.indentation
        group = (parent and parent.group) or rank.group
        if not wanted.is_never_right(blanks) and not (group and parent and not self._stays(line, parent, rank)):
            return
        if parent is None:
            line.move(None, line.column, wanted.spell(line.column), group)
            return
        offset = self._by_level(line, parent, rank.unit) if group or not wanted.uses_tabs else None
        if offset is None:
            offset, takes_tabs = line.column - parent.column, blanks.count(TAB) > parent.indentation.count(TAB)
        else:
            is_on_a_level = parent.target % wanted.size == offset % wanted.size == 0
            takes_tabs = is_on_a_level and parent.new == wanted.spell(parent.target)
        target = parent.target + offset
        line.move(parent, target, wanted.spell(target) if takes_tabs else parent.new + b" " * offset, group)

    def _by_level(self, line: Line, parent: Line, unit: int) -> int | None:
        """Its new offset, if it hangs by whole levels."""
        wanted, offset = self._wanted, line.column - parent.column
        size, hang = wanted.size, 0
        if line.indentation.rstrip(b"\t") == parent.indentation.rstrip(b"\t") and line.indentation.endswith(b"\t"):
            unit = self._tree.tab_width
            size = unit if wanted.uses_tabs else size
        elif parent is line.block.opener and parent.code.startswith(_BRANCHES) and not wanted.uses_tabs:
            hang = 2 * (offset > 2 or (offset == 2 and line.role == CLOSER))
        elif (
            parent is line.block.opener
            and (closer := line.block.closer)
            and parent.column < closer.column <= line.column
        ):
            # The levels are counted from the word that the closer stands below.
            hang = (closer.column - parent.column) * self._alignment.is_kept(closer, parent, unit)
        unit = next((one for one in (unit, size) if (offset - hang) % one == 0), 0)
        if not offset or not unit or (not hang and self._alignment.is_kept(line, parent, unit)):
            return None
        return hang + (offset - hang) // unit * size

    def _stays(self, line: Line, parent: Line, rank: Rank) -> bool:
        """Whether a line is right already, although it hangs from one that moves or stands in such a block."""
        blanks, size = line.indentation, self._wanted.size
        if parent.group is None:
            return self._wanted.uses_tabs and TAB in blanks and rank.group is self._tree.root
        opener, is_stray = line.block.opener, parent.group is parent
        if line.column == parent.column and not line.code:
            return False
        if is_stray and line.head is not parent and not (opener and opener.start >= parent.start):
            return True  # the stray line has only come between it and its own
        if not blanks.startswith(parent.new) or line.column == parent.column:
            return False
        if b" " not in blanks and b" " in parent.indentation:
            return is_stray or blanks != parent.new
        if not is_stray or self._alignment.is_in_bracket(line.column, line, parent):
            return False
        if self._alignment.is_in_bracket(line.column + parent.column - parent.target, line, parent):
            return True
        is_on_a_level = (line.column - parent.target) % size == 0 or not blanks.startswith(parent.indentation)
        return is_on_a_level and (line.column - parent.column) % size != 0
