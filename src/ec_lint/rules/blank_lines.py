"""blank-lines: too many in a row, or any at the end of the file."""

from __future__ import annotations

from ec_lint.model import BLANK_LINES, counted
from ec_lint.rules.subject import Fault, Subject
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled


def check(subject: Subject) -> list[Fault]:
    text, most = subject.text, subject.settings.max_blank_lines
    content_end = len(text.rstrip(b" \t\n"))
    last_group = min(line_end(text, content_end) + 1, len(text)) if content_end else 0
    faults = []
    if most is not None and content_end:
        leading = text.rfind(b"\n", 0, len(text) - len(text.lstrip(b" \t\n"))) + 1
        faults += _surplus(subject, 0, leading, most)
        groups = compiled(rb"\n((?:[ \t]*\n){%d}(?:[ \t\n]*\n)?)" % min(most + 1, 4))
        for group in groups.finditer(text, leading, content_end):
            faults += _surplus(subject, *group.span(1), most)
    if subject.settings.trim_final_newlines:
        return faults + _surplus(subject, last_group, len(text), 0, "at the end of the file")
    return faults + _surplus(subject, last_group, len(text), most or 0)


def _surplus(subject: Subject, start: int, end: int, most: int, where: str = "in a row") -> list[Fault]:
    text = subject.text
    count = text.count(b"\n", start, end) + (start < end and text[end - 1] != 10)
    if count <= most:
        return []
    surplus = start
    for _ in range(most):
        surplus = text.index(b"\n", surplus) + 1
    spans = _open_spans(subject, surplus, end)
    if not spans:
        return []
    message = f"{counted(count, 'blank line')} {where}, expected {f'at most {most}' if most else 'none'}"
    fault = Fault(BLANK_LINES, spans[0][0], line_end(text, spans[0][0]), message)
    risk = subject.risk_of_removing(surplus, end)
    if surplus == start and start and end < len(text):
        if text.endswith(b"\\\n", 0, start):
            risk = "the line above would then continue on the next"
        elif subject.kind.has_paragraphs:
            risk = "it separates two paragraphs"
    return [fault.fixed_by(lambda: ((*span, b"") for span in spans), risk)]


def _open_spans(subject: Subject, start: int, end: int) -> list[tuple[int, int]]:
    """The lines from `start` to `end` that no marker holds, and that changed if only those count."""
    if subject.scope.is_whole:
        return [(start, end)]
    lines = compiled(rb"[ \t]*\n|[ \t]+").finditer(subject.text, start, end)
    return [line.span() for line in lines if subject.scope.allows(BLANK_LINES, line.start())]
