"""Regular expressions that are compiled on first use, since most runs need few of them."""

from __future__ import annotations

import re
import sys
from functools import lru_cache

# After a repeat, makes it possessive where Python can. Only for repeats that gain nothing by giving back.
WHOLLY = b"+" if sys.version_info >= (3, 11, 5) else b""


@lru_cache(maxsize=2048)
def compiled(pattern: bytes) -> re.Pattern[bytes]:
    return re.compile(pattern)


def end_of(pattern: bytes, text: bytes | bytearray, start: int) -> int:
    """Where a match at `start` ends, or `start` if there is none."""
    match = compiled(pattern).match(text, start)
    return match.end() if match else start
