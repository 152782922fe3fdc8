"""The roles of lines, and the blocks that hold them. A line is known by its row: its number in the mask."""

from __future__ import annotations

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


class Block:
    # Its bracket, if it has one, and the row that closes it.
    bracket = 0
    closer = NO_ROW
    # Whether the opener ends its line. If not, the first member stands beside it.
    hangs = True
    has_cases = False
    # Whether its members are level with its opener.
    is_flush = False
    # A line that starts with one of these bytes needs a closer look, wherever it stands.
    doubtful_starts = b".,?:|&=<>+-*/%^"
    # For a brace, whether it has been asked if it holds items. Only a comma makes that matter.
    is_kind_known = True
    # The columns from the start of the opener to where the levels are counted from, as after a YAML dash.
    hang = 0

    def __init__(
        self, kind: str, language: Language, outer: Block | None, opener: int, head: int, indent: bytes, ends: bytes
    ) -> None:
        self.kind = kind
        self.language = language
        self.outer = outer
        self.depth: int = outer.depth + 1 if outer else 0
        self.opener = opener
        # The first row of the opener's statement.
        self.head = head
        # How its members are indented, if they keep to the rules.
        self.indent = indent
        # After a line that ends in one of these bytes, a line with that indentation is surely a member.
        self.ends = ends
