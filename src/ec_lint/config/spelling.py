"""Guesses at what a misspelt key or value was meant to be."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable

from ec_lint.config import values

_LONGEST_GUESSABLE = 64
_SYNONYMS = {
    "unix": "lf",
    "\\n": "lf",
    "windows": "crlf",
    "dos": "crlf",
    "\\r\\n": "crlf",
    "mac": "cr",
    "yes": "true",
    "on": "true",
    "1": "true",
    "no": "false",
    "0": "false",
    "iso-8859-1": "latin1",
    "utf-8-sig": "utf-8-bom",
    "ascii": "utf-8",
    "us-ascii": "utf-8",
    "utf-16": "utf-16le",
}


def closest(word: str, choices: Iterable[str], likeness: float = 0.7) -> str | None:
    if len(word) > _LONGEST_GUESSABLE:
        return None
    # difflib is slow, and a config may have a hundred thousand lines.
    letters = set(word)
    near = sorted(choice for choice in choices if 2 * len(letters.intersection(choice)) >= len(set(choice)))
    return next(iter(difflib.get_close_matches(word, near, 1, likeness)), None) if near else None


def repaired_value(key: str, value: str) -> str | None:
    bare = unicodedata.normalize("NFKC", value).strip("\"'`;,“”")
    if bare and values.expectation(key, bare) is None:
        return bare
    if key in values.WORDS:
        return _SYNONYMS[bare] if _SYNONYMS.get(bare) in values.WORDS[key] else closest(bare, values.WORDS[key])
    if allowed := values.names_for(key):
        guesses = [closest(name, allowed) for name in values.items(bare)]
        return ", ".join(filter(None, guesses)) if all(guesses) else None
    digits = re.match(r"\d+", bare)
    if digits and values.expectation(key, digits[0]) is None:
        return digits[0]
    return "unset" if bare in ("", "false", "null", "-1") else None
