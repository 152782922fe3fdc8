"""The places that a formatter's written settings demand. A module for each formatter works them out."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from importlib import import_module
from itertools import repeat

from ec_lint.indent.blocks import CLOSER, COMMENT, Block, Line, Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.formatters.columns import column_of
from ec_lint.indent.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.columns import indentation
from ec_lint.text.encodings import TAB

_MODULES = {"swift-format": "swift_format", "emmylua": "emmylua", "vscode-xml": "vscode_xml"}


def of_each_line(excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Iterator[Override | None]:
    """Each is to be asked for once the lines above it are placed."""
    outline = excerpt.outline
    if not outline.wanted.placing or outline.trouble is not None:
        return repeat(None)
    module = import_module(f"ec_lint.indent.formatters.{_MODULES[outline.wanted.formatter]}")
    found: Iterator[Override | None] = module.overrides(excerpt, base_of)
    return found


def apply(line: Line, override: Override, comments: list[Line], excerpt: Excerpt) -> None:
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
