"""The column that a dictate comes to."""

from __future__ import annotations

from ec_lint.layout.building import Tree
from ec_lint.layout.tree import Dictate
from ec_lint.text.columns import width

# Nothing is aligned with a word further along its line, since every line below would grow by as much.
FARTHEST_WORD = 1000


def column_of(dictate: Dictate, tree: Tree) -> int:
    """Its parent has been placed."""
    parent = dictate.parent
    if parent and dictate.aligned_with:
        lead = tree.scan.text[parent.start + len(parent.indentation) : dictate.aligned_with[0]]
        return width(parent.new + lead, tree.tab_width) + dictate.offset
    return (parent.target if parent else 0) + dictate.offset
