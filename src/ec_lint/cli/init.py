"""ec-lint init"""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console, output
from ec_lint.cli.arguments import Parser
from ec_lint.cli.status import CLEAN, FAILED
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.files import paths, writing
from ec_lint.infer.drafting import draft
from ec_lint.infer.survey import Survey
from ec_lint.model import EcLintError, counted
from ec_lint.run import runner
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import Rulebook


def parser() -> Parser:
    parser = Parser("init", "Write an .editorconfig that fits the files in this folder.")
    parser.add_argument("--print", dest="prints", action="store_true", help="print the config, and write nothing")
    parser.add_argument("--force", action="store_true", help="replace an existing .editorconfig")
    parser.add_exclusions()
    return parser


class _WithDraft:
    """Reads settings files as if the draft had been written."""

    def __init__(self, config: bytes) -> None:
        self._path = os.path.abspath(CONFIG_NAME)
        self._config = config

    def __call__(self, path: str) -> bytes | None:
        return self._config if path == self._path else read_from_disk(path)


def main(arguments: list[str]) -> int:
    options = parser().read(arguments, Options())
    if os.path.lexists(CONFIG_NAME) and not (options.prints or options.force):
        raise EcLintError(f"{CONFIG_NAME} exists already; replace it with --force, or see the new one with --print")
    options.list_files = True
    listing = runner.run(options)
    survey = Survey(Rulebook(options), list(listing.checked))
    config = draft(survey)
    options.list_files = False
    with console.ProgressLine(True) as progress:
        trial = runner.run(options, progress, _WithDraft(config.encode()))
    # The config is drafted and tried afresh, so what the old one lacks or gets wrong is beside the point.
    warnings = [*survey.warnings, *(trial.warnings if trial.checked else ())]
    troubles = Outcome(errors=listing.errors, warnings=warnings, git_trouble=listing.git_trouble)
    output.tell_troubles(troubles, output.Display())

    if options.prints:
        console.write(config.encode())
    elif os.path.lexists(CONFIG_NAME):
        with open(CONFIG_NAME, "rb") as old:
            before = old.read()
        writing.replace(paths.real(CONFIG_NAME), before, config.encode())
    else:
        with open(CONFIG_NAME, "xb") as new:
            new.write(config.encode())
    console.write(f"{_verdict(trial, options.prints)}\n", sys.stderr if options.prints else sys.stdout)
    return FAILED if listing.errors else CLEAN


def _verdict(trial: Outcome, only_printed: bool) -> str:
    written = "" if only_printed else f"Wrote {CONFIG_NAME}. "
    if not trial.checked:
        return f"{written}There are no files to learn from, so it holds only the usual defaults."
    failing = sum(bool(result.findings) for result in trial.results)
    share = f"{len(trial.checked) - failing} of {counted(len(trial.checked), 'file')}"
    if only_printed:
        return f"{share} would pass it."
    return f"{written}{share} pass it." + (" Run `ec-lint` to see the rest." if failing else "")
