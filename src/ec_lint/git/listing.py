"""Has git list the files of a work tree, as reports show them."""

from __future__ import annotations

import re

from ec_lint.git.repository import Repository
from ec_lint.git.spelling import decoded, fields_of

# git only warns of these, and exits 0.
_UNREADABLE_FOLDER = re.compile(r"^warning: could not open directory '(.*?)/?': (.*)$", re.MULTILINE)


def tracked(repository: Repository, folders: list[str]) -> list[str]:
    """A path with conflicts comes once for each side."""
    return repository.paths_of(repository.fields("ls-files", "-z", "--cached", "--", *_names(repository, folders)))


class Untracked:
    """The files that are not ignored. git has to walk the tree for them, which other work need not wait for."""

    def __init__(self, repository: Repository, folders: list[str]) -> None:
        self._repository = repository
        names = _names(repository, folders)
        self._process = repository.start("ls-files", "-z", "--others", "--exclude-standard", "--", *names)

    def wait(self) -> tuple[list[str], dict[str, str]]:
        """The files, and the folders that could not be read, each with the cause."""
        output, warnings = self._repository.finish(self._process)
        closed = dict(_UNREADABLE_FOLDER.findall(decoded(warnings)))
        paths_of = self._repository.paths_of
        return paths_of(fields_of(output)), dict(zip(paths_of([*closed]), closed.values(), strict=True))


def _names(repository: Repository, folders: list[str]) -> list[str]:
    return [repository.name_of(f"{folder}/") or "." for folder in folders]
