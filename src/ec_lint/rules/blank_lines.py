"""blank-lines: too many in a row, any at the end of the file, or another number than a formatter's setting asks."""

from __future__ import annotations

from functools import partial

from ec_lint.model import BLANK_LINES, counted
from ec_lint.rules.fault import Edit, Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.document import line_end, line_start
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled


def check(file: SourceFile) -> list[Fault]:
    settings = file.settings
    faults = _in_rows(file) if settings.max_blank_lines is not None or settings.trim_final_newlines else []
    return faults + _in_gaps(file) if settings.gaps and file.kind.formatter == "emmylua" else faults


def _in_gaps(file: SourceFile) -> list[Fault]:
    from ec_lint.formatters.lua_reading import EMPTY_BLOCK, read  # late: only Lua needs the parser

    text, limit, reading = file.text, file.settings.max_blank_lines, read(file.scan)
    faults = []
    gaps = dict(file.settings.gaps)
    if around := gaps.get("around_block"):
        gaps[EMPTY_BLOCK] = (0, None if around[1] is None else 2 * around[1] + 1, around[2])
    for token, gap in reading.gaps.items() if reading else ():
        start = end = line_start(text, token) if gap in gaps else 0
        if not end or text[end:token].strip():
            continue
        while start and not text[(above := line_start(text, start - 1)) : start].strip():
            start = above
        fewest, most, key = gaps[gap]
        count = text.count(b"\n", start, end)
        if limit is not None:  # it wins, and what exceeds it is reported already
            fewest, most = min(fewest, limit), None if count > limit else most
        if start and count < fewest:
            expected = f"{'' if most == fewest else 'at least '}{fewest}"
            message = f"{counted(count, 'blank line') if count else 'no blank line'} above, expected {expected} ({key})"
            fault = Fault(BLANK_LINES, end, token, message)
            faults.append(fault.fixed_by(partial(_insertion, file, end, fewest - count)))
        elif start and most is not None:
            faults += _surplus(file, start, end, most, setting=f" ({key})")
    return faults


def _insertion(file: SourceFile, at: int, count: int) -> list[Edit]:
    """In the ending of the line above, which end-of-line corrects with the others if it is wrong."""
    return [(at, at, file.ending_at(at - 1)[-2:] * count)]


def _in_rows(file: SourceFile) -> list[Fault]:
    text, most = file.text, file.settings.max_blank_lines
    content_end = len(text.rstrip(b" \t\n"))
    last_group = min(line_end(text, content_end) + 1, len(text)) if content_end else 0
    faults = []
    if most is not None and content_end:
        leading = text.rfind(b"\n", 0, len(text) - len(text.lstrip(b" \t\n"))) + 1
        faults += _surplus(file, 0, leading, most)
        groups = compiled(rb"\n((?:[ \t]*\n){%d}(?:[ \t\n]*\n)?)" % min(most + 1, 4))
        for group in groups.finditer(text, leading, content_end):
            faults += _surplus(file, *group.span(1), most)
    if file.settings.trim_final_newlines:
        return faults + _surplus(file, last_group, len(text), 0, "at the end of the file")
    return faults + _surplus(file, last_group, len(text), most or 0)


def _surplus(
    file: SourceFile, start: int, end: int, most: int, where: str = "in a row", setting: str = ""
) -> list[Fault]:
    text = file.text
    count = text.count(b"\n", start, end) + (start < end and text[end - 1] != LF)
    if count <= most or _is_kept_by_formatter(file, start):
        return []
    surplus = start
    for _ in range(most):
        surplus = text.index(b"\n", surplus) + 1
    spans = _open_spans(file, surplus, end)
    if not spans:
        return []
    message = f"{counted(count, 'blank line')} {where}, expected {f'at most {most}' if most else 'none'}{setting}"
    fault = Fault(BLANK_LINES, spans[0][0], line_end(text, spans[0][0]), message)
    risk = file.risk_of_removing(surplus, end)
    if surplus == start and start and end < len(text):
        if text.endswith(b"\\\n", 0, start):
            risk = "the line above would then continue on the next"
        elif file.kind.has_paragraphs:
            risk = "it separates two paragraphs"
    return [fault.fixed_by(lambda: ((*span, b"") for span in spans), risk)]


def _is_kept_by_formatter(file: SourceFile, start: int) -> bool:
    """A formatter's limit does not reach into literals and comments, where the mask has no line breaks."""
    return bool(file.settings.borrows and file.kind.formatter and start and file.scan.code[start - 1] != LF)


def _open_spans(file: SourceFile, start: int, end: int) -> list[tuple[int, int]]:
    """The lines from `start` to `end` that no marker holds, and that changed if only those count."""
    if file.scope.is_whole:
        return [(start, end)]
    lines = compiled(rb"[ \t]*\n|[ \t]+").finditer(file.text, start, end)
    return [line.span() for line in lines if file.scope.allows(BLANK_LINES, line.start())]
