"""The code actions: a fix and a marker for each finding, and all the safe fixes at once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ec_lint.lsp.buffer import Buffer
from ec_lint.lsp.diagnostics import diagnostic_of
from ec_lint.lsp.markers import silencing
from ec_lint.lsp.wire import Message
from ec_lint.model import SAFE
from ec_lint.results import FileResult, Replacement

QUICK_FIX, FIX_ALL = "quickfix", "source.fixAll.ec-lint"
_MOST_LINES = 10  # of a selection, that have quick fixes


class Action(NamedTuple):
    title: str
    kind: str
    edits: list[Message]
    diagnostics: list[Message]
    is_preferred: bool = False


def actions_in(buffer: Buffer, selection: Message, only: list[str] | None) -> list[Action]:
    """A kind matches by its dotted start."""
    kinds = [kind for kind in (QUICK_FIX, FIX_ALL) if not only or any(f"{kind}.".startswith(f"{one}.") for one in only)]
    if not kinds:
        return []
    first, last = (buffer.text.line_of_findings(selection[side]) for side in ("start", "end"))
    last -= last > first and not selection["end"]["character"]
    selected = range(first, last + 1) if QUICK_FIX in kinds else range(0)
    if len(selected) > _MOST_LINES:
        lines = sorted({one.line for one in buffer.with_fixes(range(0)).findings if one.line in selected})
        selected = range(first, lines[:_MOST_LINES][-1] + 1) if lines else range(0)
    result = buffer.with_fixes(selected)
    actions = [*_quick_fixes(buffer, result, selected)]
    if FIX_ALL in kinds and result.after is not None:
        actions.append(Action("ec-lint: Make all safe fixes", FIX_ALL, buffer.text.edits_to(result.after), []))
    return [action for action in actions if action.edits]


def _quick_fixes(buffer: Buffer, result: FileResult, lines: range) -> Iterator[Action]:
    text = buffer.text
    for index, finding in enumerate(result.findings):
        if finding.line not in lines:
            continue
        diagnostics = [diagnostic_of(finding, text)]
        if replacements := (result.replacements or {}).get(index):
            is_safe = finding.fix == SAFE
            title = f"ec-lint: Fix {finding.rule} on line {finding.line}{'' if is_safe else ' (unsafe)'}"
            yield Action(title, QUICK_FIX, text.edits_to(_applied(replacements, text.data)), diagnostics, is_safe)
        if edit := silencing(finding, text, buffer.path):
            yield Action(f"ec-lint: Silence {finding.rule} on line {finding.line}", QUICK_FIX, [edit], diagnostics)


def _applied(replacements: list[Replacement], data: bytes) -> bytes:
    pieces: list[bytes] = []
    at = 0
    for start, end, new in replacements:
        pieces += (data[at:start], new)
        at = end
    return b"".join([*pieces, data[at:]])
