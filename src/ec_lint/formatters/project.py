"""The files of a repository that tell of its formatters. Each is read and parsed once."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import Any

from ec_lint.formatters.documents import CODE, Document, Keys
from ec_lint.model import EcLintError
from ec_lint.text.encodings import decode_settings

_MOST_ALTERNATIVES = 256


class Found:
    """A config or a sign. `keys` lead to the table within the file."""

    def __init__(self, path: str, folder: str, keys: Keys, document: Document | None) -> None:
        self.path, self.folder, self.keys = path, folder, keys
        # None if it is code or is damaged.
        self.document = document

    def get(self, *keys: str | int) -> Any:
        return self.document and self.document.get(*self.keys, *keys)

    def within(self, *keys: str | int) -> Found:
        return Found(self.path, self.folder, (*self.keys, *keys), self.document)


class Project:
    def __init__(self, read: Callable[[str], bytes | None], is_top: Callable[[str], bool]) -> None:
        self._read, self._is_top = read, is_top
        self.warnings: dict[str, None] = {}
        self.data, self.document = cache(self._data), cache(self._document)
        self.folders, self.find = cache(self._folders), cache(self._find)

    def _data(self, path: str) -> bytes | None:
        try:
            return self._read(path)
        except EcLintError as error:
            self.warnings[str(error)] = None
            return None

    def _document(self, path: str) -> Document | None:
        data = self.data(path)
        try:
            return None if data is None or path.endswith(CODE) else Document(path, data)
        except EcLintError as error:
            self.warnings[str(error)] = None
            return None

    def _folders(self, folder: str) -> tuple[str, ...]:
        """From this one up to the top of the repository."""
        folders = [folder]
        while not self._is_top(folders[-1]) and (parent := os.path.dirname(folders[-1])) != folders[-1]:
            folders.append(parent)
        return tuple(folders)

    def _find(self, names: str, folder: str, is_parsed: bool = True) -> Found | None:
        """The first of the names, as the table of formatters writes them, in the nearest folder that has one."""
        for above in self.folders(folder):
            for name in names.split():
                file, sign, rest = re.split(r"([#~]|$)", name, maxsplit=1)
                path, keys = os.path.join(above, *file.split("/")), tuple(rest.split(".")) if sign == "#" else ()
                data = self.data(path)
                # A file that does not hold the word is not parsed, so damage to it is none of our business.
                if data is None or (sign and (keys or [rest])[-1] not in decode_settings(data)):
                    continue
                document = self.document(path) if keys or is_parsed else None
                if not keys or (document and document.get(*keys) is not None):
                    return Found(path, above, keys, document)
        return None

    def lines(self, path: str) -> list[str]:
        return decode_settings(self.data(path) or b"").splitlines()


def relative(path: str, folder: str) -> str:
    return path[len(folder) :].replace(os.sep, "/").lstrip("/")


def strings(value: Any) -> list[str]:
    """Of a setting that takes one string or a list of them."""
    return [one for one in (value if isinstance(value, list) else [value]) if isinstance(one, str)]


def matches(globs: Iterable[str], path: str, *, is_anchored: bool = False) -> bool:
    """As in `.gitignore`, but with braces. Unless `is_anchored`, a glob without a slash matches in any folder."""
    return bool(_matcher(tuple(globs), is_anchored)(path))


@lru_cache(maxsize=1024)
def _matcher(globs: tuple[str, ...], is_anchored: bool) -> Callable[[str], object]:
    import pathspec  # late: it takes 40 ms to load

    patterns: list[pathspec.Pattern] = []
    for glob in (one for written in globs for one in _expanded(written)):
        bare = glob.lstrip("!")
        is_from_here = bare.startswith("./") or (is_anchored and not bare.startswith("/"))
        try:
            spelt = "!" * (bare != glob) + "/" * is_from_here + bare.removeprefix("./")
            patterns += pathspec.PathSpec.from_lines("gitignore", [spelt]).patterns
        except (ValueError, re.error):
            continue  # the tool would match nothing with it either
    return pathspec.PathSpec(patterns).match_file


def _expanded(glob: str) -> list[str]:
    """`*.{js,ts}` and `*.@(js|ts)` are two globs each."""
    done: list[str] = []
    pending = [glob]
    while pending and len(done) < _MOST_ALTERNATIVES:
        one = pending.pop()
        if found := re.search(r"\{([^{}]*,[^{}]*)\}|[@+]\(([^()]*)\)", one):
            parts = found[1].split(",") if found[1] else found[2].split("|")
            pending += [one[: found.start()] + part + one[found.end() :] for part in reversed(parts)]
        else:
            done.append(one)
    return done
