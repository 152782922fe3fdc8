"""The stable JSON report."""

from __future__ import annotations

from functools import cache

from ec_lint.reports.escaping import json_text
from ec_lint.reports.report import Report

# Findings repeat few strings, so filling this in is twice as fast as dumping an object for each.
_FINDING = (
    '{"path": %s, "line": %d, "column": %d, "end_line": %d, "end_column": %d, "rule": %s, "message": %s, "fix": %s}'
)


def render(report: Report) -> str:
    written = cache(lambda value: json_text(value).removesuffix("\n"))
    findings = ", ".join(
        _FINDING % (written(result.path), *place, written(rule), written(message), written(fix))
        for result in report.results
        for *place, rule, message, fix in result.findings
    )
    summary = json_text({"checked": report.checked, "skipped": report.skipped, "fixed": report.fixed}).rstrip()
    return f'{{"version": 1, "findings": [{findings}], "summary": {summary}}}\n'
