"""Checks new indentation against the text itself, without the outline that it came from."""

from __future__ import annotations

from collections.abc import Container, Iterator

from ec_lint.languages.language import Language
from ec_lint.syntax import marks
from ec_lint.syntax.brackets import unpaired_in
from ec_lint.syntax.marks import CLOSERS
from ec_lint.text.columns import TAB_WIDTHS, width

# Python counts a tab up to the next eighth column, and refuses a file that reads otherwise with tabs of one.
_READERS_TAB_WIDTH, _OTHER_TAB_WIDTH = 8, 1
# A line's start, its indentation before and after, and its code.
Row = tuple[int, bytes, bytes, bytes]


def flattened(
    mask_rows: list[bytes],
    first: int,
    changes: dict[int, bytes],
    language: Language,
    tab_width: int,
    given: Container[int] = (),
) -> Iterator[int]:
    """The starts of the lines that are no longer deeper than their opener, or level with it, and of those openers.

    The `given` lines count as having always stood in their new place.
    """
    # For each open bracket, its line and those directly within it.
    opened: list[list[Row]] = []
    saved: list[list[list[Row]]] = []
    above: Row | None = None
    end = first - 1
    for written in mask_rows:
        start, end = end + 1, end + 1 + len(written)
        rest = written.lstrip(b" \t")
        if not (code := rest.strip(marks.GAP)):
            if rest[:1] and rest[0] == marks.IF:
                saved.append(opened[-8:])
            elif rest[:1] and saved and rest[0] in (marks.ELSE, marks.END_IF):
                kept = saved[-1] if rest[0] == marks.ELSE else saved.pop()
                opened = opened if rest[0] == marks.END_IF else _restored(opened, kept)
            continue
        whitespace = written[: len(written) - len(rest)]
        new = changes.get(start, whitespace)
        row = (start, new if start in given else whitespace, new, code)
        closers, openers = unpaired_in(code)
        if opened and not (closers and code[0] in CLOSERS):
            opened[-1].append(row)
        for index in range(min(len(closers), len(opened))):
            closer = row if not index and code[0] in CLOSERS else None
            yield from _flattened_in(opened.pop(), closer, language, tab_width)
        if above and start in changes and code != b"{" and _is_header(above[3], language):
            yield from _flattened_in([above, row], None, language, tab_width)
        for _ in openers:
            opened.append([row])
        above = row


def unexplained_nests(mask_rows: list[bytes], first: int, changes: dict[int, bytes], tab_width: int) -> Iterator[int]:
    """The starts of the lines that lose two steps of a staircase, or the one step below a colon.

    No opener explains such steps, so the text may be in another language than it seems.
    """
    #   for name in names:          server
    #       print(name)                 tls
    #                                       enabled
    # For each step: its start, its columns before and after, its code, and how many steps up to it are lost.
    stairs: list[tuple[int, int, int, bytes, int]] = []
    end = first - 1
    for written in mask_rows:
        start, end = end + 1, end + 1 + len(written)
        rest = written.lstrip(b" \t")
        if not (code := rest.strip(marks.GAP)):
            continue
        whitespace = written[: len(written) - len(rest)]
        old, new = width(whitespace, tab_width), width(changes.get(start, whitespace), tab_width)
        while stairs and stairs[-1][1] >= old:
            stairs.pop()
        lost = 0
        # Above a line that has strayed outwards, its neighbours only seem to step in.
        if stairs and old > stairs[-1][1] + 1 and new == stairs[-1][2] <= stairs[-1][1] and code[0] not in CLOSERS:
            lost = stairs[-1][4] + 1
            if lost > 1 or (stairs[-1][3].endswith(b":") and b" " in stairs[-1][3] and not code.endswith(b":")):
                yield from (start, stairs[-1][0])
        stairs.append((start, old, new, code, lost))


def _is_header(code: bytes, language: Language) -> bool:
    header = language.family.starting_header.match(code) if code.endswith(b")") else None
    return header is not None and not any(unpaired_in(code[header.end() : -1]))


def _restored(opened: list[list[Row]], innermost: list[list[Row]]) -> list[list[Row]]:
    """The brackets that were open at an `#if`, given the innermost of them."""
    while opened and (not innermost or opened[-1][0][0] >= innermost[0][0][0]):
        opened.pop()
    opened += innermost
    return opened


def _flattened_in(rows: list[Row], closer: Row | None, language: Language, tab_width: int) -> Iterator[int]:
    fence = rows[0]
    if closer and closer[1] == fence[1] and closer[2] != fence[2]:
        yield from (closer[0], fence[0])
    elif closer and (closer[2] == fence[2] or width(closer[1], tab_width) < width(fence[1], tab_width)):
        fence = closer  # the opener has strayed, or ends a long header
    # Where some lines do not step in, as the cases of a switch, a stray one may join them.
    if any(row[1] == fence[1] and row[2] == fence[2] for row in rows[1:]):
        return
    for start, old, new, code in rows[1:]:
        if (old != new or fence[1] != fence[2]) and width(new, tab_width) <= width(fence[2], tab_width):
            widths = (tab_width,) if language.case.match(code) else (tab_width, *TAB_WIDTHS)
            if any(width(old, one) > width(fence[1], one) for one in widths):
                yield from (start, rows[0][0])


def regrouped(statements: list[Row], language: Language, tab_width: int) -> tuple[set[int], bool]:
    """Where indentation is syntax: the statements that end up in another block, and whether the old were legal."""
    tab_width = tab_width if language.bullet else _READERS_TAB_WIDTH  # YAML allows no tab, so one means what it showed
    before, after = (_depths(statements, side, language, tab_width) for side in (1, 2))
    is_legal = all(depth >= 0 for depth in before)
    if not language.bullet and before == after == _depths(statements, 1, language, _OTHER_TAB_WIDTH):
        after = _depths(statements, 2, language, _OTHER_TAB_WIDTH)
    return {row[0] for row, old, new in zip(statements, before, after, strict=True) if old != new}, is_legal


def _depths(statements: list[Row], side: int, language: Language, tab_width: int) -> list[int]:
    """How many blocks each is in; -1 for one that lands between two, or steps in where nothing has opened."""
    open_columns, depths, may_step_in = [0], [], bool(language.bullet)
    for row in statements:
        # In half columns, since a dash that is level with a key belongs to it.
        start, code = 2 * width(row[1] if side == 1 else row[2], tab_width), row[3]
        column = start + bool(language.item.match(code))
        may_step_in = may_step_in and column >= open_columns[-1]
        while column < open_columns[-1]:
            open_columns.pop()
        is_new = column > open_columns[-1]
        if is_new:
            open_columns.append(column)
        depths.append(-1 if is_new and not may_step_in else len(open_columns))
        hang = 0
        while language.bullet and (bullet := language.bullet.match(code, hang)):
            hang = bullet.end()
            open_columns.append(start + 2 * hang + bool(language.item.match(code, hang)))
        may_step_in = language.suite.is_in(code[-200:])
    return depths
