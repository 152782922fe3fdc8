"""The files that are skipped for their names."""

from __future__ import annotations

import os
import re

from identify.extensions import EXTENSIONS

from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from pathspec import GitIgnoreSpec

# What tools write.
DEFAULT_NAMES = frozenset(
    {"package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "packages.lock.json", ".terraform.lock.hcl"}
    | {"go.sum", "go.work.sum", "Package.resolved", ".pnp.cjs", "gradlew", "gradlew.bat", "mvnw", "mvnw.cmd"}
)
DEFAULT_ENDINGS = (
    *(".lock", ".lockfile", ".min.js", ".min.mjs", ".min.css", ".js.map", ".mjs.map", ".cjs.map", ".ts.map"),
    *(".css.map", ".patch", ".diff", ".snap"),
)
DEFAULT_FOLDERS = frozenset({"node_modules", ".yarn"})
_VERSION_CONTROL = frozenset({".git", ".hg", ".svn", ".jj"})
_BINARY_EXTENSIONS = frozenset(extension for extension, tags in EXTENSIONS.items() if "binary" in tags)
_BY_DEFAULT = "a default exclude"


def ignore_patterns(lines: Iterable[str]) -> GitIgnoreSpec:
    from pathspec import GitIgnoreSpec

    return GitIgnoreSpec.from_lines(lines, backend="simple")


def is_bad_pattern(pattern: str) -> bool:
    try:
        ignore_patterns([pattern])
    except (ValueError, re.error):
        return True
    return False


class Excludes:
    """Takes paths as reports show them. Each method gives the reason to skip, or None."""

    def __init__(self, patterns: list[str], defaults: bool, expressions: list[re.Pattern[str]], base: str) -> None:
        """`expressions` are editorconfig-checker's, which search paths relative to `base`."""
        for pattern in patterns:
            if is_bad_pattern(pattern):
                raise EcLintError(f"--exclude {pattern}: not a valid pattern; write it as in a .gitignore file")
        self._spec = ignore_patterns(patterns) if patterns else None
        self._brings_back = any(pattern.startswith("!") for pattern in patterns)
        self._defaults = defaults
        self._expressions = expressions
        self._way_from_base = os.path.relpath(os.getcwd(), base).replace(os.sep, "/") if expressions else "."

    def of_folder(self, folder: str) -> str | None:
        """What the folder's name says of every file in it; `of_file` takes the answer."""
        parts = folder.split("/")
        if not _VERSION_CONTROL.isdisjoint(parts):
            return "it belongs to version control"
        return _BY_DEFAULT if self._defaults and not DEFAULT_FOLDERS.isdisjoint(parts) else None

    def prunes(self, folder: str) -> bool:
        """Whether a walk can leave this folder out, because nothing in it will be checked."""
        reason = self.of_folder(folder)
        if self._brings_back:
            return reason not in (None, _BY_DEFAULT)
        return bool(reason or (self._spec and self._spec.check_file(f"{folder}/").include))

    def of_file(self, path: str, name: str, of_folder: str | None) -> str | None:
        stem, _, extension = name.rpartition(".")
        if stem and extension.lower() in _BINARY_EXTENSIONS:
            return "binary"
        if name == ".git":
            return "it belongs to version control"
        if self._spec and of_folder in (None, _BY_DEFAULT):
            excluded = self._spec.check_file(path).include
            if excluded is not None:
                return "it matches --exclude" if excluded else None
        if self._expressions:
            from_base = os.path.normpath(f"{self._way_from_base}/{path}").replace(os.sep, "/")
            if any(expression.search(from_base) for expression in self._expressions):
                return "it matches Exclude in editorconfig-checker's config"
        if self._defaults and (name.endswith(DEFAULT_ENDINGS) or name in DEFAULT_NAMES):
            return _BY_DEFAULT
        return of_folder
