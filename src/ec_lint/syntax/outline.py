"""The role of each line, worked out on demand from the mask around it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache

from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.lexer import code_end_before
from ec_lint.syntax.scan import Scan
from ec_lint.text.columns import width
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled

BLANK = "blank"
LITERAL = "literal"  # starts in a literal
INSIDE = "inside"  # starts in a comment, a docstring or a directive
REMARK = "remark"  # starts with a comment or a directive
LABEL = "label"
CONTINUATION = "continuation"
STATEMENT = "statement"

# No decision reads further along a line than this, which keeps long lines from costing more.
REACH = 400
_MOST_HEADER_LINES = 20
_TAIL = 12  # bytes, enough for the longest keyword that can end a line
_SEMICOLON = ord(";")
_BLANKS = compiled(rb"[ \t]*").match
_NEXT_CODE = compiled(b"[^%s]" % marks.GAP).search
_KEYWORD = compiled(rb"(?:return|if|for|while|do|try|throw|switch|guard|va[rl]|let|const|local)\b(?!\s*[:,=]\s)").match


class Line:
    __slots__ = ("above", "column", "end_above", "first", "indentation", "knows_parent", "parent", "role", "start")

    def __init__(self, start: int, indentation: bytes, column: int) -> None:
        self.start = start
        self.indentation = indentation
        self.first = start + len(indentation)
        self.column = column
        self.role = ""
        self.parent: Line | None = None
        self.knows_parent = not column
        # Once known: where the last code before it ends, and the line on which that starts.
        self.end_above = -1
        self.above: Line | None = None


class _Tests:
    """A grammar's patterns, compiled."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.free_start = compiled(rb"(?P<label>%s)|%s" % (grammar.label, grammar.loose_start)).match
        # Lines end in few ways, and each search tries every alternative at every place.
        self._loose_end = lru_cache(maxsize=50_000)(compiled(rb"(?:%s)\Z" % grammar.loose_end).search)
        self.label = compiled(grammar.label).match

    def is_header(self, code: bytearray) -> bool:
        return compiled(rb"(?s)(?:%s)\Z" % self.grammar.header).match(code) is not None

    def ends_loosely(self, code: bytearray, end: int) -> bool:
        return self._loose_end(bytes(code[max(end - _TAIL, 0) : end])) is not None


_tests_of = cache(_Tests)


