"""Regular expressions that are compiled on first use, since most runs need few of them."""

from __future__ import annotations

import re
import sys
from functools import cached_property, lru_cache

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# After a repeat, makes it possessive where Python can. Only for repeats that gain nothing by giving back.
WHOLLY = b"+" if sys.version_info >= (3, 11, 5) else b""


@lru_cache(maxsize=2048)
def compiled(pattern: bytes) -> re.Pattern[bytes]:
    return re.compile(pattern)


def end_of(pattern: bytes, text: bytes | bytearray, start: int) -> int:
    """Where a match at `start` ends, or `start` if there is none."""
    match = compiled(pattern).match(text, start)
    return match.end() if match else start


class Pattern:
    """Is compiled when it is first used. An empty one is false, and matches nothing."""

    def __init__(self, written: bytes, end: bytes = b"") -> None:
        self._written = b"(?:%s)%s" % (written, end) if written else b""
        self.is_written = bool(written)  # quicker to ask than `bool`

    def __bool__(self) -> bool:
        return bool(self._written)

    @cached_property
    def match(self) -> Callable[..., re.Match[bytes] | None]:
        return compiled(self._written or rb"(?!)").match

    @cached_property
    def search(self) -> Callable[..., re.Match[bytes] | None]:
        return compiled(self._written).search if self._written else self.match

    @cached_property
    def is_in(self) -> Callable[[bytes], bool]:
        """For short texts that recur, such as the ends of lines. A search tries each alternative at each place."""
        return lru_cache(maxsize=20_000)(lambda text: self.search(text) is not None)
