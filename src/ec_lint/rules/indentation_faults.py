"""indent-style and indent-size, for a file that has a suspect line."""

from __future__ import annotations

from functools import lru_cache, partial
from itertools import islice

from ec_lint.model import INDENT_SIZE, INDENT_STYLE, counted
from ec_lint.rules.indentation import Wanted
from ec_lint.rules.subject import LOST_FOOTING, Fault, Subject
from ec_lint.syntax import marks, units
from ec_lint.syntax.alignment import Alignment, is_control
from ec_lint.syntax.blocks import keeps_blocks
from ec_lint.syntax.languages import CODE
from ec_lint.syntax.outline import BLANK, LITERAL, REMARK, STATEMENT, Line, Outline
from ec_lint.syntax.reindent import Reindenter
from ec_lint.text.columns import described

Edit = tuple[int, int, bytes]

_NO_WIDTH = "no indent_size or tab_width says how wide a level is"
_CHANGES_BLOCKS = "it would change which block a line is in"


def find(subject: Subject, wanted: Wanted, suspects: list[int], may_be_wider: bool) -> list[Fault]:
    return _Judge(subject, wanted).faults(suspects, may_be_wider)


@lru_cache(maxsize=256)
def _style_message(indentation: bytes, wanted: Wanted) -> str:
    if wanted.style == "space":
        return f"indented with {described(indentation)}, expected spaces"
    if b" \t" in indentation:
        return "a space before a tab in the indentation, expected tabs first"
    expected = "tabs" if wanted.levels_are_tabs else "as many tabs as fit"
    return f"indented with {described(indentation)}, expected {expected}"


