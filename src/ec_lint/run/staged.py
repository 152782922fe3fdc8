"""The index as a source: what will be committed, under the settings that will be committed."""

from __future__ import annotations

import os

from ec_lint.config import checker_config
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.files import system
from ec_lint.files.paths import shown
from ec_lint.files.reading import Skip
from ec_lint.git import index
from ec_lint.git.index import Entry
from ec_lint.git.repository import GitError, Repository, repository_around, required_repository
from ec_lint.model import LARGEST_CONFIG, EcLintError
from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import FileResult

_SETTINGS_FILES = (CONFIG_NAME, *checker_config.NAMES, ".swift-format", ".vscode/settings.json")


class Index:
    """That of the working directory's repository, and that of any other in which a path is named."""

    def __init__(self) -> None:
        # By the top of each repository: its staged paths, and whether each has a conflict.
        self._staged: dict[str, dict[str, bool]] = {}
        self._files: dict[str, tuple[Repository, Entry]] = {}
        self._conflicts: set[str] = set()
        self._without_file: set[str] = set()
        # These two hold absolute paths, spelt as the resolver spells them.
        self._settings: dict[str, tuple[Repository, Entry]] = {}
        self._tops: tuple[str, ...] = ()
        home = required_repository("--staged")
        self.top = home.paths_of(["."])[0]
        self.staged_in(home)

    def staged_in(self, repository: Repository) -> dict[str, bool]:
        if repository.top not in self._staged:
            # This comes first because `git diff` does not say why it refuses a repository.
            entries = index.Entries(repository)
            staged = self._staged[repository.top] = index.staged(repository, entries)
            self._without_file |= entries.without_file
            self._conflicts |= {path for path, has_conflict in staged.items() if has_conflict}
            self._files |= {path: (repository, entry) for path in staged if (entry := entries.get(path))}
            for path in entries.paths():
                if path.endswith(_SETTINGS_FILES) and (entry := entries.get(path)):
                    self._settings[os.path.abspath(path)] = repository, entry
            self._tops += (os.path.join(os.path.abspath(repository.paths_of(["."])[0]), ""),)
        return self._staged[repository.top]

    def holds(self, path: str) -> bool:
        """Whether a change is staged for this path, which need not be on disk."""
        repository = repository_around(os.path.dirname(path))
        return repository is not None and repository.own_path(path) in self.staged_in(repository)

    def has_own_file(self, path: str) -> bool:
        """False if the file on disk is that of another entry, which differs only in letter case."""
        return path not in self._without_file

    def read(self, path: str, most: int) -> tuple[bytes, int]:
        if path in self._conflicts:
            raise EcLintError(
                f"{path}: it has a merge conflict, so nothing of it is staged; resolve it and `git add` it"
            )
        repository, entry = self._files[path]
        if entry.mode not in index.REGULAR_FILE:
            raise Skip("a symbolic link" if entry.mode == index.SYMBOLIC_LINK else "a submodule")
        return index.blob(repository, entry.blob, most)

    def store(self, fixed: list[FileResult]) -> Outcome:
        """Only one process can write the index, so the fixes are handed back for `restage`."""
        return Outcome(results=fixed)

    def restage(self, fixed: list[FileResult]) -> dict[str, str]:
        """Gives the reason for each file that is left as it was."""
        by_repository: dict[Repository, dict[str, tuple[Entry, bytes]]] = {}
        for result in fixed:
            repository, entry = self._files[result.path]
            by_repository.setdefault(repository, {})[result.path] = entry, result.after or b""
        unfixed = {}
        for repository, fixes in by_repository.items():
            try:
                for path in index.restage(repository, fixes):
                    unfixed[path] = f"{path}: it was staged anew meanwhile and was not fixed; run again"
            except GitError as error:
                unfixed |= dict.fromkeys(fixes, f"nothing was fixed, because {error}")
        return unfixed

    def read_settings(self, path: str) -> bytes | None:
        """Those above the repository come from disk. No other blob is read: a partial clone would fetch each."""
        if path not in self._settings:
            return None if path.startswith(self._tops) else read_from_disk(path)
        repository, entry = self._settings[path]
        if entry.mode == index.SYMBOLIC_LINK:
            return read_from_disk(path)  # its target may lie anywhere
        if entry.mode not in index.REGULAR_FILE:
            return None
        data, size = index.blob(repository, entry.blob, LARGEST_CONFIG)
        # An entry that `git add -N` made is empty and is not committed. A large one only has to be seen as too large.
        return data.ljust(min(size, LARGEST_CONFIG + 1)) or None

    def unstaged_settings(self, paths: list[str]) -> list[str]:
        """A warning for each config that governs these files on disk and will not be in the commit."""
        folders: set[str] = set()
        for path in paths:
            folder = os.path.dirname(os.path.abspath(path))
            while folder not in folders and os.path.join(folder, "").startswith(self._tops):
                folders.add(folder)
                folder = os.path.dirname(folder)
        configs = [os.path.join(folder, CONFIG_NAME) for folder in folders]
        configs += [os.path.join(folder, name) for folder in (".", self.top) for name in checker_config.NAMES]
        return [
            f"{shown(config)} is not in the index, so it does not count; run `git add {shown(config)}`"
            for config in map(os.path.abspath, configs)
            if os.path.isfile(native := system.native(config))
            and os.path.getsize(native)
            and not self.read_settings(config)
        ]
