"""The lines of a file, and the blocks that hold them."""

from __future__ import annotations

from ec_lint.syntax.grammars import Grammar

# What a line is to its block.
MEMBER = "member"  # starts a statement, an item or an arm
CLOSER = "closer"
CONTINUATION = "continuation"
LABEL = "label"
REMARK = "remark"  # holds only a comment or a directive
LITERAL = "literal"  # starts in a literal, so it never moves

# What a block holds, and so where its members stand.
STATEMENTS = "statements"  # a level in, or level with the opener
ITEMS = "items"  # the same, and a comma ends each
ARGUMENTS = "arguments"  # at any column, but all at one
LOOSE = "loose"  # nothing but continuations
# These hold statements too, and end without a closer: at the next arm, after one statement, or at a shallower line.
ARM, BODY, SUITE = "arm", "body", "suite"


class Line:
    """Runs to the next line break that is in no literal or comment."""

    role = REMARK
    seat = 0  # among the members of its block
    # The code above and below it, and the nearest code above that stands no further in.
    above: Line | None = None
    below: Line | None = None
    over: Line | None = None
    # The next line that is not blank.
    next: Line | None = None
    # The `#if` lines that are open within its block.
    conditions: tuple[Line, ...] = ()

    # Once it is placed: the line that its place follows from, and how many levels in from that, if it has a level.
    parent: Line | None = None
    levels: int | None = None
    # If it moves: the block that it moves with, or the stray line, which may be itself.
    group: Line | Block | None = None
    dictate: Dictate | None = None

    def __init__(self, start: int, end: int, indentation: bytes, column: int, code: bytes, block: Block) -> None:
        self.start = start
        self.end = end
        # As it stands, and where it belongs.
        self.indentation = self.new = indentation
        self.column = self.target = column
        # From the mask, without the blanks and comments around it.
        self.code = code
        self.block = block
        # The first line of its statement or item.
        self.head = self

    def move(self, parent: Line | None, target: int, new: bytes, group: Line | Block | None) -> None:
        if new != self.indentation:
            self.parent, self.target, self.new, self.group = parent, target, new, group or self

    def move_with(self, other: Line) -> None:
        self.move(other, other.target, other.new, other.group)

    @property
    def may_step_in(self) -> bool:
        """Whether it may stand in by more levels than one, as it may within an `#if`."""
        return self.block.is_lenient or (bool(self.conditions) and self.column > self.conditions[0].column)


class Dictate:
    """A place that a formatter's setting gives: `offset` columns in from a line, or from a word on it."""

    def __init__(
        self, parent: Line | None, offset: int, setting: str, aligned_with: tuple[int, str] | None = None
    ) -> None:
        self.parent = parent
        self.offset = offset
        # Empty for a line that only hangs from a dictated one.
        self.setting = setting
        # Where that word starts, and what it is.
        self.aligned_with = aligned_with


class Block:
    bracket = 0
    closer: Line | None = None
    # Its current statement, and the line on which that took its last turn, as with `} else`.
    statement: Line | None = None
    clause: Line | None = None
    conditions: tuple[Line, ...] = ()
    has_arms = False
    is_lenient = False
    # Whether its opener ends a line. If not, the members may be aligned with what follows it.
    hangs = True
    # How far from the start of the opener the levels are counted, as after a YAML dash.
    hang = 0

    def __init__(self, kind: str, grammar: Grammar, opener: Line | None = None, outer: Block | None = None) -> None:
        self.kind = kind
        self.grammar = grammar
        self.opener = opener
        self.outer = outer
        self.members: list[Line] = []

    def bases(self) -> list[Line]:
        """The opener, and the lines that it hangs from, back to the start of its statement."""
        bases = [self.opener] if self.opener else []
        while bases and (over := bases[-1].over) and over.start > bases[0].head.start and len(bases) < _MOST_BASES:
            bases.append(over)
        return bases if not bases or bases[0].head is bases[0] else [*bases, bases[0].head]


_MOST_BASES = 12
