"""Fixes for single lines in a file that is otherwise in the right unit."""

from __future__ import annotations

from functools import partial
from itertools import islice

from ec_lint.model import INDENT_SIZE, INDENT_STYLE
from ec_lint.rules.indentation_lines import CHANGES_BLOCKS, NO_WIDTH, LineJudge
from ec_lint.rules.subject import Edit, Fault
from ec_lint.syntax.alignment import is_control
from ec_lint.syntax.blocks import keeps_blocks
from ec_lint.syntax.outline import BLANK, LITERAL, STATEMENT, Line


def fix(judge: LineJudge, found: list[tuple[Line, Fault]]) -> None:
    """A stray line keeps its column, unless that is no level and the lines around it show which is meant."""
    wanted = judge.wanted
    changes = {}
    for line, fault in found:
        column: int | None = line.column
        needs_a_level = fault.rule == INDENT_SIZE or (wanted.levels_are_tabs and judge.is_code)
        if needs_a_level and line.column % (wanted.tab_width if fault.rule == INDENT_STYLE else wanted.size):
            column = _evident_column(judge, line) if judge.has_a_level(line) else column
        if not wanted.has_width:
            fault.unfixable(NO_WIDTH)
        elif column is None:
            fault.unfixable("its level is uncertain")
        else:
            changes[line.start] = wanted.indentation(column)
    fixable = [(line, fault) for line, fault in found if line.start in changes]
    if changes and judge.subject.language.indentation_is_syntax and not keeps_blocks(judge.outline, changes):
        for _, fault in fixable:
            fault.unfixable(CHANGES_BLOCKS)
        return
    # Under `space`, the lines below one that had tabs keep their columns too, so nothing follows it.
    for line, fault in fixable:
        if judge.is_code and (wanted.style == "tab" or b"\t" not in line.indentation):
            fault.fixed_by(partial(_edits, judge, line, changes), judge.risk_at(line.start))
        else:
            fault.replaced_with(changes[line.start], judge.risk_at(line.start))


def _evident_column(judge: LineJudge, line: Line) -> int | None:
    """For a lone statement that is less than a level away from the statements above and below it."""
    outline, size = judge.outline, judge.wanted.size
    above = outline.previous(line)
    if line.role != STATEMENT or above is None or above.column % size:
        return None
    end = outline.code.find(b"\n", line.first) + 1
    below = outline.next_code(outline.line(end)) if end else None
    if outline.role(above) != STATEMENT or below is None or outline.role(below) != STATEMENT:
        return None
    code = outline.code_of(above)
    opens_block = code.endswith((b"{", b":", b" do", b"then", b"|")) or (is_control(code) and code[-1] not in b";}")
    column = above.column + size * opens_block
    is_near = abs(line.column - column) < size and below.column in (column, column - size) and not column % size
    keeps_style = judge.wanted.style is not None or b"\t" not in line.indentation + above.indentation
    return column if is_near and keeps_style else None


def _edits(judge: LineJudge, line: Line, changes: dict[int, bytes]) -> list[Edit]:
    """The lines that continue a statement or a comment keep their offset from it."""
    outline, new = judge.outline, changes[line.start]
    moved = {line.start: new}
    for below in islice(outline.lines(line.start), 1, None):
        role = outline.role(below)
        if role == STATEMENT or below.start in changes:
            break
        rest = below.indentation.removeprefix(line.indentation)
        follows = role not in (BLANK, LITERAL) and rest != below.indentation and b"\t" not in rest
        if follows and judge.subject.scope.allows(INDENT_STYLE, below.start) and not judge.risk_at(below.start):
            moved[below.start] = new + rest
    return judge.edits(moved)
