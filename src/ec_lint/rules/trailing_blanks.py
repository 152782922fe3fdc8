"""trailing-whitespace: spaces or tabs before a line ending or the end of the file."""

from __future__ import annotations

import re

from ec_lint.model import TRAILING_WHITESPACE
from ec_lint.rules.subject import Fault, Subject
from ec_lint.syntax.marks import COMMENT
from ec_lint.text.columns import described
from ec_lint.text.document import line_start
from ec_lint.text.patterns import compiled

# Starting from the newline is fast; `[ \t]+$` would be quadratic on a long run of blanks.
_AFTER_BLANK = re.compile(rb"\n(?<=[ \t]\n)")


def check(subject: Subject) -> list[Fault]:
    ends = ends_after_blanks(subject.text)
    return [_fault(subject, end) for end in ends] if ends else []


def ends_after_blanks(text: bytes) -> list[int]:
    """The end of each line that has trailing blanks."""
    first = _AFTER_BLANK.search(text)
    ends = [found.start() for found in _AFTER_BLANK.finditer(text, first.start())] if first else []
    if text.endswith((b" ", b"\t")):
        ends.append(len(text))
    return ends


def _fault(subject: Subject, end: int) -> Fault:
    text = subject.text
    first = line_start(text, end)
    content = text[first:end].rstrip(b" \t")
    start = first + len(content)
    fault = Fault(
        TRAILING_WHITESPACE, start, end, f"{described(text[start:end])} at the end of the line, expected none"
    )
    return fault.replaced_with(b"", _risk(subject, content, start, end))


def _risk(subject: Subject, content: bytes, start: int, end: int) -> str | None:
    if content.endswith(b"\\"):
        return "the line would then continue on the next"
    if content.endswith(b"\r"):
        return "the CR before it would become part of the line ending"
    for pattern, reason in subject.kind.reads:
        if compiled(pattern).match(content) and not (subject.language.lexer and subject.scan.code[start] == COMMENT):
            return reason
    return subject.risk_of_removing(start, end)
