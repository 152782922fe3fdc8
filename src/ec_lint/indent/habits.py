"""What a file does as a whole: how wide its levels and its tabs are, and where it puts its braces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice, pairwise
from typing import Protocol

from ec_lint.indent import alignment
from ec_lint.indent.blocks import ARGUMENTS, BRACE, CLOSER, DIRECTIVE, LISTS, MEMBER, STATEMENTS, Block, Line
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.outline import Outline
from ec_lint.languages.styles import DEEP_LIST
from ec_lint.text.columns import TAB_WIDTHS, width
from ec_lint.text.encodings import SPACE, TAB

IN_TABS = 0
# So many rows show a file's habits, and a habit needs at least so many blocks.
_SAMPLE, _FEWEST_BLOCKS = 3000, 3


class Habits:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._wanted = outline.wanted

    @cached_property
    def _rows(self) -> list[int]:
        codes = self._outline.codes
        return list(islice((row for part in self._outline.parts for row in part if codes[row]), _SAMPLE))

    @cached_property
    def _first_members(self) -> dict[Block, int]:
        outline = self._outline
        firsts = {outline.blocks[row]: row for row in reversed(self._rows) if outline.roles[row] is MEMBER}
        return {
            block: row for block, row in firsts.items() if block.outer and (block.hangs or block.kind is STATEMENTS)
        }

    def _column(self, row: int) -> int:
        return width(self._outline.indents[row], self.tab_width)

    @cached_property
    def steps(self) -> Counter[int]:
        """How many blocks step in by each number of spaces, or IN_TABS. Lists count only if there is nothing else."""
        outline, of_blocks, of_lists = self._outline, Counter[int](), Counter[int]()
        for block, row in self._first_members.items():
            has_closer = block.closer_row > row and outline.roles[block.closer_row] is CLOSER
            step = self._column(row) - self._column(block.closer_row if has_closer else block.head_row) - block.hang
            if step > 0 and DIRECTIVE not in outline.roles[block.opener_row : row]:
                outline.resolve_kind(block)
                if step == 2 * self._wanted.size and self._may_hang_by_two_levels(block):
                    continue
                (of_lists if block.kind in LISTS else of_blocks)[IN_TABS if TAB in outline.indents[row] else step] += 1
        return of_blocks or of_lists or self._steps_at_the_top()

    def _may_hang_by_two_levels(self, block: Block) -> bool:
        if block.kind is ARGUMENTS and not self._wanted.uses_tabs:
            return True
        return block.kind in LISTS and DEEP_LIST in block.language.styles

    def _steps_at_the_top(self) -> Counter[int]:
        """From one member to the next, as between the tables of TOML."""
        outline = self._outline
        members = [row for row in self._rows if outline.roles[row] is MEMBER and outline.blocks[row] is outline.root]
        steps = ((self._column(row) - self._column(above), outline.indents[row]) for above, row in pairwise(members))
        return Counter(IN_TABS if TAB in indent else step for step, indent in steps if step > 0)

    @cached_property
    def unit(self) -> int:
        """The columns of most of its levels."""
        if self._outline.is_mostly_in_place:
            return self._wanted.size
        step, blocks = (self.steps.most_common(1) or [(self._wanted.size, 0)])[0]
        is_usual = 2 * blocks > self.steps.total() and step in (2, 3, 4, 8)
        return (
            self.tab_width
            if step == IN_TABS and not self._wanted.uses_tabs
            else step
            if is_usual
            else self._wanted.size
        )

    @property
    def has_tabs(self) -> bool:
        return 2 * self.steps[IN_TABS] > self.steps.total()

    @cached_property
    def needs_conversion(self) -> bool:
        """Whether most of its blocks are in another unit or style than the wanted one."""
        if self._outline.is_mostly_in_place:
            return False
        wanted, steps = self._wanted, self.steps
        if wanted.style and self.has_tabs != wanted.levels_are_tabs and steps:
            return wanted.levels_are_tabs or wanted.style == "space"
        # Where depth is not checked, a level of 4 columns is two of 2.
        return wanted.checks_size and self.unit != wanted.size and (wanted.checks_depth or self.unit % wanted.size > 0)

    @cached_property
    def tab_width(self) -> int:
        """The declared one, unless tabs have strayed among spaces and another makes more lines fit their neighbours."""
        outline, wanted = self._outline, self._wanted
        if wanted.style != "space" or outline.language.indentation_is_syntax or TAB not in outline.scan.text:
            return wanted.tab_width
        if not any(SPACE in indent for indent in outline.indents):
            return wanted.tab_width
        return max((wanted.tab_width, *TAB_WIDTHS), key=self._lines_that_fit)

    def _with_other_tabs(self, tab_width: int) -> Iterator[tuple[Line, Line, Excerpt]]:
        """Each line that has more or fewer tabs than the code above it, with that code."""
        for part in self._outline.parts[:_FEWEST_BLOCKS]:
            excerpt = Excerpt(self._outline, part[:_SAMPLE], tab_width)
            for line in excerpt.lines:
                if line.above and line.code and line.indentation.count(TAB) != line.above.indentation.count(TAB):
                    yield line, line.above, excerpt

    def aligned_lines(self, tab_width: int) -> int:
        return sum(_is_aligned(*found) for found in self._with_other_tabs(tab_width))

    def _lines_that_fit(self, tab_width: int) -> int:
        count = 0
        for line, above, excerpt in self._with_other_tabs(tab_width):
            if line.role is not MEMBER or line.block.kind is ARGUMENTS:
                count += _is_aligned(line, above, excerpt)
            elif line.block.opener is above:
                count += (
                    0 < line.column - above.column <= self._wanted.size
                    and SPACE in line.indentation + above.indentation
                )
            else:
                count += line.column == above.head.column
        return count

    @cached_property
    def closes_level_with_body(self) -> bool:
        roles = self._outline.roles
        closed = [
            (block.closer_row, row)
            for block, row in self._first_members.items()
            if block.closer_row > row and not block.is_flush
        ]
        return _is_habit([self._column(end) == self._column(row) for end, row in closed if roles[end] is CLOSER])

    @cached_property
    def indents_braces(self) -> bool:
        """GNU style leaves those of functions at the margin, so these do not count against it."""
        outline = self._outline
        braces = [row for row in self._rows if outline.roles[row] is BRACE and outline.indents[row]]
        are_indented = [self._column(row) > self._column(outline.heads[row]) for row in braces]
        return _is_habit(are_indented) or (
            all(are_indented) and BRACE in outline.roles and len(braces) < outline.roles.count(BRACE)
        )

    @cached_property
    def has_flush_children(self) -> bool:
        firsts = self._first_members.items()
        return _is_habit(
            [self._column(row) == self._column(block.head_row) for block, row in firsts if block.kind is STATEMENTS]
        )


def _is_aligned(line: Line, above: Line, excerpt: Excerpt) -> bool:
    return SPACE in line.indentation and alignment.is_in_bracket(excerpt, line, above, above.column)


def _is_habit(blocks: list[bool]) -> bool:
    return sum(blocks) >= _FEWEST_BLOCKS and 2 * sum(blocks) > len(blocks)


class Guidance(Protocol):
    """What other formatters' markers and settings say about a file."""

    @property
    def layouts(self) -> frozenset[str]:
        """Those that its keys ask for."""

    def leaves_alone(self, row: int) -> bool: ...

    def placer(self, excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Callable[[Line, list[Line]], bool]:
        """It is given each line in turn, with the comments above, and says whether a setting has placed it."""


class Context:
    """What the rules and the styles may ask about the file that they judge."""

    def __init__(self, excerpt: Excerpt, habits: Habits, guidance: Guidance) -> None:
        self.excerpt = excerpt
        self.habits = habits
        self.guidance = guidance
        self.wanted = wanted = excerpt.outline.wanted
        self.size = wanted.size
        self._checks_depth = wanted.checks_size and wanted.checks_depth and excerpt.outline.scan.shows_depth

    def checks_depth_of(self, line: Line) -> bool:
        return self._checks_depth and line.block.language.checks_depth

    def passes_anywhere(self, line: Line) -> bool:
        """Whether the settings find no fault with a line as it stands, wherever it belongs."""
        if self.checks_depth_of(line) or self.wanted.has_wrong_characters(line.indentation):
            return False
        return not self.wanted.checks_size or line.column % self.size == 0

    def may_report(self, line: Line) -> bool:
        return not self.passes_anywhere(line) and not self.guidance.leaves_alone(line.row)
