"""Finds the unit that a file is really indented in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ec_lint.syntax.alignment import Alignment, is_control
from ec_lint.syntax.outline import CONTINUATION, STATEMENT, Line, Outline
from ec_lint.syntax.suspects import statement_with
from ec_lint.text.patterns import WHOLLY, compiled

# A file is "throughout" in a unit although a few of its lines are astray.
_SHARE_OF_BLOCKS = 0.75
_SHARE_OF_STATEMENTS = 0.9
_WIDEST_UNIT = 16
_LINES_TRIED = 12
_USUAL_UNITS = (2, 3, 4)
_TAB_STOP = 8
_LINES_SAMPLED = 200
_LONG_FILE = 200_000  # bytes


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
    return [*_statements_with(outline, rb"[ \t]+")]


def starts_without_steps(outline: Outline) -> bool:
    """A quick no to whether a long file is in one unit: `unit_of` would give up on its first statements."""
    if len(outline.text) < _LONG_FILE:
        return False
    sample = [*islice(_statements_with(outline, rb"[ \t]+"), _LINES_SAMPLED)]
    return len(sample) == _LINES_SAMPLED and not _steps(outline, sample)


def mixes_tabs_and_spaces(outline: Outline) -> bool:
    """A quick no to whether the file is in one unit."""
    alignment = Alignment(outline, outline.tab_width)
    return all(
        any(not alignment.is_adrift(line) for line in islice(_statements_with(outline, indentation), _LINES_TRIED))
        for indentation in (rb"\t+", rb"\t* +")
    )


def _statements_with(outline: Outline, indentation: bytes) -> Iterator[Line]:
    pattern = compiled(rb"\n" + statement_with(indentation + WHOLLY, outline.scan.language))
    for found in pattern.finditer(outline.text):
        line = outline.line(found.start() + 1)
        if outline.role(line) == STATEMENT:
            yield line


def list_items(outline: Outline) -> list[Line]:
    """The lines of lists whose bracket ends a line: all the indentation that some files have."""
    items = []
    for found in compiled(rb"\n[ \t]").finditer(outline.text):
        line = outline.line(found.start() + 1)
        parent = outline.parent(line) if outline.role(line) == CONTINUATION else None
        last = outline.code_of(parent)[-1:] if parent else b""
        if last and last in outline.scan.grammar_at(line.first).lists:
            items.append(line)
    return items


def unit_of(outline: Outline, statements: list[Line]) -> Unit | None:
    """The one unit of these lines, if they share one."""
    steps = _steps(outline, statements[:_LINES_SAMPLED])
    if not steps:
        return None
    if all(b" " not in line.indentation for line in statements) and min(steps) == outline.tab_width:
        return Unit(outline.tab_width, True, statements)
    columns = min(steps, key=lambda step: (-steps[step], step))
    alignment = Alignment(outline, columns)
    levelled = [line for line in statements if line.role != STATEMENT or not alignment.is_adrift(line)]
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
    steps: dict[int, int | None] = {}
    for line in statements:
        parent = outline.parent(line)
        if parent and parent.start not in steps:
            steps[parent.start] = _step(outline, line, parent)
    return Counter(filter(None, steps.values()))


def _step(outline: Outline, line: Line, parent: Line) -> int | None:
    """By how much a block's first line is indented; None if the block is aligned instead."""
    step = line.column - parent.column
    if line.role != STATEMENT:
        return step
    if outline.scan.grammar.dashes_nest and outline.text[parent.first] == ord("-"):
        return None
    if outline.role(parent) != STATEMENT:
        return _step_under_continuation(outline, line, parent)
    # Under a case that has a level of its own, the step is from the case.
    above = outline.previous(line) or parent
    if above.column * 2 == parent.column + line.column and outline.text.startswith((b"case", b"when"), above.first):
        step //= 2
    if step > max(_USUAL_UNITS):
        for alignment in (Alignment(outline, unit) for unit in _USUAL_UNITS):
            hanging = alignment.keyword_column if step == _TAB_STOP else alignment.hanging_column
            if hanging(line, parent) is not None:
                return None
    return step


def _step_under_continuation(outline: Outline, line: Line, parent: Line) -> int | None:
    step = line.column - parent.column
    above = outline.parent(parent)
    if above and outline.role(above) == STATEMENT:
        code, header = outline.code_of(parent), outline.code_of(above)
        ends_the_header = is_control(header) and header.count(b"(") == header.count(b")")
        if code.count(b")") > code.count(b"(") or (ends_the_header and not header.endswith((b"{", b":"))):
            return line.column - above.column
    # A callback shows the unit only if all that it hangs from is indented by that unit too.
    inner = parent
    for _ in range(_LINES_TRIED):
        if outline.code[inner.first] in b"?:" or inner.column % step:
            return None
        if not (above := outline.parent(inner)):
            break
        if inner.column - above.column not in (step, 2 * step):
            return None
        inner = above
    return step if step > 1 else None
