"""Findings and the fix for a file that is indented in another unit throughout."""

from __future__ import annotations

from functools import cache

from ec_lint.model import INDENT_SIZE, counted
from ec_lint.rules.indentation_lines import CHANGES_BLOCKS, NO_WIDTH, LineJudge
from ec_lint.rules.subject import Fault
from ec_lint.syntax import units
from ec_lint.syntax.blocks import keeps_blocks
from ec_lint.syntax.outline import Line
from ec_lint.syntax.reindent import Reindenter


def other_unit(judge: LineJudge) -> units.Unit | None:
    """The unit that the file is in throughout, if that is not the one wanted."""
    outline, wanted = judge.outline, judge.wanted
    if units.has_first_level(outline, wanted.one_level) or units.mixes_tabs_and_spaces(outline):
        return None
    if units.starts_without_steps(outline):
        return None
    statements = units.indented_statements(outline)
    if not statements and wanted.style == "tab" and b"\t" not in outline.text:
        statements = units.list_items(outline)
    unit = units.unit_of(outline, statements)
    if unit is None:
        return None
    if wanted.style == "space" and unit.is_tabs:
        return unit
    if wanted.style == "tab" and any(line.indentation != wanted.indentation(line.column) for line in unit.statements):
        return unit
    if wanted.style == "tab" and wanted.levels_are_tabs and not unit.is_tabs:
        return unit
    # With no style to go by, the width of a tab is the reader's choice.
    is_comparable = wanted.uses_tabs == unit.is_tabs or wanted.style == "tab"
    return unit if wanted.checks_size and is_comparable and unit.columns != wanted.size else None


def faults_of(judge: LineJudge, unit: units.Unit, suspects: list[Line]) -> list[Fault]:
    subject, wanted = judge.subject, judge.wanted
    found = {line.start: fault for line in unit.statements if (fault := _unit_fault(judge, line, unit))}
    scope = subject.scope
    is_held = not scope.is_whole and not all(scope.allows(fault.rule, start) for start, fault in found.items())
    for line in suspects:
        if line.start not in found and wanted.is_never_right(line.indentation) and judge.outline.is_indented_text(line):
            found[line.start] = judge.style_fault(line)
    faults = [fault for start, fault in sorted(found.items()) if scope.is_whole or scope.allows(fault.rule, start)]
    if not faults:
        return []
    if not wanted.has_width:
        return [fault.unfixable(NO_WIDTH) for fault in faults]
    if is_held:
        return [
            fault.unfixable("the whole file needs re-indenting, and some lines are held in place") for fault in faults
        ]

    def changes() -> dict[int, bytes]:
        new = Reindenter(judge.outline, unit.columns, wanted.size, wanted.tab_width if wanted.uses_tabs else None)
        return {start: to for start, to in new.changes().items() if scope.allows(faults[0].rule, start)}

    if subject.language.indentation_is_syntax and not keeps_blocks(judge.outline, changes()):
        return [fault.unfixable(CHANGES_BLOCKS) for fault in faults]
    # The first finding carries all the edits, so that nobody applies half of them.
    risk = judge.risk_at(len(subject.text))
    first = faults[0].fixed_by(lambda: judge.edits(changes()), risk)
    return [first, *(fault.fixed_by(None, risk) for fault in faults[1:])]


def _unit_fault(judge: LineJudge, line: Line, unit: units.Unit) -> Fault | None:
    wanted = judge.wanted
    if wanted.style == "space" and unit.is_tabs:
        return judge.style_fault(line)
    if wanted.style == "tab" and not unit.is_tabs and (wanted.levels_are_tabs or line.column >= wanted.tab_width):
        return judge.style_fault(line)
    if wanted.checks_size and unit.columns != wanted.size:
        return Fault(INDENT_SIZE, line.start, line.first, _message(unit.columns, wanted.size))
    return None


@cache
def _message(columns: int, size: int) -> str:
    return f"the file is indented in steps of {counted(columns, 'column')}, expected {size}"
