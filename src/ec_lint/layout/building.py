"""Reads a mask line by line into the tree."""

from __future__ import annotations

from ec_lint.layout.nesting import CLOSERS, brackets_of, with_keywords
from ec_lint.layout.seating import REACH, Seating, tests_of
from ec_lint.layout.tree import (
    ARGUMENTS,
    ARM,
    CLOSER,
    CONTINUATION,
    ITEMS,
    LABEL,
    LITERAL,
    LOOSE,
    MEMBER,
    STATEMENTS,
    SUITE,
    Block,
    Line,
)  # fmt: skip
from ec_lint.syntax import grammars, marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.languages import BY_NAME
from ec_lint.syntax.scan import Scan
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled

_OPENERS_OF = {**dict(zip(b")]}", (b"(", b"[", b"{"), strict=True)), marks.CLOSE: bytes([marks.OPEN, marks.ELEMENT])}
_MOST_CONDITIONS = 32


class Tree:
    """If the brackets do not pair up it is not sound, and its blocks mean little."""

    def __init__(self, scan: Scan, grammar: Grammar, tab_width: int, folded: bytes | None = None) -> None:
        """`folded` is the scan's mask with the bodies of some blocks left blank."""
        self.scan = scan
        self.tab_width = tab_width
        self.has_folds = folded is not None
        self.root = self._top = Block(STATEMENTS, grammar)
        self.lines: list[Line] = []
        self.is_sound = scan.unclosed_at is None
        self._is_template = False
        self._conditionals: list[tuple[Block, Line | None, Line | None]] = []
        # The code that the next line may continue.
        self._last: Line | None = None
        code = folded or bytes(scan.code)
        self.seating = Seating(code, tab_width)
        rows = code.split(b"\n")
        self.spelt_rows = with_keywords(code, grammar).split(b"\n") if grammar.openers else rows
        self._read(rows)
        self.first_code = next((line for line in self.lines if line.code), None)
        block = self._top
        while block.outer and block.opener:
            # A piece of a file may open a namespace and leave it open.
            is_flush = block.kind == STATEMENTS and all(line.column <= block.opener.column for line in block.members)
            self.is_sound &= not block.bracket or (is_flush and grammar.has_pieces)
            block = block.outer
        # Code between the pieces of a page is indented with the page.
        self.has_levels = self.is_sound and not (self._is_template and grammar.has_semicolons)

    def take_apart(self) -> None:
        """Lines and blocks refer to each other, and the command runs with the collector of such cycles off."""
        for line in self.lines:
            vars(line).clear()

    def spans_lines(self, line: Line) -> bool:
        return self.scan.text.find(b"\n", line.start, line.end) >= 0

    def steps_in_after(self, line: Line, ending: bytes, allowed: bytes = b"") -> bool:
        """Whether a line ends so, and the code below has its indentation, the allowed blanks, and still more."""
        start, below, following = line.indentation + allowed, line.below, line.next
        if not below or not following or following.indentation != below.indentation or below.indentation == start:
            return False
        # What may be a comment's star, a label or a directive says nothing of levels.
        if line.role == LABEL or line.code[0] == ord("*") or self.spans_lines(line):
            return False
        is_directive = not following.code and self.scan.code[following.start + len(below.indentation)] != marks.COMMENT
        is_deeper = below.indentation.startswith(start) and not is_directive
        return is_deeper and compiled(ending).match(self.scan.text, line.end) is not None

    def _read(self, rows: list[bytes]) -> None:
        columns: dict[bytes, int] = {}
        lines, gap = self.lines, marks.GAP
        above = None
        overs: list[Line] = []
        end = -1
        for row, spelt in zip(rows, self.spelt_rows, strict=True):
            start, end = end + 1, end + 1 + len(row)
            if not (rest := row.lstrip(b" \t")):
                continue
            code, indentation = rest.strip(gap), row[: -len(rest)]
            is_literal = marks.BODY <= row[0] <= marks.SAMPLE
            if is_literal and (not code or row[0] == marks.CARRIED):
                if lines:
                    lines[-1].end = end
                continue
            if (column := columns.get(indentation)) is None:
                column = columns[indentation] = width(indentation, self.tab_width)
            line = Line(start, end, indentation, column, code, self._top)
            if lines:
                lines[-1].next = line
            lines.append(line)
            line.above = above
            if not code:
                self._take_remark(line, rest[0])
                continue
            while overs and overs[-1].column > column:
                overs.pop()
            line.over = overs[-1] if overs else None
            self._take_code(line, code if spelt is row else spelt.strip(gap))
            if rest[0] in gap:  # a comment or a literal stands where the code would
                _unseat(line, LITERAL if is_literal else CONTINUATION)
            self._is_template |= marks.BODY in rest and len(lines) > 1
            if line.role != LABEL:
                overs[len(overs) - (bool(overs) and overs[-1].column == column) :] = (line,)
            if above:
                above.below = line
            above = self._last = line

    def _take_remark(self, line: Line, mark: int) -> None:
        """Each branch of a conditional starts from the blocks that were open at its `#if`."""
        line.conditions = self._top.conditions
        if mark == marks.IF:
            self._conditionals.append((self._top, self._top.statement, self._last))
            self._top.conditions = (*self._top.conditions[-_MOST_CONDITIONS:], line)
        elif mark in (marks.ELSE, marks.END_IF) and self._conditionals:
            block, statement, last = self._conditionals[-1]
            line.block, line.conditions = block, block.conditions[:-1]
            if mark == marks.END_IF:
                self._conditionals.pop()
                block.conditions = line.conditions
            else:
                self._top, block.statement, self._last = block, statement, last

    def _take_code(self, line: Line, spelt: bytes) -> None:
        closers, openers = brackets_of(spelt)
        if closers and spelt[0] in CLOSERS:
            line.role = CLOSER
        else:
            self._top = self.seating.seat(line, self._top, self._last)
        for index, bracket in enumerate(closers):
            self._close(bracket, line, is_first=line.role == CLOSER and not index)
        for index, bracket in enumerate(openers, 1):
            self._open(bracket, line, hangs=index == len(openers) and spelt[-1] == bracket)
        if self._top.grammar.suite and self._top.kind in (STATEMENTS, SUITE, ARM):
            self._open_suites(line)

    def _close(self, bracket: int, line: Line, is_first: bool) -> None:
        block = self._top
        while block.outer and not block.bracket:
            block = block.outer
        if block.outer is None:  # a piece of a file may close a namespace
            self.is_sound &= block.grammar.has_pieces and not line.column and not (line.above and line.above.column)
            line.role = CONTINUATION if is_first else line.role
            return
        self.is_sound &= block.bracket in _OPENERS_OF[bracket]
        self._top = block.outer
        line.head = block.outer.statement or line
        if is_first:
            block.closer, line.block = line, block
            block.outer.clause = block.outer.clause if bracket == ord(")") else line

    def _open(self, bracket: int, line: Line, hangs: bool) -> None:
        outer, top = self._top, self.root.grammar
        # Within JSX a bracket leads back to JavaScript.
        grammar = top if outer.grammar is grammars.HTML else outer.grammar
        if bracket == marks.ELEMENT:
            region = self.scan.regions.get(line.end) if hangs else None
            markup = top if top.is_terminated else grammars.HTML
            kind, grammar = STATEMENTS if hangs else LOOSE, (BY_NAME[region].grammar if region else None) or markup
        elif bracket == marks.OPEN or (bracket in grammar.blocks and not hangs and not grammar.is_terminated):
            kind = STATEMENTS
        elif not hangs or grammar.is_terminated != grammar.has_semicolons:
            kind = LOOSE
        elif bracket in grammar.blocks:
            before = line.code[-REACH:] if line.code[1:] or not line.above else line.above.code[-REACH:] + b" {"
            is_item = outer.kind == ITEMS and line.role == MEMBER and not line.code[1:]
            kind = ITEMS if is_item or tests_of(grammar).before_list(before) else STATEMENTS
        else:
            kind = ITEMS if bracket in grammar.lists else ARGUMENTS
        block = self._top = Block(kind, grammar, line, outer)
        block.bracket, block.hangs = bracket, hangs
        if not hangs or kind == LOOSE:
            block.statement, block.clause = line.head, line
        if kind == ITEMS:
            block.is_lenient = grammar.has_deep_lists and b"enum " not in line.head.code[:REACH]
        elif kind == STATEMENTS and grammar.switch:
            block.has_arms = bool(
                compiled(grammar.switch).search((outer.clause or line).code[:REACH] + b" " + line.code)
            )

    def _open_suites(self, line: Line) -> None:
        grammar = self._top.grammar
        tests, hang = tests_of(grammar), 0
        while bullet := tests.bullet(line.code, hang):
            block = self._top = Block(SUITE, grammar, line, self._top)
            hang = block.hang = bullet.end()
            block.hangs, block.statement = False, line
        if tests.suite(line.code[-REACH:]):
            self._top = Block(SUITE, grammar, line, self._top)
            self._top.hang = hang


def _unseat(line: Line, role: str) -> None:
    if line.role == MEMBER:
        line.block.members.pop()
    elif line.role == CLOSER:
        line.block.closer = None
    line.role = role
