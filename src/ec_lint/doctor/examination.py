"""Finds the configs to examine, and gathers what each of the doctor's rules says of them."""

from __future__ import annotations

import os

from ec_lint.config.parser import Config, Mistake
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.doctor import conflicts, dead_sections, keys, overrides
from ec_lint.files import system
from ec_lint.files.paths import shown
from ec_lint.files.reading import Skip
from ec_lint.model import EcLintError
from ec_lint.results import FileResult, Finding
from ec_lint.run.git_facts import GitFacts
from ec_lint.run.naming import Named
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome, joined
from ec_lint.run.rulebook import Rulebook
from ec_lint.run.selection import from_work_tree

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.resolver import Reader

_LONGEST_EXCERPT = 200


def examine(options: Options, read_settings: Reader = read_from_disk) -> tuple[Outcome, int]:
    """With the number of files that were looked at."""
    rulebook = Rulebook(options, read_settings)
    # A named config stands for its folder, whose files decide whether it is in conflict.
    named = [
        os.path.dirname(path) or "." if _is_config(path) and os.path.isfile(path) else path for path in options.paths
    ]
    selections = list(from_work_tree(Named(named or ["."]), rulebook)[0])
    listed = [path for found, _ in selections for path in found if system.exists(path)]
    errors = []
    configs: dict[str, Config] = {}
    files = []
    for path in listed:
        try:
            rulebook.settings_of(path)
        except Skip:
            continue
        except EcLintError as error:
            errors.append(str(error))
            continue
        files.append(path)
        folder = rulebook.catalog.resolver.folder(os.path.abspath(os.path.dirname(path)))
        configs |= {config.path: config for config, _ in folder.configs}

    git = GitFacts(options)
    in_conflict = conflicts.find(rulebook.catalog, files, git)
    absolute = [os.path.abspath(path) for path in listed]
    results = []
    for config in configs.values():
        result = result_of(config, [*in_conflict.get(config.path, ()), *dead_sections.find(config, absolute)])
        results += [result] * bool(result.findings)
    warnings = [*rulebook.warnings, *rulebook.catalog.formatters.warnings]
    if not configs and not errors and not any(notes.errors for _, notes in selections):
        warnings.append("no .editorconfig applies to these files; run `ec-lint init` to write one")
    own = Outcome(checked=map(shown, configs), results=results, errors=errors, warnings=warnings)
    return joined([own, *(notes for _, notes in selections), git.notes()]), len(listed)


def _is_config(path: str) -> bool:
    return os.path.basename(path) == CONFIG_NAME


def result_of(config: Config, from_files: list[Mistake]) -> FileResult:
    """The mistakes that the config shows by itself, with those that the files below it show."""
    findings, excerpts = [], []
    mistakes = [*config.mistakes, *keys.find(config), *overrides.find(config), *from_files]
    for mistake in sorted(mistakes, key=lambda mistake: mistake.line):
        line = config.lines[mistake.line - 1].rstrip()
        column = len(line) - len(line.lstrip()) + 1
        findings.append(Finding(mistake.line, column, mistake.line, len(line) + 1, mistake.rule, mistake.message, None))
        excerpts.append((line[:_LONGEST_EXCERPT], 1))
    return FileResult(shown(config.path), findings, excerpts)
