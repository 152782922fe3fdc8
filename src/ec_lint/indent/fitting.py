"""Where only changed lines count, they belong with the unchanged lines of their block, whatever the settings say.

The rules place a changed line first. That gives its level, and this module then says where that level is in its block.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, islice

from ec_lint.indent.blocks import BRACE, CLOSER, CONTINUATIONS, MEMBER, Line
from ec_lint.indent.layout import Layout
from ec_lint.text.encodings import TAB

_FITS = "it fits the unchanged lines"
_NEAR_MEMBERS = 200


class Fitting:
    def __init__(self, is_settled: Callable[[int], bool]) -> None:
        self._is_settled = is_settled

    def keeps(self, line: Line) -> bool:
        """Whether the line stays as it is. So does one whose string or comment runs on over an unchanged line."""
        if self._is_settled(line.start) or (self._is_settled(line.end - 1) and line.end > line.start):
            line.reason, line.is_fitted = "its indentation has not changed", True
        return line.is_fitted

    def correct(self, line: Line, layout: Layout) -> None:
        has_level = line.role in (MEMBER, CLOSER, BRACE) and line.block.kind is not CONTINUATIONS
        if not (has_level and line.levels is not None):
            self._follow(line, layout)
        elif line.role is MEMBER:
            self._fit_member(line, layout)
        elif line.reference and not line.levels and layout.hang == (0, 0):
            _put(line, line.reference, 0, line.reference.new, layout)
        else:
            self._follow(line, layout)

    def _fit_member(self, line: Line, layout: Layout) -> None:
        block, base = line.block, layout.base
        closer = line.opens.closer if line.opens else None
        if closer and self._is_settled(closer.start) and closer.indentation == line.indentation:
            _stay(line)
        elif peers := self._unchanged_peers(line, layout):
            peer = next((one for one in peers if one.indentation == line.indentation), peers[0])
            _put(line, peer, 0, peer.indentation, layout)
        elif base and line.levels is not None and not self._is_new_in_the_wanted_style(base, layout):
            context, old = layout.context, base.new or next((one.indentation for one in block.members), b"")
            level = b"\t" if TAB in old and context.habits.has_tabs else b" " * context.habits.unit
            if (
                line.column - base.target == round(line.levels * context.size)
                and TAB not in line.indentation + base.new
            ):
                _stay(line)
            else:
                _put(line, base, line.levels, base.new + b" " * block.hang + level * round(line.levels), layout)

    def _is_new_in_the_wanted_style(self, base: Line, layout: Layout) -> bool:
        return not self._is_settled(base.start) and not layout.context.wanted.has_wrong_characters(base.new)

    def _unchanged_peers(self, line: Line, layout: Layout) -> list[Line]:
        """The nearest above and below, of the members that a style puts on the same level."""
        members, levels = line.block.members, layout.styled.get(line, (None,))[0]
        sides = (map(members.__getitem__, range(line.index - 1, -1, -1)), members.after(line))
        peers = (
            (
                one
                for one in islice(side, _NEAR_MEMBERS)
                if self._is_settled(one.start) and layout.styled.get(one, (None,))[0] == levels
            )
            for side in sides
        )
        return list(chain.from_iterable(islice(side, 1) for side in peers))

    def _follow(self, line: Line, layout: Layout) -> None:
        """A line without a level moves only with the line that it hangs from."""
        parent, wanted = line.reference, layout.context.wanted
        if parent and parent.group and parent.has_shifted and line.indentation.startswith(parent.indentation):
            _put(line, parent, None, parent.new + line.indentation[len(parent.indentation) :], layout)
            line.is_finding = False
        elif not line.is_finding or any(
            one and one.is_fitted and wanted.has_wrong_characters(one.new) for one in (parent, line.above, line.head)
        ):
            _stay(line)


def _stay(line: Line) -> None:
    line.target, line.new, line.group, line.is_finding = line.column, line.indentation, None, False
    line.reason, line.is_fitted = _FITS, True


def _put(line: Line, reference: Line, levels: float | None, new: bytes, layout: Layout) -> None:
    _stay(line)
    line.move(reference, layout.context.wanted.columns[new], new, reference.group)
    line.levels, line.is_finding = levels, line.group is not None
