"""One line for each finding."""

from __future__ import annotations

from ec_lint.reports.escaping import leading_path, printable
from ec_lint.reports.report import Report

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import Finding


def render(report: Report) -> str:
    return "".join(f"{line(result.path, finding)}\n" for result, _, finding in report.findings())


def line(path: str, finding: Finding) -> str:
    return f"{leading_path(path)}:{finding.line}:{finding.column}: {finding.rule}: {printable(finding.message)}"
