"""Whether the brackets of a mask pair up."""

from __future__ import annotations

from ec_lint.syntax.marks import CLOSERS, ELSE, END_IF, IF, OPENERS
from ec_lint.text.memo import memo
from ec_lint.text.patterns import compiled

_OPENER_OF = dict(zip(b")]}", b"([{", strict=True))
_KEPT = b"()[]{}" + bytes([IF, ELSE, END_IF])
_DROPPED = bytes(range(256)).translate(None, _KEPT)
_EMPTY_PAIRS = (b"()", b"[]", b"{}", bytes([IF, END_IF]), bytes([IF, ELSE, END_IF]))
_MOST_PASSES = 12

# A stack as a linked list, so that keeping one costs nothing: (offset, what lies below it).
NOT_BRACKETS = bytes(range(256)).translate(None, OPENERS + CLOSERS + b"\n")
_Stack = tuple[int, "_Stack"] | None


def first_unpaired(code: bytearray) -> int | None:
    """Each branch of a conditional block starts from the brackets that were open at its `#if`."""
    left = code.translate(None, _DROPPED)
    for _ in range(_MOST_PASSES):
        for pair in _EMPTY_PAIRS:
            left = left.replace(pair, b"")
        if not left:
            return None
    # Rare, so it can afford to visit every bracket.
    stack: _Stack = None
    saved: list[_Stack] = []
    for found in compiled(b"[%s]" % _KEPT.replace(b"]", b"\\]").replace(b"[", b"\\[")).finditer(code):
        bracket = found[0][0]
        if bracket in _OPENER_OF:
            if stack is None or code[stack[0]] != _OPENER_OF[bracket]:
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


def _unpaired(brackets: bytes) -> tuple[bytes, bytes] | None:
    closers, openers = bytearray(), bytearray()
    for bracket in brackets:
        if bracket in OPENERS:
            openers.append(bracket)
        elif openers:
            openers.pop()
        else:
            closers.append(bracket)
    return (bytes(closers), bytes(openers)) if closers or openers else None


# For all the brackets of a line: the closers of what was open before it, and the openers that stay open.
UNPAIRED = memo(_unpaired)


def unpaired_in(code: bytes) -> tuple[bytes, bytes]:
    return UNPAIRED[code.translate(None, NOT_BRACKETS)] or (b"", b"")
