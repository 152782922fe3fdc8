"""The statements that are looked at closely. Only their lines become objects."""

from __future__ import annotations

from ec_lint.indent.blocks import (
    CLOSER,
    CONTINUATION,
    DIRECTIVE,
    ITEMS,
    LITERAL,
    MEMBER,
    NO_ROW,
    STATEMENTS,
    Block,
    Line,
    Members,
)
from ec_lint.indent.outline import Outline
from ec_lint.syntax import marks
from ec_lint.text.columns import width

_LOOK_AHEAD = 50  # rows
_REACH = 400  # no test reads further along a line


class Excerpt:
    """The lines of some whole statements. Unless it is a whole part of the file, its first line is in place.

    A block holds the lines of the latest excerpt that it is in, so excerpts are used one at a time.
    """

    def __init__(self, outline: Outline, rows: range, tab_width: int) -> None:
        self.outline = outline
        self.rows = rows
        self.text = outline.scan.text
        self.tab_width = tab_width
        self.lines: list[Line] = []
        self._by_row: dict[int, Line] = {}
        self._blocks: set[Block] = set()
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
            if block not in self._blocks:
                self._take_in(block)
            span, indentation = (outline.starts[row], outline.starts[row + 1] - 1), outline.indents[row]
            line = Line(row, span, outline.roles[row], outline.codes[row], indentation, columns[indentation], block)
            self._by_row[row] = line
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
                block.closer = line
            elif line.role is not CONTINUATION:
                block.lines.append(line)
                if line.role is MEMBER:
                    block.members.append(line)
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
            meant = conditionals[-1].block
        outer = block
        while outer is not meant and outer.outer and not outer.bracket:
            outer = outer.outer
        return meant if outer is meant else block

    def _nest(self, line: Line, conditionals: list[Line]) -> None:
        mark = self.mark_of(line)
        if mark in (marks.ELSE, marks.END_IF) and conditionals:
            start = conditionals.pop()
            line.head = start if line.role is DIRECTIVE else line.head
        if conditionals and conditionals[-1].block is line.block:
            line.nesting = conditionals[-1].nesting + 1
        if mark in (marks.IF, marks.ELSE):
            conditionals.append(line)
        if line.role is DIRECTIVE and self.outline.language.is_markup and line.block.kind in (STATEMENTS, ITEMS):
            line.block.has_template_tags = True

    def _take_in(self, innermost: Block) -> None:
        """Forgets the lines that an earlier excerpt gave to the block, and to those around it."""
        unknown = [innermost]
        while (outer := unknown[-1].outer) and outer not in self._blocks:
            unknown.append(outer)
        for block in reversed(unknown):
            self._blocks.add(block)
            self.outline.resolve_kind(block)
            block.opener, block.closer = self._by_row.get(block.opener_row), None
            block.head = self._by_row.get(block.head_row, block.opener)
            block.members, block.lines, block.has_template_tags = Members(), [], False
            if block.opener:
                block.opener.opens = block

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
            is_in_its_blocks = outline.blocks[row].opener_row >= head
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
    return block.head_row
