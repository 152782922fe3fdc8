"""Turns properties into typed settings."""

from __future__ import annotations

from ec_lint import model
from ec_lint.config import values
from ec_lint.config.resolver import with_derived
from ec_lint.model import Settings


def settings_from(properties: dict[str, str], switched_off: frozenset[str] = frozenset()) -> Settings:
    """`properties` holds only values that their keys take."""
    given = {key: value for key, value in with_derived(properties).items() if value not in values.NO_CHECK}
    settings = Settings()
    settings.charset = given.get("charset")
    settings.end_of_line = given.get("end_of_line")
    settings.indent_style = given.get("indent_style")
    settings.indent_size = values.number(given.get("indent_size")) or None
    settings.tab_width = values.number(given.get("tab_width")) or settings.indent_size
    settings.trim_trailing_whitespace = given.get("trim_trailing_whitespace") == "true"
    settings.insert_final_newline = {"true": True, "false": False}.get(given.get("insert_final_newline", ""))
    settings.max_line_length = values.number(given.get("max_line_length")) or None
    settings.max_blank_lines = values.number(given.get("ec_lint_max_blank_lines"))
    settings.trim_final_newlines = given.get("ec_lint_trim_final_newlines") == "true"
    settings.preserve_space = frozenset(values.items(given.get("ec_lint_preserve_space", "")))
    ignored = values.items(given.get("ec_lint_ignore", ""))
    settings.ignores_all = "all" in ignored
    settings.is_generated = given.get("generated_code", "").lower() == "true"
    if properties.get("ec_lint_fix") in (model.FIX_ALL, model.FIX_NONE):
        settings.fix = properties["ec_lint_fix"]
    has_property = {
        model.CHARSET: settings.charset,
        model.END_OF_LINE: settings.end_of_line,
        model.INDENT_STYLE: settings.indent_style,
        model.INDENT_SIZE: settings.indent_size,
        model.TRAILING_WHITESPACE: settings.trim_trailing_whitespace,
        model.FINAL_NEWLINE: settings.insert_final_newline is not None,
        model.MAX_LINE_LENGTH: settings.max_line_length,
        model.BLANK_LINES: settings.max_blank_lines is not None or settings.trim_final_newlines,
    }
    if not settings.ignores_all:
        settings.rules = frozenset(rule for rule, on in has_property.items() if on).difference(ignored, switched_off)
    return settings
