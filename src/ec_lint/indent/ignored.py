"""The lines that a formatter is told to leave alone."""

from __future__ import annotations

from bisect import bisect_right

from ec_lint.indent.blocks import CLOSER
from ec_lint.indent.lines import statement_end
from ec_lint.indent.outline import Outline
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

# Each marker holds one of these, and most files none.
_HINTS = (b"ignore", b"off", b"OFF", b"skip", b"disable", b"#<<<")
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
        \b(?:prettier|csharpier|deno-fmt|swift-format)-ignore(?![-\w]|:[ ]*[A-Z]) | \bbiome-ignore[ ]format | \brustfmt(?:::|_)skip
      | \bfmt:[ ]?skip | \bstylua:[ ]ignore | @format[ ]disable-next | \bswiftformat:disable:next
    )
  | (?P<rest_of_block> @format[ ]disable )
"""


class Ignored:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        # The first row of each run, and the row after it.
        self._bounds: list[int] = []
        text, end = outline.scan.text, len(outline.rows)
        opened = None
        for marker in compiled(_MARKERS).finditer(text) if any(hint in text for hint in _HINTS) else ():
            row = outline.row_at(marker.start())
            if outline.scan.code[marker.start()] in marks.KEEPS_INDENTATION:
                continue
            if marker.lastgroup == "file":
                self._bounds, opened = [], 0
                break
            if opened is not None:
                if marker.lastgroup == "on":
                    self._add(opened, row + 1)
                    opened = None
            elif marker.lastgroup == "off":
                opened = row
            elif marker.lastgroup != "on" and not self.holds(row):
                self._add_statements(row, to_end_of_block=marker.lastgroup == "rest_of_block")
        if opened is not None:
            self._add(opened, end)

    def holds(self, row: int) -> bool:
        return bisect_right(self._bounds, row) % 2 == 1

    def _add(self, first: int, after: int) -> None:
        self._bounds += (max([first, *self._bounds[-1:]]), max([after, *self._bounds[-1:]]))

    def _add_statements(self, row: int, to_end_of_block: bool) -> None:
        """A marker beside code is about that statement, and one on a line of its own about the next."""
        outline, end = self._outline, len(self._outline.rows)
        first = row if outline.heads[row] < 0 else outline.heads[row]
        at = first
        while at < end and not (outline.roles[at] is CLOSER and outline.codes[at]):
            code = outline.codes[at]
            at = statement_end(outline, at, end) if code else at + 1
            is_attribute = code.startswith((b"#[", b"@")) and outline.codes[at - 1].endswith((b"]", b")", code[-1:])) and not code.endswith(b"{")
            if code and not to_end_of_block and not is_attribute and code not in (b"{}", b"{ }"):
                break
        self._add(first, at)
