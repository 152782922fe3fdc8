"""A text read in its language: where the literals are, and how far the reading can be trusted."""

from __future__ import annotations

from functools import cached_property

from ec_lint.syntax import marks
from ec_lint.syntax.brackets import first_unpaired
from ec_lint.syntax.lexer import Forms, Lexer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    # A language's forms, or a function that masks the whole text.
    Reader = Forms | Callable[[Lexer], None]

# A control byte in the text itself must not pass for a mark.
_MARK_BYTES = bytes(mark for mark in range(1, marks.LAST + 1) if mark not in b"\t\n\r\f\v")
_WITHOUT_MARKS = bytes.maketrans(_MARK_BYTES, b"_" * len(_MARK_BYTES))
_AS_DATA = bytes(
    marks.BODY if byte in marks.KEEPS_TRAILING_WHITESPACE else byte if byte == 10 else marks.SAMPLE
    for byte in range(256)
)


class Scan:
    def __init__(
        self,
        text: bytes,
        reader: Reader | None,
        has_blocks: bool,
        preserved: frozenset[str] = frozenset(),
        front_matter: Scan | None = None,
    ) -> None:
        self.text = text
        self._has_blocks = has_blocks
        # To the language, front matter is blank. It is judged by itself, so here all its indentation counts as data.
        hidden = front_matter.code.translate(_AS_DATA) if front_matter else b""
        lexer = Lexer((b"\n" * len(hidden) + text[len(hidden) :]).translate(_WITHOUT_MARKS), (), preserved)
        if reader:
            lexer.run(reader)
        lexer.code[: len(hidden)] = hidden
        self.code: bytearray = lexer.code
        self.unclosed_at = lexer.lost_at
        self.regions = lexer.regions
        self.shows_depth = lexer.shows_depth

    @cached_property
    def lost_at(self) -> int:
        """The first unclosed string or unpaired bracket; past the end of the text if there is none."""
        unpaired = first_unpaired(self.code) if self._has_blocks else None
        return min(at for at in (self.unclosed_at, unpaired, len(self.text) + 1) if at is not None)

    def is_sure_at(self, offset: int) -> bool:
        return offset < self.lost_at

    def keeps_indentation(self, line_start: int) -> bool:
        return self.code[line_start] in marks.KEEPS_INDENTATION

    def keeps_whitespace(self, start: int, end: int) -> bool:
        """Whether any of this trailing whitespace or these blank lines is data."""
        return not marks.KEEPS_TRAILING_WHITESPACE.isdisjoint(self.code[start:end])

    def is_in_block(self, offset: int) -> bool:
        """Whether this is in a literal that no quote closes."""
        return self.code[offset] in (marks.BODY, marks.CARRIED)
