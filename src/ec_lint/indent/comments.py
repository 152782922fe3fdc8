"""Rule 4: a comment goes with the statement below it, if it stood level with that."""

from __future__ import annotations

from ec_lint.indent import continuations
from ec_lint.indent.blocks import CLOSER, COMMENT
from ec_lint.indent.frames import Frame
from ec_lint.indent.lines import Line


def place(line: Line, below: Line | None, frame: Frame) -> None:
    """Also for a directive, except that one at the margin stays there."""
    if line.role is not COMMENT and not line.column:
        return
    wanted = frame.context.wanted
    above = line.body.neighbours_of(line)[0]
    # One that ends a block goes rather with the statement above it.
    peers = [one for one in ((above, below) if below is None or below.role is CLOSER else (below, above)) if one]
    peer = next(
        (one for one in peers if line.column == one.column or (one is above and line.column == one.origin)), None
    )
    if peer is None:
        is_in_place = not frame.group and any(one.group and one.new == line.indentation for one in peers)
        continuations.follow(line, frame, None if is_in_place else line.parent)
        return
    is_never_right = wanted.is_never_right(line.indentation)
    was_retyped = wanted.has_wrong_characters(line.indentation) and not wanted.has_wrong_characters(peer.new)
    if peer.group or was_retyped or is_never_right:
        line.move(peer, peer.target, peer.new, peer.group)
        line.is_finding = line.group is not None and (peer.is_finding or not peer.group or is_never_right)
        line.levels = 0
    line.reason = "rule 4"
