"""A config of clang-format has a document for each language, and builds on a named style or on the config above."""

from __future__ import annotations

import os
from copy import copy

from ec_lint.formatters.project import Found, matches, relative
from ec_lint.formatters.use import Use

# The indent size, the tab's width and the line length of each style.
_STYLES = {"webkit": (4, 8, 0), "microsoft": (4, 4, 120), "gnu": (2, 8, 79)}
_AS_LLVM = (2, 8, 80)
# By a file's ending, the languages whose documents serve it. These it formats only if a document is for them.
_ON_REQUEST = {"java": "Java", "js": "JavaScript", "cs": "CSharp", "proto": "Proto"}
_USUAL = {"m": ("ObjC",), "mm": ("ObjC",), "c": ("Cpp", "C")}


def read(use: Use) -> None:
    ending = use.path.rpartition(".")[2]
    languages = (_ON_REQUEST[ending],) if ending in _ON_REQUEST else _USUAL.get(ending, ("Cpp",))
    tables: list[Found] = []
    config, style = use.config, ""
    while config:
        tables[:0] = own = [table for language in (None, *languages) for table in _documents(config, language)]
        style = next((str(one).lower() for table in own[::-1] if (one := table.get("BasedOnStyle"))), "llvm")
        is_last = style != "inheritparentconfig" or len(use.project.folders(config.folder)) == 1
        config = None if is_last else use.project.find(use.formatter.configs, os.path.dirname(config.folder))
    is_named = any(table.get("Language") for table in tables)
    use.applies = is_named or (ending not in _ON_REQUEST and bool(tables or use.unknown))
    size, tab_width, length = _STYLES.get(style, _AS_LLVM)
    use.defaults = {"indent_style": "space", "indent_size": str(size), "tab_width": str(tab_width)}
    use.defaults["max_line_length"] = str(length)
    for table in tables:
        use.take(table)
    ignore = use.project.find(".clang-format-ignore", os.path.dirname(use.path), False)
    if ignore and any(
        _names(line.strip(), relative(use.path, ignore.folder)) for line in use.project.lines(ignore.path)
    ):
        use.skipped_by = ignore.path
    if style == "none" and use.config:
        use.skipped_by = use.config.path


def _documents(config: Found, language: str | None) -> list[Found]:
    found = []
    for part in config.document.parts if config.document else ():
        if config.document and isinstance(part, dict) and part.get("Language") == language:
            document = copy(config.document)
            document.parts = [part]
            found.append(Found(config.path, config.folder, (), document))
    return found


def _names(line: str, path: str) -> bool:
    """Here `!` turns a line round by itself, and takes nothing back."""
    return line[:1] not in ("", "#") and matches([line.lstrip("! ")], path, is_anchored=True) != line.startswith("!")
