"""What a line may be aligned with, on a line above it or among its neighbours."""

from __future__ import annotations

from ec_lint.indent.blocks import Line
from ec_lint.indent.excerpt import Excerpt
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

_REACH = 400
_FIRST_WORD = rb"\s*[^\s:=]+(?= ?[:={]| ['\"])"
_NUMBER = rb"\s*[-+]?\.?\d"


def shown(excerpt: Excerpt, line: Line, masked: bool = False, column: int | None = None) -> bytes:
    """The line's text or mask, with one byte for each column, as it stood when the lines below it were written."""
    written = result = excerpt.written(line)
    if masked:
        result = excerpt.outline.rests[line.row][: len(written)]
    if not written.isascii():
        result = bytes(byte for byte, own in zip(result, written, strict=True) if not 0x80 <= own < 0xC0)
    return (b" " * min(line.origin if column is None else column, _REACH) + result).expandtabs(excerpt.tab_width)


def is_on_token(excerpt: Excerpt, column: int, above: Line) -> bool:
    text = shown(excerpt, above)
    if not above.origin < column < len(text) or text[column] == ord(" "):
        return False
    return text[column - 1] in b" ([{,=!" or text[column] in b".([{:"


def open_brackets(excerpt: Excerpt, line: Line, column: int) -> list[tuple[int, int]]:
    """For each bracket that the line leaves open: its column, and that of what follows it."""
    mask = shown(excerpt, line, masked=True, column=column)
    found = []
    for bracket in compiled(rb"[()\[\]{}]").finditer(mask):
        if bracket[0] in marks.OPENERS:
            found.append((bracket.start(), len(mask) - len(mask[bracket.end() :].lstrip())))
        elif found:
            found.pop()
    return found


def is_in_bracket(excerpt: Excerpt, line: Line, above: Line, column: int) -> bool:
    """Whether the line stands below the first thing in a bracket that is left open above, if that stood at `column`."""
    #   call(first,
    #        second
    #       )
    length = len(shown(excerpt, above, masked=True, column=column).rstrip(marks.GAP))
    is_punctuation = line.code[:1] in b")]},&|"
    return any(
        line.column == content < length or (line.column == bracket and is_punctuation)
        for bracket, content in open_brackets(excerpt, above, column)
    )


def is_aligned_with_neighbours(excerpt: Excerpt, line: Line, neighbours: list[Line]) -> bool:
    """Whether a member is aligned, on something other than its start, with members that start elsewhere."""
    own, others = shown(excerpt, line), [shown(excerpt, other) for other in neighbours]
    if compiled(_NUMBER).match(own):
        #     1,        9,  10,
        #   100,       11,  12,
        return any(_stops(own) & _stops(other) or (own.count(b",") > 1 and b",  " in own + other) for other in others)
    # By one column, the end of a word meets another's by chance.
    is_far = any(abs(other.column - line.column) > 1 for other in neighbours)
    if own.split(None, 1)[:1] == others[0].split(None, 1)[:1] and b" " in own.strip().partition(b"=")[0].rstrip():
        return False  # as `const a =` and `const total =` would be, by chance
    #   -webkit-hyphens: auto;
    #           hyphens: auto;
    ends = [found and found.end() for found in map(compiled(_FIRST_WORD).match, [own, *others])]
    if is_far and ends[0] and len(set(ends)) == 1 and not line.indentation.endswith(b"\t"):
        return True
    #   -webkit-border-top-left-radius: 0;
    #      -moz-border-radius-topleft:  0;
    values = [found and found.end() for found in map(compiled(rb"[^:=(]*[:=] +").match, [own, *others])]
    if is_far and values[0] and len(set(values)) == 1 and not line.indentation.endswith(b"\t"):
        return True
    #     ADD_ONE = 1,
    #   TAKE_ONE = 2,
    suffix = compiled(rb"[^\s,:=(]{3}\s*[,:=(]").search(own)
    if not suffix or b"(" in own[: suffix.start()]:
        return False
    is_staircase = len({other.column for other in neighbours}) == len(neighbours)
    return is_staircase and any(other.startswith(suffix[0], suffix.start()) for other in others)


def _stops(text: bytes) -> set[int]:
    """Where the first number ends, and where its point stands."""
    number = compiled(rb"\s*[-+]?\w*(\.?)[\w.+-]*").match(text)
    return {number.start(1), number.end()} if number else set()
