"""What a line of the mask opens and closes."""

from __future__ import annotations

from functools import lru_cache

from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.patterns import compiled

OPENERS = b"([{" + bytes([marks.OPEN, marks.ELEMENT])
CLOSERS = b")]}" + bytes([marks.CLOSE])
_OTHERS = bytes(range(256)).translate(None, OPENERS + CLOSERS)


def with_keywords(code: bytes, grammar: Grammar) -> bytes:
    """The mask, with a bracket at the start of each keyword that closes a block and the end of each that opens one."""
    spelt = bytearray(code)
    for closer in compiled(b"(?m)" + grammar.closers).finditer(code):
        spelt[closer.end() - len(closer[0].split()[-1].lstrip(b";&"))] = marks.CLOSE
    for opener in compiled(b"(?m)" + grammar.openers).finditer(code):
        spelt[opener.end() - 1] = marks.OPEN
    return bytes(spelt)


def brackets_of(code: bytes) -> tuple[bytes, bytes]:
    """The closers of what was open before, and the openers that stay open."""
    return _unpaired(code.translate(None, _OTHERS))


@lru_cache(maxsize=4096)
def _unpaired(brackets: bytes) -> tuple[bytes, bytes]:
    closers, openers = bytearray(), bytearray()
    for bracket in brackets:
        if bracket in OPENERS:
            openers.append(bracket)
        elif openers:
            openers.pop()
        else:
            closers.append(bracket)
    return bytes(closers), bytes(openers)
