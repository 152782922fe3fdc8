"""Lines, their roles, and the blocks that hold them. A line is known by its row: its number in the mask."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from ec_lint.languages.language import Language

# What a line is to its block.
MEMBER = "member"  # starts a statement, an item, an argument or a case
CLOSER = "closer"
BRACE = "brace"  # opens a block, on a line of its own
CONTINUATION = "continuation"
LABEL = "label"
COMMENT = "comment"
DIRECTIVE = "directive"
LITERAL = "literal"  # starts in a literal, so its whitespace is data

# What a block holds.
STATEMENTS = "statements"
ITEMS = "items"
ARGUMENTS = "arguments"
CONTINUATIONS = "continuations"
# These hold statements too, and end without a closer: at the next case, after one statement, or at a shallower line.
CASE, BODY, SUITE = "case", "body", "suite"
LISTS = (ITEMS, ARGUMENTS)

# What the lines of arguments or operands end with.
SEPARATORS = b",&|+."
NO_ROW = -1
DOUBTFUL_STARTS = b".,?:|&=<>+-*/%^"


class Block:
    # Defaults in the class would be slower to read, and these are read for every line.
    __slots__ = (
        "bracket", "closer", "closer_row", "depth", "doubtful_starts", "ends", "hang", "hangs", "has_cases",
        "has_template_tags", "head", "head_row", "indent", "is_flush", "is_kind_known", "kind", "language", "lines",
        "members", "opener", "opener_row", "outer",
    )  # fmt: skip

    # An excerpt gives it these. `lines` holds its labels, comments and directives as well as its members.
    opener: Line | None
    head: Line | None
    closer: Line | None
    members: Members
    lines: list[Line]
    # Whether some of its lines hold only a template's tag, among members that have levels.
    has_template_tags: bool

    def __init__(
        self, kind: str, language: Language, outer: Block | None, opener: int, head: int, indent: bytes, ends: bytes
    ) -> None:
        self.kind = kind
        self.language = language
        self.outer = outer
        self.depth: int = outer.depth + 1 if outer else 0
        self.opener_row = opener
        # The first row of the opener's statement.
        self.head_row = head
        # How its members are indented, if they keep to the rules.
        self.indent = indent
        # After a line that ends in one of these bytes, a line with that indentation is surely a member.
        self.ends = ends
        # Unless it starts with one of these.
        self.doubtful_starts = DOUBTFUL_STARTS
        # Its bracket, if it has one, and the row that closes it.
        self.bracket = 0
        self.closer_row = NO_ROW
        # Whether the opener ends its line. If not, the first member stands beside it.
        self.hangs = True
        self.has_cases = False
        # Whether its members are level with its opener.
        self.is_flush = False
        # For a brace, whether it has been asked if it holds items. Only a comma makes that matter.
        self.is_kind_known = True
        # The columns from the start of the opener to where the levels are counted from, as after a YAML dash.
        self.hang = 0


class Members(list["Line"]):
    def around(self, line: Line) -> tuple[Line | None, Line | None]:
        """The members above and below a line."""
        return self[line.index - 1] if line.index else None, next(self.after(line), None)

    def after(self, line: Line) -> Iterator[Line]:
        return map(self.__getitem__, range(line.index + (line.role is MEMBER), len(self)))

    @cached_property
    def columns(self) -> Counter[int]:
        """How many stand at each."""
        return Counter(line.column for line in self)

    @cached_property
    def by_column(self) -> dict[int, Line]:
        return {line.column: line for line in self}


class Line:
    """It runs to the next line break that is in no literal or comment."""

    # The code above and below it, and the nearest code above that stands no further in.
    above: Line | None = None
    below: Line | None = None
    parent: Line | None = None
    # The innermost block that it opens.
    opens: Block | None = None
    # How many conditionals of its block are open around it.
    nesting = 0

    # Once it is placed: the line that its place follows from, and how many levels in from that, if it has a level.
    reference: Line | None = None
    levels: float | None = None
    # The rule or the style that has decided.
    reason = ""
    is_finding = False
    # Whether it goes by the unchanged lines around it, and not by the settings.
    is_fitted = False
    # How wide a level was in its block.
    unit = 0
    # If it moves: the first of the lines that must move together.
    group: Line | None = None
    override: Override | None = None

    def __init__(
        self, row: int, span: tuple[int, int], role: str, code: bytes, indentation: bytes, column: int, block: Block
    ) -> None:
        self.row, self.role, self.code = row, role, code
        self.start, self.end = span
        self.block = block
        # How many members of its block stand above it.
        self.index = len(block.members)
        # The first line of its statement or item.
        self.head = self
        # As it stands, and where it belongs.
        self.indentation = self.new = indentation
        self.column = self.target = column
        # The column that the lines which hang from it were counted from: its target, if it alone has strayed.
        self.origin = column

    @property
    def has_shifted(self) -> bool:
        """Whether what hangs from it has to move too."""
        return self.origin != self.target

    def move(self, reference: Line | None, target: int, new: bytes, group: Line | None) -> None:
        self.reference = reference
        if new != self.indentation:
            self.target, self.new, self.group = target, new, group or self


def nearest_outside(line: Line | None, column: int) -> Line | None:
    """Of a line and its parents, the first that stands no further in than the column."""
    while line and line.origin > column:
        line = line.parent
    return line


class Override:
    """A place that a formatter's setting gives: `offset` columns in from a line, or from a word on it."""

    def __init__(
        self, parent: Line | None, offset: int, setting: str, aligned_with: tuple[int, str] | None = None
    ) -> None:
        self.parent = parent
        self.offset = offset
        # Empty for a line that only hangs from one that a setting has placed.
        self.setting = setting
        # Where that word starts, and what it is.
        self.aligned_with = aligned_with
