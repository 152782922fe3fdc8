"""Reads the JSON of other tools' settings, which may hold comments and trailing commas."""

from __future__ import annotations

import json
import re
from typing import Any

from ec_lint.model import LARGEST_CONFIG, EcLintError
from ec_lint.text.encodings import decode_settings

_STRING = r'"[^"\\\n]*(?:\\.[^"\\\n]*)*"?'


class JsonFile:
    def __init__(self, path: str, data: bytes) -> None:
        self.path = path
        if len(data) > LARGEST_CONFIG:
            raise EcLintError(f"{path}:1: the file is over 1 MiB, the limit for settings, and is ignored; shorten it")
        text = re.sub(r"\r\n?", "\n", decode_settings(data))
        text = without_comments(text)
        self._text = re.sub(rf"({_STRING})|,(?=\s*[}}\]])", _without_extra, text)
        try:
            top = json.loads(self._text, parse_float=_number) if self._text.strip() else {}
        except json.JSONDecodeError as error:
            problem = f"{path}:{error.lineno}: not valid JSON ({error.msg})"
            raise EcLintError(f"{problem}, so its settings are ignored; correct this line") from None
        except (RecursionError, ValueError):
            top = None
        if not isinstance(top, dict):
            raise EcLintError(f"{path}:1: the file holds no JSON object and is ignored; put its settings in braces")
        self.top: dict[str, Any] = top
        self._lines = self._key_lines()

    def line_of(self, *keys: str) -> int:
        return self._lines.get(keys, 1)

    def _key_lines(self) -> dict[tuple[str, ...], int]:
        lines: dict[tuple[str, ...], int] = {}
        keys: list[str] = []
        line = 1
        for token in re.finditer(rf"({_STRING})([ \t]*:)?|[{{}}\n]", self._text):
            if token[0] == "\n":
                line += 1
            elif token[0] == "{":
                keys.append("")
            elif token[0] == "}":
                keys.pop()
            elif token[2]:
                keys[-1] = json.loads(token[1])
                lines[tuple(keys)] = line
        return lines


def without_comments(text: str) -> str:
    return re.sub(rf"({_STRING}|'[^'\n]*')|//[^\n]*|/\*(?s:.*?)(?:\*/|\Z)", _without_extra, text)


def _number(written: str) -> float:
    """To the tools themselves, 4.0 is 4."""
    number = float(written)
    return int(number) if number.is_integer() else number


def _without_extra(found: re.Match[str]) -> str:
    return found[1] or " " + "\n" * found[0].count("\n")
