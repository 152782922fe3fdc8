"""What a line may be aligned with, on a line above it or among its siblings."""

from __future__ import annotations

from ec_lint.layout.building import Tree
from ec_lint.layout.nesting import CLOSERS, OPENERS
from ec_lint.layout.tree import CLOSER, ITEMS, MEMBER, Line
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

_REACH = 400  # no test reads further along a line, which keeps long lines from costing more
_NEAR = 16
_FIRST_WORD = rb"\s*[^\s:=]+(?= ?[:={])"
_NUMBER = rb"[-+]?\.?\d"


class Alignment:
    def __init__(self, tree: Tree) -> None:
        self.text = tree.scan.text
        self._code = tree.scan.code
        self.tab_width = tree.tab_width

    def _shown(self, line: Line, source: bytes | bytearray) -> bytes:
        """The line's text or mask, with one byte for each column."""
        written = self.text[line.start : line.start + _REACH].partition(b"\n")[0]
        shown = bytes(source[line.start : line.start + len(written)])
        if not written.isascii():
            shown = bytes(byte for byte, own in zip(shown, written, strict=True) if not 0x80 <= own < 0xC0)
        return shown.expandtabs(self.tab_width)

    def is_on_token(self, column: int, above: Line) -> bool:
        shown = self._shown(above, self.text)
        if not above.column < column < len(shown) or shown[column] == 32:
            return False
        return shown[column - 1] in b" ([{,=!" or shown[column] in b".([{:" or shown.startswith(b"->", column)

    def is_in_bracket(self, column: int, line: Line, above: Line) -> bool:
        """Whether this is where the line would be aligned within a bracket that is left open above."""
        shown = self._shown(above, self._code).rstrip()
        depth = 0
        if above.code[-1] in OPENERS:
            return column == len(shown.rstrip(marks.GAP)) - 1 and line.role == CLOSER
        for bracket in reversed([*compiled(rb"[()\[\]{}]").finditer(shown)]):
            depth = depth + 1 if bracket[0] in CLOSERS else depth - 1
            if depth < 0 and bracket[0] in OPENERS:
                content = len(shown) - len(shown[bracket.end() :].lstrip())
                if column == content < len(shown) or (column == bracket.start() and line.code[:1] in b")]},&|"):
                    return True
                depth = 0
        return False

    def is_kept(self, line: Line, above: Line, unit: int) -> bool:
        """Whether a line that is whole levels in from another is aligned with it all the same."""
        offset = line.column - above.column
        if self.is_in_bracket(line.column, line, above):
            # One level may reach the bracket by chance, as a closer on a line of its own shows.
            return offset != unit or not (line.block.closer and line.block.closer.column == above.column)
        if line.block.grammar.aligns_clauses and line.role != MEMBER and above.code[-1] not in OPENERS:
            return True
        if offset == unit or not self.is_on_token(line.column, above):
            return False
        if line.role == CLOSER or above.code[-1] in OPENERS:
            return line.role == CLOSER
        before = self._shown(above, self.text)[: line.column]
        return offset > 2 * unit or not line.code or before.endswith((b"= ", b"return "))

    def is_padded(self, item: Line) -> bool:
        """Whether the items of a list are aligned with its bracket, or are numbers that are aligned on the right."""
        block = item.block
        assert block.opener
        bracket = len(self._shown(block.opener, self._code).rstrip(marks.GAP)) - 1
        if (
            block.kind == ITEMS
            and block.is_lenient
            and item.column - bracket in (0, 1)
            and bracket > block.opener.column + self.tab_width
        ):
            return True
        if not compiled(_NUMBER).match(item.code):
            return False
        return any(other.column < item.column or b",  " in other.code for other in block.members)

    def is_among_aligned(self, line: Line) -> bool:
        """Whether a member is aligned on something other than its start with the nearest that start elsewhere."""
        members, seat = line.block.members, line.seat
        sides = (reversed(members[max(seat - _NEAR, 0) : seat]), members[seat + 1 : seat + _NEAR])
        nearest = [one for side in sides if (one := next((one for one in side if one.column != line.column), None))]
        own, others = self._shown(line, self.text), [self._shown(other, self.text) for other in nearest]
        if compiled(_NUMBER).match(own, line.column):
            return bool(others) and (own.count(b",") > 1 or any(_stops(own) & _stops(other) for other in others))
        # By one column, the end of a word meets another's by chance.
        if any(abs(one.column - line.column) > 1 for one in nearest) and not line.indentation.endswith(b"\t"):
            end = compiled(_FIRST_WORD).match(own)
            if end and all(
                (found := compiled(_FIRST_WORD).match(other)) and found.end() == end.end() for other in others
            ):
                return True
        suffix = compiled(rb"[^\s,:=(]{3}\s*[,:=(]").search(own)
        if not suffix or b"(" in own[: suffix.start()]:
            return False
        if not any(other.startswith(suffix[0], suffix.start()) for other in others):
            return False
        return len({one.column for one in nearest}) == len(nearest) or abs(nearest[0].column - line.column) > 1


def _stops(shown: bytes) -> set[int]:
    """Where the first number ends, and where its point stands."""
    number = compiled(rb"\s*[-+]?\w*(\.?)[\w.+-]*").match(shown)
    return {number.start(1), number.end()} if number else set()
