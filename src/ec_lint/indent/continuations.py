"""Rule 5: a line without a level keeps its relation to the line that it hangs from."""

from __future__ import annotations

from ec_lint.indent import alignment
from ec_lint.indent.blocks import BRACE, CLOSER, CONTINUATION, CONTINUATIONS, MEMBER, STATEMENTS, Line, nearest_outside
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.layout import Layout
from ec_lint.languages.styles import BEFORE_AN_ALIGNED_VALUE, BRANCH, BRANCH_SIGNS, DEEP_LIST, LEVEL_CONTINUATION
from ec_lint.text.encodings import SPACE, TAB

# How unusual each relation is between the first two lines of a statement. One that hangs by levels counts its levels.
_USUAL, _MANY_LEVELS, _LEVEL_WITH_IT, _ODD, _FURTHER_OUT = 0, 3, 4, 5, 6


def parent_of(line: Line, column: int | None = None) -> Line | None:
    """The line of its statement that it hangs from."""
    first = line.block.head if line.role in (MEMBER, CLOSER) else line.head
    parent = line.parent if column is None else nearest_outside(line.parent, column)
    # One that is further out than its statement, as the `;;` of a case may be, hangs from what is around that.
    if parent and first and (parent.row >= first.row or (first is not line and first.origin > line.column > 0)):
        return parent
    return None if first is line else first


def follow(line: Line, layout: Layout, parent: Line | None, is_aligned: bool = False) -> None:
    target, new = new_place(line, layout, parent, is_aligned)
    if bool(new) != bool(line.indentation) and line.start in layout.context.excerpt.outline.scan.joined:
        target, new = (1, b" ") if line.indentation else (0, b"")
    line.move(parent, target, new, (parent and parent.group) or layout.group)
    line.is_finding = layout.context.wanted.is_never_right(line.indentation)
    line.reason = "rule 5"


def new_place(line: Line, layout: Layout, parent: Line | None, is_aligned: bool = False) -> tuple[int, bytes]:
    """Its column and its indentation, once `parent` has been placed."""
    wanted = layout.context.wanted
    is_never_right = wanted.is_never_right(line.indentation)
    if parent is None:
        return line.column, wanted.render(line.column) if is_never_right else line.indentation
    has_moved = parent.has_shifted or (parent.group is not None and not line.indentation.startswith(parent.new))
    is_converted = layout.context.habits.needs_conversion or (layout.unit != wanted.size and layout.group is not None)
    if not (is_never_right or has_moved or is_converted):
        return line.column, line.indentation

    offset = line.column - parent.origin
    # A block was moved, and the chain below its closer was not.
    is_left_behind = parent.role is CLOSER and line.column - parent.target == wanted.size and offset == 2 * wanted.size
    if is_left_behind and not (is_converted or is_never_right or DEEP_LIST in line.block.language.styles):
        return line.column, line.indentation
    if offset < 0:
        # A line at the margin was put there on purpose, unless its whole statement stood there.
        is_pinned = not line.column and not (layout.base and layout.base.has_shifted and not layout.base.origin)
        target = 0 if is_pinned else max(parent.target + offset, 0)
        return target, wanted.render(target)
    by_levels = None if is_aligned or not offset else _offset_by_levels(line, layout, parent)
    if by_levels is None:
        takes_tabs = line.indentation.count(TAB) > parent.indentation.count(TAB) and offset > 0
    else:
        offset = by_levels
        takes_tabs = parent.target % wanted.size == offset % wanted.size == 0 and parent.new == wanted.render(
            parent.target
        )
    target = parent.target + offset
    return target, wanted.render(target) if takes_tabs else parent.new + b" " * offset


def _offset_by_levels(line: Line, layout: Layout, parent: Line) -> int | None:
    """Its new offset, if it hangs by whole levels of the old unit or the new."""
    excerpt, wanted, unit = layout.context.excerpt, layout.context.wanted, layout.unit
    old_hang, hang = layout.hang if parent is layout.base else (0, 0)
    #   ? first
    #       .second
    is_in_branch = parent.code.startswith(BRANCH_SIGNS) and BRANCH in line.block.language.styles
    if is_in_branch and TAB not in line.indentation and (line.column - parent.origin - 2) % unit == 0:
        old_hang, hang = 2, wanted.size if wanted.uses_tabs else 2
    offset = line.column - parent.origin - old_hang
    if line.indentation.endswith(b"\t") and SPACE not in line.indentation + parent.indentation:
        unit = wanted.size if wanted.uses_tabs else excerpt.tab_width
    elif offset == wanted.size and not parent.group and _is_in_new_unit(line, parent, wanted.size):
        unit = wanted.size
    unit = next((one for one in (unit, wanted.size) if offset % one == 0), 0)
    if not unit or offset < 0 or (not old_hang and _is_aligned(excerpt, line, parent, unit)):
        return None
    return hang + offset // unit * wanted.size


