"""reviewdog's diagnostic format, with the safe fixes as suggestions. Its columns count UTF-8 bytes."""

from __future__ import annotations

from ec_lint.reports.escaping import json_text, printable, valid_unicode
from ec_lint.reports.positions import Positions
from ec_lint.reports.report import Report
from ec_lint.reports.suggestions import suggestions_for
from ec_lint.results import FileResult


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

    suggestions = suggestions_for(result, positions)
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
        if suggestion := suggestions.get(index):
            # Without columns, reviewdog would take an emptied line for one that is to be removed.
            whole_lines = {
                "start": {"line": suggestion.first_line, "column": 1},
                "end": {"line": suggestion.last_line, "column": suggestion.length + 1},
            }
            diagnostic["suggestions"] = [{"range": whole_lines, "text": suggestion.text}]
        diagnostics.append(diagnostic)
    return diagnostics
