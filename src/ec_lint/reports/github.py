"""Workflow commands that GitHub Actions shows as annotations."""

from __future__ import annotations

from ec_lint.reports import concise
from ec_lint.reports.escaping import printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import summary

MOST_ANNOTATIONS = 10  # of errors, in one step


def render(report: Report) -> str:
    lines: list[str] = []
    for result, _, finding in report.findings():
        # The log shows only the message, so it repeats the place.
        line = concise.line(result.path, finding)
        if len(lines) < MOST_ANNOTATIONS:
            path = "\n".join(map(printable, report.from_top(result.path).split("\n")))
            place = {"file": path, "line": finding.line, "endLine": finding.end_line}
            columns = {"col": finding.column, "endColumn": finding.end_column}
            line = command("error", line, **place, **columns, title=f"ec-lint: {finding.rule}")
        lines.append(line)
    if report.total > MOST_ANNOTATIONS:
        limit = f"GitHub shows at most {MOST_ANNOTATIONS} annotations a step"
        lines.append(command("warning", f"{limit}; the log lists all {report.total} findings."))
    if not report.is_quiet:
        lines.append(summary(report))
    return "".join(f"{line}\n" for line in lines)


def command(name: str, message: str, **properties: object) -> str:
    escaped = (
        f"{key}={_data(str(value)).replace(':', '%3A').replace(',', '%2C')}" for key, value in properties.items()
    )
    return f"::{name} {','.join(escaped)}".rstrip() + f"::{_data(message)}"


def _data(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
