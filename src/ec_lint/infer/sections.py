"""A section that `init --amend` adds, and the files that it chooses from."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ec_lint.config.glob_writing import escaped, glob_for
from ec_lint.config.parser import Pair
from ec_lint.config.values import NO_CHECK
from ec_lint.doctor.demands import formatter_of, start_of
from ec_lint.files.surroundings import Surroundings
from ec_lint.formatters.use import Use
from ec_lint.kinds.naming import kind_of
from ec_lint.languages.table import language_named
from ec_lint.results import FileResult
from ec_lint.run.rulebook import Rulebook

_LONGEST_HEADER = 120
# The group of the files that their formatter is told to skip.
SKIPPED = "skipped by its formatter"


class File:
    """A checked file. Its path is relative to the working directory."""

    def __init__(self, path: str, result: FileResult | None, rulebook: Rulebook) -> None:
        self.path = path
        self.folder, _, self.name = path.rpartition("/")
        self.type = glob_for(self.name)
        self.findings = result.findings if result else []
        self._held_as = result.held_as if result else None
        self._rulebook = rulebook

    @property
    def held_as(self) -> str | None:
        return self._held_as or (SKIPPED if self.findings and self.formatter and self.formatter.skipped_by else None)

    @cached_property
    def written(self) -> dict[str, Pair]:
        """The last pair of each key in the configs."""
        return {pair.key: pair for pair in self._rulebook.catalog.resolver.pairs_for(self.path)}

    @cached_property
    def pairs(self) -> dict[str, Pair]:
        """Those that are in force for it."""
        return {key: pair for key, pair in self.written.items() if pair.value not in NO_CHECK}

    @cached_property
    def formatter(self) -> Use | None:
        return formatter_of(self._rulebook.catalog, start_of(self.path, Surroundings()), self.written)

    @property
    def has_statements(self) -> bool:
        """Whether it is code, and not data."""
        kind = kind_of(self.path)
        return kind.is_source and not language_named(kind.language).is_data

    @property
    def is_formatted(self) -> bool:
        return self.formatter is not None and not self.formatter.skipped_by

    def folders(self) -> Iterator[str]:
        """Those that hold it, from the outermost. The working directory is the empty one."""
        parts = self.folder.split("/") if self.folder else []
        return ("/".join(parts[:count]) for count in range(len(parts) + 1))

    def config_for(self, key: str) -> str:
        """The folder of the config that decides the key. One above the working directory is overridden from here."""
        configs = self._rulebook.catalog.resolver.folder(os.path.abspath(self.folder)).configs
        path = self.written[key].path if key in self.written else configs[0][0].path if configs else "./"
        folder = os.path.relpath(os.path.dirname(path)).replace(os.sep, "/")
        return "" if folder == "." or folder.split("/")[0] == ".." else folder


class Scope(NamedTuple):
    """The files within a folder whose names match a glob."""

    folder: str
    names: str = "*"
    # False for the files directly in the folder.
    is_deep: bool = True

    def start_from(self, config: str) -> str:
        """What stands before the names in a glob of the config in this folder."""
        folder = self.folder[len(config) :].lstrip("/")
        if not self.is_deep:
            return f"{escaped(folder)}/"
        return f"{escaped(folder)}/**/" if folder else ""


class Addition(NamedTuple):
    config: str
    reason: str
    pairs: tuple[tuple[str, str], ...]


def headers_for(scopes: list[Scope], config: str) -> list[str]:
    """As few as fit on their lines. Globs with a folder and without one cannot share a list."""
    by_start: dict[str, list[str]] = {}
    for scope in sorted(set(scopes)):
        by_start.setdefault(scope.start_from(config), []).append(scope.names)
    anywhere = [_listed(part) for part in _fitting(by_start.pop("", []), 0)]
    globs = [
        start[:-1] if "*" in names and start.endswith("**/") else start + _listed(part)
        for start, names in by_start.items()
        for part in _fitting(["*"] if "*" in names else names, len(start))
    ]
    from_here = [glob for glob in globs if glob.startswith("/")]
    in_folders = _fitting([glob for glob in globs if glob not in from_here], 0)
    return [f"[{glob}]" for glob in (*anywhere, *from_here, *map(_listed, in_folders))]


def _fitting(globs: list[str], taken: int) -> list[list[str]]:
    parts: list[list[str]] = []
    for glob in globs:
        if not parts or taken + len(_listed([*parts[-1], glob])) > _LONGEST_HEADER:
            parts.append([])
        parts[-1].append(glob)
    return parts


def _listed(globs: list[str]) -> str:
    if len(globs) == 1:
        return globs[0]
    if all(glob.startswith("*.") for glob in globs):
        return "*.{" + ",".join(glob[2:] for glob in globs) + "}"
    return "{" + ",".join(globs) + "}"
