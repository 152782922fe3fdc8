"""Rule 3: arguments and operands that stand one to a line stand together, wherever that is."""

from __future__ import annotations

from ec_lint.indent import alignment, continuations, levels
from ec_lint.indent.blocks import CONTINUATION, SEPARATORS
from ec_lint.indent.frames import Frame
from ec_lint.indent.lines import Body, Line
from ec_lint.languages import tokens
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

# A name, a number, a string or text. A sign such as `!` or `-` is often put a column out.
_PLAIN_START = rb"[\w$@:%s]" % (tokens.STRING + tokens.TEXT)


def place_argument(line: Line, frame: Frame) -> None:
    """One of them is the model. It hangs from its statement as a continuation does, and the others join it."""
    context, body = frame.context, line.body
    if frame.model is None:
        model = _model_of(body, frame)
        parent = frame.base if body.block.hangs else continuations.parent_of(line, model.column)
        frame.model = (model, parent, *continuations.new_place(model, frame, parent))
    model, parent, target, new = frame.model
    is_stray = line.indentation != model.indentation
    style = frame.style_that_spares(line, model.column) if is_stray else ""
    if is_stray and (style or _looks_the_same(line, model) or not context.may_report(line)):
        continuations.follow(line, frame, continuations.parent_of(line))
    else:
        line.move(parent, target, new, frame.group_for(line, parent))
        if is_stray and line.group:
            line.is_finding, line.reference, line.levels = True, model, 0
        elif line.group:
            # Under `tab` a line may hang by spaces after tabs, but then there must be a tab in the file.
            is_at_the_top = context.habits.needs_conversion and not (parent and parent.indentation)
            is_in_spaces = (
                is_at_the_top and context.wanted.uses_tabs and body.block.hangs and TAB not in line.indentation
            )
            line.is_finding = is_in_spaces or context.wanted.is_never_right(line.indentation)
    line.reason = style or "rule 3"


def _model_of(body: Body, frame: Frame) -> Line:
    """The first at the most usual column; but of two columns that are one apart, that on a level."""
    origin, usual = frame.origin_for(body.members[0]), body.columns.most_common(1)[0][0]
    near = [column for column in body.columns if abs(column - usual) <= 1] if body.block.hangs else []
    column = next((column for column in near if column > origin and (column - origin) % frame.unit == 0), usual)
    there = [line for line in body.members if line.column == column]
    return next((line for line in there if not frame.context.wanted.has_wrong_characters(line.indentation)), there[0])


def _looks_the_same(line: Line, other: Line) -> bool:
    return line.column == other.column and (TAB in line.indentation) == (TAB in other.indentation)


def place_closer(line: Line, frame: Frame) -> None:
    """A parenthesis may also stand with the arguments, below a later line of the statement, or aligned."""
    offset = line.column - frame.origin_for(line)
    has_company = line.body.columns[line.column] > 0 or (line.parent is not None and line.parent.origin == line.column)
    if line.body.block.hangs and (offset == 0 or (offset <= 1 and not has_company)):
        levels.put(line, frame, frame.base, 0, "rule 2")
    else:
        continuations.follow(line, frame, continuations.parent_of(line))


def place_stray_operand(line: Line, frame: Frame) -> bool:
    """Gives False, and does nothing, unless the continuation has strayed from between its equals."""
    above, below = line.above, line.below
    if not (above and below and above.indentation == below.indentation != line.indentation):
        return False
    if not (_are_equals(above, line, below) and _has_strayed(above, line, below, frame)):
        return False
    if not frame.context.may_report(line):
        return False
    line.move(above, above.target, above.new, above.group)
    line.reason, line.levels, line.is_finding, line.origin = "rule 3", 0, line.group is not None, above.origin
    return True


def _are_equals(above: Line, line: Line, below: Line) -> bool:
    is_run = above.body is line.body is below.body and above.row + 1 == line.row == below.row - 1 and not above.opens
    return is_run and all(compiled(_PLAIN_START).match(one.code) for one in (above, line, below))


def _has_strayed(above: Line, line: Line, below: Line, frame: Frame) -> bool:
    wanted, off = frame.context.wanted, abs(line.column - above.column)
    ends_alike = above.code[-1] == line.code[-1] and line.code[-1] in SEPARATORS
    # It was typed in an editor that is set to the other style.
    if above.column and (TAB in line.indentation) != (TAB in above.indentation):
        has_right_neighbours = wanted.style is not None and (TAB in above.indentation) == wanted.uses_tabs
        return has_right_neighbours and (line.head is below.head or ends_alike)
    #   "first"            first &&
    #    "second"              second &&
    #   "third"            third
    is_off_its_level = off == 1 < wanted.size and above.column > 0 and above.column % wanted.size == 0
    if not (is_off_its_level or (off in (1, wanted.size) and ends_alike and line.head is below.head)):
        return False
    # But not where the columns show a structure, as those of keys and their values do.
    further = (one for one in (above.above, below.below) if one and one.role is CONTINUATION)
    others = {one.column for one in further if one.head is line.head} - {above.column}
    has_structure = line.column in others or (bool(others) and not is_off_its_level)
    return not has_structure and not alignment.is_aligned_with_neighbours(frame.context.excerpt, line, [above, below])
