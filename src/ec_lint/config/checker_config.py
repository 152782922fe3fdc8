"""Finds the config file of editorconfig-checker, which is honoured so that switching from it needs no edits."""

from __future__ import annotations

import os

from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re

    from ec_lint.config.resolver import Reader

_NAMES = (".editorconfig-checker.json", ".ecrc")
# MegaLinter and Super-Linter keep it in a folder of their own.
NAMES = (*_NAMES, *(os.path.join(".github", "linters", name) for name in _NAMES))


class CheckerConfig:
    """The file that is named, or else the nearest from the working directory up to the top of the repository."""

    def __init__(self, read: Reader, named: tuple[str, bytes] | None = None) -> None:
        self.folder = os.getcwd()
        self.excludes: list[re.Pattern[str]] = []
        self.switched_off: set[str] = set()
        self.ignores_defaults = False
        self.warnings: list[str] = []
        # The file's path, if it may exclude files that ec-lint cannot tell.
        self.not_understood: str | None = None
        if named:
            self._took(named[0], lambda path: named[1])
            return
        while not any(self._took(os.path.join(self.folder, name), read) for name in NAMES):
            parent = os.path.dirname(self.folder)
            if parent == self.folder or os.path.lexists(os.path.join(self.folder, ".git")):
                break
            self.folder = parent

    def _took(self, path: str, read: Reader) -> bool:
        try:
            if (data := read(path)) is None:
                return False
            from ec_lint.config.checker_keys import Keys  # late: json and typing are a quarter of a hook run

            keys = Keys(path, data)
        except EcLintError as error:
            self.warnings, self.not_understood = [str(error)], path
        else:
            self.excludes, self.switched_off = keys.excludes, keys.switched_off
            self.ignores_defaults, self.warnings = keys.ignores_defaults, keys.warnings
            self.not_understood = None if keys.has_every_exclude else path
        return True
