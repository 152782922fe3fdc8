"""The column that a override comes to."""

from __future__ import annotations

from ec_lint.indent.blocks import Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.text.columns import width

# Nothing is aligned with a word further along its line, since every line below would grow by as much.
FARTHEST_WORD = 1000


def column_of(override: Override, excerpt: Excerpt) -> int:
    """Its parent has been placed."""
    parent = override.parent
    if parent and override.aligned_with:
        lead = excerpt.text[parent.start + len(parent.indentation) : override.aligned_with[0]]
        return width(parent.new + lead, excerpt.tab_width) + override.offset
    return (parent.target if parent else 0) + override.offset
