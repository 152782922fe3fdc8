"""The whitespace settings of a `.swift-format` file, as EditorConfig properties."""

from __future__ import annotations

from collections.abc import Iterator

from ec_lint.formatters.jsonc import JsonFile
from ec_lint.formatters.use import WRITTEN, Setting, Use

_NUMBERS = {"lineLength": "max_line_length", "tabWidth": "tab_width", "maximumBlankLines": "ec_lint_max_blank_lines"}
_SWITCHES = {
    "indentConditionalCompilationBlocks": "ec_lint_indent_conditional_compilation_blocks",
    "indentSwitchCaseLabels": "ec_lint_indent_switch_case_labels",
}
_DEFAULT_TAB_WIDTH = 8


def read(use: Use) -> None:
    if use.config and use.config.document and (file := use.config.document.json):
        for keys, key, value in settings(file):
            use.written.append(Setting(key, value, WRITTEN, file.path, file.line_of(*keys), " ".join(keys)))


def settings(file: JsonFile) -> Iterator[tuple[tuple[str, ...], str, str | None]]:
    """Each as its keys in the file, the property, and the value, or None for one that makes no sense."""
    for name, key in _NUMBERS.items():
        if name in file.top:
            yield (name,), key, str(file.top[name])
    for name, key in _SWITCHES.items():
        if name in file.top:
            yield (name,), key, str(file.top[name]).lower() if isinstance(file.top[name], bool) else None
    keys = ("indentation",)
    match file.top.get("indentation"):
        case None:
            pass
        case {"spaces": int(spaces)}:
            yield keys, "indent_style", "space"
            yield keys, "indent_size", str(spaces)
        case {"tabs": int(tabs)}:
            yield keys, "indent_style", "tab"
            tab_width = file.top.get("tabWidth", _DEFAULT_TAB_WIDTH)
            if tabs != 1 and isinstance(tab_width, int):
                yield keys, "tab_width", str(tab_width)
                yield keys, "indent_size", str(abs(tabs * tab_width))
        case _:
            yield keys, "indent_style", None
