"""Finds the settings that swift-format, VS Code and EmmyLuaCodeStyle have for a file."""

from __future__ import annotations

import os
from collections.abc import Callable

from ec_lint.config import swift_format, values, vscode
from ec_lint.config.jsonc import JsonFile
from ec_lint.config.parser import Pair
from ec_lint.kinds.naming import kind_of
from ec_lint.model import EcLintError

_FILES = {"swift-format": ".swift-format", "vscode": os.path.join(".vscode", "settings.json")}
_EMMYLUA = {
    "use_tab": ("indent_style", {"true": "tab", "false": "space"}),
    "line_separator": ("end_of_line", {"lf": "lf", "crlf": "crlf", "cr": "cr"}),
}


class Formatters:
    def __init__(self, read: Callable[[str], bytes | None]) -> None:
        self._read = read
        self._nearest: dict[tuple[str, str], JsonFile | None] = {}
        self._broken: set[str] = set()
        self._pairs: dict[tuple[str, str], list[Pair]] = {}
        self.warnings: dict[str, None] = {}

    def pairs(self, source: str, folder: str, name: str) -> list[Pair]:
        """The properties that one of values.SOURCES has for a file, in the order in which they override."""
        if source not in ("vscode", kind_of(name).formatter):
            return []
        file = self.nearest(source, folder)
        if file is None:
            return []
        language = vscode.language_id(name) if source == "vscode" else ""
        if (file.path, language) not in self._pairs:
            found = vscode.settings(file, language) if source == "vscode" else swift_format.settings(file)
            self._pairs[file.path, language] = [
                pair
                for keys, key, value in found
                for pair in self._checked(key, value, file.path, file.line_of(*keys), keys)
            ]
        return self._pairs[file.path, language]

    def warn_if_missing(self, source: str, folder: str, name: str, request: Pair) -> None:
        is_needed = source in ("vscode", kind_of(name).formatter)
        if is_needed and self.nearest(source, folder) is None and source not in self._broken:
            self.warnings[
                f"{request.path}:{request.line}: no {_FILES[source]} was found; add it, or remove {source} here"
            ] = None

    def emmylua_pairs(self, own: dict[str, Pair]) -> list[Pair]:
        """`own` holds a Lua file's pairs from `.editorconfig`."""
        found = []
        for key, pair in own.items():
            value = pair.value.lower()
            if value in values.NO_CHECK:
                continue
            if key in _EMMYLUA:
                standard, meanings = _EMMYLUA[key]
                found += self._checked(standard, meanings.get(value), pair.path, pair.line, (key,))
            elif key == "indent" and not ("use_tab" in own and own["use_tab"].value.lower() == "true"):
                found += self._checked("indent_size", value, pair.path, pair.line, (key,))
        return found

    def _checked(self, key: str, value: str | None, path: str, line: int, keys: tuple[str, ...]) -> list[Pair]:
        origin = " ".join(keys)
        if value is None or values.expectation(key, value):
            self.warnings[
                f"{path}:{line}: the value of {origin} gives no {key} and is ignored; correct it, or set {key}"
            ] = None
            return []
        return [Pair(key, value, path, line, origin)]

    def nearest(self, source: str, folder: str) -> JsonFile | None:
        """Looks upward, as far as the top of the repository."""
        passed = []
        while (source, folder) not in self._nearest:
            passed.append(folder)
            path, parent = os.path.join(folder, _FILES[source]), os.path.dirname(folder)
            try:
                data = self._read(path)
                if data is not None or parent == folder or os.path.lexists(os.path.join(folder, ".git")):
                    self._nearest[source, folder] = None if data is None else JsonFile(path, data)
                else:
                    folder = parent
            except EcLintError as error:
                self.warnings[str(error)] = None
                self._broken.add(source)
                self._nearest[source, folder] = None
        for below in passed:
            self._nearest[source, below] = self._nearest[source, folder]
        return self._nearest[source, folder]
