"""Lists a folder without git, honouring nested `.gitignore` files."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from ec_lint.files.excludes import Excludes, ignore_patterns, is_bad_pattern
from ec_lint.files.paths import shown
from ec_lint.text.encodings import decode_settings

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

    # Each with the absolute folder that it is relative to; the innermost comes first.
    Ignores = list[tuple[str, GitIgnoreSpec]]

# pathspec lets a pattern that matches a folder decide for all that is in it, also when it starts with `!`.
# git asks about each entry alone. So paths and patterns get an ending that no folder on the way can have.
_FILE_ENDING, _FOLDER_ENDING, _ANY_ENDING = "\0f", "\0d", "\0?"


def walk(top: str, excludes: Excludes, on_error: Callable[[str], None]) -> Iterator[str]:
    """`top` and the paths given back are as reports show them."""
    above = _ignores_above(top)
    pending = [] if above is None else [(top, above)]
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
            if ignores and _is_ignored(ignores, absolute + name, is_folder):
                continue
            if not is_folder:
                yield path
            elif not excludes.prunes(path):
                # From above, the way may lead back into the working directory.
                pending.append((shown(path) if path.startswith("../") else path, ignores))


def _ignores_above(top: str) -> Ignores | None:
    """Those between the working directory and a named folder below it. None if they ignore that folder."""
    parts = [] if top.partition("/")[0] in (".", "..") or os.path.isabs(top) else top.split("/")
    ignores: Ignores = []
    folder = os.path.join(os.getcwd(), "")
    for part in parts:
        ignores = _own_ignores(folder) + ignores
        if _is_ignored(ignores, folder + part, is_folder=True):
            return None
        folder = os.path.join(folder, part, "")
    return ignores


def _own_ignores(folder: str) -> Ignores:
    path = folder + ".gitignore"
    if not (os.path.isfile(path) and os.access(path, os.R_OK)):
        return []
    with open(path, "rb") as file:
        lines = decode_settings(file.read()).splitlines()
    # git, too, lets a pattern that makes no sense match nothing.
    return [(folder, ignore_patterns(_with_ending(line) for line in lines if not is_bad_pattern(line)))]


def _with_ending(line: str) -> str:
    pattern = line.rstrip(" ")
    if pattern.endswith("\\") and pattern != line:
        pattern += " "
    ending = _FOLDER_ENDING if pattern.endswith("/") else _ANY_ENDING
    pattern = pattern.removesuffix("/")
    return pattern + "/*" * pattern.endswith("/**") + ending


def _is_ignored(ignores: Ignores, path: str, is_folder: bool) -> bool:
    path += _FOLDER_ENDING if is_folder else _FILE_ENDING
    for folder, spec in ignores:
        verdict = spec.check_file(path[len(folder) :]).include
        if verdict is not None:
            return verdict
    return False
