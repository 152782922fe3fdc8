"""ec-lint init"""

from __future__ import annotations

import os
import sys

from ec_lint.cli import console, output
from ec_lint.cli.arguments import Parser, add_exclusions
from ec_lint.cli.status import CLEAN, FAILED
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.files import paths, writing
from ec_lint.infer import depth
from ec_lint.infer.amending import Amendments, for_findings, for_formatters, with_sections
from ec_lint.infer.drafting import draft
from ec_lint.infer.survey import Survey
from ec_lint.model import EcLintError, counted
from ec_lint.reports.escaping import printable
from ec_lint.run import runner
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import Rulebook


def parser() -> Parser:
    parser = Parser("init", "Write an .editorconfig that fits the files in this folder.")
    parser.add_argument(
        "--amend",
        action="store_true",
        help="Add sections for test data, copied code and files with a style of their own.",
    )
    parser.add_argument("--print", dest="prints", action="store_true", help="Print the new text, and write nothing.")
    parser.add_argument("--force", action="store_true", help="Replace an existing .editorconfig.")
    add_exclusions(parser)
    return parser


class _InitOptions(Options):
    amend = prints = force = False


class _WithDrafts:
    """Reads settings files as if the drafts had been written."""

    def __init__(self, drafts: dict[str, bytes]) -> None:
        self._drafts = {os.path.abspath(path): config for path, config in drafts.items()}

    def __call__(self, path: str) -> bytes | None:
        return self._drafts[path] if path in self._drafts else read_from_disk(path)


def main(arguments: list[str]) -> int:
    options = _InitOptions()
    parser().read(arguments, options)
    if os.path.lexists(CONFIG_NAME) and not (options.prints or options.force or options.amend):
        raise EcLintError(f"{CONFIG_NAME} exists already; add to it with --amend, or replace it with --force")
    # The new bytes of each config, and the text that is new in it.
    drafts: dict[str, bytes] = {}
    news: dict[str, str] = {}
    listing = runner.run(options.but(list_files=True))
    warnings: list[str] = []
    old = Rulebook(options)
    is_new = not options.amend or options.force or not old.catalog.resolver.folder(os.getcwd()).configs

    def add(amendments: Amendments) -> bool:
        warnings.extend(amendments.warnings)
        # Only --amend changes the configs of subfolders.
        sections = {path: own for path, own in amendments.sections.items() if options.amend or path == CONFIG_NAME}
        for path, own in sections.items():
            drafts[path] = with_sections(drafts.get(path) or read_from_disk(path) or b"", own)
            news[path] = drafts[path].decode() if is_new and path == CONFIG_NAME else news.get(path, "") + "".join(own)
        return bool(sections)

    if is_new:
        drafts[CONFIG_NAME] = draft(Survey(old, list(listing.checked))).encode()
        news[CONFIG_NAME] = drafts[CONFIG_NAME].decode()
    add(for_formatters(listing.checked, old, Rulebook(options, _WithDrafts(drafts)), is_new))
    trial = _tried(options, drafts)
    if is_new and add(_without_depth(trial, options, drafts[CONFIG_NAME])):
        trial = _tried(options, drafts)
    if add(for_findings(trial, Rulebook(options, _WithDrafts(drafts)), only_skipped=not options.amend)):
        trial = _tried(options, drafts)
    # What a config that is replaced lacks or gets wrong is beside the point.
    warnings += trial.warnings if trial.checked else ()
    output.tell_troubles(
        Outcome(errors=listing.errors, warnings=warnings, git_trouble=listing.git_trouble), output.Display()
    )

    for path, config in drafts.items():
        if not options.prints:
            _store(path, config)
        if options.prints or not is_new:
            heading = f"# In {printable(path)}:\n" * (len(news) > 1 or path != CONFIG_NAME)
            console.write((heading + news[path].lstrip("\n") + "\n" * (not is_new)).encode())
    verdict = _verdict(trial, options.prints, [*drafts], is_new)
    console.write(f"{verdict}\n", sys.stderr if options.prints else sys.stdout)
    return FAILED if listing.errors else CLEAN


def _tried(options: Options, drafts: dict[str, bytes]) -> Outcome:
    with console.ProgressLine(True) as progress:
        return runner.run(options, progress, _WithDrafts(drafts))


def _without_depth(trial: Outcome, options: Options, config: bytes) -> Amendments:
    only_those = options.but()
    only_those.paths = sorted(depth.misindented(trial))
    if not only_those.paths:
        return Amendments([])
    without = _tried(only_those, {CONFIG_NAME: with_sections(config, [f"\n[*]\n{' = '.join(depth.WITHOUT_DEPTH)}\n"])})
    return Amendments(depth.sections_without_depth(trial, without))


def _store(path: str, config: bytes) -> None:
    if os.path.lexists(path):
        with open(path, "rb") as old:
            before = old.read()
        writing.replace(paths.real(path), before, config)
    else:
        with open(path, "xb") as new:
            new.write(config)


def _verdict(trial: Outcome, only_printed: bool, configs: list[str], is_new: bool) -> str:
    done = "" if only_printed else f"{'Wrote' if is_new else 'Amended'} {printable(', '.join(configs))}. "
    done = done if configs else f"There is nothing to add to {CONFIG_NAME}. "
    if not trial.checked:
        return done + "There are no files to learn from" + (", so it holds only the usual defaults." if is_new else ".")
    failing = sum(bool(result.findings) for result in trial.results)
    share = f"{len(trial.checked) - failing} of {counted(len(trial.checked), 'file')}"
    if only_printed:
        return f"{done}{share} would pass it."
    return f"{done}{share} pass it." + (
        " Run `ec-lint` to see the rest, or `ec-lint --fix` to fix them." * bool(failing)
    )
