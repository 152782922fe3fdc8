"""A text read in its language: where the literals are, and how far the reading can be trusted."""

from __future__ import annotations

from bisect import bisect_right
from functools import cached_property
from operator import itemgetter

from ec_lint.syntax import marks
from ec_lint.syntax.brackets import first_unpaired
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.text.columns import odd_indents_in, with_plain_spaces
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    # A language's forms, or a function that masks the whole text.
    Reader = Forms | Callable[[Lexer], None]

# A control byte in the text itself must not pass for a mark.
_MARK_BYTES = bytes(mark for mark in range(1, marks.LAST + 1) if mark not in b"\t\n\r\f\v")
_WITHOUT_MARKS = bytes.maketrans(_MARK_BYTES, b"_" * len(_MARK_BYTES))
_NO_ESCAPES = (marks.COMMENT, marks.DOCSTRING, *marks.KEEPS_INDENTATION)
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
        carries: tuple[str, ...] = (),
    ) -> None:
        self.text = text
        self._has_blocks = has_blocks
        # To the language, front matter is blank. It is judged by itself, so here all its indentation counts as data.
        hidden = front_matter.code.translate(_AS_DATA) if front_matter else b""
        lexer = Lexer((b"\n" * len(hidden) + text[len(hidden) :]).translate(_WITHOUT_MARKS), (), preserved)
        if reader:
            lexer.run(reader)
        if carries:
            from ec_lint.syntax import carried  # late: source code carries none

            carried.mark(lexer, carries)
        lexer.code[: len(hidden)] = hidden
        self.code: bytearray = lexer.code
        self.unclosed_at = lexer.lost_at
        self.regions = lexer.regions
        self.shows_depth = lexer.shows_depth
        self._joined_by_template = lexer.joined
        self._carried = sorted(lexer.carried)
        # By the start of each line that is indented with Unicode's other spaces: the end of its indentation.
        self.odd_indents = dict(self._unmask_odd_indents()) if has_blocks else {}

    def _unmask_odd_indents(self) -> Iterator[tuple[int, int]]:
        """In the mask such a line stands at the column at which people see it."""
        for start, end in odd_indents_in(self.text):
            # In a page's text, a no-break space is a character like any other.
            is_text = self.code[end - 1] == marks.FREE and not self.text.startswith(b"<", end)
            if not is_text and self.code[end - 1] > marks.DIRECTIVE:
                self.code[start:end] = with_plain_spaces(self.text[start:end]).ljust(end - start, b"\f")
                yield start, end

    def why_carried(self, offset: int) -> str | None:
        """Why this is data, if it is in a text of another kind."""
        index = bisect_right(self._carried, offset, key=itemgetter(0))
        return self._carried[index - 1][2] if index and offset < self._carried[index - 1][1] else None

    @cached_property
    def lost_at(self) -> int:
        """The first unclosed string or unpaired bracket; past the end of the text if there is none."""
        unpaired = first_unpaired(self.code) if self._has_blocks else None
        return min(at for at in (self.unclosed_at, unpaired, len(self.text) + 1) if at is not None)

    @cached_property
    def joined(self) -> set[int]:
        """The starts of the lines whose first word goes on from the line above, unless they are indented."""
        #   url=https://example.com/\
        #   files/a.tgz
        escapes = compiled(rb"\n(?<=[\\`]\n)(?<![^\\][ \t]..)").finditer(self.text)
        in_code = (one.end() for one in escapes if self.code[one.start() - 1] not in _NO_ESCAPES)
        return self._joined_by_template.union(in_code)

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
