"""Completion and hover in an `.editorconfig`."""

from __future__ import annotations

import re

from ec_lint.config import values
from ec_lint.config.key_help import KEY_HELP, values_of, what_it_takes
from ec_lint.lsp.text import Text
from ec_lint.lsp.wire import Message

_PROPERTY, _VALUE = 10, 12  # kinds of completion


def completions(text: Text, position: Message) -> list[Message]:
    start, at = text.offset_of({**position, "character": 0}), text.offset_of(position)
    key, has_sign, _ = (before := text.written[start:at]).partition("=")
    if before.lstrip().startswith(("#", ";", "[")):
        return []
    # Editors do not agree on whether `-` is part of a word.
    typed = text.range_of(start + len(re.sub(r"[\w-]+\Z", "", before)), at)
    if has_sign:
        key = key.strip().lower()
        words = (*values_of(key), *["unset"] * (key in values.KNOWN_KEYS and key != "root"))
        return [{"label": word, "kind": _VALUE, "textEdit": {"range": typed, "newText": word}} for word in words]
    is_above_sections = not re.search(r"(?m)^\s*\[", text.written[:start])
    sign = "" if "=" in text.line(position["line"]) else " = "
    return [
        {
            "label": key,
            "kind": _PROPERTY,
            "documentation": {"kind": "markdown", "value": _help_on(key)},
            "textEdit": {"range": typed, "newText": key + sign},
        }
        for key in KEY_HELP
        if (key == "root") == is_above_sections
    ]


def hover(text: Text, position: Message) -> Message | None:
    key = text.line(position["line"]).partition("=")[0].strip().lower()
    is_known = key in values.WORDS or key in values.NUMBERS or key in KEY_HELP
    return {"contents": {"kind": "markdown", "value": _help_on(key)}} if is_known else None


def _help_on(key: str) -> str:
    meaning = KEY_HELP.get(key, "A formatter's setting that ec-lint enforces.")
    return f"{meaning}\n\nIt takes: {what_it_takes(key)}."
