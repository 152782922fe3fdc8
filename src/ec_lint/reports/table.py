"""The report formats. Each is a module with a `render` function, loaded only when it is asked for."""

from __future__ import annotations

import sys

from ec_lint.reports.report import Report

FORMATS = {
    "text": "text",
    "concise": "concise",
    "json": "json_report",
    "github": "github",
    "sarif": "sarif",
    "gitlab": "gitlab",
    "checkstyle": "checkstyle",
    "junit": "junit",
    "rdjson": "rdjson",
}
FOR_PEOPLE = ("text", "concise")
WITH_FIXES = ("sarif", "rdjson")


def render(name: str, report: Report) -> str:
    module = f"ec_lint.reports.{FORMATS[name]}"
    __import__(module)
    rendered: str = sys.modules[module].render(report)
    return rendered