def _is_in_new_unit(line: Line, parent: Line, size: int) -> bool:
    """In a file that mixes two units: whether its brackets, or the block that it leads to, need no conversion."""
    if line.block.closer and line.block.opener is parent:
        return True
    opener = line.below if line.below and line.below.role is BRACE else line
    return (
        opener.opens is not None
        and opener.opens.kind is STATEMENTS
        and parent.origin + size in opener.opens.members.columns
    )


def _is_aligned(excerpt: Excerpt, line: Line, parent: Line, unit: int) -> bool:
    """Whether a line that is whole levels in from another is aligned with it all the same."""
    offset = line.column - parent.origin
    if alignment.is_in_bracket(excerpt, line, parent, parent.origin):
        # One level may reach the bracket by chance, as a closer on a line of its own shows.
        closer = line.block.closer
        return offset != unit or not (closer and closer.column == parent.origin)
    is_below_opener = parent.opens is not None and parent.opens.hangs
    if not line.block.language.checks_depth and line.role is CONTINUATION and not is_below_opener:
        return True  # as the clauses of SQL are by habit
    if offset == unit or not alignment.is_on_token(excerpt, line.column, parent):
        return False
    if line.role is CLOSER or is_below_opener:
        return line.role is CLOSER
    #   x = first +          return first &&
    #       second                  second
    before = alignment.shown(excerpt, parent)[: line.column]
    return offset > 2 * unit or not line.code or before.endswith(BEFORE_AN_ALIGNED_VALUE)


def has_strayed_alone(line: Line, layout: Layout) -> bool:
    """Whether the other lines of a statement that has to move are right already for its new place."""
    below, block, context = line.below, line.opens, layout.context
    if line.origin != line.column:
        return False
    # The closer of its block shows where it stood, and so does a brace on a line of its own.
    closer = (
        (block.closer if block and block.kind is not CONTINUATIONS else None)
        or _brace_of(line)
        or (block and block.closer)
    )
    if closer and line.column != line.target and closer.column in (line.column, line.target):
        return closer.column == line.target and not (line.reference and line.reference.has_shifted)
    if context.habits.needs_conversion or _has_company(line):
        return False
    if below is None or (below.head is not line.head and below.block.opener is not line):
        return True
    if line.indentation and line.new and (TAB in line.indentation) != (TAB in line.new):
        return below.indentation.startswith(line.new)
    excerpt = context.excerpt
    return _oddness(excerpt, below, line, line.target, context.size) < _oddness(
        excerpt, below, line, line.column, layout.unit
    )


def _brace_of(line: Line) -> Line | None:
    below = line.below
    while below and below.role is CONTINUATION:
        below = below.below
    is_its_own = (
        below
        and below.role is BRACE
        and below.head is line
        and below.above
        and (below.above is line or below.above.column != below.column)
    )
    return below if is_its_own else None


def _has_company(line: Line) -> bool:
    """Whether its block or the member beside it has strayed as far."""
    if line.reference and line.reference.has_shifted:
        return True
    neighbours = line.block.members.around(line) if line.role is MEMBER else ()
    return any(one and one.indentation == line.indentation and one.origin == one.column for one in neighbours)


def _oddness(excerpt: Excerpt, below: Line, line: Line, column: int, unit: int) -> int:
    """How unusual the place of `below` would be, had `line` stood at `column`."""
    offset = below.column - column
    if alignment.is_in_bracket(excerpt, below, line, column):
        return _USUAL
    if offset == 0 and below.role is not MEMBER:
        return _USUAL if below.role in (CLOSER, BRACE) or below.code.startswith(LEVEL_CONTINUATION) else _LEVEL_WITH_IT
    if offset <= 0:
        return _FURTHER_OUT
    return _ODD if offset % unit else min(offset // unit, _MANY_LEVELS)
