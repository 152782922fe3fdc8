"""What the rules and the styles may ask about the file that they judge."""

from __future__ import annotations

from ec_lint.indent.habits import Habits
from ec_lint.indent.ignored import Ignored
from ec_lint.indent.lines import Excerpt, Line


class Context:
    def __init__(self, excerpt: Excerpt, habits: Habits, ignored: Ignored) -> None:
        self.excerpt = excerpt
        self.habits = habits
        self.ignored = ignored
        self.wanted = wanted = excerpt.outline.wanted
        self.size = wanted.size
        self._checks_depth = wanted.checks_size and wanted.checks_depth and excerpt.outline.scan.shows_depth

    def checks_depth_of(self, line: Line) -> bool:
        return self._checks_depth and line.body.language.checks_depth

    def passes_anywhere(self, line: Line) -> bool:
        """Whether the settings find no fault with a line as it stands, wherever it belongs."""
        if self.checks_depth_of(line) or self.wanted.has_wrong_characters(line.indentation):
            return False
        return not self.wanted.checks_size or line.column % self.size == 0

    def may_report(self, line: Line) -> bool:
        return not self.passes_anywhere(line) and not self.ignored.holds(line.row)
