"""The keys in `.editorconfig` that tell an IDE or a formatter how to indent. Each allows the layout that it asks for.

Many more ask for a layout that passes anyway, such as a `case` that is level with its `switch`.
"""

from __future__ import annotations

import re

from ec_lint.languages import styles

_OF_RESHARPER = r"(?:resharper_)?(?:(?P<language>csharp|cpp)_)?"
_OF_INTELLIJ = r"ij_(?P<language>[a-z]+)_"
_OF_VISUAL_STUDIO = r"(?P<language>csharp|cpp)_"
# Each is a pattern for `key=value`.
_ASKING = {
    styles.FLUSH_CASE_CONTENTS: (
        rf"{_OF_VISUAL_STUDIO}indent_case_contents=false",
        rf"{_OF_INTELLIJ}indent_case_body=false",
    ),
    styles.FLUSH_BREAK: (
        rf"{_OF_INTELLIJ}indent_break_from_case=false",
        rf"{_OF_RESHARPER}indent_break_from_case=false",
    ),
    styles.FLUSH_BLOCKS: (rf"{_OF_VISUAL_STUDIO}indent_block_contents=false",),
    styles.FLUSH_TOP_LEVEL: (rf"{_OF_INTELLIJ}do_not_indent_top_level_class_members=true",),
    styles.INDENTED_TOP_LEVEL: (rf"{_OF_INTELLIJ}indent_code_in_php_tags=true",),
    styles.INDENTED_BRACES: (
        rf"{_OF_VISUAL_STUDIO}indent_braces=true",
        rf"{_OF_INTELLIJ}\w*brace_style=(?:whitesmiths|gnu|next_line_shifted2?)",
        rf"{_OF_INTELLIJ}align_closing_brace_with_properties=true",
        rf"{_OF_RESHARPER}\w+_braces=next_line_shifted(?:_2)?",
    ),
}
_FLUSH_ELEMENTS = "ij_html_do_not_indent_children_of_tags"
# The languages for which a key's prefix stands, where that is not their name.
_LANGUAGES = {
    None: ("c#", "c"),
    "csharp": ("c#",),
    "cpp": ("c",),
    "javascript": ("javascript", "jsx"),
    "typescript": ("typescript", "javascript"),
    "less": ("scss",),
}


def asked_for(keys: dict[str, str], language: str) -> frozenset[str]:
    """The names of layouts, and `<name` for each element whose children are not indented."""
    asked = set()
    for key, value in keys.items():
        pair = f"{key}={re.split('[ :#;]', value)[0]}"  # a severity or a comment may follow:  `true:warning`
        for layout, patterns in _ASKING.items():
            for found in filter(None, (re.fullmatch(pattern, pair) for pattern in patterns)):
                prefix = found["language"]
                if prefix == "any" or language.lower() in _LANGUAGES.get(prefix, (prefix,)):
                    asked.add(layout)
    return frozenset(asked | {f"<{name}" for name in keys.get(_FLUSH_ELEMENTS, "").replace(",", " ").split()})
