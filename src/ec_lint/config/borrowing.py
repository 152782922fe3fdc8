"""Hands the formatters their files, and turns their settings into pairs."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable

from ec_lint.config import values
from ec_lint.config.parser import Pair
from ec_lint.config.resolver import with_derived
from ec_lint.formatters.finding import formatter_of, has_name, use_of
from ec_lint.formatters.formatter import LENGTH
from ec_lint.formatters.project import Project
from ec_lint.formatters.table import BY_NAME, SOURCES
from ec_lint.formatters.use import DEFAULT, FOLLOWED, Setting, Use
from ec_lint.kinds.naming import kind_of

_EMMYLUA = {
    "use_tab": ("indent_style", {"true": "tab", "false": "space"}),
    "line_separator": ("end_of_line", {"lf": "lf", "crlf": "crlf", "cr": "cr"}),
}


class Formatters:
    """`own` holds a file's pairs from `.editorconfig`, and a path is absolute."""

    def __init__(self, read: Callable[[str], bytes | None], exists: Callable[[str], bool]) -> None:
        self._project = Project(read, lambda folder: exists(os.path.join(folder, ".git")))
        self.warnings = self._project.warnings

    def of_file(self, path: str, own: dict[str, Pair], language: str) -> Use | None:
        return formatter_of(self._project, path, language, _properties(own))

    def of_editor(self, path: str) -> Use:
        return use_of(BY_NAME["vscode"], self._project, path, {})

    def warn_if_unknown(self, use: Use) -> None:
        """A damaged config has had its own warning."""
        if use.unknown and not any(warning.startswith(f"{use.unknown}:") for warning in self.warnings):
            cause = f"these settings of {use.formatter.title} are code, or stand in a package, so they are not read"
            self.warnings[f"{use.unknown}:1: {cause}; see that .editorconfig agrees with them"] = None

    def requested(self, path: str, own: dict[str, Pair], request: Pair) -> list[Pair]:
        """The pairs that `ec_lint_settings_from` brings in, in the order in which they override each other."""
        name, pairs = os.path.basename(path), []
        for formatter in (BY_NAME[source] for source in SOURCES[::-1] if source in values.items(request.value)):
            if not has_name(formatter.files, name, kind_of(name).language):
                continue
            use = use_of(formatter, self._project, path, _properties(own))
            self.warn_if_unknown(use)
            if not (use.config or formatter.defaults):
                missing = os.path.join(*formatter.configs.split()[0].split("/"))
                remedy = f"add it, or remove {formatter.name} here"
                self.warnings[f"{request.path}:{request.line}: no {missing} was found; {remedy}"] = None
            elif use.applies and not (use.skipped_by or use.unknown):
                # A formatter leaves many lines that are longer than it likes, so only a length that was chosen counts.
                settings = [one for one in use.settings().values() if one.source != FOLLOWED]
                chosen = [one for one in settings if (one.key, one.source) != (LENGTH, DEFAULT)]
                pairs += self.pairs(use, (one._replace(path=one.path or request.path) for one in chosen))
        return pairs

    def pairs(self, use: Use, settings: Iterable[Setting]) -> list[Pair]:
        """Those that have a value which their key takes."""
        title = use.formatter.title
        origins = {DEFAULT: f"the default of {title}", FOLLOWED: f"what {title} takes from .editorconfig"}
        return [
            pair
            for one in settings
            for pair in self._checked(one.key, one.value, one.path, one.line, origins.get(one.source, one.name))
        ]

    def emmylua_pairs(self, own: dict[str, Pair]) -> list[Pair]:
        found = []
        for key, pair in own.items():
            value = pair.value.lower()
            if value in values.NO_CHECK:
                continue
            if key in _EMMYLUA:
                standard, meanings = _EMMYLUA[key]
                found += self._checked(standard, meanings.get(value), pair.path, pair.line, key)
            elif key == "indent" and not ("use_tab" in own and own["use_tab"].value.lower() == "true"):
                found += self._checked("indent_size", value, pair.path, pair.line, key)
        return found

    def _checked(self, key: str, value: str | None, path: str, line: int, origin: str) -> list[Pair]:
        if value is None or values.expectation(key, value):
            self.warnings[
                f"{path}:{line}: the value of {origin} gives no {key} and is ignored; correct it, or set {key}"
            ] = None
            return []
        return [Pair(key, value, path, line, origin)]


def _properties(own: dict[str, Pair]) -> dict[str, str]:
    return with_derived({key: pair.value for key, pair in own.items() if pair.value != "unset"})
