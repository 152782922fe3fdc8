"""Rules 1, 2 and 4: puts a line that has a level on it, and a comment with its statement."""

from __future__ import annotations

from ec_lint.indent import continuations
from ec_lint.indent.blocks import CLOSER, COMMENT, CONTINUATION, MEMBER, Line
from ec_lint.indent.layout import Layout
from ec_lint.languages.styles import BRANCH, HANGING_BLOCK, TEMPLATE_TAG
from ec_lint.text.encodings import TAB


def place_member_or_closer(line: Line, layout: Layout) -> None:
    levels, style = layout.styled.get(line, (layout.levels_by_rule(line), layout.style))
    put(line, layout, layout.base, levels, style or ("rule 1" if line.role is MEMBER else "rule 2"))


def place_brace(line: Line, layout: Layout) -> None:
    levels, style = layout.styled.get(line, (0, ""))
    put(line, layout, line.head, levels, style or "rule 2")


def place_label(line: Line, layout: Layout) -> None:
    """A label may stand anywhere. One that stands as a member would goes with the members."""
    above, below = line.block.members.around(line)
    is_level_with_one = any(one and one.column == line.column and one not in layout.styled for one in (above, below))
    heads_a_section = below is not None and layout.origin_for(line) + layout.unit <= line.column < below.column
    if is_level_with_one or heads_a_section:
        put(line, layout, layout.base, int(layout.base is not None), "rule 1")
    else:
        continuations.follow(line, layout, layout.base)


def put(line: Line, layout: Layout, base: Line | None, levels: float, reason: str) -> None:
    """`levels` in from `base`, or from the margin, unless a style or a setting spares it."""
    context, wanted = layout.context, layout.context.wanted
    old_hang, hang = layout.hang if base is layout.base else (0, 0)
    origin = (base.origin if base else 0) + old_hang
    passes = context.passes_anywhere(line)
    if passes and not (base and base.has_shifted) and not layout.has_strayed:
        line.reason = "depth is not checked"
        return
    if not context.checks_depth_of(line) and line.role is MEMBER:
        levels = _levels_as_it_stands(line, layout, origin, levels)

    target = max((base.target if base else 0) + hang + round(levels * wanted.size), 0)
    new, is_the_only_rendering = _rendering(line, layout, base, target, hang)
    line.reference, line.levels, line.reason = base, levels, reason
    has_right_characters = not is_the_only_rendering and not wanted.is_never_right(line.indentation)
    if new == line.indentation or (target == line.column and has_right_characters):
        return
    if context.guidance.leaves_alone(line.row):
        continuations.follow(line, layout, base)
        line.reason, line.levels = "a formatter is told to leave it", None
    elif style := layout.style_that_spares(line, origin + round(levels * layout.unit)):
        above = line.block.members.around(line)[0] if line.role is MEMBER else None
        continuations.follow(line, layout, above or base, is_aligned=True)
        line.reason, line.levels = style, None
    else:
        line.move(base, target, new, layout.group_for(line, base))
        line.is_finding = not passes


def _levels_as_it_stands(line: Line, layout: Layout, origin: int, by_rule: float) -> float:
    """Where depth is not checked, a line that has to move keeps its whole levels."""
    offset, size = line.column - origin, layout.context.size
    if offset % size and not layout.context.habits.needs_conversion and not (layout.base and layout.base.has_shifted):
        # It has strayed from its closer or from a member beside it.
        for peer in filter(None, (line.opens.closer if line.opens else None, *line.block.members.around(line))):
            if abs(peer.column - line.column) < size and peer.column > origin and not (peer.column - origin) % size:
                return (peer.column - origin) // size
    # Below an opener that stays between two levels, a line can be no better placed than whole levels from it.
    is_in_wanted_unit = origin % size and not offset % size and not (layout.base and layout.base.has_shifted)
    levels, rest = divmod(offset, size if is_in_wanted_unit else layout.unit)
    # A tab among spaces may seem level with its opener, and be meant as deeper.
    is_meant = levels > 0 or (levels == 0 and not layout.context.wanted.is_never_right(line.indentation))
    return levels if is_meant and not rest else by_rule


