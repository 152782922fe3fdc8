"""Lets a real parser decide whether re-indenting a YAML file is safe: it must give the same events before and after."""

from __future__ import annotations

from collections.abc import Iterator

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


def has_same_meaning(before: bytes, after: bytes) -> bool:
    return _events(before) == _events(after)


def _edited(text: bytes, edits: list[Edit]) -> bytes:
    pieces: list[bytes] = []
    at = 0
    for start, end, new in sorted(edits):
        pieces += (text[at:start], new)
        at = end
    return b"".join([*pieces, text[at:]])


def _events(text: bytes) -> list[tuple[object, ...]] | None:
    """None if it is no valid YAML."""
    try:
        events = list(yaml.parse(text, _LOADER))
    except (yaml.YAMLError, ValueError, OverflowError):
        return None
    facts = ("anchor", "tag", "value", "style", "implicit")
    read = [(type(event), *(getattr(event, fact, None) for fact in facts)) for event in events]
    return [*read, tuple(_too_shallow(events, text.split(b"\n")))]


def _too_shallow(events: list[yaml.Event], lines: list[bytes]) -> Iterator[int]:
    """The later lines of quoted and flow values that are no deeper than their key. PyYAML lets them be, and 1.2 not."""
    # The column of each open block collection; a flow collection repeats the last.
    columns = [-1]
    flow_starts: list[int] = []
    for event in events:
        assert event.start_mark and event.end_mark
        first = last = event.end_mark.line
        if isinstance(event, yaml.CollectionStartEvent):
            flow_starts += [event.start_mark.line] * bool(event.flow_style)
            columns.append(columns[-1] if event.flow_style else _column_of(event, lines))
        elif isinstance(event, yaml.CollectionEndEvent):
            first = flow_starts.pop() if flow_starts else first
            columns.pop()
        elif isinstance(event, yaml.ScalarEvent) and event.style in ('"', "'"):
            first = event.start_mark.line
        for number in range(first + 1, min(last + 1, len(lines))) if not flow_starts else ():
            content = lines[number].lstrip(b" ")
            may_be_level = content.startswith((b"]", b"}"))
            if (
                content
                and not content.startswith(b"#")
                and len(lines[number]) - len(content) + may_be_level <= columns[-1]
            ):
                yield number


def _column_of(start: yaml.CollectionStartEvent, lines: list[bytes]) -> int:
    """Its end mark is at the first key, or at the first dash; but after that dash if it is level with its key."""
    assert start.end_mark
    line, column = lines[min(start.end_mark.line, len(lines) - 1)], start.end_mark.column
    return column - (line[column - 1 : column] == b"-")
