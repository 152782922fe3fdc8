"""Writes globs and section headers as a person would."""

from __future__ import annotations

from collections.abc import Collection

from ec_lint.kinds.naming import kind_of


def escaped(text: str) -> str:
    return "".join(f"\\{char}" if char in "\\*?[]{},#; " else char for char in text)


def glob_for(name: str) -> str:
    """For the files of the same type as this one."""
    stem, _, extension = name.rpartition(".")
    is_known_by_name = not stem or kind_of(name) is not kind_of(f"x.{extension}")
    return escaped(name) if is_known_by_name else f"*.{escaped(extension)}"


def header_for(globs: Collection[str]) -> str:
    """The globs must all hold a slash, or none of them: one slash ties the whole list to the config's folder."""
    if len(globs) == 1:
        return f"[{min(globs)}]"
    if all(glob.startswith("*.") for glob in globs):
        return "[*.{" + ",".join(sorted(glob[2:] for glob in globs)) + "}]"
    return "[{" + ",".join(sorted(globs)) + "}]"
