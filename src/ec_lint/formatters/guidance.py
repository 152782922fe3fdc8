"""What formatters' markers, keys and written settings say about where the lines of a file belong."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from importlib import import_module

from ec_lint.formatters.columns import column_of
from ec_lint.formatters.layouts import asked_for
from ec_lint.formatters.markers import LeftAlone
from ec_lint.formatters.table import BY_NAME
from ec_lint.indent.blocks import CLOSER, COMMENT, LITERAL, Block, Line, Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.outline import Outline
from ec_lint.indent.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.columns import indentation
from ec_lint.text.encodings import TAB


class FormatterGuidance:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self.leaves_alone = LeftAlone(outline).holds

    @cached_property
    def layouts(self) -> frozenset[str]:
        return asked_for(self._outline.wanted.layout_keys, self._outline.language.name)

    def placer(self, excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Callable[[Line, list[Line]], bool]:
        """A module for each formatter works out the places that its written settings demand."""
        wanted = self._outline.wanted
        if not wanted.placing or self._outline.trouble is not None:
            return lambda line, comments: False
        module = import_module(f"ec_lint.formatters.{BY_NAME[wanted.formatter].places}")
        overrides: Iterator[Override | None] = module.overrides(excerpt, base_of)

        def place(line: Line, comments: list[Line]) -> bool:
            override = next(overrides, None)
            if override is None or line.role is LITERAL or line.is_fitted or self.leaves_alone(line.row):
                return False
            _apply(line, override, comments, excerpt)
            return True

        return place


def _apply(line: Line, override: Override, comments: list[Line], excerpt: Excerpt) -> None:
    """`comments` are the unplaced ones above. Those that lead up to the line are taken along."""
    wanted = excerpt.outline.wanted
    parent, target = override.parent, column_of(override, excerpt)
    before = parent.new if parent else b""
    takes_tabs = wanted.uses_tabs or (wanted.style is None and TAB in before + line.indentation)
    new = indentation(target, excerpt.tab_width if takes_tabs else None)
    if line.column == target and _has_right_characters(line.indentation, before, override, wanted):
        new = line.indentation
    line.override, line.levels = override, (target - (parent.target if parent else 0)) // wanted.size
    line.move(parent, target, new, parent.group if parent else None)
    line.is_finding, line.reason = line.group is not None, override.setting or "rule 5"
    below = line
    while line.role is not CLOSER and comments and _leads_up_to(comments[-1], below, excerpt):
        below = comments.pop()
        below.move(line, line.target, line.new, line.group)
        below.is_finding, below.reason = wanted.is_never_right(below.indentation), "rule 4"


def _has_right_characters(whitespace: bytes, before: bytes, override: Override, wanted: Wanted) -> bool:
    """Under tabs, spaces may follow the parent's tabs where they align the line or make up part of a level."""
    if not wanted.uses_tabs or wanted.is_never_right(whitespace):
        return not wanted.is_never_right(whitespace)
    return (
        whitespace.count(TAB) >= before.count(TAB) + (not override.aligned_with) * override.offset // wanted.tab_width
    )


def _leads_up_to(comment: Line, line: Line, excerpt: Excerpt) -> bool:
    ends_branch = excerpt.mark_of(line) in (marks.ELSE, marks.END_IF)
    is_adjacent = comment.role is COMMENT and not excerpt.text[comment.end : line.start].strip()
    return is_adjacent and comment.indentation == line.indentation and not ends_branch
