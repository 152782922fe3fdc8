"""Judges the indentation of one line at a time."""

from __future__ import annotations

from functools import lru_cache

from ec_lint.model import INDENT_SIZE, INDENT_STYLE, counted
from ec_lint.rules.indentation import Wanted
from ec_lint.rules.subject import LOST_FOOTING, Edit, Fault, Subject
from ec_lint.syntax import marks
from ec_lint.syntax.alignment import Alignment
from ec_lint.syntax.languages import CODE
from ec_lint.syntax.outline import REMARK, STATEMENT, Line, Outline
from ec_lint.text.columns import described

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.syntax.pieces import Pieces
    from ec_lint.syntax.scan import Scan

NO_WIDTH = "no indent_size or tab_width says how wide a level is"
CHANGES_BLOCKS = "it would change which block a line is in"


@lru_cache(maxsize=256)
def _style_message(indentation: bytes, wanted: Wanted) -> str:
    if wanted.style == "space":
        return f"indented with {described(indentation)}, expected spaces"
    if b" \t" in indentation:
        return "a space before a tab in the indentation, expected tabs first"
    expected = "tabs" if wanted.levels_are_tabs else "as many tabs as fit"
    return f"indented with {described(indentation)}, expected {expected}"


@lru_cache(maxsize=1024)
def _charge(indentation: bytes, column: int, wanted: Wanted, is_code: bool) -> tuple[str, str, bool]:
    """The rule that these blanks break, if any; the message; and whether only a line with a level breaks it."""
    if not is_code or wanted.is_never_right(indentation):
        return INDENT_STYLE, _style_message(indentation, wanted), False
    if wanted.style == "tab" and (
        b" " in indentation if wanted.levels_are_tabs else indentation != wanted.indentation(column)
    ):
        return INDENT_STYLE, _style_message(indentation, wanted), True
    if wanted.checks_size and column % wanted.size:
        return INDENT_SIZE, f"indented by {counted(column, 'column')}, expected a multiple of {wanted.size}", True
    return "", "", False


class LineJudge:
    def __init__(self, subject: Subject, wanted: Wanted, scan: Scan, pieces: Pieces | None) -> None:
        """`pieces` may vouch for lines that the scan is not sure of."""
        self._pieces = pieces
        self.subject = subject
        self.wanted = wanted
        self.outline = Outline(scan, wanted.tab_width)
        self.alignment = Alignment(self.outline, wanted.size)
        self.is_code = subject.language.indentation == CODE

    def fault_of(self, line: Line) -> Fault | None:
        rule, message, needs_a_level = _charge(line.indentation, line.column, self.wanted, self.is_code)
        if not rule:
            return None
        is_fault = self.has_a_level(line) if needs_a_level else self.outline.is_indented_text(line)
        return Fault(rule, line.start, line.first, message) if is_fault else None

    def has_a_level(self, line: Line) -> bool:
        statement = line if self.outline.role(line) == STATEMENT else self.statement_for(line)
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
        if risk := self.subject.kind.indentation_risk:
            return risk
        is_sure = self.outline.scan.is_sure_at(offset) or (self._pieces and self._pieces.is_sound_at(offset))
        return None if is_sure else LOST_FOOTING

    def edits(self, changes: dict[int, bytes]) -> list[Edit]:
        return [(start, self.outline.line(start).first, new) for start, new in changes.items()]
