"""The config file of editorconfig-checker, honoured so that switching from it needs no edits."""

from __future__ import annotations

import os
import re

from ec_lint import model
from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.jsonc import JsonFile
    from ec_lint.config.resolver import Reader

NAMES = (".editorconfig-checker.json", ".ecrc")
_RULES = {
    "charset": (model.CHARSET,),
    "endofline": (model.END_OF_LINE,),
    "indentation": (model.INDENT_STYLE, model.INDENT_SIZE),
    "indentsize": (model.INDENT_SIZE,),
    "insertfinalnewline": (model.FINAL_NEWLINE,),
    "trimtrailingwhitespace": (model.TRAILING_WHITESPACE,),
    "maxlinelength": (model.MAX_LINE_LENGTH,),
}
# These would change which files are checked, so ignoring them is said.
_NOT_HONOURED = {"allowedcontenttypes": "ec-lint checks every text file", "passedfiles": "name the files as arguments"}
# What Go's regular expressions write differently.
_FROM_GO = {r"\z": r"\Z", "[:alpha:]": "A-Za-z", "[:digit:]": "0-9", "[:alnum:]": "A-Za-z0-9", "[:space:]": r"\s"}


class CheckerConfig:
    """The nearest such file, from the working directory up to the top of the repository."""

    def __init__(self, read: Reader) -> None:
        self.folder = os.getcwd()
        self.excludes: list[re.Pattern[str]] = []
        self.switched_off: set[str] = set()
        self.ignores_defaults = False
        self.warnings: list[str] = []
        try:
            self._find(read)
        except EcLintError as error:
            self.warnings.append(str(error))

    def _find(self, read: Reader) -> None:
        while True:
            for name in NAMES:
                path = os.path.join(self.folder, name)
                if (data := read(path)) is not None:
                    from ec_lint.config.jsonc import JsonFile  # late: json and typing are a fifth of a hook run

                    return self._take(JsonFile(path, data))
            parent = os.path.dirname(self.folder)
            if parent == self.folder or os.path.lexists(os.path.join(self.folder, ".git")):
                return None
            self.folder = parent

    def _take(self, file: JsonFile) -> None:
        # Go matches JSON keys whatever their case.
        for key, value in file.top.items():
            place = f"{file.path}:{file.line_of(key)}"
            name = key.lower()
            if name == "exclude" and isinstance(value, list):
                self._take_excludes(place, value)
            elif name == "disable" and isinstance(value, dict):
                for check in (check for check, is_off in value.items() if is_off is True):
                    if check.lower() not in _RULES:
                        self.warnings.append(f"{place}: Disable names no check called {check}; correct or remove it")
                    self.switched_off.update(_RULES.get(check.lower(), ()))
            elif name == "ignoredefaults" and isinstance(value, bool):
                self.ignores_defaults = value
            elif name in ("exclude", "disable", "ignoredefaults") and value is not None:
                self.warnings.append(f"{place}: {key} has the wrong type and is ignored; correct it")
            elif name in _NOT_HONOURED and value:
                self.warnings.append(f"{place}: {key} is ignored; {_NOT_HONOURED[name]}")

    def _take_excludes(self, place: str, patterns: list[object]) -> None:
        for pattern in filter(None, patterns):
            written = str(pattern)
            for in_go, in_python in _FROM_GO.items():
                written = written.replace(in_go, in_python)
            try:
                self.excludes.append(re.compile(written))
            except (re.error, RecursionError, OverflowError) as error:
                self.warnings.append(f"{place}: the pattern {pattern} is ignored ({error}); correct it")
