"""The default report, for a person whose commit was just refused."""

from __future__ import annotations

from ec_lint.reports.report import Report
from ec_lint.reports.summary import summary


def render(report: Report) -> str:
    lines = []
    if report.results:
        from ec_lint.reports.excerpts import lines_for  # late: 3% of a hook run on clean files

        lines = lines_for(report)
    return "".join(f"{line}\n" for line in lines + [summary(report)] * (not report.is_quiet))
