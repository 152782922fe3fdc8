"""trailing-whitespace: spaces or tabs before a line ending or the end of the file."""

from __future__ import annotations

import re

from ec_lint.model import TRAILING_WHITESPACE
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.syntax.marks import COMMENT
from ec_lint.text.columns import described
from ec_lint.text.document import line_start
from ec_lint.text.patterns import compiled

# Starting from the newline is fast; `[ \t]+$` would be quadratic on a long run of whitespace.
_AFTER_BLANK = re.compile(rb"\n(?<=[ \t]\n)")


def check(file: SourceFile) -> list[Fault]:
    ends = ends_after_whitespace(file.text)
    return [_fault(file, end) for end in ends] if ends else []


def ends_after_whitespace(text: bytes) -> list[int]:
    """The end of each line that has trailing whitespace."""
    first = _AFTER_BLANK.search(text)
    ends = [found.start() for found in _AFTER_BLANK.finditer(text, first.start())] if first else []
    if text.endswith((b" ", b"\t")):
        ends.append(len(text))
    return ends


def _fault(file: SourceFile, end: int) -> Fault:
    text = file.text
    first = line_start(text, end)
    content = text[first:end].rstrip(b" \t")
    start = first + len(content)
    fault = Fault(
        TRAILING_WHITESPACE, start, end, f"{described(text[start:end])} at the end of the line, expected none"
    )
    return fault.replaced_with(b"", _risk(file, content, start, end))


def _risk(file: SourceFile, content: bytes, start: int, end: int) -> str | None:
    if content.endswith(b"\\"):
        return "the line would then continue on the next"
    if content.endswith(b"\r"):
        return "the CR before it would become part of the line ending"
    for pattern, reason in file.kind.reads:
        if compiled(pattern).match(content) and not (file.language.lexer and file.scan.code[start] == COMMENT):
            return reason
    return file.risk_of_removing(start, end)
