"""Paths as reports give them: relative to the working directory, with `/`."""

from __future__ import annotations

import os


def shown(path: str) -> str:
    is_plain = not os.path.isabs(path) and os.path.normpath(path) == path and not path.startswith("..")
    if not is_plain:
        path = _relative(path)
    return path if os.sep == "/" else path.replace(os.sep, "/")


def _relative(path: str) -> str:
    folder, name = os.path.split(path)
    try:
        relative = os.path.relpath(path)
        if relative.startswith("..") or ".." in path:
            # The working directory has its links resolved, so the path may only seem to lie outside it.
            return os.path.relpath(os.path.join(os.path.realpath(folder), name))
    except ValueError:  # on another drive
        return os.path.abspath(path)
    return relative


def top_of_work_tree(folder: str) -> str | None:
    """The nearest folder at or above this absolute one that has a `.git`."""
    while not os.path.lexists(os.path.join(folder, ".git")):
        parent = os.path.dirname(folder)
        if parent == folder:
            return None
        folder = parent
    return folder
