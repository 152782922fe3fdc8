"""Rules 1 and 2: puts a line that has a level on it."""

from __future__ import annotations

from ec_lint.indent import continuations
from ec_lint.indent.blocks import MEMBER
from ec_lint.indent.frames import Frame
from ec_lint.indent.lines import Line
from ec_lint.languages.styles import BRANCH, HANGING_BLOCK
from ec_lint.text.encodings import TAB


def place_member_or_closer(line: Line, frame: Frame) -> None:
    levels, style = frame.styled.get(line, (frame.levels_by_rule(line), frame.style))
    put(line, frame, frame.base, levels, style or ("rule 1" if line.role is MEMBER else "rule 2"))


def place_brace(line: Line, frame: Frame) -> None:
    levels, style = frame.styled.get(line, (0, ""))
    put(line, frame, line.head, levels, style or "rule 2")


def place_label(line: Line, frame: Frame) -> None:
    """A label may stand anywhere. One that stands as a member would goes with the members."""
    above, below = line.body.neighbours_of(line)
    is_level_with_one = any(one and one.column == line.column and one not in frame.styled for one in (above, below))
    heads_a_section = below is not None and frame.origin_for(line) + frame.unit <= line.column < below.column
    if is_level_with_one or heads_a_section:
        put(line, frame, frame.base, int(frame.base is not None), "rule 1")
    else:
        continuations.follow(line, frame, frame.base)


def put(line: Line, frame: Frame, base: Line | None, levels: float, reason: str) -> None:
    """`levels` in from `base`, or from the margin, unless a style or a setting spares it."""
    context, wanted = frame.context, frame.context.wanted
    old_hang, hang = frame.hang if base is frame.base else (0, 0)
    origin = (base.origin if base else 0) + old_hang
    passes = context.passes_anywhere(line)
    if passes and not (base and base.has_shifted) and not frame.has_strayed:
        line.reason = "depth is not checked"
        return
    if not context.checks_depth_of(line) and line.role is MEMBER:
        levels = _levels_as_it_stands(line, frame, origin, levels)

    target = max((base.target if base else 0) + hang + round(levels * wanted.size), 0)
    new, is_the_only_rendering = _rendering(line, frame, base, target, hang)
    line.reference, line.levels, line.reason = base, levels, reason
    has_right_characters = not is_the_only_rendering and not wanted.is_never_right(line.indentation)
    if new == line.indentation or (target == line.column and has_right_characters):
        return
    if context.ignored.holds(line.row):
        continuations.follow(line, frame, base)
        line.reason, line.levels = "a formatter is told to leave it", None
    elif style := frame.style_that_spares(line, origin + round(levels * frame.unit)):
        above = line.body.neighbours_of(line)[0] if line.role is MEMBER else None
        continuations.follow(line, frame, above or base, is_aligned=True)
        line.reason, line.levels = style, None
    else:
        line.move(base, target, new, frame.group_for(line, base))
        line.is_finding = not passes


def _levels_as_it_stands(line: Line, frame: Frame, origin: int, by_rule: float) -> float:
    """Where depth is not checked, a line that has to move keeps its whole levels."""
    offset, size = line.column - origin, frame.context.size
    # Below an opener that stays between two levels, a line can be no better placed than whole levels from it.
    is_in_wanted_unit = origin % size and not offset % size and not (frame.base and frame.base.has_shifted)
    levels, rest = divmod(offset, size if is_in_wanted_unit else frame.unit)
    # A tab among spaces may seem level with its opener, and be meant as deeper.
    is_meant = levels > 0 or (levels == 0 and not frame.context.wanted.is_never_right(line.indentation))
    return levels if is_meant and not rest else by_rule


def _rendering(line: Line, frame: Frame, base: Line | None, target: int, hang: int) -> tuple[bytes, bool]:
    """The indentation for the column, and whether no other mix of tabs and spaces would do."""
    wanted = frame.context.wanted
    start, before = (base.target, base.new) if base else (0, b"")
    is_aligned = before != wanted.render(start) or (hang > 0 and frame.style not in (BRANCH, HANGING_BLOCK))
    if target % wanted.size == 0 and not is_aligned:
        return wanted.render(target), wanted.style is not None
    # Below an aligned line, or at part of a level, spaces may follow the tabs of the base.
    has_tabs_of_its_own = line.indentation.count(TAB) > (base.indentation if base else b"").count(TAB)
    new = wanted.render(target) if has_tabs_of_its_own or target < start else before + b" " * (target - start)
    return new, wanted.style is not None and (frame.context.habits.needs_conversion or bool(base and base.group))
