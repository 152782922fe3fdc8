"""Prints an outcome, and gives the exit status."""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console
from ec_lint.cli.status import CLEAN, FAILED, FINDINGS
from ec_lint.files import system
from ec_lint.files.paths import real, top_of_work_tree
from ec_lint.model import EcLintError
from ec_lint.reports import summary
from ec_lint.reports.report import Report
from ec_lint.reports.table import FOR_PEOPLE, render
from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TextIO

_MOST_FILES = 20  # in a text report on a terminal


class Display:
    """How an outcome is to be shown."""

    def __init__(self) -> None:
        self.format = "text"
        self.output_file: str | None = None
        self.statistics = False
        self.color = "auto"
        self.exit_zero = False
        self.exit_zero_if_fixed = False
        self.quiet = False
        self.verbose = False


def report_of(outcome: Outcome, fix_flags: str) -> Report:
    report = Report(list(outcome.results), len(outcome.checked), len(outcome.skipped), len(outcome.errors))
    report.fix_flags, report.hotspots = fix_flags, list(outcome.hotspots)
    report.partly_checked = len(outcome.partly_checked)
    if report.results and (top := top_of_work_tree(os.getcwd()) or _workspace()) and top != os.getcwd():
        report.way_from_top = os.path.relpath(os.getcwd(), top).replace(os.sep, "/") + "/"
    return report


def _workspace() -> str | None:
    """Without git on the runner, a checkout in GitHub Actions has no `.git`."""
    workspace = real(os.environ.get("GITHUB_WORKSPACE") or ".")
    return workspace if os.getcwd().startswith(os.path.join(workspace, "")) else None


def tell_troubles(outcome: Outcome, display: Display) -> None:
    if display.verbose:
        console.tell("skipped", (f"{path}: {reason}" for path, reason in sorted(outcome.skipped.items())))
        console.tell("note", (f"{path}: {why}" for path, why in sorted(outcome.partly_checked.items())))
    if not display.quiet:
        console.tell("warning", warnings_of(outcome))
    for error in sorted(outcome.errors):
        console.tell("error", [error])
        if display.verbose and error in outcome.tracebacks:
            console.show_traceback(outcome.tracebacks[error])


def warnings_of(outcome: Outcome) -> list[str]:
    without_git = [f"going on without git, because {outcome.git_trouble}"] if outcome.git_trouble else []
    return without_git + sorted(outcome.warnings)


def show(report: Report, display: Display, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    report.is_quiet = display.quiet
    shown_format = display.format
    if display.output_file:
        shown_format = display.format if display.format in FOR_PEOPLE else "text"
    report.uses_colour, report.is_ascii = console.uses_colour(display.color, stream), console.is_ascii(stream)
    # pre-commit lends its hooks a terminal, but prints what they wrote into a log or a pager.
    report.most_files = _MOST_FILES if console.is_terminal(stream) and "PRE_COMMIT" not in os.environ else None
    if display.statistics and shown_format in FOR_PEOPLE:
        console.write(summary.statistics(report) + _closing(report), stream)
    else:
        rendered = render(shown_format, report)
        # Programs read UTF-8, whatever the console's encoding is.
        console.write(rendered if shown_format in FOR_PEOPLE else rendered.encode(), stream)
        if display.statistics:
            console.write(summary.statistics(report), sys.stderr)
        elif shown_format == "concise" and (report.fixed or console.is_terminal(sys.stderr)):
            console.write(_closing(report), sys.stderr)
    if display.output_file:
        report.uses_colour, report.is_ascii, report.most_files = False, False, None
        save(display.output_file, render(display.format, report).encode())
    console.tell("warning", report.omissions)


def _closing(report: Report) -> str:
    return "" if report.is_quiet else f"{summary.summary(report)}\n"


def save(path: str, content: bytes) -> None:
    try:
        os.makedirs(system.native(os.path.dirname(path) or "."), exist_ok=True)
        with open(system.native(path), "wb") as file:
            file.write(content)
    except OSError as error:
        raise EcLintError(f"{path}: the report cannot be written ({error.strerror}); name another file") from None


def status_of(report: Report, display: Display) -> int:
    if report.failures:
        return FAILED
    fails = report.total or (report.fixed and not display.exit_zero_if_fixed)
    return FINDINGS if fails and not display.exit_zero else CLEAN
