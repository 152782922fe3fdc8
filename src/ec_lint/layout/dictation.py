"""The places that a formatter's written settings dictate. A module for each formatter works them out."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from itertools import repeat

from ec_lint.layout.building import Tree
from ec_lint.layout.formatters.columns import column_of
from ec_lint.layout.ranks import Ranks
from ec_lint.layout.tree import CLOSER, Dictate, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.columns import indentation
from ec_lint.text.encodings import TAB

_MODULES = {"swift-format": "swift_format", "emmylua": "emmylua", "vscode-xml": "vscode_xml"}


def dictates(tree: Tree, wanted: Wanted, ranks: Ranks) -> Iterator[Dictate | None]:
    """One for each line. Each is to be asked for once the lines above it are placed."""
    if not (wanted.placing and tree.is_sound):
        return repeat(None)
    module = import_module(f"ec_lint.layout.formatters.{_MODULES[wanted.formatter]}")
    found: Iterator[Dictate | None] = module.dictates(tree, wanted, ranks)
    return found


def obey(line: Line, dictate: Dictate, remarks: list[Line], tree: Tree, wanted: Wanted) -> None:
    """`remarks` are the unplaced ones above. Those that lead up to the line are taken along."""
    parent, target = dictate.parent, column_of(dictate, tree)
    before = parent.new if parent else b""
    takes_tabs = wanted.uses_tabs or (wanted.style is None and TAB in before + line.indentation)
    new = indentation(target, tree.tab_width if takes_tabs else None)
    if line.column == target and _is_well_spelt(line.indentation, before, dictate, wanted):
        new = line.indentation
    line.dictate, line.levels = dictate, (target - (parent.target if parent else 0)) // wanted.size
    line.move(parent, target, new, parent.group if parent else None)
    below = line
    while line.role != CLOSER and remarks and _leads_up_to(remarks[-1], below, tree):
        below = remarks.pop()
        below.move_with(line)


def _is_well_spelt(blanks: bytes, before: bytes, dictate: Dictate, wanted: Wanted) -> bool:
    """Under tabs, spaces may follow the parent's tabs where they align the line or make up part of a level."""
    if not wanted.uses_tabs or wanted.is_never_right(blanks):
        return not wanted.is_never_right(blanks)
    return blanks.count(TAB) >= before.count(TAB) + (not dictate.aligned_with) * dictate.offset // wanted.tab_width


def _leads_up_to(remark: Line, line: Line, tree: Tree) -> bool:
    code = tree.scan.code
    is_comment = code[remark.start + len(remark.indentation)] == marks.COMMENT
    ends_branch = code[line.start + len(line.indentation)] in (marks.ELSE, marks.END_IF)
    is_adjacent = is_comment and not code[remark.end : line.start].strip()
    return is_adjacent and remark.indentation == line.indentation and not ends_branch
