"""Regular expressions that are compiled on first use, since most runs need few of them."""

from __future__ import annotations

import re
from functools import lru_cache


@lru_cache(maxsize=2048)
def compiled(pattern: bytes) -> re.Pattern[bytes]:
    return re.compile(pattern)


def end_of(pattern: bytes, text: bytes | bytearray, start: int) -> int:
    """Where a match at `start` ends, or `start` if there is none."""
    match = compiled(pattern).match(text, start)
    return match.end() if match else start
