"""A file's bytes, with its encoding and line endings set aside."""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from ec_lint.text.encodings import ANY_BOM, CR, LF, UTF8_BOM, WIDE_BOMS, WIDE_CHARSETS, wide_codec
from ec_lint.text.patterns import compiled

# A lone surrogate in UTF-16 is carried through as it is.
KEEP_SURROGATES = "surrogatepass"


class Document:
    """Three views of one file.

    `data` is the bytes as stored. `body` is those without the BOM, and in UTF-8 if they were UTF-16
    or UTF-32; any other encoding is left as it is. `text` is the body with LF for every line ending,
    and is what the rules search and give offsets in.
    """

    bom = b""
    wide: str | None = None
    # Bytes at the end of a UTF-16 or UTF-32 file that make no whole character.
    remainder = b""
    cr_ends_lines = False
    # The error handler under which `body` decodes as UTF-8 and encodes back unchanged.
    stray_bytes = "surrogateescape"
    _text_starts: list[int] | None = None
    _body_starts: list[int] | None = None

    def __init__(self, data: bytes, charset: str | None = None, end_of_line: str | None = None) -> None:
        self.data = self.body = data
        if data.startswith(ANY_BOM) or charset in WIDE_CHARSETS:
            self._decode(charset)
        self.text = self.body
        self.has_cr = CR in self.body
        if self.has_cr:
            self._unify_endings(end_of_line)

    def _decode(self, charset: str | None) -> None:
        data = self.data
        self.wide = wide_codec(data, charset)
        if self.wide is None:
            marks = compiled(rb"(?:\xef\xbb\xbf){0,100}").match(data)
            self.bom = marks[0] if marks else UTF8_BOM
            self.body = data[len(self.bom) :]
            return
        self.bom = WIDE_BOMS[self.wide] if data.startswith(WIDE_BOMS[self.wide]) else b""
        self.stray_bytes = KEEP_SURROGATES
        content = data[len(self.bom) :]
        try:
            decoded = content.decode(self.wide, KEEP_SURROGATES)
        except UnicodeDecodeError as error:
            self.remainder = content[error.start :]
            decoded = content[: error.start].decode(self.wide, KEEP_SURROGATES)
        self.body = decoded.encode("utf-8", KEEP_SURROGATES)

    def _unify_endings(self, end_of_line: str | None) -> None:
        text = self.body
        self.cr_ends_lines = end_of_line == "cr" or LF not in text
        text = compiled(rb"\r(?<!\r\r)\r*\n").sub(b"\n", text) if b"\r\r\n" in text else text.replace(b"\r\n", b"\n")
        self.text = text.replace(b"\r", b"\n") if self.cr_ends_lines else text

    def encode(self, body: bytes) -> bytes:
        """The bytes to store for another body, in this file's own encoding."""
        if self.wide:
            body = body.decode("utf-8", KEEP_SURROGATES).encode(self.wide, KEEP_SURROGATES)
        return self.bom + body + self.remainder

    def line_starts(self) -> list[int]:
        """Where each line starts in `text`, and then the length of `text` plus one."""
        if self._text_starts is None:
            self._text_starts = _line_starts(self.text)
        return self._text_starts

    def body_offset(self, offset: int) -> int:
        """An offset in `text` as one in `body`. A line's end maps to the start of its ending."""
        if len(self.text) == len(self.body):
            return offset
        if self._body_starts is None:
            endings = compiled(rb"\r(?<!\r\r)\r*\n|\n|\r" if self.cr_ends_lines else rb"\n").finditer(self.body)
            self._body_starts = [0, *(ending.end() for ending in endings)]
        starts = self.line_starts()
        line = bisect_right(starts, offset) - 1
        return self._body_starts[line] + offset - starts[line]

    def lines_of_text(self, runs: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Renumbers runs of lines that were counted by the byte 0A, which UTF-16 also has within characters."""
        assert self.wide
        newline = "\n".encode(self.wide)
        starts = (byte.start() - byte.start() % len(newline) for byte in compiled(rb"\n").finditer(self.data))
        numbers = [*accumulate((self.data.startswith(newline, start) for start in starts), initial=1)]
        return [
            (numbers[first - 1], numbers[min(last, len(numbers)) - 1]) for first, last in runs if first <= len(numbers)
        ]

    def ending_at(self, offset: int) -> bytes:
        """The line ending that the LF at `offset` of `text` stands for."""
        return self.body[self.body_offset(offset) : self.body_offset(offset + 1)]

    def characters(self, part: bytes) -> str:
        """Part of `text` as code points. Each undecodable byte counts as one."""
        return part.decode("utf-8", self.stray_bytes)


def _line_starts(text: bytes) -> list[int]:
    return [*accumulate((len(line) + 1 for line in text.split(b"\n")), initial=0)]


def line_start(text: bytes, offset: int) -> int:
    return text.rfind(b"\n", 0, offset) + 1


def line_end(text: bytes, offset: int) -> int:
    end = text.find(b"\n", offset)
    return len(text) if end < 0 else end
