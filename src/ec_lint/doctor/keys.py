"""misspelt-key, and misplaced-pair for other tools' keys."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator

from ec_lint.config import values
from ec_lint.config.parser import MISPLACED_PAIR, Config, Mistake
from ec_lint.config.spelling import closest

_KNOWN = values.KNOWN_KEYS | {"spelling_language"}
_SQUEEZED = {known.replace("_", ""): known for known in _KNOWN}
# Visual Studio's, one letter away from the specification's.
_LOOKALIKES = ("spelling_languages",)
_WRONG_NAMES = {
    "tab_size": "tab_width",
    "indent_width": "indent_size",
    "trim_trailing_space": "trim_trailing_whitespace",
    "trim_trailing_spaces": "trim_trailing_whitespace",
    "final_newline": "insert_final_newline",
}
_DOTNET_PREAMBLE = ("is_global", "global_level")


def find(config: Config) -> Iterator[Mistake]:
    preamble = set(config.preamble)
    for pair in (*config.preamble, *(pair for section in config.sections for pair in section.pairs)):
        if pair.key in values.KNOWN_KEYS:
            continue
        if meant := _meant(pair.key):
            yield Mistake(pair.line, "misspelt-key", f"no editor knows `{pair.key}`; write `{meant} = {pair.value}`")
        elif pair.key.startswith("ec_lint_"):
            own = ", ".join(sorted(key for key in _KNOWN if key.startswith("ec_lint_")))
            yield Mistake(pair.line, "misspelt-key", f"ec-lint has no key `{pair.key}`; its keys are {own}")
        elif pair in preamble and pair.key not in _DOTNET_PREAMBLE:
            message = f"`{pair.key} = {pair.value}` is in no section and is ignored; put `[*]` above it"
            yield Mistake(pair.line, MISPLACED_PAIR, message)


def _meant(key: str) -> str | None:
    if key in _KNOWN or key in _LOOKALIKES:
        return None
    plain = unicodedata.normalize("NFKC", key).replace("-", "_").replace(" ", "_").replace(".", "_")
    # A longer key that holds a known one, such as ij_indent_size, is another tool's.
    similar = (known for known in _KNOWN if abs(len(known) - len(plain)) <= 2)
    likeness = 0.75 if len(plain) <= 5 else 0.85
    return _WRONG_NAMES.get(plain) or _SQUEEZED.get(plain.replace("_", "")) or closest(plain, similar, likeness)
