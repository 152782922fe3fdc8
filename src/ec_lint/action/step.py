"""The Action's step: from its inputs to annotations, a job summary, outputs and an exit status."""

from __future__ import annotations

import os
import shlex

from ec_lint.action.base import find_base
from ec_lint.action.job_summary import job_summary
from ec_lint.cli import console, output
from ec_lint.cli.check import Request, request_from
from ec_lint.cli.status import CLEAN, FAILED, FINDINGS
from ec_lint.files.paths import enter, real
from ec_lint.git.repository import repository_around
from ec_lint.model import EcLintError
from ec_lint.reports.escaping import printable
from ec_lint.reports.github import command
from ec_lint.reports.table import render
from ec_lint.run import runner
from ec_lint.run.outcome import Outcome, joined

_MOST_TROUBLES = 3  # of each level; GitHub shows ten annotations a step, and the log has them all
_NOTHING_STAGED = "--staged found nothing to check, as in any fresh checkout; use `changed: files` in its place"


def main() -> int:
    folder = _input("working-directory") or "."
    if not os.path.isdir(folder):
        raise EcLintError(f"working-directory: {folder} is no folder; name one within the checkout")
    enter(folder)
    _trust_workspace()
    fails_on_findings = _flag("fail-on-findings", default=True)
    named, arguments, changed = _paths(), _words("args"), _changed()
    base_config = _input("base-config")
    arguments += [f"--base-config={base_config}"] * bool(base_config)
    arguments += ["--require-config"] * _flag("require-config", default=False)
    request = request_from([*arguments, *["--fix"] * _flag("fix", default=False), "--", *named])
    if request.diff or request.list_files or request.stdin_filename:
        raise EcLintError("args: the Action writes annotations, so it takes no --diff, --list-files or standard input")
    sarif_file = _input("sarif-file")
    request.keeps_replacements |= bool(sarif_file)
    # A workflow's checkout equals HEAD, so --changed-lines alone needs the event's base as much as the input does.
    by_line = changed == "lines" or request.changed_lines
    if (changed or by_line) and not request.since:
        request.base = find_base()
    request.changed_lines = by_line and bool(request.base or request.since)
    arguments = [word for word in arguments if word != "--changed-lines"] + ["--changed-lines"] * request.changed_lines

    outcome = runner.run(request)
    if request.staged and not outcome.checked:
        outcome = joined([outcome, Outcome(warnings=[_NOTHING_STAGED])])
    output.tell_troubles(outcome, request)
    _annotate_troubles(outcome)
    report = output.report_of(outcome, "--fix")
    report.has_rules, report.is_quiet = outcome.has_rules, request.quiet
    console.write(render("github", report).encode())
    if sarif_file:
        output.save(sarif_file, render("sarif", report).encode())
    if request.output_file:
        output.save(request.output_file, render(request.format, report).encode())
    console.tell("warning", dict.fromkeys(report.omissions))
    _append("GITHUB_OUTPUT", f"findings={report.total}\nfixed={report.fixed}\n")
    _append("GITHUB_STEP_SUMMARY", job_summary(report, _local_command(request, folder, arguments, named)))
    if report.failures:
        return FAILED
    # Files that were fixed are no failure here: the next step is there to commit them.
    return FINDINGS if report.total and fails_on_findings and not request.exit_zero else CLEAN


def _trust_workspace() -> None:
    """In a container job the checkout has another owner, and git trusts it only during the step that made it."""
    if workspace := os.environ.get("GITHUB_WORKSPACE"):
        repository = repository_around(".")
        if repository and os.path.join(repository.top, "").startswith(os.path.join(real(workspace), "")):
            repository.trust()


def _annotate_troubles(outcome: Outcome) -> None:
    """Nobody opens the log of a step that has passed."""
    warnings = output.warnings_of(outcome)
    if repository_around(".") is None:
        warnings.insert(
            0, "the checkout has no .git, so ignored files and .gitattributes go unheeded; install git first"
        )
    here = os.path.join(os.getcwd(), "")
    for level, messages in (("warning", warnings), ("error", sorted(outcome.errors))):
        for message in messages[:_MOST_TROUBLES]:
            console.write(f"{command(level, f'ec-lint: {printable(message.removeprefix(here))}')}\n".encode())


def _input(name: str) -> str:
    return os.environ.get(f"EC_LINT_{name.upper().replace('-', '_')}", "").strip()


def _flag(name: str, default: bool) -> bool:
    value = _input(name).lower()
    if value not in ("true", "false", ""):
        raise EcLintError(f"{name}: {value} is not understood; write true or false")
    return value == "true" if value else default


def _words(name: str) -> list[str]:
    try:
        return shlex.split(_input(name))
    except ValueError as error:
        raise EcLintError(f"{name}: {error}; quote it as for a shell") from None


def _paths() -> list[str]:
    paths = _input("paths")
    # One path a line needs no quoting, even if there is only one line.
    if "\n" in paths or os.path.lexists(paths):
        return [line.strip() for line in paths.splitlines() if line.strip()]
    return _words("paths")


def _changed() -> str:
    changed = _input("changed")
    if changed not in ("", "files", "lines"):
        raise EcLintError(f"changed: {changed} is not understood; write files or lines, or leave it out")
    return changed


def _local_command(request: Request, folder: str, arguments: list[str], paths: list[str]) -> str:
    since = ["--since", request.base] if request.base else []
    line = shlex.join(["ec-lint", "--fix", *since, *arguments, *paths])
    return line if folder == "." else f"cd {shlex.quote(folder)} && {line}"


def _append(variable: str, text: str) -> None:
    if path := os.environ.get(variable):
        with open(path, "a", encoding="utf-8") as file:
            file.write(text)
