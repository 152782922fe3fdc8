"""Lets a real parser decide whether re-indenting a YAML file is safe: it must give the same events before and after."""

from __future__ import annotations

import yaml

from ec_lint.rules.fault import Edit, Fault

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# If the fixes do not pass together, they are tried one by one, for as long as that parses no more than this.
_MOST_BYTES_PARSED = 4 << 20


def clear_proved(text: bytes, groups: list[list[Fault]]) -> None:
    """Makes safe the fix of each group of faults that keeps the meaning. The first fault of a group has its edits."""
    fixable = [(faults, [*faults[0].edits()]) for faults in groups if faults[0].edits]
    meaning = _events(text) if fixable else None
    if meaning is None:
        return
    proved = fixable
    if _events(_edited(text, [edit for _, edits in fixable for edit in edits])) != meaning:
        proved = []
        for group in fixable[: _MOST_BYTES_PARSED // len(text)]:
            if _events(_edited(text, [edit for _, edits in (*proved, group) for edit in edits])) == meaning:
                proved.append(group)
    for faults, _ in proved:
        for fault in faults:
            fault.fixed_by(fault.edits)


def _edited(text: bytes, edits: list[Edit]) -> bytes:
    pieces: list[bytes] = []
    at = 0
    for start, end, new in sorted(edits):
        pieces += (text[at:start], new)
        at = end
    return b"".join([*pieces, text[at:]])


def _events(text: bytes) -> list[tuple[object, ...]] | None:
    """None if it is no valid YAML."""
    facts = ("anchor", "tag", "value", "style", "implicit")
    try:
        return [(type(event), *(getattr(event, fact, None) for fact in facts)) for event in yaml.parse(text, _LOADER)]
    except (yaml.YAMLError, ValueError, OverflowError):
        return None
