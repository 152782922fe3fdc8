"""One pass over the mask gives each line its role, its block and the first line of its statement.

The pass knows no styles. It notes each line that is not where the rules say, and only the statements around those
lines go on to `placing`. Every line of every file passes through `_read`, so that makes no object for a line.
"""

from __future__ import annotations

from bisect import bisect_right
from functools import cached_property
from itertools import accumulate, repeat

from ec_lint.indent.blocks import (
    ARGUMENTS,
    BODY,
    BRACE,
    CASE,
    CLOSER,
    COMMENT,
    CONTINUATION,
    CONTINUATIONS,
    DIRECTIVE,
    LITERAL,
    MEMBER,
    NO_ROW,
    SEPARATORS,
    STATEMENTS,
    Block,
)
from ec_lint.indent.nesting import Nesting
from ec_lint.indent.wanted import Wanted
from ec_lint.languages.families.family import FOLLOW_UPS
from ec_lint.languages.language import Language
from ec_lint.languages.styles import CASE_LAYOUT
from ec_lint.syntax import marks
from ec_lint.syntax.brackets import NOT_BRACKETS, UNPAIRED
from ec_lint.syntax.marks import CLOSERS, GAP
from ec_lint.syntax.scan import Scan
from ec_lint.text.encodings import CR, SPACE

_OPENERS_OF = {**dict(zip(b")]}", (b"(", b"[", b"{"), strict=True)), marks.CLOSE: marks.OPENERS[3:]}
_SEMICOLON, _DOT, _FORM_FEED, _VERTICAL_TAB = b";.\f\v"
# The right indentation for blocks within blocks grows with the square of their number.
_DEEPEST = 500


def _may_be_stray(code: bytes, indent: bytes, last: int, indent_above: bytes) -> bool:
    """For a continuation between two lines that are level. Rule 3 has the last word."""
    ends_alike = code[-1] == last and last in SEPARATORS
    is_a_column_off = indent == indent_above + b" " or indent + b" " == indent_above
    is_in_other_style = indent[:1] + indent_above[:1] in (b" \t", b"\t ")
    return ends_alike or is_a_column_off or is_in_other_style


def _after_body(body: Block, code: bytes, indent: bytes) -> Block | None:
    """The block around a body that has ended, if the line is surely its next member."""
    #   if (failed)
    #       return;
    #   next();
    outer = body.outer
    is_member = outer and indent == outer.indent and _SEMICOLON in outer.ends and code[0] not in outer.doubtful_starts
    return outer if is_member and not code.startswith(FOLLOW_UPS) else None


