"""The further lines of a comment, a docstring or a block scalar, which go where their first line goes."""

from __future__ import annotations

from collections.abc import Iterator

from ec_lint.indent.lines import Excerpt, Line
from ec_lint.indent.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled


def changes_within(line: Line, excerpt: Excerpt) -> Iterator[tuple[int, bytes, bytes, bool]]:
    """Each line's start, its indentation, its new one, and whether the old is a finding in itself."""
    text, code, wanted = excerpt.text, excerpt.outline.scan.code, excerpt.outline.wanted
    carried = []
    for found in compiled(rb"\n([ \t]*)([^ \t\n])?").finditer(text, line.start, line.end):
        start, blanks = found.start(1), found[1]
        mark = code[start] if blanks or found[2] else 0
        if mark == marks.CARRIED:
            carried.append((start, blanks, bool(found[2])))
        elif found[2] and blanks and mark not in marks.KEEPS_INDENTATION:
            is_wrong = wanted.is_never_right(blanks)
            new = _moved(blanks, line, excerpt.tab_width, wanted) if is_wrong or line.group else blanks
            if new != blanks:
                yield start, blanks, new, is_wrong
    # A literal that is read relative to its statement moves as a whole or not at all.
    with_text = [blanks for _, blanks, has_text in carried if has_text]
    if with_text and all(blanks.startswith(line.indentation) for blanks in with_text):
        old, new = _margins(line, with_text[0], excerpt)
        for start, blanks, _ in carried if old != new else ():
            if blanks and blanks.startswith(old):
                yield start, blanks, new + blanks[len(old) :], False


def _margins(line: Line, first: bytes, excerpt: Excerpt) -> tuple[bytes, bytes]:
    """What the lines of such a literal start with, before and after. A block scalar stays one level in from its key."""
    hang = 0
    while bullet := line.body.language.bullet.match(line.code, hang):
        hang = bullet.end()
    if marks.CARRIED not in line.code and first == line.indentation + b" " * (hang + line.unit):
        return first, line.new + b" " * (hang + excerpt.outline.wanted.size)
    return line.indentation, line.new


def _moved(blanks: bytes, line: Line, tab_width: int, wanted: Wanted) -> bytes:
    column = width(blanks, tab_width)
    if blanks.startswith(line.indentation):
        new = line.new + blanks[len(line.indentation) :]
        if not wanted.is_never_right(new):
            return new
    elif not wanted.is_never_right(blanks) and (column < line.column or blanks.startswith(line.new)):
        return blanks
    if column < line.column or (wanted.uses_tabs and b" \t" in blanks):
        return wanted.spell(max(column + (line.target - line.column) * (column >= line.column), 1))
    return line.new + b" " * (column - line.column)
