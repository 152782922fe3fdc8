"""reviewdog's diagnostic format, with the safe fixes as suggestions. Its columns count UTF-8 bytes."""

from __future__ import annotations

from ec_lint.reports.escaping import json_text, printable, valid_unicode
from ec_lint.reports.positions import Positions
from ec_lint.reports.report import Report
from ec_lint.results import FileResult, Replacement


def render(report: Report) -> str:
    diagnostics = [diagnostic for result in report.results for diagnostic in _diagnostics(result)]
    return json_text({"source": {"name": "ec-lint"}, "severity": "ERROR", "diagnostics": diagnostics})


def _diagnostics(result: FileResult) -> list[dict[str, object]]:
    positions = Positions(result)
    # After a fix the findings are of other bytes than these.
    lines = positions.data.split(b"\n") if positions.is_text and positions.data and not result.fixed else []

    def place(line: int, column: int, excerpt: tuple[str, int]) -> dict[str, int]:
        if line <= len(lines):
            column += line == 1 and positions.bom > 0
            excerpt = lines[line - 1].decode(), 1
        text, first_column = excerpt
        prefix = text[: column - first_column]
        return {"line": line, "column": column + len(prefix.encode(errors="replace")) - len(prefix)}

    diagnostics = []
    for index, (finding, excerpt) in enumerate(zip(result.findings, result.excerpts, strict=True)):
        span = {
            "start": place(finding.line, finding.column, excerpt),
            "end": place(finding.end_line, finding.end_column, excerpt),
        }
        diagnostic: dict[str, object] = {
            "message": printable(finding.message),
            "location": {"path": valid_unicode(result.path), "range": span},
            "severity": "ERROR",
            "code": {"value": finding.rule},
        }
        # A suggestion is text, so it cannot stand for bytes that are not UTF-8.
        if positions.is_text and (replacements := (result.replacements or {}).get(index)):
            diagnostic["suggestions"] = [_suggestion(positions, replacement) for replacement in replacements]
        diagnostics.append(diagnostic)
    return diagnostics


def _suggestion(positions: Positions, replacement: Replacement) -> dict[str, object]:
    start, end = (
        {"line": line, "column": len(prefix) + 1} for line, prefix in map(positions.line_and_prefix, replacement[:2])
    )
    return {"range": {"start": start, "end": end}, "text": replacement.new.decode()}
