"""Expands a glob that no shell did: one in quotes, as in a package.json script, or any on Windows."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from functools import cache

from ec_lint.files import paths, system

# Gives the files in a folder and below it that are not ignored.
Lister = Callable[[str], list[str]]

_BRACES = re.compile(r"\{([^{}]*,[^{}]*)\}")
_MOST_ALTERNATIVES = 1000


def expand(glob: str, list_folder: Lister) -> list[str]:
    """Files and folders, as a shell would give them with dot files included.

    `**` stands for what naming its folder would list, so it does not reach into ignored folders such as `venv`.
    """
    found: list[str] = []
    for pattern in _alternatives(paths.slashed(glob)):
        drive, rest = os.path.splitdrive(pattern)
        root = drive + "/" * rest.startswith("/")
        if parts := [part for part in rest.split("/") if part]:
            found += _below(root, parts, rest.endswith("/"), list_folder)
    return found


def _alternatives(glob: str) -> list[str]:
    done: list[str] = []
    pending = [glob]
    while pending and len(done) < _MOST_ALTERNATIVES:
        pattern = pending.pop()
        if braces := _BRACES.search(pattern):
            pending += [pattern[: braces.start()] + one + pattern[braces.end() :] for one in braces[1].split(",")]
        else:
            done.append(pattern)
    return [] if pending else done


def _below(folder: str, parts: list[str], wants_folders: bool, list_folder: Lister) -> Iterator[str]:
    """`folder` is empty or ends with a slash."""
    part, rest = parts[0], parts[1:]
    native = system.native(folder or ".")
    folds = paths.ignores_case(folder or ".")
    if part == "**":
        real = cache(paths.real)
        start = os.path.join(real(folder or "."), "")
        for path in list_folder(paths.named([folder or "."])[0]):
            # git lists a linked folder under its real name.
            way = os.path.join(real(os.path.dirname(path) or "."), os.path.basename(path)).removeprefix(start)
            names = paths.slashed(way).split("/")
            if _matches(parts, names[:-1] if wants_folders else names, folds) and system.exists(path):
                yield path
        return
    # A name such as `[id]` that is there stands for itself.
    is_literal = system.exists(folder + part)
    for name in [part] if is_literal else [name for name in os.listdir(native) if _is_like(name, part, folds)]:
        is_folder = os.path.isdir(system.native(folder + name))
        if rest and is_folder:
            yield from _below(f"{folder}{name}/", rest, wants_folders, list_folder)
        elif not rest and (is_folder or not wants_folders):
            yield folder + name


def _matches(parts: list[str], names: list[str], folds: bool) -> bool:
    """Whether the parts match all the names, or a folder on the way. It follows every reading of `**` at once."""
    places = {0}
    for name in names:
        for place, part in enumerate(parts):
            if place in places and part == "**":
                places.add(place + 1)
        going_on = [place for place in places if place < len(parts)]
        places = {place + 1 for place in going_on if _is_like(name, parts[place], folds)}
        if len(parts) in places:
            return True
        places |= {place for place in going_on if parts[place] == "**"}
    return False


def _is_like(name: str, part: str, folds: bool) -> bool:
    return name == part or (fnmatchcase(name.lower(), part.lower()) if folds else fnmatchcase(name, part))
