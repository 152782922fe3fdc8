"""Turns properties into typed settings."""

from __future__ import annotations

from ec_lint import model
from ec_lint.config import values
from ec_lint.config.resolver import with_derived
from ec_lint.model import Settings

_EMMYLUA_TAB = 4


def settings_from(properties: dict[str, str], switched_off: frozenset[str] = frozenset()) -> Settings:
    """`properties` holds only values that their keys take."""
    given = {key: value for key, value in with_derived(properties).items() if value not in values.NO_CHECK}
    settings = Settings()
    settings.charset = given.get("charset")
    settings.end_of_line = given.get("end_of_line")
    settings.indent_style = given.get("indent_style")
    settings.indent_size = values.number(given.get("indent_size")) or None
    settings.tab_width = values.number(given.get("tab_width")) or settings.indent_size
    settings.checks_depth = given.get("ec_lint_check_depth") != "false"
    settings.trim_trailing_whitespace = given.get("trim_trailing_whitespace") == "true"
    settings.insert_final_newline = {"true": True, "false": False}.get(given.get("insert_final_newline", ""))
    settings.max_line_length = values.number(given.get("max_line_length")) or None
    settings.max_blank_lines = values.number(given.get("ec_lint_max_blank_lines"))
    settings.trim_final_newlines = given.get("ec_lint_trim_final_newlines") == "true"
    settings.preserve_space = frozenset(values.items(given.get("ec_lint_preserve_space", "")))
    if given.get("ec_lint_preserve_empty_content") == "true":
        settings.preserve_space |= {model.EMPTY_ELEMENTS}
    settings.borrows = "ec_lint_settings_from" in given
    settings.layout_keys = {key: value.lower() for key, value in given.items() if _is_about_layout(key)}
    _add_formatters(settings, {key: value.lower() for key, value in given.items()}, "tab_width" in properties)
    ignored = values.items(given.get("ec_lint_ignore", ""))
    settings.ignores_all = "all" in ignored
    settings.is_generated = given.get("generated_code", "").lower() == "true"
    if properties.get("ec_lint_fix") in (model.FIX_ALL, model.FIX_NONE):
        settings.fix = properties["ec_lint_fix"]
    has_property = {
        model.CHARSET: settings.charset,
        model.END_OF_LINE: settings.end_of_line,
        model.INDENT_STYLE: settings.indent_style,
        model.INDENT_SIZE: settings.indent_size or settings.placing,
        model.TRAILING_WHITESPACE: settings.trim_trailing_whitespace,
        model.FINAL_NEWLINE: settings.insert_final_newline is not None,
        model.MAX_LINE_LENGTH: settings.max_line_length,
        model.BLANK_LINES: settings.max_blank_lines is not None or settings.trim_final_newlines or settings.gaps,
    }
    if not settings.ignores_all:
        settings.rules = frozenset(rule for rule, on in has_property.items() if on).difference(ignored, switched_off)
    return settings


def _is_about_layout(key: str) -> bool:
    return key not in values.KNOWN_KEYS and ("indent" in key or "brace" in key)


def _add_formatters(settings: Settings, given: dict[str, str], is_tab_width_written: bool) -> None:
    for formatter, keys in values.PLACING.items():
        if written := {key: given[key] for key in keys if given.get(key, "unset") not in values.NO_CHECK}:
            settings.placing[formatter] = written
    if "emmylua" in settings.placing and settings.max_line_length:
        settings.placing["emmylua"]["max_line_length"] = str(settings.max_line_length)  # where it wraps a line
    # EmmyLuaCodeStyle does not derive a tab's width from indent_size, so it would count other columns.
    if settings.indent_style == "tab" and not is_tab_width_written and settings.tab_width not in (None, _EMMYLUA_TAB):
        settings.placing.pop("emmylua", None)
    gaps = {gap: key for key, gap in values.GAPS.items() if key in given}
    for gap, key in gaps.items():
        if (bounds := values.blank_lines(given[key])) and bounds != (0, None):
            settings.gaps[gap] = (*bounds, key)
