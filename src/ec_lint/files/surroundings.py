"""What lies around a file on disk, as far as its kind depends on that. Only files with faults are asked about."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable

from ec_lint.files import system
from ec_lint.kinds import naming

# Whether a file has one of these names beside it; or, for no names, its path from the top.
Answer = tuple[list[str] | None, bool | str]


class Surroundings(naming.Surroundings):
    def __init__(self) -> None:
        self._folders: dict[str, list[str]] = {}
        self._within_git: set[str] = set()
        self._listings: dict[str, frozenset[str]] = {}
        self._stems: dict[str, Counter[str]] = {}
        self._longer: dict[str, dict[str, list[str]]] = {}
        # What has been said of the latest file, for the cache.
        self._said: tuple[str, list[Answer]] = ("", [])

    def said_of(self, path: str) -> list[Answer]:
        return self._said[1] if self._said[0] == path else []

    def would_say(self, path: str, answers: Iterable[Answer]) -> bool:
        """Whether these answers still hold."""
        return all(
            was == (self._from_top(path) if names is None else self._has_beside(path, names)) for names, was in answers
        )

    def from_top(self, path: str) -> str:
        self._note(path, (None, way := self._from_top(path)))
        return way

    def has_beside(self, path: str, names: list[str]) -> bool:
        self._note(path, (names, is_there := self._has_beside(path, names)))
        return is_there

    def _note(self, path: str, answer: Answer) -> None:
        if self._said[0] != path:
            self._said = (path, [])
        if answer not in self._said[1]:
            self._said[1].append(answer)

    def _from_top(self, path: str) -> str:
        """So a fixture is one from wherever the command is run, and a project in a folder `testdata` is none."""
        folder, name = os.path.split(os.path.abspath(path))
        below_top = folder[len(self._up_to_top(folder)[-1]) :].replace(os.sep, "/")
        return f"{below_top}/{name}".lstrip("/")

    def _has_beside(self, path: str, names: list[str]) -> bool:
        folder, own = os.path.split(os.path.abspath(path))
        listing, stem = self._listing(folder), own.rpartition(".")[0] or own
        for name in names:
            if name == "*.*":
                is_there = self._count_of_stem(folder, stem) > 1
            elif name == "*.*.*":
                is_there = any(map(naming.may_be_a_record, self._longer_names(folder).get(own, ())))
            elif name[0] == "*":
                is_there = own + name[1:] in listing or (stem + name[1:] in listing and stem + name[1:] != own)
            elif name.startswith("./"):
                is_there = name[2:] in listing
            else:
                is_there = any(name in self._listing(one) for one in self._up_to_top(folder))
            if is_there:
                return True
        return False

    def _count_of_stem(self, folder: str, stem: str) -> int:
        if folder not in self._stems:
            self._stems[folder] = Counter(one.rpartition(".")[0] for one in self._listing(folder))
        return self._stems[folder][stem]

    def _longer_names(self, folder: str) -> dict[str, list[str]]:
        """For `a.js`, the names such as `a.js.json`."""
        if folder not in self._longer:
            longer = self._longer[folder] = {}
            for name in self._listing(folder):
                longer.setdefault(name.rpartition(".")[0], []).append(name)
        return self._longer[folder]

    def _up_to_top(self, folder: str) -> list[str]:
        """The top is that of the repository; else the outermost folder with a config; else the working directory."""
        if folder not in self._folders:
            chain = [folder]
            while chain[-1] not in self._within_git and not system.exists(f"{chain[-1]}/.git"):
                if (parent := os.path.dirname(chain[-1])) == chain[-1]:
                    return self._folders.setdefault(folder, _without_git(chain))
                chain.append(parent)
            whole = chain[:-1] + self._folders.get(chain[-1], chain[-1:])
            self._folders.update((one, whole[at:]) for at, one in enumerate(chain))
            self._within_git.update(chain)
        return self._folders[folder]

    def _listing(self, folder: str) -> frozenset[str]:
        if folder not in self._listings:
            try:
                self._listings[folder] = frozenset(os.listdir(system.native(folder)))
            except OSError:  # content from standard input or the index need not be on disk
                self._listings[folder] = frozenset()
        return self._listings[folder]


def _without_git(chain: list[str]) -> list[str]:
    here = os.getcwd()
    tops = [at for at, one in enumerate(chain) if one == here or system.exists(f"{one}/.editorconfig")]
    return chain[: max(tops, default=0) + 1]
