"""Gives every line of a file its indentation in another unit."""

from __future__ import annotations

from ec_lint.syntax import marks
from ec_lint.syntax.alignment import Alignment
from ec_lint.syntax.outline import BLANK, CONTINUATION, INSIDE, LABEL, LITERAL, REMARK, STATEMENT, Line, Outline
from ec_lint.text.columns import indentation, width


class Reindenter:
    """From levels `unit` columns apart to levels `size` apart, in tabs if `tab_width` is given."""

    def __init__(self, outline: Outline, unit: int, size: int, tab_width: int | None) -> None:
        self._outline = outline
        self._alignment = Alignment(outline, unit)
        self._unit = unit
        self._size = size
        self._tab_width = tab_width
        self._new: dict[int, bytes] = {}
        # The lines whose new indentation ends in alignment, after which no tab may come.
        self._aligned: set[int] = set()

    def changes(self) -> dict[int, bytes]:
        """The new indentation of each line that changes, by the line's start."""
        outline = self._outline
        lines = list(outline.lines())
        for line in lines:
            if not line.indentation:
                line.role = line.role or outline.lexical_role(line)
                self._new[line.start] = b""
            elif outline.role(line) in (STATEMENT, CONTINUATION, LABEL):
                self._new[line.start] = self._for_code(line)
        owner: Line | None = None
        carried: list[Line] = []
        for line in lines:
            if outline.code[line.start] == marks.CARRIED and line.role in (LITERAL, BLANK):
                carried.append(line)
            elif line.role == INSIDE:
                self._new[line.start] = self._for_inside(line, owner)
            elif line.role not in (BLANK, LITERAL):
                self._carry(carried, owner)
                if line.role == REMARK:
                    self._new[line.start] = self._for_remark(line, owner)
                owner, carried = line, []
        self._carry(carried, owner)
        return {start: new for start, new in self._new.items() if new != outline.line(start).indentation}

    def _by_level(self, column: int) -> bytes:
        levels, astray = divmod(column, self._unit)
        if astray and not levels:
            return b" " * astray  # an indentation that is there at all may matter
        return indentation(levels * self._size, self._tab_width) + b" " * min(astray, self._size - 1)

    def _for_code(self, line: Line) -> bytes:
        parent = self._outline.parent(line)
        if parent is None or parent.start not in self._new:
            return self._by_level(line.column)
        if line.role == STATEMENT and not self._alignment.is_adrift(line):
            return self._by_level(line.column)
        if self._outline.code[line.first] in b")]}":
            opening = self._outline.nearest_above(line, line.column)
            if opening and opening.column == line.column and opening.start in self._new:
                return self._new[opening.start]
        return self._from_parent(line, parent)

    def _from_parent(self, line: Line, parent: Line) -> bytes:
        hanging = self._alignment.hanging_column(line, parent)
        offset = line.column - parent.column
        spaces = hanging - parent.column if hanging is not None else offset if offset % self._unit else 0
        levels = (offset - spaces) // self._unit
        base = self._new[parent.start]
        if spaces or parent.start in self._aligned:
            self._aligned.add(line.start)
            return base + b" " * (spaces + levels * self._size)
        return indentation(width(base, self._outline.tab_width) + levels * self._size, self._tab_width)

    def _for_remark(self, line: Line, above: Line | None) -> bytes:
        outline = self._outline
        below = outline.next_code(line)
        if not line.column:
            return b""
        if above and above.role == REMARK and above.column == line.column:
            return self._new[above.start]
        if below and below.column == line.column and below.start in self._new:
            return self._new[below.start]
        if above and above.column == line.column:
            return self._new[above.start]
        if above and above.column < line.column and self._comment_column(above) == line.column:
            return self._new[above.start] + b" " * (line.column - above.column)
        if above and above.role != REMARK and above.column < line.column:
            return self._from_parent(line, above)
        return self._by_level(line.column)

    def _comment_column(self, line: Line) -> int:
        outline = self._outline
        comment = outline.code.find(marks.COMMENT, line.first, outline.text.find(b"\n", line.first))
        return width(outline.text[line.start : comment], outline.tab_width) if comment >= 0 else -1

    def _for_inside(self, line: Line, owner: Line | None) -> bytes:
        if owner is None:
            return b" " * line.column
        offset = line.column - owner.column
        in_macro = self._outline.code[line.start] == marks.DIRECTIVE
        if offset < 0 or (in_macro and offset % self._unit == 0):
            return self._by_level(line.column)
        return self._new[owner.start] + b" " * offset

    def _carry(self, lines: list[Line], owner: Line | None) -> None:
        """A literal that is read relative to its statement moves as a whole or not at all."""
        if not lines or not owner:
            return
        if all(line.role == BLANK or line.indentation.startswith(owner.indentation) for line in lines):
            for line in lines:
                if line.indentation and line.indentation.startswith(owner.indentation):
                    self._new[line.start] = self._new[owner.start] + line.indentation[len(owner.indentation) :]
