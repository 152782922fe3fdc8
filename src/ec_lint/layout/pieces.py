"""Cuts a text into the pieces that hold a suspect, where its language lets reading start afresh.

A piece ends with a line that is just `}` or `};`, unless a comment or a raw string may be open there.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator

from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.patterns import compiled

_REACH, _LONGEST_FOLD = 400, 20_000
_PAIRS = (b"{}", bytes([marks.IF, marks.END_IF]))
_LAST_LINES = (b"\n}\n", b"\n};\n")


def pieces_around(text: bytes, suspects: list[int], grammar: Grammar) -> Iterator[tuple[int, int, list[int]]]:
    """The start and end of each, and its suspects."""
    if not grammar.has_pieces or b'R"' in text:
        yield 0, len(text), suspects
        return
    end = index = 0
    while index < len(suspects):
        start = _start_before(text, end, suspects[index])
        end = _end_after(text, start, suspects[index])
        first = index
        while index < len(suspects) and suspects[index] < end:
            index += 1
        yield start, end, suspects[first:index]


def folded(code: bytes, suspects: list[int]) -> tuple[bytes, set[int]]:
    """The mask with blanks for the body of each block that holds no suspect, and the ends of those blocks' openers."""
    parts: list[bytes] = []
    folds = set()
    done = at = 0
    while (brace := code.find(b"{\n", at)) >= 0:
        at = brace + 2
        opener = code[code.rfind(b"\n", max(brace - _REACH, 0), brace) + 1 : brace + 1]
        following = bisect_left(suspects, brace + 1 - len(opener))
        limit = suspects[following] if following < len(suspects) else len(code)
        end = code.find(
            b"\n%s}" % opener[: len(opener) - len(opener.lstrip())], brace, min(limit, brace + _LONGEST_FOLD)
        )
        if end > at and all(code.count(a, at, end) == code.count(b, at, end) for a, b in _PAIRS):
            parts += (code[done:at], b" " * (end - at))
            folds.add(brace + 1)
            done = at = end
    return b"".join([*parts, code[done:]]), folds


def _start_before(text: bytes, known: int, offset: int) -> int:
    while (offset := text.rfind(b"\n}", known, offset)) >= 0:
        if text.startswith(_LAST_LINES, offset) and not _may_be_in_comment(text, known, offset):
            return text.index(b"\n", offset + 1) + 1
    return known


def _end_after(text: bytes, known: int, offset: int) -> int:
    for last in compiled(rb"\n\};?(?=\n)").finditer(text, offset):
        if not _may_be_in_comment(text, known, last.start()):
            return last.end() + 1
    return len(text)


def _may_be_in_comment(text: bytes, known: int, offset: int) -> bool:
    opener = text.rfind(b"/*", known, offset)
    return opener >= 0 and text.find(b"*/", opener + 2, offset) < 0
