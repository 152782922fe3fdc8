"""A line that holds only a template's tag may stand at any whole level, and keeps that level when its block moves."""

from __future__ import annotations

from ec_lint.indent import levels
from ec_lint.indent.blocks import CONTINUATION
from ec_lint.indent.frames import Frame
from ec_lint.indent.lines import Line
from ec_lint.languages.styles import TEMPLATE_TAG


def place(tag: Line, below: Line | None, frame: Frame) -> bool:
    """Gives False, and does nothing, if the tag stands further out than its element or within a statement."""
    offset = tag.column - frame.origin_for(tag)
    if not tag.body.has_template_tags or (offset < 0 < tag.column) or (below and below.role is CONTINUATION):
        return False
    wanted = frame.context.wanted
    if offset < 0 or (frame.base and not tag.column and not frame.drift and not frame.base.has_shifted):
        tag.reason = TEMPLATE_TAG  # at the margin
        return True
    count, rest = divmod(offset, frame.unit)
    if count > (frame.base is not None) + tag.nesting and not frame.has_strayed and offset % wanted.size == 0:
        count, rest = offset // wanted.size, 0  # it is in the wanted unit already
    levels.put(tag, frame, frame.base, count + _rounds_up(tag, frame, count, rest), TEMPLATE_TAG)
    tag.is_finding &= tag.column % wanted.size > 0 or wanted.has_wrong_characters(tag.indentation)
    return True


def _rounds_up(tag: Line, frame: Frame, count: int, rest: int) -> bool:
    """A tag between two levels joins the tag that it closes, or a member beside it, or else the nearer level."""
    beside = (tag.head, *tag.body.neighbours_of(tag))
    columns = [one.column - frame.origin_for(tag) for one in beside if one and one is not tag]
    joined = next((one for one in columns if one in (count * frame.unit, (count + 1) * frame.unit)), None)
    return rest > 0 and (2 * rest > frame.unit if joined is None else joined > count * frame.unit)
