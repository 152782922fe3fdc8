"""Gives the replacements of a fix as lines and columns, for the formats that carry fixes."""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from ec_lint.results import FileResult
from ec_lint.text.encodings import UTF8_BOM


class Positions:
    """Lines end at LF here, as they do for the tools that apply these fixes."""

    def __init__(self, result: FileResult) -> None:
        self.data = result.before or b""
        self.bom = len(UTF8_BOM) if self.data.startswith(UTF8_BOM) else 0
        self.is_text = _is_text(self.data) and _is_text(result.after or b"")
        self.starts = [*accumulate((len(line) + 1 for line in self.data.split(b"\n")), initial=0)]

    def line_and_prefix(self, offset: int) -> tuple[int, bytes]:
        """The line's number, and its bytes up to `offset`."""
        line = bisect_right(self.starts, offset)
        return line, self.data[self.starts[line - 1] : offset]


def _is_text(data: bytes) -> bool:
    try:
        return "\0" not in data.decode()
    except UnicodeDecodeError:
        return False
