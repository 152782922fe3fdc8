"""Tells lines that are aligned with something above them from lines that are indented by levels."""

from __future__ import annotations

from ec_lint.syntax import marks
from ec_lint.syntax.outline import REACH, STATEMENT, Line, Outline
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled, end_of

_DEFINITION = rb"def|function|func|fn|fun|class"
_CONTROL = rb"(?:\}\s*)?(?:if|else|elif|elsif|for|foreach|while|switch|case|catch|guard|unless|%s)\b" % _DEFINITION
_LATER_KEYWORD = rb"(?:else|elsif|end|rescue|ensure)\b"
# The first bytes for which `hanging_column` looks at more of a line than its column and role.
_SPECIAL_STARTS = b")]},&|er"
_HAS_VALUE = rb"[=\[]|<<|\breturn\b|\A\s*\."
_EXPRESSION = rb"[(,]|" + _HAS_VALUE


def is_control(code: bytearray) -> bool:
    """Whether a line's code starts a definition or a control statement."""
    return compiled(_CONTROL).match(code) is not None


class Alignment:
    """For a file whose levels are `unit` columns apart."""

    def __init__(self, outline: Outline, unit: int) -> None:
        self._outline = outline
        self._unit = unit
        self._adrift: dict[int, bool] = {}

    def is_adrift(self, line: Line) -> bool:
        """Whether a statement is in a block that hangs from an aligned line, and so has no level to keep."""
        if (adrift := self._adrift.get(line.start)) is not None:
            return adrift
        outline, unit = self._outline, self._unit
        if not outline.scan.grammar_at(line.first).inline_blocks:
            return self._is_after_first_item(line)
        above = outline.previous(line)
        if above and above.column == line.column and self._are_alike(line, above):
            line.parent, line.knows_parent = above.parent, above.knows_parent
            adrift = self._adrift[line.start] = self._adrift[above.start]
            return adrift
        asked: list[int] = []
        while (adrift := self._adrift.get(line.start)) is None:
            asked.append(line.start)
            parent = outline.parent(line)
            if parent is None:
                break
            if adrift := self.hanging_column(line, parent) is not None:
                break
            if outline.role(parent) != STATEMENT:
                if (line.column - parent.column) % unit:
                    break
                code = outline.code_of(parent)
                # The last line of a long condition opens a block that belongs to the first.
                if code.count(b")") > code.count(b"("):
                    break
                if adrift := self._is_off_levels(parent):
                    break
            line = parent
        for start in asked:
            self._adrift[start] = bool(adrift)
        return bool(adrift)

    def _are_alike(self, line: Line, above: Line) -> bool:
        """Whether a line shares a known answer with its neighbour in the same column, as most in a block do."""
        code = self._outline.code
        is_known = above.start in self._adrift and line.role == above.role
        return is_known and code[line.first] not in _SPECIAL_STARTS and code[above.first] not in _SPECIAL_STARTS

    def _is_off_levels(self, line: Line) -> bool:
        levels_are_tabs = self._unit % self._outline.tab_width == 0
        return line.column % self._unit != 0 or (levels_are_tabs and b"\t " in line.indentation)

    def _is_after_first_item(self, line: Line) -> bool:
        """As in `a { color: red;` with the next declaration below `color`."""
        if not self._outline.scan.grammar_at(line.first).blocks:
            return False
        parent = self._outline.parent(line)
        return parent is not None and self.is_aligned_in_bracket(line, parent)

    def is_aligned_in_bracket(self, line: Line, above: Line) -> bool:
        return line.column in self._bracket_columns(self._expanded(above), line)

    def _expanded(self, line: Line) -> bytearray:
        """The line's code with one byte for each column."""
        outline = self._outline
        end = line_end(outline.text[line.start : line.first + REACH], 0)
        code = outline.code[line.start : line.start + end]
        if not (written := outline.text[line.start : line.start + end]).isascii():
            code = bytearray(byte for byte, own in zip(code, written, strict=True) if not 0x80 <= own < 0xC0)
        return code[: 2 * REACH].expandtabs(outline.tab_width).rstrip(marks.GAP)

    def hanging_column(self, line: Line, parent: Line) -> int | None:
        """The column in the parent's line that this line is aligned with, or indented by levels from."""
        outline, unit, column = self._outline, self._unit, line.column
        offset = column - parent.column
        grammar = outline.scan.grammar_at(line.first)
        is_statement = outline.role(line) == STATEMENT
        if grammar.dashes_nest:
            return self._column_after_dash(parent, column)
        # One level in is the usual place for a block's body, but not for its `else` or its `end`.
        if is_statement and offset == unit and not compiled(_LATER_KEYWORD).match(outline.text, line.first):
            return None
        if is_statement and offset <= unit + 1 and not grammar.hanging_keyword:
            is_closer = outline.code[line.first] in b")]}"
            if not is_closer and outline.code_of(parent).endswith(b"{"):
                return None
        above = self._expanded(parent)
        if column in self._bracket_columns(above, line):
            return column
        if (keyword := self.keyword_column(line, parent)) is not None:
            return keyword
        if not is_statement and not above.endswith((b"(", b"[", b"{")):
            follows_sign = offset > unit and above[:column].endswith((b"= ", b": ", b"return "))
            if grammar.aligns_continuations or (follows_sign and _starts_token(above, column, parent.column)):
                return column
        if offset <= unit + 1 or above.endswith(b";") or not compiled(_EXPRESSION).search(above):
            return None
        if is_statement:
            is_within_a_call = above.count(b"(") > above.count(b")")
            if is_control(above[parent.column :]) or not (is_within_a_call or compiled(_HAS_VALUE).search(above)):
                return None
            return next((at for at in (column - unit, column) if _starts_token(above, at, parent.column)), None)
        is_hanging = offset == 2 * unit or above.endswith((b"(", b"[", b"{"))
        return column if not is_hanging and _starts_token(above, column, parent.column) else None

    def keyword_column(self, line: Line, parent: Line) -> int | None:
        """Of a keyword in the middle of the parent's line from which this line hangs, as in `a = if b`."""
        if not (words := self._outline.scan.grammar_at(line.first).hanging_keyword):
            return None
        keywords = compiled(rb"(?<![\w.])(?:%s)\b" % words)
        columns = (keyword.start() for keyword in keywords.finditer(self._expanded(parent), parent.column + 2))
        return next((column for column in columns if self._is_levels_from(line.column, column)), None)

    def _column_after_dash(self, parent: Line, column: int) -> int | None:
        after = None
        at = parent.first
        while (end := end_of(rb"[-?:] +(?=\S)", self._outline.text, at)) > at and end - parent.start <= column:
            after, at = end - parent.start, end
        return after if after is not None and self._is_levels_from(column, after) else None

    def _is_levels_from(self, column: int, start: int) -> bool:
        return column - start in (0, self._unit, 2 * self._unit)

    def _bracket_columns(self, above: bytearray, line: Line) -> tuple[int, ...]:
        """Where `line` would stand if aligned within the last bracket that is left open above it."""
        if above.endswith((b"(", b"[", b"{")):
            is_closer = self._outline.code[line.first] in b")]}"
            return (len(above) - 1,) if is_closer else ()
        closers = 0
        for bracket in reversed([*compiled(rb"[()\[\]{}]").finditer(above)]):
            closers += 1 if bracket[0] in b")]}" else -1
            if closers < 0:
                if line.role == STATEMENT and bracket[0] not in self._outline.scan.grammar_at(line.first).blocks:
                    return ()  # it has closed on a line in between
                item = len(above) - len(above[bracket.end() :].lstrip())
                return (item, bracket.start()) if self._outline.code[line.first] in b")]},&|" else (item,)
        return ()


def _starts_token(code: bytearray, column: int, first: int) -> bool:
    if not first < column < len(code) or code[column] == 32:
        return False
    return code[column - 1] in b" ([{,=!" or code[column] in b".([{"
