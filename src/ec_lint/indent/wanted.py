"""The indentation that a file's settings ask for."""

from __future__ import annotations

from functools import lru_cache

from ec_lint.kinds.kind import Kind
from ec_lint.model import INDENT_SIZE, INDENT_STYLE, Settings
from ec_lint.text.columns import USUAL_TAB_WIDTH, indentation, width
from ec_lint.text.encodings import SPACE, TAB
from ec_lint.text.memo import memo


class Wanted:
    def __init__(self, settings: Settings, kind: Kind, has_tabs: bool) -> None:
        """With no `indent_style`, a file that `has_tabs` keeps them."""
        is_checked = not kind.dictates_indentation and not (kind.forbids_tabs and settings.indent_style == "tab")
        self.style = settings.indent_style if is_checked and INDENT_STYLE in settings.rules else None
        has_levels = is_checked and INDENT_SIZE in settings.rules
        self.checks_size = has_levels and settings.indent_size is not None
        self.checks_depth = settings.checks_depth
        self.formatter = kind.formatter
        self.placing = settings.placing.get(kind.formatter, {}) if has_levels else {}
        self.layout_keys = settings.layout_keys
        self.has_width = settings.tab_width is not None
        self.tab_width = settings.tab_width or USUAL_TAB_WIDTH
        self.size = settings.indent_size or self.tab_width
        self.uses_tabs = settings.indent_style == "tab" if settings.indent_style else has_tabs
        # The size, if something says what it is.
        self.level = self.size if settings.indent_size or settings.indent_style == "tab" else None
        self.levels_are_tabs = self.uses_tabs and self.size % self.tab_width == 0
        # For each indentation: its width, and the indentation of the next level.
        self.columns = memo(lambda whitespace: width(whitespace, self.tab_width))
        self.deeper = memo(lambda whitespace: self.render(width(whitespace, self.tab_width) + self.size))

    def render(self, column: int) -> bytes:
        return indentation(column, self.tab_width if self.uses_tabs else None)

    def is_never_right(self, whitespace: bytes) -> bool:
        """Whether these are wrong at the start of any line outside a literal."""
        return TAB in whitespace if self.style == "space" else self.style == "tab" and whitespace.find(b" \t") >= 0

    def has_wrong_characters(self, whitespace: bytes) -> bool:
        """For a line that has a level."""
        if self.style != "tab":
            return self.style == "space" and TAB in whitespace
        return (
            SPACE in whitespace
            if self.levels_are_tabs
            else whitespace != self.render(width(whitespace, self.tab_width))
        )


wanted_for = lru_cache(maxsize=256)(Wanted)
