"""The files that are skipped for their names, their settings or their content."""

from __future__ import annotations

import os
import re
from collections.abc import Collection

from ec_lint.kinds import content
from ec_lint.kinds.kind import Kind
from ec_lint.kinds.naming import content_by_tool, folder_by_tool, named
from ec_lint.model import Settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.files.patterns import Patterns
    from ec_lint.rules.source_file import SourceFile

_VERSION_CONTROL = frozenset({".git", ".hg", ".svn", ".jj"})
_OF_VERSION_CONTROL = "it belongs to version control"
_EXPRESSION = r"\||^\^|\$$|\\\.|\.\+|(?:^|/)\.\*\.|/\.\*$|\(.*\)\?"


def _typed(patterns: list[str]) -> Patterns:
    from ec_lint.files.patterns import typed  # late: a hook run has none

    return typed(patterns)


def idle_expressions(patterns: list[str], skipped: Collection[str]) -> list[str]:
    """Warnings for `--exclude`, under which editorconfig-checker takes a regular expression."""
    return [
        f"--exclude {pattern} is read as in .gitignore, and matches no file; for a regular expression, write -exclude"
        for pattern in patterns
        if re.search(_EXPRESSION, pattern) and not any(map(_typed([pattern]).verdict, skipped))
    ]


def _by_default(kind: Kind | None) -> str | None:
    return f"a default exclude ({kind.name})" if kind else None


class Excludes:
    """Takes paths as reports show them. Each method gives the reason to skip, or None."""

    def __init__(
        self,
        patterns: list[str],
        defaults: bool,
        expressions: list[re.Pattern[str]],
        base: str,
        given: list[re.Pattern[str]],
    ) -> None:
        """editorconfig-checker's `expressions` search paths relative to `base`, and the `given` ones from here."""
        self._spec = _typed(patterns) if patterns else None
        self._brings_back = any(pattern.startswith("!") for pattern in patterns)
        self._defaults = defaults
        self._expressions, self._given = expressions, given
        self._way_from_base = os.path.relpath(os.getcwd(), base).replace(os.sep, "/") if expressions else "."

    def of_folder(self, folder: str) -> str | None:
        """What the folder's name says of every file in it; `of_file` takes the answer."""
        if not _VERSION_CONTROL.isdisjoint(folder.split("/")):
            return _OF_VERSION_CONTROL
        return _by_default(folder_by_tool(folder)) if self._defaults else None

    def prunes(self, folder: str) -> bool:
        """Whether a walk can leave this folder out, because nothing in it will be checked."""
        reason = self.of_folder(folder)
        if self._brings_back:
            return reason == _OF_VERSION_CONTROL
        return bool(reason or (self._spec and self._spec.verdict(f"{folder}/")))

    def of_file(self, path: str, name: str, of_folder: str | None) -> str | None:
        known = named(name)
        if known.is_binary:
            return "binary"
        if name == ".git":
            return _OF_VERSION_CONTROL
        if self._spec and of_folder != _OF_VERSION_CONTROL:
            excluded = self._spec.verdict(path)
            if excluded is not None:
                return "it matches --exclude" if excluded else None
        if self._given and any(expression.search(path) for expression in self._given):
            return "it matches -exclude"
        if self._expressions:
            from_base = os.path.normpath(f"{self._way_from_base}/{path}").replace(os.sep, "/")
            if any(expression.search(from_base) for expression in self._expressions):
                return "it matches Exclude in editorconfig-checker's config"
        return _by_default(known.by_tool) if known.by_tool and self._defaults else of_folder

    def of_settings(self, path: str, settings: Settings) -> str | None:
        if settings.ignores_all:
            return "ec_lint_ignore = all"
        return "generated_code = true" if settings.is_generated and self.has_defaults_for(path) else None

    def of_content(self, file: SourceFile) -> str | None:
        """These tests cost more than checking a clean file does, so they are for files with faults, and for lists."""
        if content.is_binary_without_nul(file):
            return "binary"
        if not self.has_defaults_for(file.path):
            return None
        if content.is_generated(file.text, file.kind):
            return "its opening comment has a generator's mark"
        return _by_default(content_by_tool(file.path, file.text))

    def has_defaults_for(self, path: str) -> bool:
        return self._defaults and not (self._spec and self._spec.verdict(path) is False)
