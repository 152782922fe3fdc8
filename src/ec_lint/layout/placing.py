"""Works out where each line belongs, from the top down. A line has a level, or follows the one that it hangs from."""

from __future__ import annotations

from ec_lint.layout.alignment import Alignment
from ec_lint.layout.building import Tree
from ec_lint.layout.dictation import dictates, obey
from ec_lint.layout.following import Following
from ec_lint.layout.ranks import Rank, Ranks, is_level_with
from ec_lint.layout.tree import ARGUMENTS, CLOSER, CONTINUATION, ITEMS, LITERAL, MEMBER, REMARK, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax import grammars, marks
from ec_lint.text.columns import indentation, width
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

_PLAIN_START = rb"[A-Za-z_$@\"'%c%c]|\.\w+ +=" % (marks.LITERAL, marks.FREE)
_COMMA = ord(",")
_USUAL_WIDTHS = (2, 4, 8)
# A statement after which authors step in by choice, until its counterpart.
_BEGINS = rb"(?i)begin|push|start|open|lock|enter|indent"


def place(tree: Tree, wanted: Wanted) -> None:
    _Placing(tree, wanted).place_all()


class _Placing:
    """Each of the methods that gives a truth value says whether it has placed the line."""

    def __init__(self, tree: Tree, wanted: Wanted) -> None:
        self._tree = tree
        self._wanted = wanted
        self._alignment = Alignment(tree)
        self._ranks = Ranks(tree, wanted, self._alignment)
        self._following = Following(tree, wanted, self._alignment)

    def place_all(self) -> None:
        ranks, follow = self._ranks, self._following.follow
        remarks: list[Line] = []
        for line, dictate in zip(self._tree.lines, dictates(self._tree, self._wanted, ranks), strict=False):
            role = line.role
            if dictate:
                obey(line, dictate, remarks, self._tree, self._wanted)
            elif role == REMARK:
                remarks.append(line)
            elif role != LITERAL:
                rank = ranks[line.block]
                is_placed = self._member(line, rank) if role == MEMBER else role == CLOSER and self._closer(line, rank)
                if not is_placed and not self._among_equals(line):
                    is_level = line.head is not line and line.head.indentation == line.indentation
                    follow(line, line.head if is_level else line.over, rank)
        for previous, line in zip([None, *remarks], remarks, strict=False):
            if line.indentation:
                self._remark(line, previous if previous and previous.next is line else None)

    def _at_level(self, line: Line, parent: Line | None, levels: int, rank: Rank | None = None) -> bool:
        wanted = self._wanted
        target = (parent.target if parent else 0) + (rank.hang if rank else 0) + levels * wanted.size
        if parent and target == parent.target:
            new = parent.new
        elif wanted.style is None and line.indentation.startswith(b"\t"):
            new = indentation(target, self._tree.tab_width)
        else:
            new = wanted.spell(target)
        line.levels = levels
        # With no style to keep to, any characters that reach the column will do.
        if new != line.indentation and (wanted.style or target != line.column):
            group = (rank and rank.group) or (parent.group if parent else None)
            if group or wanted.checks_size or self._ranks.is_misspelt(line):
                line.move(parent, target, new, group)
        return True

    def _member(self, line: Line, rank: Rank) -> bool:
        model, wanted = rank.model, self._wanted
        if not self._tree.has_levels:  # then no more is asked of a statement than of prose
            is_wrong = wanted.style == "tab" and TAB not in line.indentation and line.column >= wanted.tab_width
            return is_wrong and line.block.kind != ARGUMENTS and self._at_level(line, None, line.column // wanted.size)
        if line.indentation != (model.indentation if model else b"") and (model or rank.levels is not None):
            is_odd = self._ranks.is_odd(line) != (model is not None and self._ranks.is_odd(model))
            off = line.column - (model.column if model else 0)
            if off or is_odd:
                return self._stray(line, rank, off, is_odd)
        return rank.levels is not None and self._at_level(line, rank.base, rank.levels, rank)

    def _stray(self, line: Line, rank: Rank, off: int, is_odd: bool) -> bool:
        """For a member that stands `off` columns from most of the others, or is in other characters."""
        members, size, base = line.block.members, self._wanted.size, rank.base
        neighbours = members[max(line.seat - 1, 0) : line.seat] + members[line.seat + 1 : line.seat + 2]
        if base and not base.group and rank.levels is not None and not self._ranks.is_foreign:
            step = line.column - base.target - rank.hang
            is_deeper = step > 1 and not line.block.has_arms
            if (rank.levels and step == rank.levels * size) or (not rank.levels and is_deeper and is_odd):
                return self._at_level(line, base, rank.levels or 1, rank)  # it alone is right, or must stay deeper
        if self._has_cause_to_stray(line, rank, off, is_odd, neighbours):
            return False
        before = neighbours[0] if line.seat else None
        reach = min(abs(off), size)
        is_element = self._tree.scan.text.startswith(b"<", line.start + len(line.indentation))
        if (
            is_element
            and line.block.grammar is grammars.HTML
            and (element := _sibling_above(line))
            and element.levels is None
        ):
            before, reach = element, min(abs(off) + 1, size)  # both may be in the body of a template's tag
        if before and before.levels is None and abs(line.column - before.column) < reach:
            return before.column % size == 0 and self._at_level(line, before, 0)
        if rank.levels is not None:
            return self._at_level(line, base, rank.levels, rank)
        # The others may stand anywhere, so it can only join them.
        equal = next((other for other in neighbours if other.column == line.column - off), None)
        is_item = line.block.kind != ARGUMENTS or (len(members) > 2 and line.below in (*neighbours, line.block.closer))
        if not equal or not is_item or rank.group or equal.column % size or self._ranks.is_misspelt(equal):
            return False
        return (is_odd or abs(off) < size) and self._at_level(line, equal, 0)

    def _has_cause_to_stray(self, line: Line, rank: Rank, off: int, is_odd: bool, neighbours: list[Line]) -> bool:
        block, above, size = line.block, line.above, self._wanted.size
        if self._alignment.is_among_aligned(line) or (block.grammar.aligns_clauses and abs(off) > 1):
            return True
        for other in (above, *neighbours[: bool(line.seat)]):
            if other and other.indentation == line.indentation and (other.levels is None or other.block is block):
                return other.levels is None
        if is_odd and width(line.indentation, self._wanted.tab_width) == line.column - off:
            return False  # its tabs are as wide as declared, whatever the file's others are
        # Where no sign ends a statement, it may be a continuation of a sort that the grammar does not know.
        is_certain = not line.seat or not above or above.code[-1] in b";,}" or block.grammar.indentation_is_syntax
        if off % size and off % rank.unit:
            return (
                off > 1
                and not is_certain
                and above is not None
                and self._alignment.is_on_token(line.column, above.head)
            )
        # A whole level is a matter of style, unless a line steps in where a statement has ended.
        if is_odd and (off <= 0 or (is_certain and not line.may_step_in)):
            return False
        if line.may_step_in or (off == size and not rank.levels and block.outer):
            return True
        if off > 0 and above and len(neighbours) == 2 and compiled(_BEGINS).search(above.code.partition(b"(")[0]):
            return True
        is_between = len(neighbours) == 2 and neighbours[0].column == neighbours[1].column == line.column - off
        step_after = above if off > 0 else line if is_between and line.below is neighbours[1] else None
        return step_after is None or not self._tree.steps_in_after(step_after, block.grammar.settled)

    def _closer(self, line: Line, rank: Rank) -> bool:
        base, over = rank.base, line.over
        if over and over.indentation == line.indentation and base and line.head.start <= over.start < base.start:
            line.move_with(over)  # it closes an outer bracket too
            return True
        if base and line.block.kind != ARGUMENTS and (rank.levels is not None or not line.block.members):
            is_level_with_members = rank.model is not None and line.column == rank.model.column > base.column
            is_style = is_level_with_members or (line.column % self._wanted.size == 0 and not rank.group)
            if rank.model and rank.group is line.block and not self._ranks.is_foreign:
                is_style &= rank.model.column - base.column == self._wanted.size  # else the body is pulled back
            if is_level_with(line, base) or self._ranks.is_odd(line) or not is_style:
                return self._at_level(line, base, 0)
        partner = next((one for one in line.block.bases() if one.indentation == line.indentation), None)
        if partner:
            line.move_with(partner)
        return partner is not None

    def _among_equals(self, line: Line) -> bool:
        """For a line without a level that just misses that of the lines on both sides, or a brace its header's."""
        above, wanted = line.above, self._wanted
        if above is None or above.indentation == line.indentation or line.role not in (CONTINUATION, MEMBER):
            return False
        is_brace = line.code == b"{" and line.head is not line
        if not is_brace and not _is_between_equals(above, line, line.below):
            return False
        model = line.head if is_brace else above
        if model.group or model.column % wanted.size or self._ranks.is_misspelt(model) or not line.column:
            return False
        if self._ranks.is_misspelt(line) and (TAB in line.indentation) != wanted.uses_tabs:
            tabs, spaces = sorted((line.indentation, model.indentation))
            is_meant = bool(tabs) and len(spaces) in (len(tabs) * one for one in (wanted.tab_width, *_USUAL_WIDTHS))
        else:
            is_meant = abs(line.column - model.column) <= 1 < wanted.size
        return is_meant and self._at_level(line, model, 0)

    def _remark(self, line: Line, previous: Line | None) -> None:
        """A comment goes with the one before it, or with the code that it stands level above."""
        above = line.above
        below = above.below if above else self._tree.first_code
        is_comment = self._tree.scan.code[line.start + len(line.indentation)] == marks.COMMENT
        if previous and previous.indentation == line.indentation:
            group = None if previous.group is previous else previous.group
            line.move(previous.parent, previous.target, previous.new, group)
            line.levels = previous.levels if is_comment else None
        elif below and below.role != CLOSER and below.indentation == line.indentation:
            line.move_with(below)
            line.levels = 0 if is_comment and below.levels is not None else None
        elif is_comment and below and below.role == MEMBER and below.levels is not None and _shares_level(line, below):
            self._at_level(line, below, 0)
        else:
            while above and above.column > line.column:
                above = above.over
            self._following.follow(line, above, self._ranks[line.block])


def _sibling_above(line: Line) -> Line | None:
    above = line.above
    above = above.block.opener if above and above.role == CLOSER else above
    return above if above and above.block is line.block else None


def _shares_level(comment: Line, below: Line) -> bool:
    return comment.column == below.target and not (comment.above and comment.above.indentation == comment.indentation)


def _is_between_equals(above: Line, line: Line, below: Line | None) -> bool:
    block = line.block
    if below is None or below.indentation != above.indentation or not (above.block is block is below.block):
        return False
    if block.grammar.has_semicolons and above.code[-1] not in (*b",)", marks.LITERAL):
        return False
    are_items = block.kind in (ITEMS, ARGUMENTS) or above.code[-1] == line.code[-1] == _COMMA
    are_alike = are_items or below.head is line.head or not block.grammar.operator
    return are_alike and all(compiled(_PLAIN_START).match(one.code) for one in (above, line, below))
