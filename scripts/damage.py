"""The eight ways in which people and editors damage indentation. The tests and `accuracy.py` share them.

The outline of the undamaged text says which lines are members and blocks, so every language gets every kind.
"""

from ec_lint.config.settings import settings_from
from ec_lint.indent.blocks import ARGUMENTS, BRACE, CLOSER, CONTINUATIONS, DIRECTIVE, MEMBER
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.outline import Outline
from ec_lint.model import GitContext
from ec_lint.rules.indentation import wanted_of
from ec_lint.rules.source_file import SourceFile
from ec_lint.syntax import marks

# docs/performance.md describes each.
KINDS = ("nudged", "retyped", "pasted", "shifted", "stepped", "moved", "flattened", "unpaired")
_SHORTEST_BODY = 3
_WITHOUT_LEVELS = (ARGUMENTS, CONTINUATIONS)


class Original:
    """A well-indented text, whose levels are `unit`. A damage gives some of its lines another indentation."""

    def __init__(self, name, text, unit):
        self.lines, self.unit = text.split("\n"), unit
        style, size = ("tab", 4) if unit == "\t" else ("space", len(unit))
        settings = settings_from({"indent_style": style, "indent_size": str(size), "tab_width": str(size)})
        file = SourceFile(name, text.encode(), settings, GitContext())
        self._outline = Outline(file.scan, file.language, wanted_of(file))
        numbers = {start: number for number, start in enumerate(file.line_starts())}
        read = Excerpt(self._outline, self._outline.parts[0], size).lines if self._outline.trouble is None else []
        # The number of each line that the outline has read, from 0.
        self._rows = {line: numbers[line.start] for line in read}
        self._at_margin = {row for line, row in self._rows.items() if line.role is DIRECTIVE and not line.column}
        self.levels = {row: level for row in self._rows.values() if (level := self._level(self.lines[row])) is not None}

    def _level(self, line):
        indentation = line[: len(line) - len(line.lstrip())]
        count = len(indentation) // len(self.unit)
        return count if indentation == self.unit * count else None

    def damaged(self, damage):
        lines = (damage[row] + line.lstrip() if row in damage else line for row, line in enumerate(self.lines))
        return "\n".join(lines).encode()

    def damages(self, by_levels=True):
        """Each with the name of its kind. Where indentation is syntax, damage `by_levels` makes another program."""
        unit, levels = self.unit, self.levels
        for row in self._rows_among_equals():
            yield "nudged", {row: unit * levels[row] + " "}
            if unit != "\t":
                yield "nudged", {row: (unit * levels[row])[1:]}
            yield "retyped", {row: ("    " if unit == "\t" else "\t") * levels[row]}
            yield from (("stepped", self._moved([row], by)) for by in (1, -1) if by_levels)
        for block, body in self._blocks():
            base, other = levels[self._rows[block.opener]], "  " if unit == "    " else "    "
            if not block.has_cases:  # cases at half a level are a style
                yield "pasted", {row: unit * base + other * (levels[row] - base) for row in body}
            yield "shifted", {row: unit * levels[row] + " " for row in body}
            if by_levels and self._is_plain_statement(block):
                first, closer = self._rows[block.head], self._rows[block.closer]
                yield "flattened", self._moved(body, -1)
                yield from (("unpaired", self._moved([closer], by)) for by in (1, -1) if base + by >= 0)
                if base and self._is_whole(block):
                    whole = {first, self._rows[block.opener], *body, closer}
                    yield from (("moved", self._moved(whole, by)) for by in {1, -1, -base})

    def _moved(self, rows, levels):
        return {row: self.unit * (self.levels[row] + levels) for row in rows}

    def _rows_among_equals(self):
        """Of the members that have one line, and a member of their block on each side."""
        for line, row in self._rows.items():
            three = (line.above, line, line.below)
            is_among = all(one and one.role is MEMBER and one.block is line.block for one in three)
            if is_among and self.levels.get(row) and len({one.indentation for one in three}) == 1:
                yield from [row] * (line.end - line.start == len(self.lines[row].encode()))

    def _blocks(self):
        """Each with the rows of its body. No line of that is aligned, or starts within a string or a comment."""
        for opener, row in self._rows.items():
            block = opener.opens
            if not (
                block and block.hangs and block.members and block.kind not in _WITHOUT_LEVELS and row in self.levels
            ):
                continue
            below = block.closer or opener.below
            while not block.closer and below and below.column > opener.column:
                below = below.below
            rows = range(row + 1, self._rows[below] if below else len(self.lines))
            body = [one for one in rows if self.lines[one].strip() and one not in self._at_margin]
            while body and not block.closer and self.levels.get(body[-1], 0) <= self.levels[row]:
                body.pop()  # a comment about what follows
            if len(body) >= _SHORTEST_BODY and all(self.levels.get(one, 0) > self.levels[row] for one in body):
                yield block, body

    def _is_plain_statement(self, block):
        """A style lets a container and a switch be level with their opener."""
        has_closer = block.closer is not None and block.closer.indentation == block.head.indentation
        has_short_header = block.opener is block.head or (
            block.opener.role is BRACE and block.opener.above is block.head
        )
        return has_closer and has_short_header and not block.has_cases and not self._outline.is_container(block)

    def _is_whole(self, block):
        """Whether its statement ends with it, and has a neighbour. A template's long tag may stand at any level."""
        below = block.closer.below
        is_last = not block.closer.opens and (below is None or below.role in (MEMBER, CLOSER))
        return (
            is_last
            and block.head.role is MEMBER
            and block.head.code[0] != marks.STATEMENT
            and len(block.head.block.members) > 1
        )
