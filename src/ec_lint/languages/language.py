"""What a language can say about itself."""

from __future__ import annotations

from ec_lint.languages.families.family import Family
from ec_lint.languages.styles import USUAL
from ec_lint.languages.tokens import CASE
from ec_lint.text.patterns import Pattern

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ec_lint.syntax.scan import Reader


class Language:
    """The patterns are for one line of the mask, without its indentation and comments.

    `tokens.py` names what stands there for a string, or for a keyword that opens or closes a block.
    An empty pattern matches nothing.
    """

    def __init__(
        self,
        name: str,
        lexer: Reader | None = None,
        family: Family | None = None,
        *,
        code_lexer: Reader | None = None,
        is_markup: bool = False,
        checks_depth: bool = True,
        keywords: Callable[[bytes], bytes] | None = None,
        lists: bytes = b"[",
        before_list: bytes = b"",
        lone_opener: bytes = b"{",
        parameters: bytes = b"",
        commaless: bytes = b"{",
        free_brackets: bytes = b"",
        switch: bytes = b"",
        case: bytes = b"",
        has_flush_cases: bool = False,
        label: bytes = b"",
        suite: bytes = b"",
        bullet: bytes = b"",
        item: bytes = b"",
        indentation_is_syntax: bool = False,
        container: bytes = b"",
        unformatted: bytes = b"",
        table: bytes = b"",
        is_data: bool = False,
        styles: tuple[str, ...] = USUAL,
    ) -> None:
        self.name = name
        # Finds the strings and comments.
        self.lexer = lexer
        # The same for code within a template's tag, if that differs.
        self.code_lexer = code_lexer or lexer
        # In markup the lexer pairs the tags by their names.
        self.is_markup = is_markup
        # Says where a statement ends. Without one, indentation is judged only for the characters that it is made of.
        self.has_blocks = family is not None
        self.family = family or Family()
        # False if it has blocks that the outline cannot see. Then any multiple of the size passes.
        self.checks_depth = checks_depth
        # Gives the mask with brackets in place of the keywords that open and close a block.
        self.keywords = keywords

        # The opening brackets that hold a list of items. Otherwise `{` holds statements, and `(` and `[` arguments.
        self.lists = lists
        # A `{` holds items, and not statements, if this stands before it:  `x = {`
        self.before_list = Pattern(before_list, end=rb"\s*\{\Z")
        # What opens the block of the statement above, when it stands alone on a line.
        self.lone_openers = lone_opener.split()
        # What may follow the bracket of a block on its line:  `{ |item|`
        self.parameters = Pattern(parameters, end=rb"\Z")
        # The brackets in which a line break separates items, as a comma does.
        self.commaless = commaless
        # The brackets in which no line has a level.
        self.free_brackets = free_brackets

        # Found in the statement that has cases; and the start of a case.
        self.switch = Pattern(switch)
        self.case = Pattern(case)
        # The bytes that a case can start with, where they are few. Any other line is no case at a glance.
        self.case_initials = b"cd" if case == CASE else b""
        # Whether its formatter puts a case level with its switch. That decides where the lines of a switch do not.
        self.has_flush_cases = has_flush_cases
        # The start of a line that may stand at any column:  `public:`
        self.label = Pattern(label)

        # The end of a line whose block lasts while the lines are deeper:  `:`
        self.suite = Pattern(suite, end=rb"\Z")
        # A sign that opens such a block within a line:  `- `. And the start of any line that has that sign.
        self.bullet, self.item = Pattern(bullet), Pattern(item)
        self.indentation_is_syntax = indentation_is_syntax

        # The start of a statement whose body may be level with it, in the text itself:  `namespace`
        self.container = Pattern(container)
        # The end of a line whose block the language's formatter leaves alone.
        self.unformatted = Pattern(unformatted, end=rb"\Z")
        # The line that makes a table of its paragraph.
        self.table = Pattern(table)
        # Whether programs write its files as often as people do.
        self.is_data = is_data
        self.styles = styles
        # For JSX: the language within an element, and the one that a bracket there leads back to.
        self.in_elements = self.in_brackets = self
