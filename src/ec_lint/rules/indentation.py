"""indent-style and indent-size: a line that stands elsewhere than the nesting says, or in the wrong characters."""

from __future__ import annotations

from functools import lru_cache

from ec_lint.layout.sieve import suspects
from ec_lint.layout.wanted import Wanted, wanted_for
from ec_lint.model import INDENT_SIZE, INDENT_STYLE, counted
from ec_lint.rules.subject import Fault, Subject
from ec_lint.text.columns import described, width

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.layout.moves import Group, Move
    from ec_lint.layout.tree import Dictate

_NO_WIDTH = "no indent_size or tab_width says how wide a level is"
_HELD = "its whole block has to move, and some lines of that are silenced or unchanged"


class _LineNumbers(dict[int, int]):
    """By the starts of the lines. Each is counted from the one asked for last, which is mostly near."""

    def __init__(self, text: bytes) -> None:
        self._text = text
        self._last = (0, 1)

    def __missing__(self, start: int) -> int:
        known, number = self._last
        self[start] = number + self._text.count(b"\n", known, start) - self._text.count(b"\n", start, known)
        self._last = (start, self[start])
        return self[start]


def check(subject: Subject) -> list[Fault]:
    wanted = wanted_for(subject.settings, subject.kind)
    starts = [] if wanted.placing else suspects(subject.text, wanted)
    if not (starts or wanted.placing):
        return []
    # Loaded late, since most hook runs have no suspect and the tree takes a tenth of their time to import.
    from ec_lint.layout.moves import groups_in

    groups = groups_in(subject.text, starts, wanted, lambda: subject.scan)
    numbers = _LineNumbers(subject.text)
    return [fault for group in groups for fault in _faults_of(group, subject, wanted, numbers)]


def _faults_of(group: Group, subject: Subject, wanted: Wanted, numbers: _LineNumbers) -> list[Fault]:
    faults = [fault for move in group.moves if move.is_finding and (fault := _fault_of(move, wanted, numbers))]
    moves, obstacle, scope = group.moves, group.obstacle, subject.scope
    if faults and not scope.is_whole:
        allowed = [fault for fault in faults if scope.allows(fault.rule, fault.start)]
        rule = faults[0].rule
        obstacle = obstacle or (_HELD if len(allowed) < len(faults) else None)
        faults, moves = allowed, [move for move in moves if move.is_finding or scope.allows(rule, move.start)]
    if not wanted.has_width and any(_needs_width(move, wanted) for move in moves if move.is_finding):
        obstacle = _NO_WIDTH
    if obstacle or not faults:
        return [fault.unfixable(obstacle or "") for fault in faults]
    risk = subject.kind.indentation_risk or group.risk
    for fault in faults:
        fault.fixed_by(None, risk)
    # The first finding carries all the edits, so that nobody applies half of them.
    faults[0].fixed_by(lambda: ((move.start, move.start + len(move.old), move.new) for move in moves), risk)
    return faults


def _needs_width(move: Move, wanted: Wanted) -> bool:
    return not (move.dictate or (wanted.uses_tabs and move.levels is not None))


def _fault_of(move: Move, wanted: Wanted, numbers: _LineNumbers) -> Fault | None:
    dictate = move.dictate
    rule, message = _charge(move.old, move.new, move.levels is not None, dictate is not None, wanted)
    if not rule:
        return None
    if move.levels is not None and move.parent is not None:
        message += f", {_relation(dictate.offset if dictate else move.levels * wanted.size, dictate, wanted)}"
        message += f" line {numbers[move.parent]}"
    if dictate and dictate.setting:
        message += f" ({dictate.setting})"
    return Fault(rule, move.start, move.start + len(move.old), message)


def _relation(offset: int, dictate: Dictate | None, wanted: Wanted) -> str:
    word = f" {dictate.aligned_with[1]} on" if dictate and dictate.aligned_with else ""
    if not offset:
        return f"aligned with{word}" if word else "level with"
    levels, rest = divmod(offset, wanted.size)
    if rest or (dictate and not wanted.level):
        return f"{counted(offset, 'column')} in from{word}"
    return f"{'one level' if levels == 1 else counted(levels, 'level')} in from{word}"


@lru_cache(maxsize=1024)
def _charge(old: bytes, new: bytes, has_level: bool, is_dictated: bool, wanted: Wanted) -> tuple[str, str]:
    is_misspelt = not has_level or wanted.is_misspelt(old, width(old, wanted.tab_width))
    if is_dictated and not wanted.is_never_right(old):
        is_misspelt = width(old, wanted.tab_width) == width(new, wanted.tab_width)
    if not (is_misspelt or wanted.checks_size or is_dictated):
        return "", ""
    found = f"indented with {described(old)}" if old else "not indented"
    if b" \t" in old and wanted.uses_tabs:
        found = "a space before a tab in the indentation"
    is_known = wanted.has_width or is_dictated or (has_level and wanted.uses_tabs)
    expected = (described(new) or "no indentation") if is_known else f"{wanted.style}s"
    return INDENT_STYLE if is_misspelt else INDENT_SIZE, f"{found}, expected {expected}"
