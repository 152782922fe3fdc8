"""Paths as reports give them: relative to the working directory, with `/`, and spelt as they are on disk."""

from __future__ import annotations

import os

from ec_lint.files import system

# Beyond ASCII, file systems disagree on which letters are a pair.
_OTHER_CASE = {code: code ^ 0x20 for first in b"Aa" for code in range(first, first + 26)}


def named(typed: list[str]) -> list[str]:
    """What a user's paths stand for, in their order. They need not exist."""
    return on_disk([shown(path) for path in typed])


def shown(path: str) -> str:
    path = system.usual(path).replace("/", os.sep)
    is_rooted = path.startswith(os.sep) or os.path.splitdrive(path)[0]
    if is_rooted or os.path.normpath(path) != path or path.startswith(".."):
        path = _relative(path)
    return slashed(path)


def slashed(path: str) -> str:
    return path.replace(os.sep, "/")


def _relative(path: str) -> str:
    """Or absolute, if the path is on another drive."""
    relative = _way_to(path, os.curdir)
    if relative is None or relative.startswith("..") or (".." in path and os.name != "nt"):
        # Through a link or a mapped drive, a path may only seem to lie outside the working directory.
        folder, name = os.path.split(path)
        resolved = _way_to(os.path.join(real(folder), name), real(os.curdir))
        # Windows takes `..` from the path as it is written, where other systems follow the links first.
        if resolved and (os.name != "nt" or not resolved.startswith("..")):
            return resolved
    return relative or os.path.abspath(path)


def _way_to(path: str, start: str) -> str | None:
    try:
        return os.path.relpath(path, start)
    except ValueError:
        return None


def real(path: str) -> str:
    """With its links resolved, as far as that can be done: Windows refuses on RAM disks and some shares."""
    try:
        return os.path.realpath(path)
    except (OSError, ValueError):
        return os.path.abspath(path)


def enter(folder: str = os.curdir) -> None:
    """Changes the working directory. Windows keeps it as it was typed, and sections above it must match it."""
    os.chdir(folder)
    here = slashed(os.getcwd())
    if (spelt := on_disk([here])[0]) != here:
        os.chdir(spelt)


def ignores_case(folder: str) -> bool:
    """Whether the file system takes a name in this folder in any letter case."""
    try:
        with os.scandir(system.native(folder)) as entries:
            for entry in entries:
                if (other := entry.name.translate(_OTHER_CASE)) != entry.name:
                    return _exists(os.path.join(folder, other)) and other not in os.listdir(system.native(folder))
    except OSError:
        pass
    return False


def on_disk(paths: list[str]) -> list[str]:
    """Gives each part of these paths, which have `/`, the spelling that its folder holds."""
    spellings = _Spellings()
    spelt = map(spellings.of, paths)
    # Rightly spelt, a path from above may turn out to lead back into the working directory.
    return [shown(new) if new != old and new.startswith("../") else new for old, new in zip(paths, spelt, strict=True)]


class _Spellings:
    """Lists a folder only if it answers to another letter case, which costs any other one call for each name."""

    def __init__(self) -> None:
        # Each ends with a slash, or is empty.
        self._folders: dict[str, str] = {}
        # For each folder, its names by themselves and by their capitals.
        self._listings: dict[str, dict[str, str]] = {}

    def of(self, path: str) -> str:
        drive, rest = os.path.splitdrive(path)
        cut = len(drive) + rest.rfind("/") + 1
        typed_folder, name = path[:cut], path[cut:]
        folder = self._folders.get(typed_folder)
        if folder is None:
            folder = drive.upper() if drive.endswith(":") else drive
            for part in rest.split("/")[:-1]:
                folder += self._name(folder, part) + "/"
            self._folders[typed_folder] = folder
        return folder + self._name(folder, name)

    def _name(self, folder: str, name: str) -> str:
        if name in ("", ".", ".."):
            return name
        if folder in self._listings and self._listings[folder].get(name) == name:
            return name
        if not _exists(folder + name.translate(_OTHER_CASE)) or not _exists(folder + name):
            return name
        if folder not in self._listings:
            self._listings[folder] = _names_in(folder)
        names = self._listings[folder]
        # Windows also drops dots and spaces at the end, and takes short names such as PROGRA~1.
        found = names.get(name) or names.get(name.upper()) or names.get(name.rstrip(". ").upper())
        return found or _long_name(folder, name)


def _names_in(folder: str) -> dict[str, str]:
    try:
        names = os.listdir(system.native(folder or os.curdir))
    except OSError:
        return {}
    return {name.upper(): name for name in names} | {name: name for name in names}


def _long_name(folder: str, name: str) -> str:
    parent, long_name = os.path.split(real(folder + name))
    return long_name if "~" in name and parent == real(folder or os.curdir) else name


def _exists(path: str) -> bool:
    try:
        system.lstat(path)
    except (OSError, ValueError):
        return False
    return True


def top_of_work_tree(folder: str) -> str | None:
    """The nearest folder at or above this absolute one that has a `.git`."""
    while not system.exists(os.path.join(folder, ".git")):
        parent = os.path.dirname(folder)
        if parent == folder:
            return None
        folder = parent
    return folder
