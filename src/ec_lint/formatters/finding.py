"""Finds the formatters that a repository uses for a file."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import lru_cache
from importlib import import_module

from ec_lint.formatters.formatter import Formatter
from ec_lint.formatters.project import Found, Project, matches, relative
from ec_lint.formatters.table import FORMATTERS
from ec_lint.formatters.use import Use, tables_in


def has_name(globs: str, name: str, language: str = "") -> bool:
    return any(glob == f"@{language}" or fnmatchcase(name, glob) for glob in globs.split())


@lru_cache(maxsize=4096)
def _claiming(name: str, language: str) -> list[Formatter]:
    return [one for one in FORMATTERS if not one.is_editor and has_name(one.files, name, language)]


def formatter_of(project: Project, path: str, language: str, properties: Mapping[str, str]) -> Use | None:
    """The one that formats the file or, if there is none, one that is told to skip it."""
    uses = (use_of(one, project, path, properties) for one in _claiming(os.path.basename(path), language))
    return min(
        (use for use in uses if use.applies and use.sign),
        key=lambda use: (bool(use.skipped_by), not use.config, -len(use.config.folder if use.config else "")),
        default=None,
    )


def use_of(formatter: Formatter, project: Project, path: str, properties: Mapping[str, str]) -> Use:
    """What the formatter would do with the file. The `sign` is empty if nothing shows that it is used."""
    folder = os.path.dirname(path)
    config = project.find(formatter.configs, folder)
    use = Use(formatter, project, path, properties, config)
    _find_hook(use)
    if not (config and formatter.config_is_a_sign):
        sign = project.find(formatter.signs, folder, False) or use.hook
        has_keys = any(key.startswith(tuple(formatter.sign_keys.split())) for key in properties)
        weak = None if sign or has_keys else project.find(formatter.weak_signs, folder, False)
        use.sign = found.path if (found := sign or weak) else ".editorconfig" * has_keys
        use.is_sign_weak = weak is not None
    if formatter.reader:
        import_module(f"ec_lint.formatters.{formatter.reader}").read(use)
    else:
        for one in use.configs():
            use.take_all(one)
    if formatter.off and properties.get(formatter.off[0], "").lower() == formatter.off[1]:
        use.skipped_by = ".editorconfig"
    for above in project.folders(folder) if use.sign else ():
        for file in (os.path.join(above, name) for name in formatter.ignore_files.split()):
            if project.data(file) and matches(project.lines(file), relative(path, above)):
                use.skipped_by = file
    return use


def _find_hook(use: Use) -> None:
    ids, folder = use.formatter.hooks.split(), os.path.dirname(use.path)
    config = use.project.find(" ".join(f".pre-commit-config.yaml~{one}" for one in ids), folder)
    hooks = [hook for repo in tables_in(config, "repos") for hook in tables_in(repo, "hooks")] if config else []
    for hook in (hook for hook in hooks if config and hook.get("id") in ids):
        if config and _selects(hook, "files", use.path, True) and _selects(config, "files", use.path, True):
            use.hook = hook
            is_excluded = _selects(hook, "exclude", use.path, False) or _selects(config, "exclude", use.path, False)
            use.skipped_by = config.path if is_excluded else ""


def _selects(table: Found, key: str, path: str, otherwise: bool) -> bool:
    pattern = table.get(key)
    try:
        return bool(re.search(pattern, relative(path, table.folder))) if isinstance(pattern, str) else otherwise
    except re.error:
        return otherwise
