"""Gives each line of an excerpt its place, from the top down. Each place follows from that of a line above."""

from __future__ import annotations

from ec_lint.indent import alignment, continuations, levels
from ec_lint.indent.blocks import (
    ARGUMENTS,
    BRACE,
    CLOSER,
    CONTINUATION,
    CONTINUATIONS,
    DIRECTIVE,
    LABEL,
    LISTS,
    LITERAL,
    MEMBER,
    SEPARATORS,
    Block,
    Line,
    nearest_outside,
)
from ec_lint.indent.fitting import Fitting
from ec_lint.indent.habits import Context
from ec_lint.indent.layout import Layout
from ec_lint.languages import tokens
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

# A name, a number, a string or text. A sign such as `!` or `-` is often put a column out.
_PLAIN_START = rb"[\w$@:%s]" % (tokens.STRING + tokens.TEXT)


class Placing:
    def __init__(self, context: Context, fitting: Fitting | None = None) -> None:
        self._context, self._fitting = context, fitting
        self._layouts: dict[Block, Layout] = {}

    def run(self) -> None:
        context, excerpt = self._context, self._context.excerpt
        is_placed_by_setting = context.guidance.placer(excerpt, lambda block: self._layout(block).base)
        last: Line | None = None
        # Comments and directives wait for the code below them.
        waiting: list[Line] = []
        for line in excerpt.lines:
            line.parent = nearest_outside(last, line.column)
            is_kept = self._fitting is not None and self._fitting.keeps(line)
            if not is_placed_by_setting(line, waiting):
                if line.role is LITERAL or not line.code:
                    waiting += [line] * (line.role is not LITERAL and not is_kept)
                    continue
                if not is_kept:
                    _place_code(line, self._layout(line.block))
                    self._fit(line)
            line.unit = self._layout(line.block).unit
            if line.is_finding and continuations.has_strayed_alone(line, self._layout(line.block)):
                line.origin = line.target
            self._place_waiting(waiting, line)
            if line.code and line.role is not LABEL and not _is_placed_apart(line):
                # From here on its parent is strictly further out, which keeps each chain of parents short.
                line.parent, last = nearest_outside(last, line.origin - 1), line
        self._place_waiting(waiting, None)

    def _place_waiting(self, waiting: list[Line], below: Line | None) -> None:
        for line in waiting:
            layout = self._layout(line.block)
            if not (line.role is DIRECTIVE and levels.place_template_tag(line, below, layout)):
                levels.place_comment(line, below, layout)
            self._fit(line)
        waiting.clear()

    def _fit(self, line: Line) -> None:
        if self._fitting:
            self._fitting.correct(line, self._layout(line.block))

    def _layout(self, block: Block) -> Layout:
        if block not in self._layouts:
            missing = [block]
            while (outer := missing[-1].outer) and outer not in self._layouts:
                missing.append(outer)
            for one in reversed(missing):
                self._layouts[one] = Layout(one, self._layouts.get(one.outer or one), self._context)
        return self._layouts[block]


def _place_code(line: Line, layout: Layout) -> None:
    block = line.block
    if line.role is CONTINUATION or block.kind is CONTINUATIONS or (line.role is BRACE and _may_hang(line)):
        if not _place_stray_operand(line, layout):
            continuations.follow(line, layout, continuations.parent_of(line))
    elif line.role is BRACE:
        levels.place_brace(line, layout)
    elif block.opener is None and block.outer:
        pass  # it starts the excerpt, and is in place
    elif line.role is LABEL:
        levels.place_label(line, layout)
    elif block.kind is not ARGUMENTS:
        levels.place_member_or_closer(line, layout)
    elif line.role is MEMBER:
        _place_argument(line, layout)
    else:
        _place_closer(line, layout)


def _may_hang(brace: Line) -> bool:
    """A brace has no level if it starts a value, or stands below a later line of its statement."""
    #   var point = new Point              list
    #       {                                  .ForEach(delegate
    #           X = 1,                         {
    parent = brace.parent
    is_below_later_line = (
        parent is not None
        and parent.row > brace.head.row
        and (parent.role is CONTINUATION or parent.origin == brace.column)
    )
    return (brace.opens is not None and brace.opens.kind in LISTS) or (
        is_below_later_line and brace.column != brace.head.origin
    )


def _is_placed_apart(line: Line) -> bool:
    """Nothing hangs from a continuation or an attribute that a formatter's setting has placed, nor from its closer."""
    placed = line.block.opener if line.role is CLOSER and line.block.opener else line
    return placed.override is not None and (placed.head is not placed or placed.block.kind is ARGUMENTS)


