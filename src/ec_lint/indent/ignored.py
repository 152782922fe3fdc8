"""The lines that a formatter is told to leave alone."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property

from ec_lint.indent.blocks import CLOSER, NO_ROW
from ec_lint.indent.excerpt import statement_end
from ec_lint.indent.outline import Outline
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled
from ec_lint.text.scope import merged_bounds

# Each marker holds one of these, and most files none.
_HINTS = (b"-ignore", b"format", b"fmt:", b"rustfmt", b":off", b": off", b"INDENT-", b"yapf", b"stylua", b"#<<<")
_LONGEST_MARKER = 48
_MARKERS = rb"""(?x)
    (?P<file> \b(?:swift-format|deno-fmt)-ignore-file | \#!\[rustfmt::skip\] )
  | (?P<off>
        \b(?:fmt|autopep8|spotless|formatter|format|cmake-format):[ ]?off\b | \b(?:clang-format|dart[ ]format)[ ]off\b
      | \b(?:prettier|csharpier)-ignore-start | \b(?:yapf:[ ]?|swiftformat:)disable(?!:) | \*INDENT-OFF\* | \#<<<
      | \bstylua:[ ]ignore[ ]start
    )
  | (?P<on>
        \b(?:fmt|autopep8|spotless|formatter|format|cmake-format):[ ]?on\b | \b(?:clang-format|dart[ ]format)[ ]on\b
      | \b(?:prettier|csharpier)-ignore-end | \b(?:yapf:[ ]?|swiftformat:)enable | \*INDENT-ON\* | \#>>>
      | \bstylua:[ ]ignore[ ]end
    )
  | (?P<statement>
        \b(?:prettier|csharpier|deno-fmt|swift-format)-ignore(?![-\w]|:[ ]*[A-Z])
      | \bbiome-ignore[ ]format | \brustfmt(?:::|_)skip
      | \bfmt:[ ]?skip | \bstylua:[ ]ignore | @format[ ]disable-next | \bswiftformat:disable:next
    )
  | (?P<rest_of_block> @format[ ]disable )
"""


class Ignored:
    """It is asked only about lines that would move, since the search takes longer than the outline does."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline

    @cached_property
    def _bounds(self) -> list[int]:
        return merged_bounds([*_marked(self._outline), *_unformatted(self._outline)])

    def holds(self, row: int) -> bool:
        return bisect_right(self._bounds, row) % 2 == 1


def _marked(outline: Outline) -> Iterator[tuple[int, int]]:
    """The first row of each run, and the row after it."""
    text, end = outline.scan.text, len(outline.rows)
    opened, done = None, 0
    for marker in _markers_in(text):
        row = outline.row_at(marker.start())
        # Not where a comment quotes one:  `/// Write "// swift-format-ignore" above it.`
        is_quoted = compiled(rb"(?://|/\*).*[^\s/].*//").search(text, outline.starts[row], marker.start())
        if is_quoted or outline.scan.code[marker.start()] in marks.KEEPS_INDENTATION:
            continue
        if marker.lastgroup == "file":
            yield 0, end
        elif marker.lastgroup == "off":
            opened = row if opened is None else opened
        elif marker.lastgroup == "on":
            yield row if opened is None else opened, row
            opened = None
        elif row >= done:
            first = row if outline.heads[row] == NO_ROW else outline.heads[row]
            done = _end_of_statements(outline, first, to_end_of_block=marker.lastgroup == "rest_of_block")
            yield first, done
    if opened is not None:
        yield opened, end


def _markers_in(text: bytes) -> Iterator[re.Match[bytes]]:
    hints = sorted(hint.start() for word in _HINTS for hint in compiled(word).finditer(text))
    done = 0
    for at in hints:
        marker = compiled(_MARKERS).search(text, max(at - _LONGEST_MARKER, done), at + 2 * _LONGEST_MARKER)
        if marker and marker.start() <= at:
            done = marker.end()
            yield marker


def _end_of_statements(outline: Outline, row: int, to_end_of_block: bool) -> int:
    """A marker beside code is about that statement, and one on a line of its own about the next."""
    end = len(outline.rows)
    while row < end and outline.roles[row] is not CLOSER:
        code = outline.codes[row]
        row = statement_end(outline, row, end) if code else row + 1
        # `{}` is what is left of a comment in JSX.
        is_whole = (
            code and not outline.language.family.annotation.match(code) and code.translate(None, marks.GAP) != b"{}"
        )
        if is_whole and not to_end_of_block:
            break
    return row


def _unformatted(outline: Outline) -> Iterator[tuple[int, int]]:
    if pattern := outline.language.unformatted:
        for block in set(outline.blocks):
            if block.outer and block.hangs and pattern.search(outline.codes[block.opener_row]):
                yield block.opener_row + 1, block.closer_row
