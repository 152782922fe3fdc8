"""Compares block structure before and after a change of indentation, where indentation is syntax."""

from __future__ import annotations

from ec_lint.syntax.outline import STATEMENT, Line, Outline
from ec_lint.text.columns import width
from ec_lint.text.patterns import end_of

# Python counts a tab up to the next eighth column, and refuses a file that reads otherwise with tabs of one.
_TAB_WIDTH, _OTHER_TAB_WIDTH = 8, 1


def keeps_blocks(outline: Outline, changes: dict[int, bytes]) -> bool:
    """`changes` holds the new indentation of some lines, by their starts."""
    dashes_nest = outline.scan.grammar.dashes_nest
    lines: list[Line] = []
    for line in outline.lines():
        # A run of lines at the margin has the structure of one.
        is_more_of_a_run = not line.indentation and lines and not lines[-1].indentation and not dashes_nest
        if not is_more_of_a_run and outline.role(line) == STATEMENT:
            lines.append(line)
    # How far the key after a dash stands from the line's first character.
    hangs = [end_of(rb"(?:- +){0,40}", outline.text, line.first) - line.first if dashes_nest else 0 for line in lines]

    def depths(changed: dict[int, bytes], tab_width: int) -> list[tuple[int, bool]]:
        blanks = [changed.get(line.start, line.indentation) for line in lines]
        widths = {indentation: width(indentation, tab_width) for indentation in set(blanks)}
        return _depths([widths[indentation] for indentation in blanks], hangs)

    if dashes_nest:
        # YAML allows no tab here, so a tab means what the author's editor showed.
        return depths({}, outline.tab_width) == depths(changes, outline.tab_width)
    before, after = depths({}, _TAB_WIDTH), depths(changes, _TAB_WIDTH)
    return before == after and (after == depths(changes, _OTHER_TAB_WIDTH) or before != depths({}, _OTHER_TAB_WIDTH))


def _depths(columns: list[int], hangs: list[int]) -> list[tuple[int, bool]]:
    """For each line, how many blocks it is in, and whether it lands between two of them."""
    open_columns = [0]
    depths = []
    for column, hang in zip(columns, hangs, strict=True):
        closes = column < open_columns[-1]
        while column < open_columns[-1]:
            open_columns.pop()
        is_new = column > open_columns[-1]
        if is_new:
            open_columns.append(column)
        depths.append((len(open_columns), closes and is_new))
        if hang:
            open_columns.append(column + hang)
    return depths
