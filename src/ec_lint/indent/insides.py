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
        start, whitespace = found.start(1), found[1]
        mark = code[start] if whitespace or found[2] else 0
        if mark == marks.CARRIED:
            carried.append((start, whitespace, bool(found[2])))
        elif found[2] and whitespace and mark not in marks.KEEPS_INDENTATION:
            is_wrong = wanted.is_never_right(whitespace)
            new = _moved(whitespace, line, excerpt.tab_width, wanted) if is_wrong or line.group else whitespace
            if new != whitespace:
                yield start, whitespace, new, is_wrong
    # A literal that is read relative to its statement moves as a whole or not at all.
    with_text = [whitespace for _, whitespace, has_text in carried if has_text]
    if with_text and all(whitespace.startswith(line.indentation) for whitespace in with_text):
        old, new = _margins(line, with_text[0], excerpt)
        for start, whitespace, has_text in carried if old != new else ():
            if len(whitespace) >= len(old) and (whitespace or has_text):
                yield start, whitespace, new + whitespace[len(old) :], False
            elif len(whitespace) > len(new):  # blanks that were stripped with the margin must still be
                yield start, whitespace, new, False


def _margins(line: Line, first: bytes, excerpt: Excerpt) -> tuple[bytes, bytes]:
    """What the lines of such a literal start with, before and after. A block scalar stays one level in from its key."""
    hang = 0
    while bullet := line.body.language.bullet.match(line.code, hang):
        hang = bullet.end()
    if marks.CARRIED not in line.code and first == line.indentation + b" " * (hang + line.unit):
        return first, line.new + b" " * (hang + excerpt.outline.wanted.size)
    return line.indentation, line.new


def _moved(whitespace: bytes, line: Line, tab_width: int, wanted: Wanted) -> bytes:
    column = width(whitespace, tab_width)
    if whitespace.startswith(line.indentation):
        new = line.new + whitespace[len(line.indentation) :]
        if not wanted.is_never_right(new):
            return new
    elif not wanted.is_never_right(whitespace) and (column < line.column or whitespace.startswith(line.new)):
        return whitespace
    if column < line.column or (wanted.uses_tabs and b" \t" in whitespace):
        return wanted.render(max(column + (line.target - line.column) * (column >= line.column), 1))
    return line.new + b" " * (column - line.column)