def _place_argument(line: Line, layout: Layout) -> None:
    """Rule 3. One of them is the model. It hangs from its statement as a continuation does, and the others join it."""
    context, block = layout.context, line.block
    if layout.model is None:
        model = _model_of(block, layout)
        parent = layout.base if block.hangs else continuations.parent_of(line, model.column)
        layout.model = (model, parent, *continuations.new_place(model, layout, parent))
    model, parent, target, new = layout.model
    is_stray = line.indentation != model.indentation
    style = layout.style_that_spares(line, model.column) if is_stray else ""
    if is_stray and (style or _looks_the_same(line, model) or not context.may_report(line)):
        continuations.follow(line, layout, continuations.parent_of(line))
    else:
        line.move(parent, target, new, layout.group_for(line, parent))
        if is_stray and line.group:
            line.is_finding, line.reference, line.levels = True, model, 0
        elif line.group:
            # Under `tab` a line may hang by spaces after tabs, but then there must be a tab in the file.
            is_at_the_top = context.habits.needs_conversion and not (parent and parent.indentation)
            is_in_spaces = is_at_the_top and context.wanted.uses_tabs and block.hangs and TAB not in line.indentation
            line.is_finding = is_in_spaces or context.wanted.is_never_right(line.indentation)
    line.reason = style or "rule 3"


def _model_of(block: Block, layout: Layout) -> Line:
    """The first at the most usual column; but of two columns that are one apart, that on a level."""
    origin, usual = layout.origin_for(block.members[0]), block.members.columns.most_common(1)[0][0]
    near = [column for column in block.members.columns if abs(column - usual) <= 1] if block.hangs else []
    column = next((column for column in near if column > origin and (column - origin) % layout.unit == 0), usual)
    there = [line for line in block.members if line.column == column]
    return next((line for line in there if not layout.context.wanted.has_wrong_characters(line.indentation)), there[0])


def _looks_the_same(line: Line, other: Line) -> bool:
    return line.column == other.column and (TAB in line.indentation) == (TAB in other.indentation)


def _place_closer(line: Line, layout: Layout) -> None:
    """A parenthesis may also stand with the arguments, below a later line of the statement, or aligned."""
    offset = line.column - layout.origin_for(line)
    parent = line.parent
    is_below_its_own = parent is not None and parent.row >= line.block.head_row and parent.origin == line.column
    has_company = line.block.members.columns[line.column] > 0 or is_below_its_own
    if line.block.hangs and (offset == 0 or (offset <= 1 and not has_company)):
        levels.put(line, layout, layout.base, 0, "rule 2")
    else:
        continuations.follow(line, layout, continuations.parent_of(line))


def _place_stray_operand(line: Line, layout: Layout) -> bool:
    """Gives False, and does nothing, unless the continuation has strayed from between its equals."""
    above, below = line.above, line.below
    if not (above and below and above.indentation == below.indentation != line.indentation):
        return False
    if not (_are_equals(above, line, below) and _has_strayed(above, line, below, layout)):
        return False
    if not layout.context.may_report(line):
        return False
    line.move(above, above.target, above.new, above.group)
    line.reason, line.levels, line.is_finding, line.origin = "rule 3", 0, line.group is not None, above.origin
    return True


def _are_equals(above: Line, line: Line, below: Line) -> bool:
    is_run = above.block is line.block is below.block and above.row + 1 == line.row == below.row - 1 and not above.opens
    return is_run and all(compiled(_PLAIN_START).match(one.code) for one in (above, line, below))


def _has_strayed(above: Line, line: Line, below: Line, layout: Layout) -> bool:
    wanted, off = layout.context.wanted, abs(line.column - above.column)
    ends_alike = above.code[-1] == line.code[-1] and line.code[-1] in SEPARATORS
    # It was typed in an editor that is set to the other style.
    if above.column and (TAB in line.indentation) != (TAB in above.indentation):
        has_right_neighbours = wanted.style is not None and (TAB in above.indentation) == wanted.uses_tabs
        return has_right_neighbours and (line.head is below.head or ends_alike)
    #   "first"            first,
    #    "second"              second,
    #   "third"            third
    is_off_its_level = off == 1 < wanted.size and above.column > 0 and above.column % wanted.size == 0
    # Among the parts of a text, a whole level may show which of them belong together.
    is_off = off == 1 or (off == wanted.size and line.code.endswith((b",", b"&", b"|")))
    if not (is_off_its_level or (is_off and ends_alike and line.head is below.head)):
        return False
    # But not where the columns show a structure, as those of keys and their values do.
    further = (one for one in (above.above, below.below) if one and one.role is CONTINUATION)
    others = {one.column for one in further if one.head is line.head} - {above.column, line.head.column}
    has_structure = line.column in others or (bool(others) and not is_off_its_level)
    return not has_structure and not alignment.is_aligned_with_neighbours(layout.context.excerpt, line, [above, below])
