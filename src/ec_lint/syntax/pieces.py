"""Scans only those top-level pieces of a large C file that hold a suspect line.

A piece ends with a line that is just `}` or `};`. Since a string in C ends with its line, reading
can start afresh there, unless a comment or a raw string is open. On Linux this leaves a tenth to scan.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from itertools import islice

from ec_lint.syntax.brackets import Brackets
from ec_lint.syntax.languages import Language
from ec_lint.syntax.lexers.c_family import RAW_OPENER
from ec_lint.syntax.scan import Scan
from ec_lint.syntax.suspects import may_be_in_comment
from ec_lint.text.document import line_start
from ec_lint.text.patterns import compiled

_SMALLEST_FILE = 8192
_BLOCKS_TRIED = 8
_NEAR = 256
_LAST_LINES = (b"\n}\n", b"\n};\n")
_PIECE_END = compiled(b"|".join(_LAST_LINES)).search
_AT_THE_MARGIN = compiled(rb"\n\w").search


class Excerpt(Scan):
    """A scan in which all but some pieces are left unread."""

    def __init__(self, text: bytes, language: Language, pieces: dict[int, Scan]) -> None:
        super().__init__(b"", language)
        self.text = text
        self.code = bytearray(text)
        self.brackets = Brackets(self.code, [*pieces])
        self._bounds: list[int] = []
        for start, piece in pieces.items():
            self.code[start : start + len(piece.code)] = piece.code
            self._bounds += (start, start + len(piece.code))

    def is_sure_at(self, offset: int) -> bool:
        return bisect_right(self._bounds, offset) % 2 == 1


class Pieces:
    def __init__(self, text: bytes, language: Language) -> None:
        self._text = text
        self._language = language
        self._last_asked = (0, 0, False)

    @classmethod
    def of(cls, text: bytes, language: Language, one_level: bytes) -> Pieces | None:
        """Only for a C file that shows without any scanning that it is in no other unit."""
        if len(text) < _SMALLEST_FILE or compiled(RAW_OPENER).search(text):
            return None
        for block in islice(compiled(rb'\{\n+%s\w[^\n;/"]*;' % one_level).finditer(text), _BLOCKS_TRIED):
            header = line_start(text, block.start())
            is_at_the_top = compiled(rb"\{|\w[^\n/]*\{").fullmatch(text, header, block.start() + 1)
            if is_at_the_top and not may_be_in_comment(text, 0, header):
                return cls(text, language)
        return None

    def excerpt(self, starts: list[int], is_cleared: Callable[[int], bool]) -> tuple[Scan, list[int]] | None:
        """A scan of the pieces with a line that is not cleared, and their lines. None if one cannot be read alone."""
        spans: list[tuple[int, int]] = []
        end = 0
        for offset in starts:
            if offset < end or is_cleared(offset):
                continue
            known = end
            start, end = self._span_around(offset, known)
            if start > known and not _AT_THE_MARGIN(self._text, start - 1, offset):
                # The line is judged by the brace that ends the piece above.
                start, _ = self._span_around(start - len(_LAST_LINES[0]), known)
            if may_be_in_comment(self._text, known, start):
                return None
            if spans and start - known < _NEAR:
                # Where suspects are dense the span grows by half, since many small scans cost more than one large.
                start = spans.pop()[0]
                end = self._end_of(max(offset, known + (known - start) // 2))
            spans.append((start, end))
        pieces = {start: Scan(self._text[start:end], self._language) for start, end in spans}
        if not all(piece.is_sure_at(len(piece.text)) for piece in pieces.values()):
            return None
        excerpt = Excerpt(self._text, self._language, pieces)
        return excerpt, [*filter(excerpt.is_sure_at, starts)]

    def is_sound_at(self, offset: int) -> bool:
        """Whether the piece around `offset` can be read alone. Cheapest when asked in rising order."""
        start, end, is_sound = self._last_asked
        if not start <= offset < end:
            known = start if offset >= end else 0
            start, end = self._span_around(offset, known)
            if may_be_in_comment(self._text, known, start):
                end, is_sound = len(self._text) + 1, False
            else:
                is_sound = Scan(self._text[start:end], self._language).is_sure_at(end - start)
            self._last_asked = (start, end, is_sound)
        return is_sound

    def _span_around(self, offset: int, known: int) -> tuple[int, int]:
        """`known` is the start of this piece or of an earlier one."""
        text = self._text
        above = text.rfind(b"\n}", known, offset)
        while above >= 0 and not text.startswith(_LAST_LINES, above):
            above = text.rfind(b"\n}", known, above)
        return known if above < 0 else text.index(b"\n", above + 1) + 1, self._end_of(offset)

    def _end_of(self, offset: int) -> int:
        below = _PIECE_END(self._text, offset)
        return below.end() if below else len(self._text)
