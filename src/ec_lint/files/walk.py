"""Lists a folder without git, honouring nested `.gitignore` files."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from ec_lint.files.excludes import Excludes, ignore_patterns, is_bad_pattern
from ec_lint.text.encodings import decode_settings

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

    # Each with the absolute folder that it is relative to; the innermost comes first.
    Ignores = list[tuple[str, GitIgnoreSpec]]


def walk(top: str, excludes: Excludes, on_error: Callable[[str], None]) -> Iterator[str]:
    """`top` and the paths given back are as reports show them."""
    pending = [(top, _ignores_above(top))]
    while pending:
        folder, ignores = pending.pop()
        try:
            with os.scandir(folder) as scan:
                entries = [(entry.name, entry.is_dir(follow_symlinks=False)) for entry in scan]
        except OSError as error:
            on_error(f"{folder}: the folder cannot be read ({error.strerror}); check its permissions, or exclude it")
            continue
        absolute = os.path.join(os.path.abspath(folder), "")
        ignores = _own_ignores(absolute) + ignores
        for name, is_folder in entries:
            path = name if folder == "." else f"{folder}/{name}"
            if ignores and _is_ignored(ignores, absolute + name + "/" * is_folder):
                continue
            if not is_folder:
                yield path
            elif not excludes.prunes(path):
                pending.append((path, ignores))


def _ignores_above(top: str) -> Ignores:
    """Those between the working directory and a named folder below it."""
    parts = [] if top == "." or top.startswith("../") or os.path.isabs(top) else top.split("/")
    folders = [os.path.join(os.getcwd(), *parts[:depth], "") for depth in reversed(range(len(parts)))]
    return [ignore for folder in folders for ignore in _own_ignores(folder)]


def _own_ignores(folder: str) -> Ignores:
    path = folder + ".gitignore"
    if not (os.path.isfile(path) and os.access(path, os.R_OK)):
        return []
    with open(path, "rb") as file:
        lines = decode_settings(file.read()).splitlines()
    # git, too, lets a pattern that makes no sense match nothing.
    return [(folder, ignore_patterns(line for line in lines if not is_bad_pattern(line)))]


def _is_ignored(ignores: Ignores, path: str) -> bool:
    for folder, spec in ignores:
        verdict = spec.check_file(path[len(folder) :]).include
        if verdict is not None:
            return verdict
    return False
