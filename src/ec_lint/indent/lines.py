"""The lines of a statement that is looked at closely, as objects."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from ec_lint.indent.blocks import CLOSER, CONTINUATION, DIRECTIVE, ITEMS, LITERAL, MEMBER, NO_ROW, STATEMENTS, Block
from ec_lint.indent.outline import Outline
from ec_lint.syntax import marks
from ec_lint.text.columns import width

_LOOK_AHEAD = 50  # rows
_REACH = 400  # no test reads further along a line


class Line:
    """It runs to the next line break that is in no literal or comment."""

    # The code above and below it, and the nearest code above that stands no further in.
    above: Line | None = None
    below: Line | None = None
    parent: Line | None = None
    # The innermost body that it opens.
    opens: Body | None = None
    # How many conditionals of its block are open around it.
    nesting = 0

    # Once it is placed: the line that its place follows from, and how many levels in from that, if it has a level.
    reference: Line | None = None
    levels: float | None = None
    # The rule or the style that has decided.
    reason = ""
    is_finding = False
    # How wide a level was in its block.
    unit = 0
    # If it moves: the first of the lines that must move together.
    group: Line | None = None
    override: Override | None = None

    def __init__(self, outline: Outline, row: int, column: int, body: Body) -> None:
        self.row = row
        self.start, self.end = outline.starts[row], outline.starts[row + 1] - 1
        self.role = outline.roles[row]
        self.code = outline.codes[row]
        self.body = body
        # How many members of its body stand above it.
        self.index = len(body.members)
        # The first line of its statement or item.
        self.head = self
        # As it stands, and where it belongs.
        self.indentation = self.new = outline.indents[row]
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


class Body:
    """A block with its lines."""

    closer: Line | None = None
    # Whether some of its lines hold only a template's tag, among members that have levels.
    has_template_tags = False

    def __init__(self, block: Block, opener: Line | None, head: Line | None, outer: Body | None) -> None:
        self.block = block
        self.kind, self.language = block.kind, block.language
        self.opener, self.head, self.outer = opener, head, outer
        self.members: list[Line] = []
        # Also its labels, comments and directives.
        self.lines: list[Line] = []

    def neighbours_of(self, line: Line) -> tuple[Line | None, Line | None]:
        """The members above and below a line."""
        return self.members[line.index - 1] if line.index else None, next(self.members_after(line), None)

    def members_after(self, line: Line) -> Iterator[Line]:
        first = line.index + (line.role is MEMBER)
        return map(self.members.__getitem__, range(first, len(self.members)))

    @cached_property
    def columns(self) -> Counter[int]:
        """How many members stand at each."""
        return Counter(line.column for line in self.members)

    @cached_property
    def last_by_column(self) -> dict[int, Line]:
        return {line.column: line for line in self.members}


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


class Excerpt:
    """The lines of some whole statements. Unless it is a whole part of the file, its first line is in place."""

    def __init__(self, outline: Outline, rows: range, tab_width: int) -> None:
        self.outline = outline
        self.rows = rows
        self.text = outline.scan.text
        self.tab_width = tab_width
        self.lines: list[Line] = []
        self._by_row: dict[int, Line] = {}
        self._bodies: dict[Block, Body] = {}
        columns = {indent: width(indent, tab_width) for indent in set(outline.indents[rows.start : rows.stop])}
        above = None
        conditionals: list[Line] = []
        for row in rows:
            if not outline.rests[row]:
                continue
            # A here-document or a block scalar is part of the line that it follows.
            mark = outline.rows[row][0]
            if self.lines and (
                mark == marks.CARRIED or (mark in (marks.BODY, marks.SAMPLE) and not outline.codes[row])
            ):
                self.lines[-1].end = outline.starts[row + 1] - 1
                continue
            block = outline.blocks[row]
            if outline.roles[row] is DIRECTIVE:
                block = self._block_of_directive(row, block, conditionals)
            body = self._bodies.get(block) or self._body_of(block)
            line = self._by_row[row] = Line(outline, row, columns[outline.indents[row]], body)
            self.lines.append(line)
            line.above = above
            if line.role is not MEMBER:
                line.head = self._by_row.get(outline.heads[row], line)
            if conditionals or line.role is DIRECTIVE:
                self._nest(line, conditionals)
            # PHP's output stands where its code would:  `<p><?php`
            if line.code and outline.rests[row][0] == marks.BODY:
                line.role = CONTINUATION if line.indentation else LITERAL
            if line.role is CLOSER:
                body.closer = line
            elif line.role is not CONTINUATION:
                body.lines.append(line)
                if line.role is MEMBER:
                    body.members.append(line)
            if line.code:
                if above:
                    above.below = line
                above = line

    def _block_of_directive(self, row: int, block: Block, conditionals: list[Line]) -> Block:
        """A case or a suite has no closer, so an `#if` after its last statement may belong to the block around it."""
        outline, mark = self.outline, self.outline.rests[row][0]
        meant = block
        if mark == marks.IF:
            below = next((at for at in self.rows[row - self.rows.start :][:_LOOK_AHEAD] if outline.codes[at]), row)
            meant = outline.blocks[below]
        elif mark in (marks.ELSE, marks.END_IF) and conditionals:
            meant = conditionals[-1].body.block
        outer = block
        while outer is not meant and outer.outer and not outer.bracket:
            outer = outer.outer
        return meant if outer is meant else block

    def _nest(self, line: Line, conditionals: list[Line]) -> None:
        mark = self.mark_of(line) if line.role is DIRECTIVE else 0
        if mark in (marks.ELSE, marks.END_IF) and conditionals:
            line.head = conditionals.pop()
        if conditionals and conditionals[-1].body is line.body:
            line.nesting = conditionals[-1].nesting + 1
        if mark in (marks.IF, marks.ELSE):
            conditionals.append(line)
        if mark and self.outline.language.is_markup and line.body.kind in (STATEMENTS, ITEMS):
            line.body.has_template_tags = True

    def _body_of(self, block: Block) -> Body:
        unknown = [block]
        while (outer := unknown[-1].outer) and outer not in self._bodies and unknown[-1].opener in self._by_row:
            unknown.append(outer)
        for one in reversed(unknown):
            self.outline.resolve_kind(one)
            opener = self._by_row.get(one.opener)
            body = self._bodies[one] = Body(
                one, opener, self._by_row.get(one.head, opener), self._bodies.get(one.outer or one)
            )
            if opener:
                opener.opens = body
        return self._bodies[block]

    def written(self, line: Line) -> bytes:
        """Its text, without the indentation."""
        start = line.start + len(line.indentation)
        return self.text[start : min(line.end, start + _REACH)].partition(b"\n")[0]

    def mark_of(self, line: Line) -> int:
        """The first byte of its mask, after the indentation."""
        return self.outline.rests[line.row][0]


def statement_end(outline: Outline, head: int, limit: int) -> int:
    """The row after the last code of the statement that starts at `head`."""
    last = head
    for row in range(head + 1, limit):
        if outline.codes[row]:
            is_in_its_blocks = outline.blocks[row].opener >= head
            continues_it = outline.heads[row] != NO_ROW and outline.roles[row] is not CLOSER
            if not (is_in_its_blocks or continues_it):
                break
            last = row
    return last + 1


def rows_to_review(outline: Outline, part: range, noted: list[int]) -> list[range]:
    """For each noted row, the statement that holds its block. Those that lie within another are left out."""
    last_noted = {outline.blocks[row]: row for row in noted}
    statements = sorted((_head_of_statement(block), row) for block, row in last_noted.items())
    if statements[0][0] == NO_ROW or outline.language.indentation_is_syntax:
        return [part]
    ranges: list[range] = []
    for head, row in statements:
        if not ranges or row >= ranges[-1].stop:
            start = ranges.pop().start if ranges and head < ranges[-1].stop else head
            ranges.append(range(start, max(statement_end(outline, head, part.stop), row + 1)))
    return ranges


def _head_of_statement(block: Block) -> int:
    """A block within an expression may be counted from a line before its opener."""
    while block.outer and block.outer.outer and (not block.outer.hangs or block.outer.bracket == ord("(")):
        block = block.outer
    return block.head
