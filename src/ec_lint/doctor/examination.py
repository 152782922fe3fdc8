"""Finds the configs to examine, and gathers what each of the doctor's rules says of them."""

from __future__ import annotations

import os

from ec_lint.config.parser import Config, Mistake
from ec_lint.config.resolver import CONFIG_NAME
from ec_lint.doctor import conflicts, dead_sections, keys, overrides
from ec_lint.files.paths import shown
from ec_lint.files.reading import Skip
from ec_lint.model import EcLintError
from ec_lint.results import FileResult, Finding
from ec_lint.run.checker import Checker
from ec_lint.run.options import Options, Outcome
from ec_lint.run.selection import Selection

_LONGEST_EXCERPT = 200


def examine(options: Options) -> Outcome:
    outcome = Outcome()
    checker = Checker(options)
    outcome.warnings |= dict.fromkeys(checker.warnings)
    # A named config stands for its folder, whose files decide whether it is in conflict.
    named = [
        os.path.dirname(path) or "." if _is_config(path) and os.path.isfile(path) else path for path in options.paths
    ]
    listed = [path for path in Selection(named, outcome).every_file(checker.excludes) if os.path.lexists(path)]
    configs: dict[str, Config] = {}
    files = []
    for path in listed:
        try:
            checker.settings_of(path)
        except Skip:
            continue
        except EcLintError as error:
            outcome.fail(str(error))
            continue
        files.append(path)
        folder = checker.catalog.resolver.folder(os.path.abspath(os.path.dirname(path)))
        configs |= {config.path: config for config, _ in folder.configs}

    in_conflict = conflicts.find(checker.catalog, files, outcome)
    absolute = [os.path.abspath(path) for path in listed]
    for config in configs.values():
        mistakes = [*config.mistakes, *keys.find(config), *overrides.find(config), *in_conflict.get(config.path, ())]
        mistakes += dead_sections.find(config, absolute)
        outcome.checked.append(shown(config.path))
        if mistakes:
            outcome.results[shown(config.path)] = _result(config, sorted(mistakes, key=lambda mistake: mistake.line))
    if not configs and not outcome.errors:
        outcome.warn("no .editorconfig applies to these files; run `ec-lint init` to write one")
    return outcome


def _is_config(path: str) -> bool:
    return os.path.basename(path) == CONFIG_NAME


def _result(config: Config, mistakes: list[Mistake]) -> FileResult:
    findings, excerpts = [], []
    for mistake in mistakes:
        line = config.lines[mistake.line - 1].rstrip()
        column = len(line) - len(line.lstrip()) + 1
        findings.append(Finding(mistake.line, column, mistake.line, len(line) + 1, mistake.rule, mistake.message, None))
        excerpts.append((line[:_LONGEST_EXCERPT], 1))
    return FileResult(shown(config.path), findings, excerpts)
