"""Sorts the paths of a command line into files, folders and globs."""

from __future__ import annotations

import stat

from ec_lint.files import paths, reading, system
from ec_lint.files.reading import Skip
from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_WILDCARDS = frozenset("*?[{")


class Named:
    """Each is there once, as reports show it."""

    def __init__(self, typed: list[str], is_staged: Callable[[str], bool] = lambda path: False) -> None:
        """A path that `is_staged` is a file, whatever has become of it on disk."""
        self.typed = typed
        self.files: list[str] = []
        self.folders: list[str] = []
        # Those that do not exist and hold a wildcard.
        self.globs: list[str] = []
        self.skipped: dict[str, str] = {}
        self.errors: list[str] = []
        for path, as_typed in dict(zip(paths.named(typed), typed, strict=True)).items():
            try:
                status = system.lstat(as_typed)
                if not stat.S_ISDIR(status.st_mode):
                    reading.skip_if_irregular(status)
            except (Skip, OSError) as error:
                if is_staged(path):
                    self.files.append(path)
                elif isinstance(error, Skip):
                    self.skipped[path] = str(error)
                elif _WILDCARDS.isdisjoint(as_typed) or isinstance(error, PermissionError):
                    self.errors.append(str(reading.unreadable(as_typed, error)))
                else:
                    self.globs.append(as_typed)
            else:
                (self.folders if stat.S_ISDIR(status.st_mode) else self.files).append(path)

    @property
    def outcome(self) -> Outcome:
        return Outcome(skipped=self.skipped, errors=self.errors)
