"""Turns the paths of a command line into the files to look at."""

from __future__ import annotations

import os
import stat

from ec_lint.files import reading
from ec_lint.files.excludes import Excludes
from ec_lint.files.paths import shown
from ec_lint.run.options import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from ec_lint.git.repository import Repository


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
        return [path for wave in self.waves(excludes) for path in wave]

    def waves(self, excludes: Excludes) -> Iterator[list[str]]:
        """Each file once. The first wave can be checked while git is still looking for untracked files."""
        listed, pending = self._start_listing(excludes) if self.folders else ([], [])
        seen = dict.fromkeys([*self.files, *listed])
        yield list(seen)
        for repository, untracked in pending:
            listed += (more := repository.paths_of(untracked()))
            yield [path for path in more if path not in seen]
        if self.folders and not listed:
            remedy = "name them to check them"
            self._outcome.warn(f"{', '.join(self.folders)}: no files were found that git does not ignore; {remedy}")

    def _start_listing(self, excludes: Excludes) -> tuple[list[str], list[tuple[Repository, Callable[[], list[str]]]]]:
        from ec_lint.git import index
        from ec_lint.git.repository import GitError, Repository

        by_top: dict[str, tuple[Repository, list[str]]] = {}
        walked, found, pending = [], [], []
        for folder in self.folders:
            if repository := Repository.around(folder):
                by_top.setdefault(repository.top, (repository, []))[1].append(folder)
            else:
                walked.append(folder)
        for repository, folders in by_top.values():
            names = [repository.name_of(f"{folder}/") or "." for folder in folders]
            try:
                found += repository.paths_of(index.tracked(repository, names))
                pending.append((repository, index.start_listing_untracked(repository, names)))
            except GitError as error:
                if not error.means_no_repository:
                    self._outcome.warn(without_git(str(error)))
                walked += folders
        if walked:
            from ec_lint.files.walk import walk

            found += [path for folder in walked for path in walk(folder, excludes, self._outcome.fail)]
        return found, pending


def without_git(failure: str) -> str:
    return f"going on without git, because {failure}"


def within(paths: list[str], candidates: list[str]) -> list[str]:
    """The candidates that are named, or lie in a named folder. No path means the working directory."""
    named = {os.path.abspath(shown(path)) for path in paths or ["."]}
    folders = tuple(os.path.join(path, "") for path in named if not os.path.isfile(path))
    return [path for path in candidates if (full := os.path.abspath(path)) in named or full.startswith(folders)]
