"""ec-lint check"""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console, output
from ec_lint.cli.output import Display
from ec_lint.files.paths import named
from ec_lint.model import EcLintError
from ec_lint.reports.escaping import leading_path
from ec_lint.reports.report import SHOWN_OF_A_RULE
from ec_lint.reports.table import FOR_PEOPLE
from ec_lint.run import runner
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome


class Request(Options, Display):
    """All that the command line says."""

    def __init__(self) -> None:
        Options.__init__(self)
        Display.__init__(self)
        self.uses_cache = True
        self.stdin_filename: str | None = None


# What hooks pass. Reading just these here spares a commit the import of argparse, a tenth of its time.
_HOOK_FLAGS = {
    "--fix": "fix",
    "--staged": "staged",
    "--changed-lines": "changed_lines",
    "--exit-zero-if-fixed": "exit_zero_if_fixed",
}


def request_from(arguments: list[str]) -> Request:
    request = Request()
    if any(argument.startswith("-") and argument not in _HOOK_FLAGS for argument in arguments):
        from ec_lint.cli.check_options import read_into  # late: see _HOOK_FLAGS

        read_into(request, arguments)
        return request
    for argument in arguments:
        if argument in _HOOK_FLAGS:
            setattr(request, _HOOK_FLAGS[argument], True)
        else:
            request.paths.append(argument)
    return request


def main(arguments: list[str]) -> int:
    request = request_from(arguments)
    if request.format == "text":
        request.findings_listed = SHOWN_OF_A_RULE
    is_read = request.format == "text" or (request.output_file and request.format not in FOR_PEOPLE)
    request.finds_hotspots = bool(is_read) and not (request.quiet or request.statistics or request.diff)
    log = sys.stdout
    if request.stdin_filename is not None:
        if sys.stdin is None:
            raise EcLintError("standard input is closed; pipe the content in, or name a file")
        data = sys.stdin.buffer.read()
        outcome = runner.run_on_input(request, named([request.stdin_filename])[0], data)
        if request.fix:
            console.write(next((result.after or b"" for result in outcome.results if result.fixed), data))
            log = sys.stderr
    else:
        with console.ProgressLine(not request.quiet) as progress:
            outcome = runner.run(request, progress)
    output.tell_troubles(outcome, request)
    report = output.report_of(outcome, fix_flags(request))
    report.has_rules, report.is_of_changed_lines = outcome.has_rules, request.changed_lines
    report.next_step = _next_step(request)
    if request.list_files:
        _list_files(outcome)
    elif request.diff:
        from ec_lint.cli.diff import show_patch  # late: it loads hashlib and subprocess, a third of a hook run

        show_patch(report, request)
    else:
        output.show(report, request, log)
    return output.status_of(report, request)


def fix_flags(request: Request) -> str:
    """A hook's user typed no command, so is told the whole of it."""
    scope = ["--staged"] * request.staged + ["--changed-lines"] * request.changed_lines
    return " ".join(["ec-lint", *scope, "--fix"]) if scope and not request.since else "--fix"


def _next_step(request: Request) -> str:
    """git sets GIT_INDEX_FILE for a hook. A hook that has fixed a file stops the commit."""
    if {"PRE_COMMIT", "GIT_INDEX_FILE"}.isdisjoint(os.environ) or request.exit_zero or request.exit_zero_if_fixed:
        return ""
    if request.staged:
        return "The fixes are staged. Look at them with `git diff --staged`, and commit again."
    return "Look at the fixes with `git diff`, stage them with `git add`, and commit again."


def _list_files(outcome: Outcome) -> None:
    console.write("".join(f"{leading_path(path)}\n" for path in sorted(outcome.checked)))
