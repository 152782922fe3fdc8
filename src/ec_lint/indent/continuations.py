"""Rule 5: a line without a level keeps its relation to the line that it hangs from."""

from __future__ import annotations

from ec_lint.indent import alignment
from ec_lint.indent.blocks import BRACE, CLOSER, CONTINUATION
from ec_lint.indent.lines import Excerpt, Line
from ec_lint.text.encodings import SPACE, TAB


def new_place(excerpt: Excerpt, line: Line, parent: Line, unit: int, hang: tuple[int, int] = (0, 0)) -> tuple[int, bytes]:
    """Its column and its indentation, once `parent` has been placed.

    `unit` is how wide a level was. Levels are counted from `hang` columns along the parent, before and after.
    """
    wanted = excerpt.outline.wanted
    offset = line.column - parent.origin
    if offset == 0:
        return parent.target, parent.new
    if offset < 0:
        target = max(parent.target + offset, 0) if line.column else 0
        return target, wanted.spell(target)
    levels = _levels(excerpt, line, parent, unit, hang[0])
    if levels is None:
        takes_tabs = line.indentation.count(TAB) > parent.indentation.count(TAB) and wanted.uses_tabs
    else:
        offset = hang[1] + levels * wanted.size
        takes_tabs = parent.target % wanted.size == offset % wanted.size == 0 and parent.new == wanted.spell(parent.target)
    target = parent.target + offset
    return target, wanted.spell(target) if takes_tabs else parent.new + b" " * offset


def _levels(excerpt: Excerpt, line: Line, parent: Line, unit: int, hang: int) -> int | None:
    """How many whole levels it hangs by, of the old unit or the new. None if it is aligned, or hangs by something else."""
    wanted, offset = excerpt.outline.wanted, line.column - parent.origin - hang
    if not wanted.uses_tabs and line.indentation.endswith(b"\t") and SPACE not in line.indentation + parent.indentation:
        unit = excerpt.tab_width
    elif offset == wanted.size and not parent.group and line.body.closer and line.body.opener is parent:
        unit = wanted.size
    unit = next((one for one in (unit, wanted.size) if offset % one == 0), 0)
    if not unit or offset < 0 or (not hang and _is_aligned(excerpt, line, parent, unit)):
        return None
    return offset // unit


def _is_aligned(excerpt: Excerpt, line: Line, parent: Line, unit: int) -> bool:
    """Whether a line that is whole levels in from another is aligned with it all the same."""
    offset = line.column - parent.origin
    if alignment.is_in_bracket(excerpt, line, parent):
        # One level may reach the bracket by chance, as a closer on a line of its own shows.
        closer = line.body.closer
        return offset != unit or not (closer and closer.column == parent.origin)
    is_below_opener = parent.opens is not None and parent.opens.block.hangs
    if not line.body.language.checks_depth and line.role is CONTINUATION and not is_below_opener:
        return True  # as the clauses of SQL are by habit
    if offset == unit or not alignment.is_on_token(excerpt, line.column, parent):
        return False
    if line.role is CLOSER or is_below_opener:
        return line.role is CLOSER
    before = alignment.shown(excerpt, parent)[: line.column]
    return offset > 2 * unit or not line.code or before.endswith((b"= ", b"return "))


def has_strayed_alone(excerpt: Excerpt, line: Line, unit: int) -> bool:
    """Whether the other lines of a statement that has to move are already right for its new place."""
    below, body = line.below, line.opens
    if below is None or (below.head is not line.head and not (body and below.body.opener is line)):
        return True
    if (TAB in line.indentation) != (TAB in line.new) and line.indentation and line.new:
        return below.indentation.startswith(line.new)
    if body and body.closer and body.closer.column in (line.column, line.target):
        return body.closer.column != line.column
    size = excerpt.outline.wanted.size
    return _oddness(excerpt, below, line, line.target, size) < _oddness(excerpt, below, line, line.column, unit)


def _oddness(excerpt: Excerpt, below: Line, line: Line, column: int, unit: int) -> float:
    """How unusual the place of `below` would be, had `line` stood at `column`."""
    offset = below.column - column
    origin, line.origin = line.origin, column
    is_aligned = alignment.is_in_bracket(excerpt, below, line)
    line.origin = origin
    if is_aligned or (offset == 0 and (below.role in (CLOSER, BRACE) or below.code.startswith(b"else"))):
        return 0
    if offset == 0 and below.role is CONTINUATION:
        return 3.5
    if offset > 0 and offset % unit == 0:
        return min(offset // unit, 3)
    return 4 if offset > 0 else 5