class Outline:
    def __init__(self, scan: Scan, tab_width: int) -> None:
        self.scan = scan
        self.text = scan.text
        self.code = scan.code
        self.tab_width = tab_width
        self._lines: dict[int, Line] = {}
        self._columns: dict[bytes, int] = {}
        self._last_gap = (0, 0)
        self._tests = None if scan.has_regions else _tests_of(scan.grammar)
        # As in JSON, which is then spared asking which bracket each line is in.
        others = b"([{".translate(None, scan.grammar.blocks)
        self._has_only_blocks = not scan.has_regions and not any(bracket in self.code for bracket in others)

    def _tests_at(self, line: Line) -> _Tests:
        return self._tests or _tests_of(self.scan.grammar_at(line.first))

    def line(self, start: int) -> Line:
        line = self._lines.get(start)
        if line is None:
            blanks = _BLANKS(self.text, start)
            indentation = blanks[0] if blanks else b""
            if (column := self._columns.get(indentation)) is None:
                column = self._columns[indentation] = width(indentation, self.tab_width)
            line = self._lines[start] = Line(start, indentation, column)
        return line

    def lines(self, start: int = 0) -> Iterator[Line]:
        while start < len(self.text):
            yield self.line(start)
            start = self.text.find(b"\n", start) + 1 or len(self.text)

    def role(self, line: Line) -> str:
        if not line.role:
            line.role = self.lexical_role(line) or self._role_in_code(line)
        return line.role

    def is_indented_text(self, line: Line) -> bool:
        """Whether its leading blanks are indentation, and neither data nor all there is."""
        return (line.role or self.lexical_role(line)) not in (BLANK, LITERAL)

    def code_of(self, line: Line) -> bytearray:
        """The line's code, as far as REACH, without a trailing comment."""
        return self.code[line.first : line.first + REACH].partition(b"\n")[0].rstrip(marks.GAP)

    def previous(self, line: Line) -> Line | None:
        """The line on which the last code before this one starts; literals and comments break no line."""
        if line.above is None and (end := line.end_above if line.end_above >= 0 else self._code_end_before(line)):
            start = self.code.rfind(LF, 0, end) + 1
            line.above = self._lines.get(start) or self.line(start)
        return line.above

    def _code_end_before(self, line: Line) -> int:
        code, start = self.code, line.start
        line.end_above = start - 1 if start > 1 and code[start - 2] > 32 else code_end_before(code, start)
        return line.end_above

    def next_code(self, line: Line) -> Line | None:
        """The first line from here on that holds code."""
        start, end = self._last_gap
        if not start <= line.first < end:
            found = _NEXT_CODE(self.code, line.first)
            end = self.code.rfind(b"\n", 0, found.start()) + 1 if found else len(self.code)
            self._last_gap = (line.first, end)
        return self.line(end) if end < len(self.code) else None

    def parent(self, line: Line) -> Line | None:
        """The nearest line of code above that stands further left. Labels do not count."""
        if not line.knows_parent:
            line.parent, line.knows_parent = self.nearest_above(line, line.column - 1), True
        return line.parent

    def nearest_above(self, line: Line, column: int) -> Line | None:
        above = line.above or self.previous(line)
        while above:
            if above.column <= column:
                if self._can_be_parent(above):
                    break
                above = self.previous(above)
            else:
                above = above.parent if above.knows_parent else self._above_its_like(above)
        return above

    def _above_its_like(self, line: Line) -> Line | None:
        """Passes over the unseen lines above that start as this one does, without making a Line of each."""
        text, code, seen, start = self.text, self.code, self._lines, line.start
        while start:
            above = code.rfind(LF, 0, start - 1) + 1
            if above in seen or not text.startswith(line.indentation, above):
                break
            start = above
        return self.previous(self.line(start))

    def _can_be_parent(self, line: Line) -> bool:
        if line.role:
            return line.role in (STATEMENT, CONTINUATION)
        return not self.lexical_role(line) and not self._is_label(line)

    def _is_label(self, line: Line) -> bool:
        if line.role:
            return line.role == LABEL
        if not self._tests_at(line).label(self.code, line.first, line.first + REACH):
            return False
        # A named argument looks the same, but stands in a list.
        end = self._code_end_before(line)
        return not end or self.code[end - 1] not in b",(["

    def lexical_role(self, line: Line) -> str:
        """The role of a line that starts with no code, and otherwise nothing. Much cheaper than `role`."""
        code, start, first = self.code, line.start, line.first
        if first == len(code) or self.text[first] == LF:
            return BLANK
        mark = code[start]
        if mark <= marks.DIRECTIVE and (first > start or mark in (marks.BODY, marks.SAMPLE) or self._runs_on(start)):
            return LITERAL if mark in marks.KEEPS_INDENTATION else INSIDE
        return REMARK if code[first] in marks.REMARKS else ""

    def _runs_on(self, start: int) -> bool:
        return start > 0 and self.code[start - 1] != LF

    def _role_in_code(self, line: Line) -> str:
        code = self.code
        first = code[line.first]
        if marks.STATEMENT <= first <= marks.FREE:
            return STATEMENT if first == marks.STATEMENT else CONTINUATION
        tests = self._tests or self._tests_at(line)
        grammar = tests.grammar
        if grammar.lexer_marks_statements:
            return CONTINUATION
        if start := tests.free_start(code, line.first, line.first + REACH):
            return LABEL if start["label"] is not None and self._is_label(line) else CONTINUATION
        end = self._code_end_before(line)
        if not end:
            return STATEMENT
        if first in b"}]" and first - 2 in grammar.blocks:  # its opener is two below it in ASCII
            return self._role_of_closer(line, code[end - 1], grammar)
        if code[end - 1] != _SEMICOLON and not self._starts_afresh(line, end, grammar, tests):
            return CONTINUATION
        if self._has_only_blocks:
            return STATEMENT
        enclosing = self.scan.brackets.innermost(line.start)
        return STATEMENT if not enclosing or enclosing in grammar.blocks else CONTINUATION

    def _starts_afresh(self, line: Line, end: int, grammar: Grammar, tests: _Tests) -> bool:
        """Whether the code that ends at `end`, with no semicolon, is finished or opens a block."""
        last = self.code[end - 1]
        if grammar.items_are_statements:
            return not tests.ends_loosely(self.code, end)
        if last == ord("{"):
            own = self.code_of(line)
            if (
                _KEYWORD(own)
                or (not grammar.lists and not tests.ends_loosely(self.code, end))
                or (own.endswith(b";") and b"}" not in own)
            ):
                return True
            # The first item of a list is like those after a comma.
            return not tests.ends_loosely(self.code, end) and not (
                own.endswith(b",") and own.count(b"(") == own.count(b")")
            )
        if last == ord(":") and (previous := self.previous(line)) and self._is_label(previous):
            return True
        if not grammar.terminated:
            return not tests.ends_loosely(self.code, end)
        if last == ord("}"):
            return True
        previous = self.previous(line)
        if last == ord(",") or previous is None:
            return False
        if self.code[line.first] == ord("{"):
            # A brace on a line of its own is level with its header, unless it opens a value.
            return last in b")>" or chr(last).isalnum()
        return self._is_header(previous, tests)

    def _is_header(self, line: Line, tests: _Tests) -> bool:
        """Whether this line ends something such as `if (a)`, which may have begun on an earlier one."""
        header = self.code_of(line)
        above: Line | None = line
        for _ in range(_MOST_HEADER_LINES):
            if header.count(b")") <= header.count(b"(") or not above or not (above := self.previous(above)):
                break
            header = self.code_of(above) + header
        return tests.is_header(header) and header.count(b"[") == header.count(b"]")

    def _role_of_closer(self, line: Line, last: int, grammar: Grammar) -> str:
        """A closing brace is whatever the line that it is level with is."""
        level_with = self.nearest_above(line, line.column)
        if level_with and level_with.column == line.column:
            line.parent, line.knows_parent = level_with.parent, level_with.knows_parent
            # A run of closers is not followed back, which would take a stack frame for each.
            if level_with.role or self.code[level_with.first] not in b"}]":
                return STATEMENT if self.role(level_with) == STATEMENT else CONTINUATION
        elif level_with:
            line.parent, line.knows_parent = level_with, True
        ends_statement = last in b";}" if grammar.terminated else last != ord(",")
        return STATEMENT if ends_statement else CONTINUATION