def _rendering(line: Line, layout: Layout, base: Line | None, target: int, hang: int) -> tuple[bytes, bool]:
    """The indentation for the column, and whether no other mix of tabs and spaces would do."""
    wanted = layout.context.wanted
    start, before = (base.target, base.new) if base else (0, b"")
    is_aligned = before != wanted.render(start) or (hang > 0 and layout.style not in (BRANCH, HANGING_BLOCK))
    if target % wanted.size == 0 and not is_aligned:
        return wanted.render(target), wanted.style is not None
    # Below an aligned line, or at part of a level, spaces may follow the tabs of the base.
    has_tabs_of_its_own = line.indentation.count(TAB) > (base.indentation if base else b"").count(TAB)
    new = wanted.render(target) if has_tabs_of_its_own or target < start else before + b" " * (target - start)
    return new, wanted.style is not None and (layout.context.habits.needs_conversion or bool(base and base.group))


def place_comment(line: Line, below: Line | None, layout: Layout) -> None:
    """Rule 4. Also for a directive, except that one at the margin stays there."""
    if line.role is not COMMENT and not line.column:
        return
    wanted = layout.context.wanted
    above = line.block.members.around(line)[0]
    # One that ends a block goes rather with the statement above it.
    peers = [one for one in ((above, below) if below is None or below.role is CLOSER else (below, above)) if one]
    peer = next(
        (one for one in peers if line.column == one.column or (one is above and line.column == one.origin)), None
    )
    if peer is None:
        is_in_place = not layout.group and any(one.group and one.new == line.indentation for one in peers)
        continuations.follow(line, layout, None if is_in_place else line.parent)
        return
    is_never_right = wanted.is_never_right(line.indentation)
    was_retyped = wanted.has_wrong_characters(line.indentation) and not wanted.has_wrong_characters(peer.new)
    if peer.group or was_retyped or is_never_right:
        line.move(peer, peer.target, peer.new, peer.group)
        line.is_finding = line.group is not None and (peer.is_finding or not peer.group or is_never_right)
        line.levels = 0
    line.reason = "rule 4"


def place_template_tag(tag: Line, below: Line | None, layout: Layout) -> bool:
    """A line that holds only a tag may stand at any whole level, and keeps that level when its block moves.

    Gives False, and does nothing, if the tag stands further out than its element or within a statement.
    """
    offset = tag.column - layout.origin_for(tag)
    if not tag.block.has_template_tags or (offset < 0 < tag.column) or (below and below.role is CONTINUATION):
        return False
    wanted = layout.context.wanted
    if offset < 0 or (layout.base and not tag.column and not layout.drift and not layout.base.has_shifted):
        tag.reason = TEMPLATE_TAG  # at the margin
        return True
    count, rest = divmod(offset, layout.unit)
    if count > (layout.base is not None) + tag.nesting and not layout.has_strayed and offset % wanted.size == 0:
        count, rest = offset // wanted.size, 0  # it is in the wanted unit already
    count += _rounds_up(tag, layout, count, rest)
    #   @if (open) {
    #   <ul>
    is_above_its_own = below and below.group and below.nesting > tag.nesting and below.column >= tag.column
    if is_above_its_own and below and below.block is tag.block and below.levels is not None and below.levels < count:
        put(tag, layout, layout.base, below.levels, TEMPLATE_TAG)
        return True
    put(tag, layout, layout.base, count, TEMPLATE_TAG)
    tag.is_finding &= tag.column % wanted.size > 0 or wanted.has_wrong_characters(tag.indentation)
    return True


def _rounds_up(tag: Line, layout: Layout, count: int, rest: int) -> bool:
    """A tag between two levels joins the tag that it closes, or a member beside it, or else the nearer level."""
    beside = (tag.head, *tag.block.members.around(tag))
    columns = [one.column - layout.origin_for(tag) for one in beside if one and one is not tag]
    joined = next((one for one in columns if one in (count * layout.unit, (count + 1) * layout.unit)), None)
    return rest > 0 and (2 * rest > layout.unit if joined is None else joined > count * layout.unit)
