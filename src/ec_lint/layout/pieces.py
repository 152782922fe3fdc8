"""Cuts a text into the pieces that hold a suspect, where its language lets reading start afresh.

A piece ends with a line that is just `}` or `};`, unless a comment or a raw string may be open there.
"""

from __future__ import annotations

from collections.abc import Iterator

from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.lexers.c_family import RAW_OPENER
from ec_lint.text.patterns import compiled

_PAIRS = (b"{}", b"()", b"[]", bytes([marks.ELEMENT, marks.CLOSE]))
_START = rb"(?!else|while|catch|finally)[\w{\[$%c]" % marks.LITERAL
_BETWEEN = rb"(?P<sign>[;},])\n+(?P<blanks>[ \t]{0,64})(?=%s)" % _START
# No line of it is shallower than the first, or opens or closes a conditional.
_RUN = rb"(?:%%s[^\n%c%c%c%c][^\n%c%c%c]*\n|%c*\n){2,2000}(?<=%%s\n)(?=\n*%%s%s)" % (
    *(marks.IF, marks.ELSE, marks.END_IF, marks.DIRECTIVE, marks.IF, marks.ELSE, marks.END_IF, marks.DIRECTIVE, _START),
)
# Within a function, the branch of an `#if` may be a block at the margin.
_LAST_LINE = rb"\n\};?(?=\n(?!(?:(?:#.*|\w+:)\n+){1,4}[\t{]))"


def pieces_around(text: bytes, suspects: list[int], grammar: Grammar) -> Iterator[tuple[int, int, list[int]]]:
    """The start and end of each, and its suspects."""
    if not grammar.has_pieces or (b'R"' in text and compiled(RAW_OPENER).search(text)):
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
    """The mask with blanks for each run of whole statements or items that holds no suspect, and the ends of the lines
    above those runs. The first and last of a block stay, and so does one on either side of a suspect."""
    parts: list[bytes] = []
    folds = set()
    done = at = 0
    for limit in (*suspects, len(code)):
        while between := compiled(_BETWEEN).search(code, at, limit):
            start = at = between.start("blanks")
            sign = rb"," if between["sign"] == b"," else rb"[;}]"
            run = compiled(_RUN % (between["blanks"], sign, between["blanks"])).match(code, start, limit)
            if run and all(
                code.count(one, start, run.end()) == code.count(other, start, run.end()) for one, other in _PAIRS
            ):
                at = run.end()
                parts += (code[done:start], b" " * (at - start - 1))
                folds.add(between.end("sign"))
                done = at - 1
        at = code.find(b"\n", code.find(b"\n", limit) + 1 or len(code)) + 1 or len(code)
    return b"".join([*parts, code[done:]]), folds


def _start_before(text: bytes, known: int, offset: int) -> int:
    while (offset := text.rfind(b"\n}", known, offset)) >= 0:
        if compiled(_LAST_LINE).match(text, offset) and not _may_be_in_comment(text, known, offset):
            return text.index(b"\n", offset + 1) + 1
    return known


def _end_after(text: bytes, known: int, offset: int) -> int:
    for last in compiled(_LAST_LINE).finditer(text, offset):
        if not _may_be_in_comment(text, known, last.start()):
            return last.end() + 1
    return len(text)


def _may_be_in_comment(text: bytes, known: int, offset: int) -> bool:
    opener = text.rfind(b"/*", known, offset)
    return opener >= 0 and text.find(b"*/", opener + 2, offset) < 0
