"""What each key of editorconfig-checker's config means to ec-lint."""

from __future__ import annotations

import re

from ec_lint import model
from ec_lint.config.go_regexp import Translator
from ec_lint.formatters.jsonc import JsonFile

# By the words of its `-disable-` flags. Its keys are the same without the dashes.
RULES_OF_CHECKS = {
    "charset": (model.CHARSET,),
    "end-of-line": (model.END_OF_LINE,),
    "indentation": (model.INDENT_STYLE, model.INDENT_SIZE),
    "indent-size": (model.INDENT_SIZE,),
    "insert-final-newline": (model.FINAL_NEWLINE,),
    "trim-trailing-whitespace": (model.TRAILING_WHITESPACE,),
    "max-line-length": (model.MAX_LINE_LENGTH,),
}
_RULES = {check.replace("-", ""): rules for check, rules in RULES_OF_CHECKS.items()}
FORMATS = {"default": "text", "gcc": "concise", "github-actions": "github", "codeclimate": "gitlab"}
# These would change which files are checked, so ignoring them is said.
_NOT_HONOURED = {
    "allowedcontenttypes": "ec-lint checks every text file",
    "passedfiles": "name the files as arguments",
    "dryrun": "use --list-files",
}
# These change neither what is found nor what a program reads. Spaces after tabs are allowed where they align.
_HARMLESS = ("$schema", "version", "verbose", "debug", "nocolor", "spacesaftertabs", "help", "showversion", "path")


class Keys:
    def __init__(self, path: str, data: bytes) -> None:
        self.excludes: list[re.Pattern[str]] = []
        self.has_every_exclude = True
        self.switched_off: set[str] = set()
        self.ignores_defaults = False
        self.warnings: list[str] = []
        file = JsonFile(path, data)
        for key, value in file.top.items():
            if value is not None:
                self.warnings += [f"{path}:{file.line_of(key)}: {warning}" for warning in self._take(key, value)]

    def _take(self, key: str, value: object) -> list[str]:
        """Gives what has to be said of it."""
        name = key.lower()  # Go matches JSON keys whatever their case
        if name == "exclude" and isinstance(value, list):
            return self._take_excludes(value)
        if name == "disable" and isinstance(value, dict):
            off = [check for check, is_off in value.items() if is_off is True]
            self.switched_off.update(rule for check in off for rule in _RULES.get(check.lower(), ()))
            unknown = [check for check in off if check.lower() not in _RULES]
            return [f"Disable names no check called {check}; correct or remove it" for check in unknown]
        if name == "ignoredefaults" and isinstance(value, bool):
            self.ignores_defaults = value
        elif name in ("exclude", "disable", "ignoredefaults"):
            self.has_every_exclude &= name != "exclude"
            return [f"{key} has the wrong type and is ignored; correct it"]
        elif name == "format" and value not in ("", "default"):
            # One config serves hooks and CI, and a person at a refused commit has no use for JSON.
            return [f"{key} is ignored; pass --format {FORMATS.get(str(value), 'NAME')}, and remove the key"]
        elif name != "format" and name not in _HARMLESS and value:
            return [f"{key} is ignored; {_NOT_HONOURED.get(name, 'editorconfig-checker has no such key either')}"]
        return []

    def _take_excludes(self, patterns: list[object]) -> list[str]:
        translator, warnings = Translator(), []
        for pattern in filter(None, patterns):
            try:
                self.excludes.append(translator.compiled(str(pattern)))
            except ValueError as error:
                self.has_every_exclude = False
                warnings.append(f"the pattern {pattern} is ignored ({error}); write it another way")
        return warnings
