"""How a file's code is indented, as far as its tree shows."""

from __future__ import annotations

from collections import Counter

from ec_lint.layout.alignment import Alignment
from ec_lint.layout.building import Tree
from ec_lint.layout.tree import ARGUMENTS, ITEMS, MEMBER
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.scan import Scan
from ec_lint.text.encodings import TAB

IN_TABS = 0
_TAB_WIDTHS = (2, 4, 8)


def steps_in(scan: Scan, grammar: Grammar) -> Counter[int]:
    """How many blocks step in by each number of spaces, or IN_TABS. Lists count only if there is nothing else."""
    of_blocks, of_lists = Counter[int](), Counter[int]()
    for line in Tree(scan, grammar, _TAB_WIDTHS[-1]).lines:
        block = line.block
        if line.role == MEMBER and block.opener and (block.hangs or block.closer) and not line.seat:
            step = line.column - (block.closer or block.opener.head).column - block.hang
            if step > 0:
                (of_lists if block.kind in (ITEMS, ARGUMENTS) else of_blocks)[
                    IN_TABS if TAB in line.indentation else step
                ] += 1
    return of_blocks or of_lists


def aligned_tab_width(scan: Scan, grammar: Grammar) -> int | None:
    """The width at which the most lines are aligned with an open bracket."""
    aligned = Counter[int]()
    for width in _TAB_WIDTHS if b"\t " in scan.text else ():
        tree = Tree(scan, grammar, width)
        alignment = Alignment(tree)
        for line in tree.lines:
            above = line.above
            if line.code and above and line.indentation.count(TAB) > above.indentation.count(TAB):
                aligned[width] += line.indentation.endswith(b" ") and alignment.is_in_bracket(line.column, line, above)
    (best, most), (_, second) = (aligned.most_common(2) + [(0, 0)] * 2)[:2]
    return best if most > second else None
