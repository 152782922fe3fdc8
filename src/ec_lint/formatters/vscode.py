"""The whitespace settings of VS Code and its XML formatter, as EditorConfig properties."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from typing import Any

from ec_lint.formatters.jsonc import JsonFile
from ec_lint.formatters.use import WRITTEN, Setting, Use
from ec_lint.kinds.naming import kind_of

_BOOLEAN = {"true": "true", "false": "false"}
# Each setting's property, and that property's value for the setting's JSON. No table means a number.
_SETTINGS: dict[str, tuple[str, dict[str, str] | None]] = {
    "editor.insertSpaces": ("indent_style", {"true": "space", "false": "tab", '"auto"': "unset"}),
    "editor.tabSize": ("indent_size", None),
    "editor.indentSize": ("indent_size", None),
    "files.eol": ("end_of_line", {r'"\n"': "lf", r'"\r\n"': "crlf", '"auto"': "unset"}),
    "files.encoding": (
        "charset",
        {
            '"utf8"': "utf-8",
            '"utf8bom"': "utf-8-bom",
            '"iso88591"': "latin1",
            '"utf16le"': "utf-16le",
            '"utf16be"': "utf-16be",
        },
    ),
    # Here `false` means that nothing is added, not that a final newline is wrong.
    "files.insertFinalNewline": ("insert_final_newline", {"true": "true", "false": "unset"}),
    "files.trimFinalNewlines": ("ec_lint_trim_final_newlines", {"true": "true", "false": "unset"}),
    "files.trimTrailingWhitespace": ("trim_trailing_whitespace", _BOOLEAN),
    "xml.format.preservedNewlines": ("ec_lint_max_blank_lines", None),
    "xml.format.maxLineWidth": ("max_line_length", None),
    "xml.format.preserveSpace": ("ec_lint_preserve_space", None),
    "xml.format.splitAttributes": (
        "ec_lint_split_attributes",
        {
            '"splitNewLine"': "split_new_line",
            '"alignWithFirstAttr"': "align_with_first_attr",
            '"preserve"': "preserve",
            # From older versions of the extension.
            "true": "split_new_line",
            "false": "preserve",
        },
    ),
    "xml.format.splitAttributesIndentSize": ("ec_lint_split_attributes_indent_size", None),
    "xml.format.closingBracketNewLine": ("ec_lint_closing_bracket_new_line", _BOOLEAN),
    "xml.format.preserveAttributeLineBreaks": ("ec_lint_preserve_attribute_line_breaks", _BOOLEAN),
    "xml.format.joinContentLines": ("ec_lint_join_content_lines", _BOOLEAN),
    "xml.format.preserveEmptyContent": ("ec_lint_preserve_empty_content", _BOOLEAN),
}
# The settings that only one of the XML extension's two formatters has, by the value of `xml.format.legacy`.
_LACKED_BY = {
    True: ("xml.format.preserveSpace", "xml.format.maxLineWidth", "xml.format.joinContentLines"),
    False: ("xml.format.preserveEmptyContent",),
}
_IDS_BY_EXTENSION = {
    **dict.fromkeys(("cc", "cpp", "cxx", "h", "hh", "hpp", "hxx"), "cpp"),
    **dict.fromkeys(("xsl", "xslt"), "xsl"),
    **dict.fromkeys(("tf", "tfvars"), "terraform"),
    "jsx": "javascriptreact",
    "tsx": "typescriptreact",
    "jsonc": "jsonc",
    "less": "less",
    "m": "objective-c",
    "mm": "objective-cpp",
}


def language_id(name: str) -> str:
    """VS Code's name for the language of a file."""
    kind = kind_of(name)
    extension = name.rpartition(".")[2].lower()
    return _IDS_BY_EXTENSION.get(extension) or kind.editor_id or kind.language.lower() or extension


def read(use: Use) -> None:
    if use.config and use.config.document and (file := use.config.document.json):
        for keys, key, value in settings(file, language_id(os.path.basename(use.path))):
            use.written.append(Setting(key, value, WRITTEN, file.path, file.line_of(*keys), " ".join(keys)))


def settings(file: JsonFile, language: str) -> Iterator[tuple[tuple[str, ...], str, str | None]]:
    """Each as its keys in the file, the property, and the value, or None for one that makes no sense."""
    # A block for one language outranks a block for several.
    blocks = sorted((key for key in file.top if f"[{language}]" in key), key=lambda key: key == f"[{language}]")
    tables = [(block, table) for block in ("", *blocks) if isinstance(table := file.top.get(block, file.top), dict)]
    written = {name: value for _, table in tables for name, value in table.items()}
    has_xml = language in ("xml", "xsl") and written.get("xml.format.enabled") is not False
    lacked = _LACKED_BY[written.get("xml.format.legacy") is True]
    # Its other value, "tabSize", is the default.
    has_indent_size = isinstance(written.get("editor.indentSize"), int)
    for block, table in tables:
        for name, (key, meanings) in _SETTINGS.items():
            counts = (has_xml and name not in lacked) if name.startswith("xml.") else True
            if name in table and counts and (name != "editor.indentSize" or table[name] != "tabSize"):
                key = "tab_width" if name == "editor.tabSize" and has_indent_size else key
                yield (block, name) if block else (name,), key, _value(table[name], key, meanings)


def _value(written: Any, key: str, meanings: dict[str, str] | None) -> str | None:
    if meanings:
        return meanings.get(json.dumps(written))
    if key == "ec_lint_preserve_space":
        return ", ".join(map(str, written)) if isinstance(written, list) else None
    return str(written)
