"""The stable JSON report."""

from __future__ import annotations

from ec_lint.reports.escaping import json_text
from ec_lint.reports.report import Report


def render(report: Report) -> str:
    return json_text(
        {
            "version": 1,
            "findings": [{"path": result.path, **finding._asdict()} for result, _, finding in report.findings()],
            "summary": {"checked": report.checked, "skipped": report.skipped, "fixed": report.fixed},
        }
    )
