"""Applies the edits that faults carry, and verifies the result."""

from __future__ import annotations

import copy
from bisect import bisect_left
from itertools import accumulate
from typing import NamedTuple

from ec_lint.engine.judge import faults_in
from ec_lint.model import FINAL_NEWLINE, RULES, SAFE, Run
from ec_lint.results import Replacement
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.columns import ODD_SPACE
from ec_lint.text.patterns import compiled

# One fix can uncover another, as when a lone CR becomes a line ending with whitespace before it.
_MOST_ROUNDS = 8


class _Edit(NamedTuple):
    start: int
    end: int
    new: bytes
    fault: int


class Fixed(NamedTuple):
    file: SourceFile
    remaining: list[Fault]
    # Why a fix that was offered has not been made.
    refusal: str | None = None


class _Refused(Exception):
    """The message says why the fix is not made."""


def fix(file: SourceFile, faults: list[Fault], unsafe: bool) -> Fixed:
    """Fixes until a further run would change nothing. A rule whose fix cannot be made holds back no other."""
    whole = _attempt(file, faults, unsafe, frozenset(RULES))
    if not whole.refusal:
        return whole
    fixed, refusals = Fixed(file, faults), {}
    rules: frozenset[str] = frozenset()
    for rule in RULES:
        attempt = _attempt(fixed.file, fixed.remaining, unsafe, rules | {rule})
        if attempt.refusal:
            refusals[rule] = attempt.refusal
        else:
            fixed, rules = attempt, rules | {rule}
    said = [f"the fix of {rule} was not made, because {reason}" for rule, reason in refusals.items()]
    return fixed._replace(refusal="; ".join([*said, "fix it by hand"]) if said else None)


def _attempt(file: SourceFile, faults: list[Fault], unsafe: bool, rules: frozenset[str]) -> Fixed:
    try:
        return _fixed(file, faults, unsafe, rules)
    except _Refused as refusal:
        return Fixed(file, faults, str(refusal))
    except MemoryError:
        raise
    except Exception as error:
        file.crashes.append(error)
        return Fixed(file, faults, "it failed")


def _fixed(file: SourceFile, faults: list[Fault], unsafe: bool, rules: frozenset[str]) -> Fixed:
    for _ in range(_MOST_ROUNDS):
        wanted = [fault for fault in faults if fault.rule in rules and _is_wanted(fault, unsafe)]
        edits = _plan(file, wanted, unsafe)
        recoding = next((fault.recoding for fault in wanted if fault.recoding), None)
        if not edits and not recoding:
            return Fixed(file, faults)
        after = file.with_data(_apply(file, edits, recoding))
        after.git_context = copy.copy(file.git_context)
        if not _has_same_content(file, after, recoding):
            raise _Refused("it would change how the file is read")
        after.git_context.changed_lines = _moved_lines(file, edits)
        file, faults = after, faults_in(after)
    raise _Refused("it does not come to an end under these properties")


def replacements(file: SourceFile, faults: list[Fault], fixed: bytes) -> dict[int, list[Replacement]]:
    """The safe fixes by the index of their fault. They do not overlap, and together they give `fixed`."""
    if fixed == file.data:
        return {}
    edits = _plan(file, faults, unsafe=False)
    found: dict[int, list[Replacement]] = {}
    for index, fault in enumerate(faults):
        if fault.recoding and fault.grade == SAFE:
            found[index] = [Replacement(0, len(file.bom), fault.recoding[2])]
    bom = next((parts[0].new for parts in found.values()), file.bom)
    if not file.wide and bom + _edited_body(file, edits) == fixed:
        for start, end, new, index in edits:
            span = (len(file.bom) + file.body_offset(offset) for offset in (start, end))
            found.setdefault(index, []).append(Replacement(next(span), next(span), new))
        return found
    # A new encoding, or fixes that build on each other: only the whole file can be given.
    first = next(index for index, fault in enumerate(faults) if fault.grade == SAFE)
    return {first: [Replacement(0, len(file.data), fixed)]}