class Outline:
    """A row is a line of the mask. A string or comment of several lines is within one row."""

    def __init__(self, scan: Scan, language: Language, wanted: Wanted) -> None:
        self.scan = scan
        self.language = language
        self.wanted = wanted
        mask = language.keywords(bytes(scan.code)) if language.keywords else bytes(scan.code)
        # For each row: all of it, its indentation, the rest, and the code without the comments around it.
        self.rows = mask.split(b"\n")
        is_plain = _FORM_FEED not in mask and _VERTICAL_TAB not in mask and CR not in mask
        # Without an argument it takes half the time.
        self.rests = list(map(bytes.lstrip, self.rows) if is_plain else map(bytes.lstrip, self.rows, repeat(b" \t")))
        self.indents = list(map(bytes.removesuffix, self.rows, self.rests))
        self.indents.append(b"")  # for the row below the last
        self.codes = list(map(bytes.strip, self.rests, repeat(GAP)))
        self._brackets = list(map(UNPAIRED.__getitem__, mask.translate(None, NOT_BRACKETS).split(b"\n")))

        self.root = Block(STATEMENTS, language, None, NO_ROW, NO_ROW, b"", language.family.sure_ends)
        # For each row that is not blank. A member is its own head, and a closer is in the block that it closes.
        self.roles = [MEMBER] * len(self.rows)
        self.blocks = [self.root] * len(self.rows)
        self.heads = [NO_ROW] * len(self.rows)
        # The rows that break a rule, unless a style allows them.
        self.noted: list[int] = []
        # The runs of rows that could be read, and the first row that could not.
        self.parts = [range(len(self.rows))]
        self._reader = Nesting(self.codes, self.indents, wanted)
        if scan.regions:
            self._reader.regions = {self.row_at(offset): name for offset, name in scan.regions.items()}
        self.trouble = self._read(self.parts[0])
        if self.trouble is not None:
            self._read_in_parts()

    @cached_property
    def starts(self) -> list[int]:
        """The offset of each row, and then the length of the text plus one."""
        return list(accumulate(map((1).__add__, map(len, self.rows)), initial=0))

    def row_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def has_read(self, offset: int) -> bool:
        row = self.row_at(offset)
        index = bisect_right(self.parts, row, key=lambda part: part.start)
        return index > 0 and row in self.parts[index - 1]

    def evidence_for(self, row: int) -> str:
        """Why a member was taken for one."""
        return self._reader.evidence.get(row, "it stands where a member belongs, below code that has ended")

    def resolve_kind(self, block: Block) -> None:
        if not block.is_kind_known:
            self._reader.resolve_kind(block)

    @property
    def has_guessed(self) -> bool:
        """Whether a line stood midway between two suites, with nothing to show which it is in."""
        return self._reader.has_guessed

    @property
    def is_mostly_in_place(self) -> bool:
        return 4 * len({self.blocks[row] for row in self.noted}) < self._reader.statement_blocks

    def _read(self, part: range) -> int | None:
        """Gives the row of an unclosed string or an unpaired bracket, if there is one."""
        if self.scan.unclosed_at is not None and (unclosed := self.row_at(self.scan.unclosed_at)) in part:
            return unclosed
        reader, roles, blocks, heads, indents = self._reader, self.roles, self.blocks, self.heads, self.indents
        block, head, above, last, rests = self.root, NO_ROW, NO_ROW, _SEMICOLON, self.rests
        # Each branch of an `#if` starts from the state that it found.
        saved: list[tuple[Block, int, int, int]] = []
        cut = slice(part.start, part.stop)
        # The block's own, kept at hand.
        level, ends, doubtful = block.indent, block.ends, block.doubtful_starts
        for row, code, indent, brackets in zip(part, self.codes[cut], indents[cut], self._brackets[cut], strict=True):
            if not code:
                if rest := rests[row]:
                    if rest[0] == marks.IF:
                        saved.append((block, head, above, last))
                    elif rest[0] == marks.ELSE and saved and not self.language.is_markup:
                        block, head, above, last = saved[-1]
                        level, ends, doubtful = block.indent, block.ends, block.doubtful_starts
                    elif rest[0] == marks.END_IF and saved:
                        saved.pop()
                    self._take_non_code(row, rest[0], block)
                continue
            if brackets and code[0] in CLOSERS and not (block.kind is CASE and block.language.case.match(code)):
                roles[row] = CLOSER
            #   .name = "shop",
            elif indent == level and last in ends and (code[0] not in doubtful or (code[0] == _DOT and last in b",{")):
                head = row
                if not brackets:
                    blocks[row], above, last = block, row, code[-1]
                    continue
            elif block.kind is BODY and last == _SEMICOLON and (outer := _after_body(block, code, indent)):
                block, head = outer, row
            else:
                role, block = (
                    (CONTINUATION, block) if block.kind is CONTINUATIONS else reader.role_of(row, block, head, above)
                )
                if role is MEMBER:
                    head = row
                    if indent != block.indent:
                        self._take_other_indent(row, block, above)
                elif role is CONTINUATION or role is BRACE:
                    head = row if head == NO_ROW else head
                    roles[row], heads[row] = role, head
                    if role is BRACE:
                        # One that is level with a later line of its statement may hang there.
                        if indent != indents[head] and (indent != indents[above] or roles[above] is not CONTINUATION):
                            self.noted.append(row)
                    elif (
                        indent != indents[above] == indents[row + 1]
                        and blocks[above] is block
                        and _may_be_stray(code, indent, last, indents[above])
                    ):
                        self.noted.append(row)
                else:
                    roles[row], head = role, row
            blocks[row] = block
            if block.has_cases and head == row and block.language.case.match(code):
                block = reader.case_block(row, block)
                brackets = None if code[0] in CLOSERS else brackets  # Ruby's `else`
            if brackets:
                closers, openers = brackets
                for bracket in closers:
                    while block.outer and not block.bracket:
                        block = block.outer
                    if not block.outer or block.bracket not in _OPENERS_OF[bracket]:
                        return max(block.opener_row, 0) if block.outer else row
                    if roles[row] is CLOSER and heads[row] == NO_ROW:
                        self._take_closer(row, block)
                    reader.closed, block.closer_row = block, row
                    head, block = block.head_row, block.outer
                if openers:
                    block = reader.bracket_blocks(row, openers, block, head)
                    if block.depth > _DEEPEST:
                        return row
            above, last = row, code[-1]
            level, ends, doubtful = block.indent, block.ends, block.doubtful_starts
        while block.outer and not block.bracket:
            block = block.outer
        return block.opener_row if block.outer else None

    def _take_non_code(self, row: int, mark: int, block: Block) -> None:
        self.blocks[row] = block
        self.roles[row] = COMMENT if mark == marks.COMMENT else DIRECTIVE if mark in marks.NO_CODE else LITERAL
        indent, wanted = self.indents[row], self.wanted
        if mark == marks.COMMENT:
            if wanted.style == "tab" and SPACE in indent and not indent.startswith(block.indent):
                self.noted.append(row)
        elif self.language.is_markup and (SPACE in indent if wanted.uses_tabs else len(indent) % wanted.size):
            self.noted.append(row)  # a template's tag between two levels

    def _take_other_indent(self, row: int, block: Block, above: int) -> None:
        """The first member shows where the others belong, if the rules leave a choice."""
        indent = self.indents[row]
        if block.kind is ARGUMENTS and block.closer_row == NO_ROW and (above == block.opener_row or not block.indent):
            block.indent = indent
            if self.wanted.style == "tab" and block.hangs and indent.startswith(b" "):
                self.noted.append(row)
        elif above == block.opener_row and block.outer and indent == self.wanted.deeper[self.indents[block.head_row]]:
            block.indent = indent
        elif (
            above == block.opener_row
            and block.outer
            and indent == self.indents[block.head_row]
            and self._may_be_flush(block)
        ):
            block.indent, block.is_flush = indent, True
        else:
            self.noted.append(row)

    def _may_be_flush(self, block: Block) -> bool:
        """These two styles are the rule in Linux, Go and C++, where a third of all lines would be looked at twice."""
        return (block.has_cases and CASE_LAYOUT in block.language.styles) or (self.is_container(block))

    def is_container(self, block: Block) -> bool:
        """Whether its members may be level with its opener. The text is read, since the mask hides a tag's name."""
        if block.kind is ARGUMENTS or not block.outer or not block.outer.language.container:
            return False
        starts = {self.starts[row] + len(self.indents[row]): row for row in (block.head_row, block.opener_row)}
        match = block.outer.language.container.match
        return any(match(self.scan.text[start : self.starts[row + 1] - 1]) for start, row in starts.items())

    def _take_closer(self, row: int, block: Block) -> None:
        self.blocks[row], self.heads[row] = block, block.head_row
        indent = self.indents[row]
        if block.kind is CONTINUATIONS:
            return
        if block.kind is ARGUMENTS:
            is_level = indent in (self.indents[block.opener_row], self.indents[block.head_row])
        else:
            is_level = (indent if block.is_flush else self.wanted.deeper[indent]) == block.indent
        if not is_level:
            self.noted.append(row)

    def _read_in_parts(self) -> None:
        """Takes up again after each closer at the margin, and keeps the parts that pair up by themselves."""
        self.parts, self.noted, start = [], [], 0
        self.heads[:] = [NO_ROW] * len(self.rows)
        self.roles[:] = [MEMBER] * len(self.rows)
        troubles = []
        ends = [
            row + 1 for row, both in enumerate(self._brackets) if both and not both[1] and self._closes_at_margin(row)
        ]
        for end in [*ends, len(self.rows)] if not self.language.indentation_is_syntax else ():
            part, noted = range(start, end), len(self.noted)
            first = next((row for row in part if self.codes[row]), None)
            trouble = first if first is not None and self.indents[first] else self._read(part)
            if trouble is None:
                self.parts.append(part)
            else:
                troubles.append(trouble)
                del self.noted[noted:]
            start = end
        self.trouble = troubles[0] if troubles else self.trouble

    def _closes_at_margin(self, row: int) -> bool:
        return self.rows[row][0] in (ord("}"), marks.CLOSE)
