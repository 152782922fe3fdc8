"""The job summary. It names no file, so it stays far below GitHub's limit of 1 MiB."""

from __future__ import annotations

from ec_lint.reports.escaping import printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import counts_by_rule, summary

_LONGEST_COMMAND = 4000


def job_summary(report: Report, command: str) -> str:
    lines = ["### ec-lint", "", summary(report)]
    if report.total:
        lines += ["", "| Rule | Findings | Fixable | Files |", "| --- | ---: | ---: | ---: |"]
        lines += [f"| `{rule}` | {found} | {safe} | {files} |" for rule, found, safe, files in counts_by_rule(report)]
    if report.total or report.fixed:
        # An indented block, unlike a fenced one, cannot be closed by what it holds.
        shown = printable(command) if len(command) <= _LONGEST_COMMAND else "ec-lint --fix"
        lines += ["", "To see and fix them locally:", "", f"    {shown}"]
    return "\n".join(lines) + "\n"
