"""What lies around a file on disk, as far as its kind depends on that. Only files with faults are asked about."""

from __future__ import annotations

import os

from ec_lint.kinds import naming


class Surroundings(naming.Surroundings):
    def __init__(self) -> None:
        self._folders: dict[str, list[str]] = {}
        self._present: dict[tuple[str, str], bool] = {}

    def from_top(self, path: str) -> str:
        """So a fixture is one from wherever the command is run, and a project in a folder `testdata` is none."""
        folder, name = os.path.split(os.path.abspath(path))
        below_top = reversed(self._up_to_top(folder)[:-1])
        return "/".join([*map(os.path.basename, below_top), name])

    def has_beside(self, path: str, names: list[str]) -> bool:
        folders = self._up_to_top(os.path.dirname(os.path.abspath(path)))
        return any(
            os.path.lexists(path + name[1:]) if name[0] == "*" else any(self._has(one, name) for one in folders)
            for name in names
        )

    def _up_to_top(self, folder: str) -> list[str]:
        """The top is that of the repository; else the outermost folder with a config; else the working directory."""
        if folder not in self._folders:
            chain = [folder]
            while not self._has(chain[-1], ".git") and (parent := os.path.dirname(chain[-1])) != chain[-1]:
                chain.append(parent)
            if not self._has(chain[-1], ".git"):
                here = os.getcwd()
                tops = [at for at, one in enumerate(chain) if one == here or self._has(one, ".editorconfig")]
                del chain[max(tops, default=0) + 1 :]
            self._folders[folder] = chain
        return self._folders[folder]

    def _has(self, folder: str, name: str) -> bool:
        if (folder, name) not in self._present:
            self._present[folder, name] = os.path.lexists(os.path.join(folder, name))
        return self._present[folder, name]
