"""The fixes as a patch that `git apply` accepts.

A fix only changes lines in place and adds or removes blank ones, so lines are paired in one pass.
`difflib` would search for moves, and takes quadratic time on a file whose every line changes.
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
import zlib
from collections.abc import Callable, Iterator
from functools import cache

from ec_lint.reports.report import Report
from ec_lint.text.encodings import UTF8_BOM

_CONTEXT = 3
_BINARY_LINE = 52  # bytes, as git writes them
# What GitHub Actions would take for a command. It also ends a line at a lone CR.
_COMMAND = re.compile(rb"##\[|(?:\n |\r(?!\n))[^!-~\r\n]*::")


def render(report: Report, in_actions: bool, hash_name: Callable[[], str] = lambda: "sha1") -> bytes:
    """`hash_name` gives the repository's kind of object id, which only a binary patch needs."""
    hash_name = cache(hash_name)
    patches = []
    for result in report.results:
        if result.before is not None and result.after is not None and result.before != result.after:
            old, new = (_quoted(side + os.fsencode(report.from_top(result.path))) for side in (b"a/", b"b/"))
            body = b"--- %s\n+++ %s\n" % (_ended(old), _ended(new)) + b"".join(_hunks(result.before, result.after))
            if b"\0" in result.before + result.after or (in_actions and _COMMAND.search(body)):
                body = _binary(result.before, result.after, hash_name())
            patches.append(b"diff --git %s %s\n%s" % (old, new, body))
    return b"".join(patches)


def _quoted(name: bytes) -> bytes:
    escaped = re.sub(rb'[^ -~]|["\\]|(?<=##)\[', lambda found: b"\\%03o" % found[0][0], name)
    return name if escaped == name else b'"%s"' % escaped


def _ended(name: bytes) -> bytes:
    """A tab shows `patch` where a name with spaces ends."""
    return name + b"\t" * (b" " in name)


def _lines(data: bytes) -> list[bytes]:
    *ended, last = data.split(b"\n")
    return [line + b"\n" for line in ended] + [last] * bool(last)


def _rows(before: bytes, after: bytes) -> list[bytes]:
    """Every line of both, each behind its sign."""
    old, new = _lines(before), _lines(after)
    rows: list[bytes] = []
    added: list[bytes] = []
    in_old = in_new = 0
    while in_old < len(old) and in_new < len(new):
        line, other = old[in_old], new[in_new]
        if line == other:
            rows += (*added, b" " + line)
            added = []
            in_old, in_new = in_old + 1, in_new + 1
            continue
        # A blank line that stands against text has no partner.
        was_blank, is_blank = _is_blank(line), _is_blank(other)
        if was_blank or not is_blank:
            rows.append(b"-" + line)
            in_old += 1
        if is_blank or not was_blank:
            added.append(b"+" + other)
            in_new += 1
    return rows + [b"-" + line for line in old[in_old:]] + added + [b"+" + line for line in new[in_new:]]


def _is_blank(line: bytes) -> bool:
    return not line.removeprefix(UTF8_BOM).strip()


def _hunks(before: bytes, after: bytes) -> Iterator[bytes]:
    rows = _rows(before, after)
    spans: list[list[int]] = []
    for index in (index for index, row in enumerate(rows) if not row.startswith(b" ")):
        if spans and index - _CONTEXT <= spans[-1][1]:
            spans[-1][1] = index + _CONTEXT + 1
        else:
            spans.append([max(index - _CONTEXT, 0), index + _CONTEXT + 1])
    removed = added = 0
    for start, end in spans:
        hunk = rows[start:end]
        minus, plus = (sum(row.startswith(sign) for row in hunk) for sign in (b"-", b"+"))
        old_count, new_count = len(hunk) - plus, len(hunk) - minus
        yield b"@@ -%d,%d +%d,%d @@\n" % (
            start - added + bool(old_count),
            old_count,
            start - removed + bool(new_count),
            new_count,
        )
        yield from (row if row.endswith(b"\n") else row + b"\n\\ No newline at end of file\n" for row in hunk)
        removed, added = removed + minus, added + plus


def _binary(before: bytes, after: bytes, hash_name: str) -> bytes:
    old, new = (
        hashlib.new(hash_name, b"blob %d\0%s" % (len(data), data), usedforsecurity=False).hexdigest()
        for data in (before, after)
    )
    lines = [f"index {old}..{new}".encode(), b"GIT binary patch", b"literal %d" % len(after)]
    packed = zlib.compress(after)
    for at in range(0, len(packed), _BINARY_LINE):
        part = packed[at : at + _BINARY_LINE]
        length = ord("A") + len(part) - 1 if len(part) <= 26 else ord("a") + len(part) - 27
        lines.append(bytes([length]) + base64.b85encode(part, pad=True))
    return b"\n".join(lines) + b"\n\n"
