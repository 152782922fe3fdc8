"""Gives each line of an excerpt its place, from the top down. Each place follows from that of a line above."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ec_lint.indent import alignment, continuations
from ec_lint.indent.blocks import (
    ARGUMENTS,
    BRACE,
    CLOSER,
    COMMENT,
    CONTINUATION,
    CONTINUATIONS,
    LABEL,
    LISTS,
    LITERAL,
    MEMBER,
)
from ec_lint.indent.formatters import overrides
from ec_lint.indent.frames import Frame, styles_of
from ec_lint.indent.habits import Habits
from ec_lint.indent.lines import Body, Excerpt, Line, Override
from ec_lint.indent.styles import BRANCH_SIGNS, Context
from ec_lint.languages.styles import BRANCH
from ec_lint.syntax import marks
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

RULES = {
    1: "The members of a block stand together, one level in from its opener, or from the start of the opener's statement.",
    2: "A closer is level with the line that its block is counted from. So is a brace on a line of its own.",
    3: "Arguments that stand one to a line stand together, wherever that is.",
    4: "A comment goes with the statement below it, if it stood level with that.",
    5: "A continuation has no level. When its statement moves, it stays aligned, or hangs by as many levels as before.",
}
_PLAIN_START = rb"[\w$@:\x01\x15]"
IGNORED, ANY_DEPTH = "a formatter is told to leave it", "depth is not checked"


def nearest_outside(line: Line | None, column: int) -> Line | None:
    """Of a line and its parents, the first that stands no further in than the column."""
    while line and line.origin > column:
        line = line.parent
    return line


def _is_placed_apart(line: Line) -> bool:
    """Nothing hangs from a continuation or an attribute that a formatter's setting has placed, nor from its closer."""
    placed = line.body.opener if line.role is CLOSER and line.body.opener else line
    return placed.override is not None and (placed.head is not placed or placed.body.kind is ARGUMENTS)