class _Judge:
    def __init__(self, subject: Subject, wanted: Wanted) -> None:
        self.subject = subject
        self.wanted = wanted
        self.outline = Outline(subject.scan, wanted.tab_width)
        self.alignment = Alignment(self.outline, wanted.size)
        self.is_code = subject.language.indentation == CODE

    def faults(self, suspects: list[int], may_be_wider: bool) -> list[Fault]:
        lines = [self.outline.line(start) for start in suspects]
        faults = ((line, fault) for line in lines if (fault := self.fault_of(line)))
        found = [*islice(faults, 1)]
        has_no_tab = self.wanted.style == "tab" and 9 not in self.outline.text
        if self.is_code and (found or may_be_wider or has_no_tab) and (unit := self.other_unit()):
            return self.whole_file_faults(unit, lines)
        found += faults
        if found and not self.subject.scope.is_whole:
            found = [(line, fault) for line, fault in found if self.subject.scope.allows(fault.rule, line.start)]
        self.fix_strays(found)
        return [fault for _, fault in found]

    def fault_of(self, line: Line) -> Fault | None:
        wanted, role = self.wanted, self.outline.role(line)
        if role in (BLANK, LITERAL):
            return None
        if wanted.style == "space" and b"\t" in line.indentation:
            return self.style_fault(line)
        if wanted.style == "tab" and b" \t" in line.indentation:
            return self.style_fault(line)
        if not self.is_code:
            return self.style_fault(line)
        is_off_level = line.column % wanted.size != 0
        has_wrong_spaces = wanted.style == "tab" and (
            b" " in line.indentation if wanted.levels_are_tabs else line.indentation != wanted.indentation(line.column)
        )
        if not (has_wrong_spaces or (is_off_level and wanted.checks_size)) or not self.has_a_level(line):
            return None
        if has_wrong_spaces:
            return self.style_fault(line)
        message = f"indented by {counted(line.column, 'column')}, expected a multiple of {wanted.size}"
        return Fault(INDENT_SIZE, line.start, line.first, message)

    def has_a_level(self, line: Line) -> bool:
        statement = self.statement_for(line)
        return statement is not None and not self.alignment.is_adrift(statement)

    def statement_for(self, line: Line) -> Line | None:
        """The line itself if it is a statement; for a comment, the statement that it stands level above."""
        outline = self.outline
        if outline.role(line) == REMARK and outline.code[line.first] == marks.COMMENT:
            below = outline.next_code(line)
            if below is None or below.column != line.column:
                return None
            line = below
        return line if outline.role(line) == STATEMENT else None

    def style_fault(self, line: Line) -> Fault:
        return Fault(INDENT_STYLE, line.start, line.first, _style_message(line.indentation, self.wanted))

    def risk_at(self, offset: int) -> str | None:
        language = self.subject.language
        if not language.safe_to_indent:
            place = f"in {language.name}" if language.tags else "in a file of unknown language"
            return f"indentation may carry meaning {place}"
        return LOST_FOOTING if offset >= self.subject.scan.lost_at else None

    def other_unit(self) -> units.Unit | None:
        """The unit that the file is in throughout, if that is not the one wanted."""
        outline, wanted = self.outline, self.wanted
        if units.has_first_level(outline, wanted.one_level) or units.mixes_tabs_and_spaces(outline):
            return None
        statements = units.indented_statements(outline)
        if not statements and wanted.style == "tab" and 9 not in outline.text:
            statements = units.list_items(outline)
        unit = units.unit_of(outline, statements)
        if unit is None:
            return None
        if wanted.style == "space" and unit.is_tabs:
            return unit
        if wanted.style == "tab" and any(
            line.indentation != wanted.indentation(line.column) for line in unit.statements
        ):
            return unit
        if wanted.style == "tab" and wanted.levels_are_tabs and not unit.is_tabs:
            return unit
        # With no style to go by, the width of a tab is the reader's choice.
        is_comparable = wanted.uses_tabs == unit.is_tabs or wanted.style == "tab"
        return unit if wanted.checks_size and is_comparable and unit.columns != wanted.size else None

    def whole_file_faults(self, unit: units.Unit, suspects: list[Line]) -> list[Fault]:
        subject, wanted = self.subject, self.wanted
        found = {line.start: fault for line in unit.statements if (fault := self.unit_fault(line, unit))}
        is_held = not all(subject.scope.allows(fault.rule, start) for start, fault in found.items())
        for line in suspects:
            is_wrong = b"\t" in line.indentation if wanted.style == "space" else b" \t" in line.indentation
            if wanted.style and is_wrong and self.outline.role(line) not in (BLANK, LITERAL):
                found.setdefault(line.start, self.style_fault(line))
        faults = [fault for start, fault in sorted(found.items()) if subject.scope.allows(fault.rule, start)]
        if not faults:
            return []
        if not wanted.has_width:
            return [fault.unfixable(_NO_WIDTH) for fault in faults]
        if is_held:
            return [
                fault.unfixable("the whole file needs re-indenting, and some lines are held in place")
                for fault in faults
            ]

        def changes() -> dict[int, bytes]:
            new = Reindenter(self.outline, unit.columns, wanted.size, wanted.tab_width if wanted.uses_tabs else None)
            return {start: to for start, to in new.changes().items() if subject.scope.allows(faults[0].rule, start)}

        if subject.language.indentation_is_syntax and not keeps_blocks(self.outline, changes()):
            return [fault.unfixable(_CHANGES_BLOCKS) for fault in faults]
        # The first finding carries all the edits, so that nobody applies half of them.
        risk = self.risk_at(len(subject.text))
        first = faults[0].fixed_by(lambda: self.edits(changes()), risk)
        return [first, *(fault.fixed_by(None, risk) for fault in faults[1:])]

    def unit_fault(self, line: Line, unit: units.Unit) -> Fault | None:
        wanted = self.wanted
        if wanted.style == "space" and unit.is_tabs:
            return self.style_fault(line)
        if wanted.style == "tab" and not unit.is_tabs and (wanted.levels_are_tabs or line.column >= wanted.tab_width):
            return self.style_fault(line)
        if wanted.checks_size and unit.columns != wanted.size:
            message = f"the file is indented in steps of {counted(unit.columns, 'column')}, expected {wanted.size}"
            return Fault(INDENT_SIZE, line.start, line.first, message)
        return None

    def edits(self, changes: dict[int, bytes]) -> list[Edit]:
        return [(start, self.outline.line(start).first, new) for start, new in changes.items()]

    def fix_strays(self, found: list[tuple[Line, Fault]]) -> None:
        """A stray line keeps its column, unless that is no level and the lines around it show which is meant."""
        wanted = self.wanted
        changes = {}
        for line, fault in found:
            column: int | None = line.column
            needs_a_level = fault.rule == INDENT_SIZE or (wanted.levels_are_tabs and self.is_code)
            if needs_a_level and line.column % (wanted.tab_width if fault.rule == INDENT_STYLE else wanted.size):
                column = self.evident_column(line) if self.has_a_level(line) else column
            if not wanted.has_width:
                fault.unfixable(_NO_WIDTH)
            elif column is None:
                fault.unfixable("its level is uncertain")
            else:
                changes[line.start] = wanted.indentation(column)
        fixable = [(line, fault) for line, fault in found if line.start in changes]
        if changes and self.subject.language.indentation_is_syntax and not keeps_blocks(self.outline, changes):
            for _, fault in fixable:
                fault.unfixable(_CHANGES_BLOCKS)
            return
        # Under `space`, the lines below one that had tabs keep their columns too, so nothing follows it.
        for line, fault in fixable:
            if self.is_code and (wanted.style == "tab" or b"\t" not in line.indentation):
                fault.fixed_by(partial(self.stray_edits, line, changes), self.risk_at(line.start))
            else:
                fault.replaced_with(changes[line.start], self.risk_at(line.start))

    def evident_column(self, line: Line) -> int | None:
        """For a lone statement that is less than a level away from the statements above and below it."""
        outline, size = self.outline, self.wanted.size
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
        keeps_style = self.wanted.style is not None or b"\t" not in line.indentation + above.indentation
        return column if is_near and keeps_style else None

    def stray_edits(self, line: Line, changes: dict[int, bytes]) -> list[Edit]:
        """The lines that continue a statement or a comment keep their offset from it."""
        outline, new = self.outline, changes[line.start]
        moved = {line.start: new}
        for below in islice(outline.lines(line.start), 1, None):
            role = outline.role(below)
            if role == STATEMENT or below.start in changes:
                break
            rest = below.indentation.removeprefix(line.indentation)
            follows = role not in (BLANK, LITERAL) and rest != below.indentation and b"\t" not in rest
            if follows and self.subject.scope.allows(INDENT_STYLE, below.start) and not self.risk_at(below.start):
                moved[below.start] = new + rest
        return self.edits(moved)
