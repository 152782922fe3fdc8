"""Has git list the files of a work tree, in the background."""

from __future__ import annotations

from functools import partial

from ec_lint.git.repository import Repository

TRACKED = ("ls-files", "-z", "--cached", "--")
UNTRACKED = ("ls-files", "-z", "--others", "--exclude-standard", "--")
_MOST_AT_ONCE = 2  # repositories; each holds two processes and six pipes open


class Listing:
    """Gives paths as reports show them, or raises GitError."""

    def __init__(self, repository: Repository, folders: list[str], starts_now: bool) -> None:
        self.repository = repository
        self.folders = folders
        names = [repository.name_of(f"{folder}/") or "." for folder in folders]
        self._tracked, self._untracked = (
            repository.start(*command, *names) if starts_now else partial(repository.fields, *command, *names)
            for command in (TRACKED, UNTRACKED)
        )

    def tracked(self) -> list[str]:
        """A path with conflicts comes once for each side."""
        return self.repository.paths_of(self._tracked())

    def untracked(self) -> list[str]:
        """Those that are not ignored. git has to walk the tree for them, which other work need not wait for."""
        return self.repository.paths_of(self._untracked())


def listings_of(folders: list[str]) -> list[Listing]:
    """One for each repository that any of the folders is in."""
    by_top: dict[str, list[str]] = {}
    for folder in folders:
        if top := Repository.top_around(folder):
            by_top.setdefault(top, []).append(folder)
    return [Listing(Repository(top), own, number < _MOST_AT_ONCE) for number, (top, own) in enumerate(by_top.items())]