class Placing:
    def __init__(self, excerpt: Excerpt, habits: Habits, is_ignored: Callable[[int], bool]) -> None:
        outline = excerpt.outline
        self._excerpt = excerpt
        self._wanted = outline.wanted
        self._context = Context(excerpt, habits)
        self._converts = habits.needs_conversion
        self._is_ignored = is_ignored
        self._checks_depth = self._wanted.checks_size and self._wanted.checks_depth and outline.scan.shows_depth
        self._frames: dict[Body, Frame] = {}
        # For a block of arguments: the one that the others go by, and its new place.
        self._models: dict[Body, tuple[Line, int, bytes, Line | None]] = {}

    def run(self) -> None:
        excerpt = self._excerpt
        by_formatter: Iterator[Override | None] = overrides.of_each_line(excerpt, lambda body: self._frame(body).base)
        last: Line | None = None
        comments: list[Line] = []
        for line, override in zip(excerpt.lines, by_formatter, strict=False):
            line.parent = nearest_outside(last, line.column)
            if line.role is LITERAL or (excerpt.mark_of(line) == marks.BODY and not line.indentation):
                line.role = LITERAL
                continue
            if override and not self._is_ignored(line.row):
                overrides.apply(line, override, comments, excerpt)
            elif not line.code:
                comments.append(line)
                continue
            else:
                self._place_code(line)
            if line.is_finding and line.origin == line.column and self._is_astray_alone(line):
                line.origin = line.target
            if comments:
                self._place_comments(comments, line)
            if line.code and line.role is not LABEL and not _is_placed_apart(line):
                # From here on it is the nearest line that stands further out, so each chain of parents is short.
                line.parent, last = nearest_outside(last, line.origin - 1), line
        self._place_comments(comments, None)

    def _frame(self, body: Body) -> Frame:
        missing = [body]
        while missing[-1] not in self._frames and (outer := missing[-1].outer):
            missing.append(outer)
        for one in reversed(missing):
            if one not in self._frames:
                self._frames[one] = Frame(one, self._frames.get(one.outer or one), self._context)
        return self._frames[body]

    def _place_code(self, line: Line) -> None:
        body = line.body
        frame = self._frames.get(body) or self._frame(body)
        if body.opener is None and body.block.outer and line.role is not CONTINUATION and line.role is not BRACE:
            return  # it starts the excerpt, and is in place
        if self._is_ignored(line.row):
            self._follow(line, frame, line.parent if line.role is CONTINUATION else frame.base)
            line.reason = IGNORED
        elif line.role is CONTINUATION or body.kind is CONTINUATIONS:
            self._place_continuation(line, frame)
        elif line.role is LABEL:
            self._place_label(line, frame)
        elif line.role is BRACE:
            self._place_brace(line, frame)
        elif body.kind is ARGUMENTS:
            self._place_argument(line, frame) if line.role is MEMBER else self._close_arguments(line, frame)
        else:
            levels, style = frame.styled.get(line, (frame.levels_by_rule(line), ""))
            self._put(line, frame, frame.base, levels, frame.hang, style or frame.style or f"rule {1 if line.role is MEMBER else 2}")

    def _place_label(self, line: Line, frame: Frame) -> None:
        """One that is level with the members around it goes with them."""
        members, index = line.body.members, line.body.index_of(line)
        heads_section = index < len(members) and frame.origin_for(line) + frame.unit <= line.column < members[index].column
        if heads_section or any(one.column == line.column and one not in frame.styled for one in members[max(index - 1, 0) : index + 1]):
            self._put(line, frame, frame.base, frame.levels_by_rule(members[0]), frame.hang, "rule 1")
        else:
            self._follow(line, frame, frame.base)

    def _place_brace(self, line: Line, frame: Frame) -> None:
        is_value = line.opens is not None and line.opens.kind in LISTS
        is_level_with_parent = line.parent is not None and line.parent.row > line.head.row and line.parent.origin == line.column != line.head.origin
        if is_value or is_level_with_parent:
            self._place_continuation(line, frame)
        else:
            levels, style = frame.styled.get(line, (0, ""))
            self._put(line, frame, line.head, levels, (0, 0), style or "rule 2")

    def _put(self, line: Line, frame: Frame, base: Line | None, levels: float, hang: tuple[int, int], reason: str) -> None:
        """For a line that has a level."""
        wanted, blanks = self._wanted, line.indentation
        origin, start, before = (base.origin + hang[0], base.target + hang[1], base.new) if base else (0, 0, b"")
        offset = line.column - origin
        passes = not self._checks_depth or not line.body.language.checks_depth
        if passes:
            if offset % frame.unit == 0 and (offset > 0 or (offset == 0 and not wanted.is_never_right(blanks))) and line.role is MEMBER:
                levels = offset // frame.unit
            passes = not wanted.has_wrong_characters(blanks) and not (wanted.checks_size and line.column % wanted.size)
            if passes and not (base and base.group and base.origin != base.target):
                line.reason = ANY_DEPTH
                return
        target = max(start + round(levels * wanted.size), 0)
        # Below a line that is aligned, or at part of a level, either spelling of the column will do.
        is_on_a_level = target % wanted.size == 0 and (not hang[1] or frame.style == BRANCH) and before == wanted.spell(start - hang[1])
        if not is_on_a_level and target >= start and blanks.count(TAB) <= (base.indentation if base else b"").count(TAB) and wanted.uses_tabs:
            new = before + b" " * (target - start + hang[1])
        else:
            new = wanted.spell(target)
        line.reference, line.levels, line.reason = base, levels, reason
        is_any_spelling = wanted.style is None or (not is_on_a_level and not self._converts and not (base and base.group))
        if new == blanks or (target == line.column and is_any_spelling and not wanted.is_never_right(blanks)):
            return
        if style := self._style_that_spares(line, origin + round(levels * frame.unit)):
            self._follow(line, frame, self._neighbour_in_place(line, frame) or base, keeps_offset=True)
            line.reason, line.levels = style, None
            return
        line.move(base, target, new, (base and base.group) or frame.group or self._run_above(line))
        line.is_finding = not passes

    def _neighbour_in_place(self, line: Line, frame: Frame) -> Line | None:
        """The member above, with which an aligned one keeps its offset."""
        index = line.body.index_of(line)
        return line.body.members[index - 1] if index and line.role is MEMBER else None

    def _style_that_spares(self, line: Line, expected: int) -> str:
        if line.column == expected and line.body.block.hangs and len(line.body.columns) <= 1:
            return ""
        styles = styles_of(line.body.language)
        return next((one.name for one in styles if one.spares and one.spares(line, expected, self._context)), "")

    def _run_above(self, line: Line) -> Line | None:
        """Members that have strayed side by side move as one, and their closer with them."""
        index = line.body.index_of(line)
        return line.body.members[index - 1].group if index else None

    def _is_astray_alone(self, line: Line) -> bool:
        members, index = line.body.members, line.body.index_of(line)
        neighbours = members[max(index - 1, 0) : index] + members[index + 1 : index + 2] if line.role is MEMBER else []
        if self._converts or any(other.indentation == line.indentation and other.origin == other.column for other in neighbours):
            return False
        reference = line.reference
        if reference and reference.group and reference.origin != reference.target:
            return False
        return continuations.has_strayed_alone(self._excerpt, line, self._frames[line.body].unit if line.body in self._frames else self._wanted.size)

    def _place_argument(self, line: Line, frame: Frame) -> None:
        body = line.body
        if body not in self._models:
            model = self._model_of(body, frame)
            parent = frame.base if body.block.hangs else self._parent_of(line, model.column)
            self._models[body] = (model, *self._followed(model, frame, parent), parent)
        model, target, new, parent = self._models[body]
        is_stray = line.indentation != model.indentation
        is_respelt = line.column == model.column and (TAB in line.indentation) == (TAB in model.indentation)
        style = self._style_that_spares(line, model.column) if is_stray else ""
        if style or (is_stray and (is_respelt or not self._may_judge(line))):
            self._follow(line, frame, self._parent_of(line, line.column))
            line.reason = style or "rule 3"
            return
        line.move(parent, target, new, (parent and parent.group) or frame.group or self._run_above(line))
        line.reason = "rule 3"
        if is_stray and line.group:
            line.is_finding, line.reference, line.levels = True, model, 0
        elif line.group and self._converts and not (parent and parent.indentation) and body.block.hangs:
            line.is_finding = self._wanted.uses_tabs  # a line may hang by spaces after tabs, but there must be a tab

    def _may_judge(self, line: Line) -> bool:
        wanted = self._wanted
        if wanted.has_wrong_characters(line.indentation):
            return True
        return self._checks_depth or (wanted.checks_size and line.column % wanted.size != 0)

    def _model_of(self, body: Body, frame: Frame) -> Line:
        """The first of those at the most usual column; but of two columns that are one apart, that on a level."""
        wanted, origin = self._wanted, frame.origin_for(body.members[0])
        usual = body.columns.most_common(1)[0][0]
        near = [column for column in body.columns if abs(column - usual) <= 1] if body.block.hangs else []
        column = next((column for column in near if column > origin and (column - origin) % frame.unit == 0), usual)
        there = [line for line in body.members if line.column == column]
        return next((line for line in there if not wanted.has_wrong_characters(line.indentation)), there[0])

    def _close_arguments(self, line: Line, frame: Frame) -> None:
        """A parenthesis may also stand with the arguments, or be aligned."""
        body = line.body
        offset = line.column - frame.origin_for(line)
        if body.block.hangs and frame.base and (offset == 0 or (offset < 0 or offset == 1) and not body.columns[line.column] and line.parent is not None and line.parent.origin != line.column):
            self._put(line, frame, frame.base, 0, frame.hang, "rule 2")
        else:
            self._follow(line, frame, self._parent_of(line, line.column))

    def _place_continuation(self, line: Line, frame: Frame) -> None:
        above, below = line.above, line.below
        #   first &&
        #    second &&
        #   third
        is_between_equals = above and below and above.indentation == below.indentation != line.indentation
        if is_between_equals and above and below and self._is_stray_operand(line, above, below):
            line.move(above, above.target, above.new, above.group)
            line.reason, line.levels, line.is_finding = "rule 3", 0, line.group is not None
            line.origin = above.origin
        else:
            self._follow(line, frame, self._parent_of(line, line.column))

    def _is_stray_operand(self, line: Line, above: Line, below: Line) -> bool:
        wanted, off = self._wanted, abs(line.column - above.column)
        if not (above.body is line.body is below.body and above.row + 1 == line.row == below.row - 1) or above.opens:
            return False
        if not self._may_judge(line) or not all(compiled(_PLAIN_START).match(one.code) for one in (above, line, below)):
            return False
        if (TAB in line.indentation) != (TAB in above.indentation) and above.column:
            return wanted.style is not None and (TAB in above.indentation) == wanted.uses_tabs and (line.head is below.head or line.code[-1] == above.code[-1])
        ends_alike = above.code[-1] == line.code[-1] in b",&|+." and line.head is below.head
        if not (off == 1 < wanted.size and above.column and not above.column % wanted.size or (off in (1, wanted.size) and ends_alike)):
            return False
        # Not where the arguments take turns, as keys and their values do.
        takes_turns = any(one and one.role is CONTINUATION and one.head is line.head and one.column == line.column for one in (above.above, below.below))
        return not takes_turns and not alignment.is_aligned_with_neighbours(self._excerpt, line, [above, below])

    def _parent_of(self, line: Line, column: int) -> Line | None:
        """The line of its statement that it hangs from."""
        first = line.body.head if line.role in (MEMBER, CLOSER) else line.head
        parent = nearest_outside(line.parent, column)
        return parent if parent and first and parent.row >= first.row else None if first is line else first

    def _followed(self, line: Line, frame: Frame, parent: Line | None, keeps_offset: bool = False) -> tuple[int, bytes]:
        wanted = self._wanted
        is_wrong = wanted.is_never_right(line.indentation)
        if parent is None:
            return line.column, wanted.spell(line.column) if is_wrong else line.indentation
        has_moved = parent.group is not None and (parent.origin != parent.target or not line.indentation.startswith(parent.new))
        is_converted = self._converts or (frame.unit != wanted.size and frame.group is not None)
        if not (is_wrong or has_moved or is_converted):
            return line.column, line.indentation
        if keeps_offset:
            target = max(parent.target + line.column - parent.origin, 0) if line.column else 0
            return target, parent.new + b" " * (target - parent.target) if target >= parent.target else wanted.spell(target)
        hang = frame.hang if parent is frame.base else (0, 0)
        if BRANCH in line.body.language.styles and parent.code.startswith(BRANCH_SIGNS) and line.column >= parent.origin + 2 and TAB not in line.indentation:
            hang = (2, wanted.size if wanted.uses_tabs else 2)
        return continuations.new_place(self._excerpt, line, parent, frame.unit, hang)

    def _follow(self, line: Line, frame: Frame, parent: Line | None, keeps_offset: bool = False) -> None:
        line.move(parent, *self._followed(line, frame, parent, keeps_offset), (parent and parent.group) or frame.group)
        line.is_finding = self._wanted.is_never_right(line.indentation)
        line.reason = "rule 5"

    def _place_comments(self, comments: list[Line], below: Line | None) -> None:
        """Rule 4. One that ends a block goes with the statement above it. A directive at the margin stays there."""
        for line in comments:
            members, index = line.body.members, line.body.index_of(line)
            frame = self._frame(line.body)
            above = members[index - 1] if index else None
            peers = [above, below] if below is None or below.role is CLOSER else [below, above]
            peer = next((one for one in peers if one and one.column == line.column), None)
            is_free = line.role is not COMMENT and not line.column
            if peer and not is_free and not (peer.group and peer.origin == peer.target and peer is above) and not self._is_ignored(line.row):
                if peer.group or self._wanted.has_wrong_characters(line.indentation) and not self._wanted.has_wrong_characters(peer.new):
                    line.move(peer, peer.target, peer.new, peer.group)
                    line.is_finding = line.group is not None and (peer.is_finding or not peer.group or self._wanted.is_never_right(line.indentation))
                    line.levels = 0
                elif self._wanted.is_never_right(line.indentation):
                    self._follow(line, frame, peer)
                line.reason = "rule 4"
            elif any(one and one.new == line.indentation and one.group for one in peers) and not frame.group:
                line.reason = "rule 4"
            else:
                self._follow(line, frame, line.parent)
        comments.clear()
