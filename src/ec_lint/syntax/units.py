"""Finds the unit that a file is really indented in."""

from __future__ import annotations

from collections import Counter
from itertools import islice

from ec_lint.syntax.alignment import Alignment
from ec_lint.syntax.outline import CONTINUATION, STATEMENT, Line, Outline
from ec_lint.text.patterns import compiled

# A file is "throughout" in a unit although a few of its lines are astray.
_SHARE_OF_BLOCKS = 0.75
_SHARE_OF_STATEMENTS = 0.9
_WIDEST_UNIT = 16
_LINES_TRIED = 12


class Unit:
    def __init__(self, columns: int, is_tabs: bool, statements: list[Line]) -> None:
        self.columns = columns
        self.is_tabs = is_tabs
        # The indented ones that stand on a level of their own.
        self.statements = statements


def has_first_level(outline: Outline, one_level: bytes) -> bool:
    """Whether a block at the top is indented by just this. That proves the file to be in no other unit."""
    for found in islice(compiled(rb"\n%s[^\s*/#}]" % one_level).finditer(outline.text), _LINES_TRIED):
        line = outline.line(found.start() + 1)
        parent = outline.parent(line) if outline.role(line) == STATEMENT else None
        if parent and not parent.column and not Alignment(outline, line.column).is_adrift(line):
            return True
    return False


def indented_statements(outline: Outline) -> list[Line]:
    return [line for line in outline.lines() if line.indentation and outline.role(line) == STATEMENT]


def list_items(outline: Outline) -> list[Line]:
    """The lines of lists whose bracket ends a line: all the indentation that some files have."""
    items = []
    for line in outline.lines():
        parent = outline.parent(line) if line.indentation and outline.role(line) == CONTINUATION else None
        last = outline.code_of(parent)[-1:] if parent else b""
        if last and last in outline.scan.grammar_at(line.first).lists:
            items.append(line)
    return items


def unit_of(outline: Outline, statements: list[Line]) -> Unit | None:
    """The one unit of these lines, if they share one."""
    steps = _steps(outline, statements)
    if not steps:
        return None
    if all(b" " not in line.indentation for line in statements) and min(steps) == outline.tab_width:
        return Unit(outline.tab_width, True, statements)
    columns = min(steps, key=lambda step: (-steps[step], step))
    alignment = Alignment(outline, columns)
    levelled = [line for line in statements if outline.role(line) != STATEMENT or not alignment.is_adrift(line)]
    steps = _steps(outline, levelled)
    with_tabs = sum(b"\t" in line.indentation for line in levelled)
    on_a_level = sum(line.column % columns == 0 for line in levelled)
    # A step of two levels is a block under a label, or a matter of style.
    agreeing = steps[columns] + min(steps[2 * columns], steps[columns] // 2)
    if (
        not levelled
        or with_tabs not in (0, len(levelled))
        or (with_tabs and any(b" " in line.indentation for line in levelled))
        or (columns > _WIDEST_UNIT and not with_tabs)
        or agreeing < _SHARE_OF_BLOCKS * steps.total()
        or on_a_level < _SHARE_OF_STATEMENTS * len(levelled)
    ):
        return None
    return Unit(columns, bool(with_tabs), levelled)


def _steps(outline: Outline, statements: list[Line]) -> Counter[int]:
    """How many blocks are indented by each number of columns."""
    steps: dict[int, int] = {}
    known = {line.start for line in statements}
    dashes_nest = outline.scan.grammar.dashes_nest
    for line in statements:
        previous = outline.previous(line)
        parent = outline.parent(line)
        if parent is None or parent.start in steps or (outline.role(parent) != STATEMENT and parent.start not in known):
            continue
        if dashes_nest and outline.text[parent.first] == ord("-"):
            continue
        # Under a label that has a level of its own, the step is from the label.
        under_label = previous and parent.column < previous.column < line.column
        is_halfway = under_label and previous and previous.column * 2 == parent.column + line.column
        is_case = is_halfway and previous and outline.text.startswith((b"case", b"when"), previous.first)
        steps[parent.start] = (line.column - parent.column) // (2 if is_case else 1)
    return Counter(steps.values())
