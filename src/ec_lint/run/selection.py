"""Turns the paths of a command line into the files to look at."""

from __future__ import annotations

import os
import stat

from ec_lint.files import reading
from ec_lint.files.excludes import Excludes
from ec_lint.files.paths import shown
from ec_lint.run.options import Outcome


class Selection:
    """The named files and folders that exist. Those that do not are errors of the outcome."""

    def __init__(self, paths: list[str], outcome: Outcome) -> None:
        self.files: list[str] = []
        self.folders: list[str] = [] if paths else ["."]
        self._outcome = outcome
        for path in paths:
            try:
                is_folder = stat.S_ISDIR(os.lstat(path).st_mode)
            except OSError as error:
                outcome.fail(str(reading.unreadable(path, error)))
            else:
                (self.folders if is_folder else self.files).append(shown(path))

    def every_file(self, excludes: Excludes) -> list[str]:
        return list(dict.fromkeys([*self.files, *self._listed(excludes)] if self.folders else self.files))

    def _listed(self, excludes: Excludes) -> list[str]:
        from ec_lint.git import index
        from ec_lint.git.repository import GitError, Repository

        by_top: dict[str, tuple[Repository, list[str]]] = {}
        walked, found = [], []
        for folder in self.folders:
            if repository := Repository.around(folder):
                by_top.setdefault(repository.top, (repository, []))[1].append(folder)
            else:
                walked.append(folder)
        for repository, folders in by_top.values():
            try:
                names = index.listed(repository, [repository.name_of(f"{folder}/") or "." for folder in folders])
                found += repository.paths_of(names)
            except GitError as error:
                if not error.means_no_repository:
                    self._outcome.warn(without_git(str(error)))
                walked += folders
        if walked:
            from ec_lint.files.walk import walk

            found += [path for folder in walked for path in walk(folder, excludes, self._outcome.fail)]
        if not found:
            self._outcome.warn(
                f"{', '.join(self.folders)}: no files were found that git does not ignore; name them to check them"
            )
        return found


def without_git(failure: str) -> str:
    return f"going on without git, because {failure}"


def within(paths: list[str], candidates: list[str]) -> list[str]:
    """The candidates that are named, or lie in a named folder. No path means the working directory."""
    named = {os.path.abspath(shown(path)) for path in paths or ["."]}
    folders = tuple(os.path.join(path, "") for path in named if not os.path.isfile(path))
    return [path for path in candidates if (full := os.path.abspath(path)) in named or full.startswith(folders)]
