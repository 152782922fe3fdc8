"""The properties that ec-lint acts on, and the values that each takes."""

from __future__ import annotations

from ec_lint.model import FIX_ALL, FIX_NONE, RULES, SAFE

# Each of these means that the property is not checked.
NO_CHECK = frozenset({"unset", "off", "none", "auto", "native"})
WIDEST_INDENT = 256
LARGEST_NUMBER = 10**9

_BOOLEAN = ("true", "false")
_EMMYLUA_WORDS = {
    "align_call_args": _BOOLEAN,
    "align_function_params": _BOOLEAN,
    "align_function_define_params": _BOOLEAN,
    "align_table_field_to_first_field": _BOOLEAN,
    "align_chain_expr": ("always", "only_call_stmt", "none"),
    "align_if_branch": _BOOLEAN,
    "never_indent_before_if_condition": _BOOLEAN,
    "never_indent_comment_on_if_branch": _BOOLEAN,
    "allow_non_indented_comments": _BOOLEAN,
}
_CONTINUATIONS = [f"continuation_indent{part}" for part in ("", ".before_block", ".in_expr", ".in_table")]
_SWIFT_WORDS = {
    "ec_lint_indent_conditional_compilation_blocks": _BOOLEAN,
    "ec_lint_indent_switch_case_labels": _BOOLEAN,
}
_XML_WORDS = {
    "ec_lint_split_attributes": ("split_new_line", "align_with_first_attr", "preserve"),
    "ec_lint_closing_bracket_new_line": _BOOLEAN,
    "ec_lint_preserve_attribute_line_breaks": _BOOLEAN,
    "ec_lint_join_content_lines": _BOOLEAN,
}
# For each formatter, the keys that bear on where a line stands.
PLACING = {
    "emmylua": (*_EMMYLUA_WORDS, *_CONTINUATIONS),
    "swift-format": (*_SWIFT_WORDS,),
    "vscode-xml": (*_XML_WORDS, "ec_lint_split_attributes_indent_size"),
}
_STATEMENTS = ("if", "do", "while", "repeat", "for", "local_or_assign", "function", "expression")
_AFTER = [f"after_{statement}_statement" for statement in _STATEMENTS]
# EmmyLuaCodeStyle's keys for blank lines, each with its gap. The older come first, since the newer override them.
GAPS = {
    "keep_line_after_function_define_statement": "after_function_statement",
    **{f"keep_line_{gap}": gap for gap in _AFTER},
    **{f"line_space_{gap}": gap for gap in (*_AFTER, "after_comment", "around_block")},
}
_MOST_BLANK_LINES = 100

WORDS = {
    **_EMMYLUA_WORDS,
    **_SWIFT_WORDS,
    **_XML_WORDS,
    "charset": ("utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"),
    "end_of_line": ("lf", "crlf", "cr"),
    "indent_style": ("space", "tab"),
    "insert_final_newline": _BOOLEAN,
    "trim_trailing_whitespace": _BOOLEAN,
    "ec_lint_trim_final_newlines": _BOOLEAN,
    "ec_lint_preserve_empty_content": _BOOLEAN,
    "ec_lint_check_depth": _BOOLEAN,
    "ec_lint_fix": (SAFE, FIX_ALL, FIX_NONE),
    "root": _BOOLEAN,
}
NUMBERS = {
    **dict.fromkeys(_CONTINUATIONS, WIDEST_INDENT),
    "ec_lint_split_attributes_indent_size": WIDEST_INDENT,
    "indent_size": WIDEST_INDENT,
    "tab_width": WIDEST_INDENT,
    "max_line_length": LARGEST_NUMBER,
    "ec_lint_max_blank_lines": LARGEST_NUMBER,
}
LISTS = ("ec_lint_ignore", "ec_lint_settings_from", "ec_lint_preserve_space")
EMMYLUA_KEYS = frozenset({*PLACING["emmylua"], *GAPS})
KNOWN_KEYS = frozenset({*WORDS, *NUMBERS, *LISTS}) - EMMYLUA_KEYS
# Their values are not case-sensitive, and `core` prints them in lower case.
CASELESS_KEYS = KNOWN_KEYS - {"ec_lint_preserve_space"}


def items(value: str) -> list[str]:
    return value.replace(",", " ").split()


def names_for(key: str) -> tuple[str, ...]:
    """Those that may stand in the key's list, unless any may."""
    if key == "ec_lint_settings_from":
        from ec_lint.formatters.table import SOURCES  # late: few configs have this key

        return SOURCES
    return (*RULES, "all") if key == "ec_lint_ignore" else ()


def number(value: str | None) -> int | None:
    return int(value) if value and value.isascii() and value.isdigit() and len(value) < 20 else None


def blank_lines(value: str) -> tuple[int, int | None] | None:
    """The fewest and the most that a value for one of GAPS allows."""
    value = value.lower().replace(" ", "")
    if value in ("keep", "keepline"):
        return 0, None
    counts_breaks = value.endswith(")")
    form, _, digits = value[:-1].partition("(") if counts_breaks else value.partition(":")
    forms = ("min", "max", "fixed") if counts_breaks else ("minline", "maxline", "keepline")
    count = number(digits)
    if form not in forms or count is None or count > _MOST_BLANK_LINES:
        return None
    count -= counts_breaks
    if count < 0:  # the formatter joins the lines, which is left to it
        return 0, None
    return 0 if form == forms[1] else count, None if form == forms[0] else count


def expectation(key: str, value: str) -> str | None:
    """What the key takes, if `value` is not that. None for a good value, and for other tools' keys."""
    value = value.lower() if key in EMMYLUA_KEYS else value
    if value in NO_CHECK and (key != "ec_lint_fix" or value == "unset"):  # `off` must not pass for `none`
        return None
    if key in GAPS and not blank_lines(value):
        forms = "keep, min(n), max(n) or fixed(n)" if key.startswith("line") else "keepLine, keepLine:n or minLine:n"
        return f"{forms}, with n up to {_MOST_BLANK_LINES}"
    if key in WORDS:
        return None if value in WORDS[key] else _either(WORDS[key])
    if key in NUMBERS:
        size = number(value)
        if (size is not None and size <= NUMBERS[key]) or (key, value) == ("indent_size", "tab"):
            return None
        limit = f" up to {NUMBERS[key]}" if size is not None else ""
        return f"a whole number{limit}" + (" or tab" if key == "indent_size" else "")
    allowed = names_for(key)
    if allowed and not set(items(value)) <= set(allowed):
        return _either(allowed)
    return None


def _either(words: tuple[str, ...]) -> str:
    return f"{', '.join(words[:-1])} or {words[-1]}"
