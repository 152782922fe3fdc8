"""What lies around a file on disk, as far as its kind depends on that. Only files with faults are asked about."""

from __future__ import annotations

import os
from collections import Counter

from ec_lint.files import paths, system
from ec_lint.kinds import naming


class Surroundings(naming.Surroundings):
    def __init__(self) -> None:
        self._folders: dict[str, list[str]] = {}
        self._listings: dict[str, frozenset[str]] = {}
        self._stems: dict[str, Counter[str]] = {}
        self._longer: dict[str, dict[str, list[str]]] = {}

    def from_top(self, path: str) -> str:
        """So a fixture is one from wherever the command is run, and a project in a folder `testdata` is none."""
        folder, name = os.path.split(os.path.abspath(path))
        below_top = reversed(self._up_to_top(folder)[:-1])
        return "/".join([*map(os.path.basename, below_top), name])

    def has_beside(self, path: str, names: list[str]) -> bool:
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
            while (parent := os.path.dirname(chain[-1])) != chain[-1]:
                chain.append(parent)
            if top := paths.top_of_work_tree(folder):
                tops = [chain.index(top)]
            else:
                here = os.getcwd()
                tops = [at for at, one in enumerate(chain) if one == here or system.exists(f"{one}/.editorconfig")]
            self._folders[folder] = chain[: max(tops, default=0) + 1]
        return self._folders[folder]

    def _listing(self, folder: str) -> frozenset[str]:
        if folder not in self._listings:
            try:
                self._listings[folder] = frozenset(os.listdir(system.native(folder)))
            except OSError:  # content from standard input or the index need not be on disk
                self._listings[folder] = frozenset()
        return self._listings[folder]
