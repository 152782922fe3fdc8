"""Reads other tools' settings in JSON, YAML and TOML."""

from __future__ import annotations

import re
import sys
from typing import Any

from ec_lint.formatters.jsonc import JsonFile, without_comments
from ec_lint.model import LARGEST_CONFIG, EcLintError
from ec_lint.text.encodings import decode_settings

Keys = tuple[str | int, ...]
# A config that is code is never run.
CODE = (".js", ".cjs", ".mjs", ".ts", ".cts", ".mts")
_JSON = (".json", ".jsonc", ".swift-format")
_REMEDY = "so its settings are ignored; correct this line"


class Document:
    """Raises EcLintError if the file is damaged."""

    def __init__(self, path: str, data: bytes) -> None:
        self.path = path
        self.json = JsonFile(path, data) if path.endswith(_JSON) or len(data) > LARGEST_CONFIG else None
        self._text = decode_settings(data).replace("\r\n", "\n")
        # YAML may hold several documents.
        self.parts: list[Any] = (
            [self.json.top] if self.json else self._toml() if path.endswith(".toml") else self._yaml()
        )

    def _toml(self) -> list[Any]:
        if sys.version_info >= (3, 11):
            import tomllib  # late: most settings are JSON
        else:
            import tomli as tomllib  # late: as above
        try:
            return [tomllib.loads(self._text)]
        except (ValueError, RecursionError) as error:
            line = (re.findall(r"at line (\d+)", str(error)) or [1])[0]
            raise EcLintError(f"{self.path}:{line}: not valid TOML, {_REMEDY}") from None

    def _yaml(self) -> list[Any]:
        """Also JSON and JSON5 under a name that does not tell, as `.prettierrc`."""
        import yaml  # late: it takes 20 ms to load

        text = without_comments(self._text)
        is_json = text.lstrip().startswith("{")
        # Unlike JSON, YAML takes no tab before a token, and needs a blank after a bare key.
        text = re.sub(r"([{,]\s*\w+:)(?=\S)", r"\1 ", text.replace("\t", " ")) if is_json else self._text
        try:
            parts = [
                part for part in yaml.load_all(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)) if part is not None
            ]
        except (yaml.YAMLError, ValueError, RecursionError) as error:
            line = getattr(getattr(error, "problem_mark", None), "line", 0) + 1
            raise EcLintError(f"{self.path}:{line}: not valid {'JSON' if is_json else 'YAML'}, {_REMEDY}") from None
        return parts or [{}]

    def get(self, *keys: str | int) -> Any:
        """None if there is no such value."""
        value = self.parts[0]
        for key in keys:
            is_there = key < len(value) if isinstance(value, list) and isinstance(key, int) else False
            value = value[key] if is_there else value.get(key) if isinstance(value, dict) else None
        return value

    def line_of(self, *keys: str | int) -> int:
        """For YAML and TOML, whose parsers do not tell, that of the first word that follows the keys above it."""
        names = [key for key in keys if isinstance(key, str)]
        if self.json:
            return self.json.line_of(*names)
        at = 0
        for name in names:
            found = re.compile(rf"(?m)^[^#\n]*?(?<![\w-])({re.escape(name)})(?![\w-])").search(
                self._text, self._text.rfind("\n", 0, at) + 1
            )
            at = found.start(1) if found else at
        return self._text.count("\n", 0, at) + 1
