"""The properties that ec-lint acts on, and the values that each takes."""

from __future__ import annotations

from ec_lint.model import FIX_ALL, FIX_NONE, RULES, SAFE

# Each of these means that the property is not checked.
NO_CHECK = frozenset({"unset", "off", "none", "auto", "native"})
WIDEST_INDENT = 256
LARGEST_NUMBER = 10**9
SOURCES = ("swift-format", "vscode")

_BOOLEAN = ("true", "false")
WORDS = {
    "charset": ("utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"),
    "end_of_line": ("lf", "crlf", "cr"),
    "indent_style": ("space", "tab"),
    "insert_final_newline": _BOOLEAN,
    "trim_trailing_whitespace": _BOOLEAN,
    "ec_lint_trim_final_newlines": _BOOLEAN,
    "ec_lint_fix": (SAFE, FIX_ALL, FIX_NONE),
    "root": _BOOLEAN,
}
NUMBERS = {
    "indent_size": WIDEST_INDENT,
    "tab_width": WIDEST_INDENT,
    "max_line_length": LARGEST_NUMBER,
    "ec_lint_max_blank_lines": LARGEST_NUMBER,
}
LISTS = {"ec_lint_ignore": (*RULES, "all"), "ec_lint_settings_from": SOURCES, "ec_lint_preserve_space": None}
KNOWN_KEYS = frozenset({*WORDS, *NUMBERS, *LISTS})
# Their values are not case-sensitive, and `core` prints them in lower case.
CASELESS_KEYS = KNOWN_KEYS - {"ec_lint_preserve_space"}


def items(value: str) -> list[str]:
    return value.replace(",", " ").split()


def number(value: str | None) -> int | None:
    return int(value) if value and value.isascii() and value.isdigit() and len(value) < 20 else None


def expectation(key: str, value: str) -> str | None:
    """What the key takes, if `value` is not that. None for a good value, and for other tools' keys."""
    if value in NO_CHECK and (key != "ec_lint_fix" or value == "unset"):  # `off` must not pass for `none`
        return None
    if key in WORDS:
        return None if value in WORDS[key] else _either(WORDS[key])
    if key in NUMBERS:
        size = number(value)
        if (size is not None and size <= NUMBERS[key]) or (key, value) == ("indent_size", "tab"):
            return None
        limit = f" up to {NUMBERS[key]}" if size is not None else ""
        return f"a whole number{limit}" + (" or tab" if key == "indent_size" else "")
    allowed = LISTS.get(key)
    if allowed and not set(items(value)) <= set(allowed):
        return _either(allowed)
    return None


def _either(words: tuple[str, ...]) -> str:
    return f"{', '.join(words[:-1])} or {words[-1]}"
