"""Prints the patch that --diff asks for."""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console, output
from ec_lint.cli.output import Display
from ec_lint.git.repository import object_format
from ec_lint.reports import patch
from ec_lint.reports.escaping import printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import statistics, summary


def show_patch(report: Report, display: Display) -> None:
    content = patch.render(report, os.environ.get("GITHUB_ACTIONS") == "true", object_format)
    if display.output_file:
        output.save(display.output_file, content)
    elif console.is_terminal(sys.stdout):
        lines = content.decode("utf-8", "surrogateescape").split("\n")
        console.write("\n".join("\t".join(map(printable, line.split("\t"))) for line in lines))
    else:
        console.write(content)
    if display.statistics:
        console.write(statistics(report), sys.stderr)
    if report.total and not display.quiet:
        console.write(f"{summary(report)}\n", sys.stderr)
