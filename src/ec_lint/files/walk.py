"""Lists a folder without git, honouring nested `.gitignore` files."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator

from ec_lint.files import paths, system
from ec_lint.files.excludes import Excludes
from ec_lint.files.patterns import Patterns, is_valid
from ec_lint.files.reading import closed_folder
from ec_lint.text.encodings import decode_settings

# Each with the absolute folder that it is relative to; the innermost comes first.
Ignores = list[tuple[str, Patterns]]

# pathspec lets a pattern that matches a folder decide for all that is in it, also when it starts with `!`.
# git asks about each entry alone. So paths and patterns get an ending that no folder on the way can have.
_FILE_ENDING, _FOLDER_ENDING, _ANY_ENDING = "\0f", "\0d", "\0?"
# What git itself knows one by: each name, and whether it is a folder.
_BARE_REPOSITORY = frozenset({("HEAD", False), ("objects", True), ("refs", True)})
_IGNORE_CASE = r'(?im)^[ \t]*ignorecase\b[ \t]*(=[ \t]*"?(?:false|no|off|0+|)"?[ \t]*(?:[#;]|\r?$))?'


def walk(top: str, excludes: Excludes, on_error: Callable[[str], None]) -> Iterator[str]:
    """`top` and the paths given back are as reports show them."""
    ignores_case = _git_ignores_case(top)
    above = _ignores_above(top, ignores_case)
    pending = [] if above is None else [(top, above)]
    while pending:
        folder, ignores = pending.pop()
        try:
            with os.scandir(system.native(folder)) as scan:
                entries = [(entry.name, system.is_folder(entry)) for entry in scan if not _is_special(entry)]
        except OSError as error:
            on_error(closed_folder(folder, error.strerror))
            continue
        if _BARE_REPOSITORY.issubset(entries):
            continue
        absolute = os.path.join(os.path.normpath(os.path.join(os.getcwd(), folder)), "")
        ignores = _own_ignores(absolute, ignores_case) + ignores
        prefix = "" if folder == "." else f"{folder.removesuffix('/')}/"
        for name, is_folder in entries:
            path = prefix + name
            if ignores and _is_ignored(ignores, absolute + name, is_folder):
                continue
            if not is_folder:
                yield path
            elif not excludes.prunes(path):
                # From above, the way may lead back into the working directory.
                pending.append((paths.shown(path) if path.startswith("../") else path, ignores))


def _is_special(entry: os.DirEntry[str]) -> bool:
    """A pipe, a socket, a device or a junction. Only files, links and folders are listed."""
    return not (entry.is_symlink() or entry.is_file() or system.is_folder(entry))


def _git_ignores_case(folder: str) -> bool:
    """`core.ignorecase`, read without git. Where it is not written, what `git init` would find."""
    top = paths.top_of_work_tree(os.path.abspath(folder))
    values = re.findall(_IGNORE_CASE, _text_of(os.path.join(top, ".git", "config"))) if top else []
    return not values[-1] if values else paths.ignores_case(folder)


def _ignores_above(top: str, ignores_case: bool) -> Ignores | None:
    """Those between the working directory and a named folder below it. None if they ignore that folder."""
    parts = [] if top.partition("/")[0] in (".", "..") or os.path.isabs(top) else top.split("/")
    ignores: Ignores = []
    folder = os.path.join(os.getcwd(), "")
    for part in parts:
        ignores = _own_ignores(folder, ignores_case) + ignores
        if _is_ignored(ignores, folder + part, is_folder=True):
            return None
        folder = os.path.join(folder, part, "")
    return ignores


def _own_ignores(folder: str, ignores_case: bool) -> Ignores:
    # git, too, lets a pattern that makes no sense match nothing.
    lines = [line for line in _text_of(folder + ".gitignore").splitlines() if is_valid(line, ignores_case)]
    return [(folder, Patterns(map(_with_ending, lines), ignores_case))] if lines else []


def _text_of(path: str) -> str:
    if not (os.path.isfile(system.native(path)) and os.access(system.native(path), os.R_OK)):
        return ""
    with open(path, "rb", opener=system.open) as file:
        return decode_settings(file.read())


def _with_ending(line: str) -> str:
    pattern = line.rstrip(" ")
    if pattern.endswith("\\") and pattern != line:
        pattern += " "
    ending = _FOLDER_ENDING if pattern.endswith("/") else _ANY_ENDING
    pattern = pattern.removesuffix("/")
    return pattern + "/*" * pattern.endswith("/**") + ending


def _is_ignored(ignores: Ignores, path: str, is_folder: bool) -> bool:
    path += _FOLDER_ENDING if is_folder else _FILE_ENDING
    for folder, patterns in ignores:
        verdict = patterns.verdict(path[len(folder) :])
        if verdict is not None:
            return verdict
    return False
