"""max-line-length: more code points than allowed, with tabs expanded, unless only a URL overruns."""

from __future__ import annotations

import re
from itertools import repeat
from operator import add, mul

from ec_lint.model import MAX_LINE_LENGTH
from ec_lint.rules.subject import Fault, Subject
from ec_lint.text.columns import text_width
from ec_lint.text.encodings import TAB

_EXPANDED_IDENT = r"\$Id: [0-9a-f]+ \$"
_CLOSERS = b"\"'`>)]},;.*_"
_MOST_CLOSERS = 5
_SCHEME = b"abcdefghijklmnopqrstuvwxyz+"


def check(subject: Subject) -> list[Fault]:
    limit = subject.settings.max_line_length or 0
    tab_width = subject.settings.tab_width or 1
    text = subject.text
    lines = text.split(b"\n")
    # A line's bytes are never fewer than its characters, so these lengths clear most files at once.
    lengths = list(map(len, lines))
    widest = lengths
    if tab_width > 1 and TAB in text:
        widest = list(map(add, lengths, map(mul, map(bytes.count, lines, repeat(b"\t")), repeat(tab_width - 1))))
    if max(widest) <= limit:
        return []
    faults = []
    start = counted_to = 0
    for index in [index for index, most in enumerate(widest) if most > limit]:
        start += sum(lengths[counted_to:index]) + index - counted_to
        counted_to = index
        line = subject.characters(lines[index])
        if subject.circumstances.expands_ident:
            line = re.sub(_EXPANDED_IDENT, "$Id$", line)
        length = text_width(line, tab_width)
        if length <= limit:
            continue
        fitting = _bytes_that_fit(subject, line, limit, tab_width)
        if not _ends_in_url_across(lines[index], fitting):
            message = f"the line is {length} columns long, expected at most {limit}"
            faults.append(Fault(MAX_LINE_LENGTH, start + fitting, start + lengths[index], message))
    return faults


def _ends_in_url_across(line: bytes, offset: int) -> bool:
    """A URL cannot be broken, nor parted from the quote or bracket that closes it."""
    if b"://" not in line:
        return False
    line = line.rstrip(b" \t")
    end = max(len(line.rstrip(_CLOSERS)), len(line) - _MOST_CLOSERS)
    word = max(line.rfind(stop, 0, end) for stop in b" \t\"'`<>") + 1
    scheme, separator, _ = line[word:end].partition(b"://")
    before = scheme.lower().rstrip(_SCHEME)
    return bool(separator) and len(before) < len(scheme) and word + len(before) < offset < end


def _bytes_that_fit(subject: Subject, line: str, limit: int, tab_width: int) -> int:
    fitting = limit
    if "\t" in line:
        column = 0
        for fitting, char in enumerate(line):  # noqa: B007
            column += tab_width - column % tab_width if char == "\t" else 1
            if column > limit:
                break
    return len(line[:fitting].encode("utf-8", subject.stray_bytes))
