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
    lines = positions.data.split(b"\n")

    def place(line: int, column: int) -> dict[str, int]:
        if positions.is_text and positions.data and line <= len(lines):
            characters = column - 1 + (line == 1 and positions.bom > 0)
            prefix = lines[line - 1].decode()[:characters]
            column = len(prefix.encode()) + characters - len(prefix) + 1
        return {"line": line, "column": column}

    diagnostics = []
    for index, finding in enumerate(result.findings):
        span = {"start": place(finding.line, finding.column), "end": place(finding.end_line, finding.end_column)}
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