def replacements_of_one(file: SourceFile, fault: Fault) -> list[Replacement]:
    """The fix of this fault alone, safe or not, in a file that is UTF-8. Empty if it cannot be made."""
    edits = _plan(file, [fault.carrier or fault], unsafe=True)
    if not _has_same_content(file, file.with_data(_apply(file, edits, None)), None):
        return []
    return [
        Replacement(len(file.bom) + file.body_offset(start), len(file.bom) + file.body_offset(end), new)
        for start, end, new, _ in edits
    ]


def _is_wanted(fault: Fault, unsafe: bool) -> bool:
    return fault.grade == SAFE or (unsafe and fault.grade is not None)


def _plan(file: SourceFile, faults: list[Fault], unsafe: bool) -> list[_Edit]:
    """The edits in order. Of two that overlap, the wider one is kept."""
    offered = []
    for index, fault in enumerate(faults):
        if fault.replacement is not None and _is_wanted(fault, unsafe):
            offered.append(_Edit(fault.start, fault.end, fault.replacement, index))
        elif fault.edits and _is_wanted(fault, unsafe):
            offered += [_Edit(*edit, index) for edit in fault.edits()]
    offered.sort(key=lambda edit: (edit.start, not _adds_lines(edit), -edit.end, len(edit.new)))
    plan: list[_Edit] = []
    for edit in offered:
        if not plan or edit.start >= plan[-1].end:
            plan.append(edit)
    if plan[1:] and plan[-1].new and faults[plan[-1].fault].rule == FINAL_NEWLINE:
        before = plan[-2]
        empties_last_line = before.end == len(file.text) and not before.new
        if empties_last_line and file.text[before.start - 1 : before.start] in (b"", b"\n"):
            plan.pop()
    return plan


def _adds_lines(edit: _Edit) -> bool:
    """These come before the indentation of the line that they are put above."""
    return edit.start == edit.end and _endings_in(edit.new) > 0


def _edited_body(file: SourceFile, edits: list[_Edit]) -> bytes:
    pieces: list[bytes] = []
    at = 0
    for edit in edits:
        pieces += (file.body[at : file.body_offset(edit.start)], edit.new)
        at = file.body_offset(edit.end)
    return b"".join([*pieces, file.body[at:]])


def _apply(file: SourceFile, edits: list[_Edit], recoding: tuple[str | None, str, bytes] | None) -> bytes:
    body = _edited_body(file, edits)
    if recoding is None:
        return file.encode(body)
    source, target, bom = recoding
    return bom + body.decode(source or "utf-8", "surrogateescape").encode(target, "surrogateescape")


def _has_same_content(before: SourceFile, after: SourceFile, recoding: tuple[str | None, str, bytes] | None) -> bool:
    """Whether, read afresh, the two differ only in encoding, endings, blank lines and whitespace around lines."""
    old, new = before.body, after.body
    if recoding:
        source, target, _ = recoding
        old = old.decode(source).encode() if source else old
        new = new.decode(target).encode() if target == "iso8859-1" else new
    elif after.data and (before.wide, before.bom, before.remainder) != (after.wide, after.bom, after.remainder):
        return False
    return _content(old) == _content(new)


def _content(body: bytes) -> list[bytes]:
    if not body.isascii():
        body = compiled(rb"(?<![^\r\n])(?:[ \t]*%s){1,1001}" % ODD_SPACE).sub(b"", body)
    return [content for line in body.splitlines() if (content := line.strip(b" \t"))]


def _endings_in(new: bytes) -> int:
    return new.count(b"\n") or new.count(b"\r")


def _moved_lines(file: SourceFile, edits: list[_Edit]) -> list[Run] | None:
    """The changed lines, numbered as they are once the edits have added, removed or split some lines."""
    changed = file.git_context.changed_lines
    if changed is None:
        return None
    gains = (_endings_in(edit.new) - file.text.count(b"\n", edit.start, edit.end) for edit in edits)
    gained = [*accumulate(gains, initial=0)]
    edit_starts = [edit.start for edit in edits]
    starts = file.line_starts()

    def gained_above(line: int) -> int:
        return gained[bisect_left(edit_starts, starts[min(line, len(starts)) - 1])]

    moved = ((first + gained_above(first), last + gained_above(last + 1), kept) for first, last, kept in changed)
    return [run for run in moved if run[0] <= run[1]]
