"""ec-lint init"""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console, output
from ec_lint.cli.arguments import Parser
from ec_lint.cli.main import CLEAN, FAILED
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.files import writing
from ec_lint.infer.drafting import draft
from ec_lint.infer.survey import survey
from ec_lint.model import EcLintError, counted
from ec_lint.run import runner
from ec_lint.run.checker import Checker
from ec_lint.run.options import Options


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
    # The config is drafted and tried afresh, so what the old one lacks or gets wrong is beside the point.
    listing.warnings.clear()
    config = draft(survey(Checker(options), listing.checked, listing))
    options.list_files = False
    with console.ProgressLine(True) as progress:
        trial = runner.run(options, progress, _WithDraft(config.encode()))
    listing.warnings |= trial.warnings if trial.checked else {}
    output.tell_troubles(listing, output.Display())

    if options.prints:
        console.write(config.encode())
    elif os.path.lexists(CONFIG_NAME):
        with open(CONFIG_NAME, "rb") as old:
            before = old.read()
        writing.replace(os.path.realpath(CONFIG_NAME), before, config.encode())
    else:
        with open(CONFIG_NAME, "xb") as new:
            new.write(config.encode())
    passing = len(trial.checked) - len(trial.results)
    verdict = f"{passing} of {counted(len(trial.checked), 'file')} {'would ' * options.prints}pass it."
    advice = " Run `ec-lint` to see the rest." * bool(trial.results and not options.prints)
    written = "" if options.prints else f"Wrote {CONFIG_NAME}. "
    console.write(f"{written}{verdict}{advice}\n", sys.stderr if options.prints else sys.stdout)
    return FAILED if listing.all_errors() else CLEAN
