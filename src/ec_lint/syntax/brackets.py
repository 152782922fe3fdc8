"""Which bracket is open at a place in a mask, and whether they all pair up."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

from ec_lint.syntax.marks import ELSE, END_IF, IF
from ec_lint.text.patterns import compiled

_OPENER_OF = dict(zip(b")]}", b"([{", strict=True))
_KEPT = b"()[]{}" + bytes([IF, ELSE, END_IF])
_DROPPED = bytes(byte for byte in range(256) if byte not in _KEPT)
_EMPTY_PAIRS = (b"()", b"[]", b"{}", bytes([IF, END_IF]), bytes([IF, ELSE, END_IF]))
_MOST_PASSES = 6
_FEW = 24
_NEAR = 2048

# A stack as a linked list, so that keeping one costs nothing: (item, what lies below it).
_Stack = tuple[int, "_Stack"] | None
_Saved = tuple[_Stack, "_Saved"] | None


def _without_pairs(brackets: bytearray) -> bytearray:
    """Drops most of the brackets that pair up, in C, and leaves the rest to Python."""
    for _ in range(_MOST_PASSES):
        if len(brackets) < _FEW:
            break
        for pair in _EMPTY_PAIRS:
            brackets = brackets.replace(pair, b"")
    return brackets


class Brackets:
    """Each branch of a conditional block starts from the brackets that were open at its `#if`."""

    def __init__(self, code: bytearray, top_level: Sequence[int] = ()) -> None:
        """`top_level` holds rising offsets at which no bracket is known to be open."""
        self._code = code
        self._offsets = [0, *top_level]
        self._states: list[tuple[_Stack, _Saved]] = [(None, None)] * len(self._offsets)
        self._mismatch = False

    def innermost(self, offset: int) -> int:
        """The opening bracket, or 0 at the top level. Cheapest when asked in rising order."""
        known = bisect_right(self._offsets, offset) - 1
        if offset - self._offsets[known] > 2 * _NEAR:
            # The lines just above are asked about next, and would each have the whole way to go again.
            self._advance(known, offset - _NEAR)
            known += 1
        return self._advance(known, offset)

    def _advance(self, known: int, offset: int) -> int:
        stack, saved = self._states[known]
        brackets = self._code[self._offsets[known] : offset].translate(None, _DROPPED)
        for bracket in brackets if len(brackets) < _FEW else _without_pairs(brackets):
            if bracket in _OPENER_OF:
                self._mismatch |= stack is None or stack[0] != _OPENER_OF[bracket]
                stack = stack and stack[1]
            elif bracket == IF:
                saved = (stack, saved)
            elif bracket > END_IF:
                stack = (bracket, stack)
            elif saved:
                stack, saved = (saved[0], saved) if bracket == ELSE else (stack, saved[1])
        self._offsets.insert(known + 1, offset)
        self._states.insert(known + 1, (stack, saved))
        return stack[0] if stack else 0

    def first_unpaired(self) -> int | None:
        if not self.innermost(len(self._code)) and not self._mismatch:
            return None
        # Rare, so it can afford to visit every bracket. Here the stack holds offsets.
        stack: _Stack = None
        saved: list[_Stack] = []
        for found in compiled(b"[%s]" % _KEPT.replace(b"]", b"\\]").replace(b"[", b"\\[")).finditer(self._code):
            bracket = found[0][0]
            if bracket in _OPENER_OF:
                if stack is None or self._code[stack[0]] != _OPENER_OF[bracket]:
                    return stack[0] if stack else found.start()
                stack = stack[1]
            elif bracket == IF:
                saved.append(stack)
            elif bracket > END_IF:
                stack = (found.start(), stack)
            elif saved:
                before = saved[-1] if bracket == ELSE else saved.pop()
                stack = before if bracket == ELSE else stack
        while stack and stack[1]:
            stack = stack[1]
        return stack[0] if stack else None
