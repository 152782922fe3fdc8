"""indent-style and indent-size: a line that stands elsewhere than the nesting says, or in the wrong characters."""

from __future__ import annotations

from bisect import bisect_left
from functools import lru_cache

from ec_lint.indent.wanted import Wanted, wanted_for
from ec_lint.model import INDENT_SIZE, INDENT_STYLE, counted
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.columns import described, odd_indents_in, width, with_plain_spaces
from ec_lint.text.encodings import ANY_BOM, TAB
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.indent.blocks import Override
    from ec_lint.indent.moves import Group, Move

_NO_WIDTH = "no indent_size or tab_width says how wide a level is"
_HELD = "its whole block has to move, and some lines of that are silenced"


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


def wanted_of(file: SourceFile) -> Wanted:
    return wanted_for(file.settings, file.output_kind, not file.settings.indent_style and b"\n\t" in file.text)


def outside_markers(file: SourceFile, faults: list[Fault]) -> list[Fault]:
    """A formatter's own settings do not reach what it is told to leave alone."""
    from ec_lint.formatters.markers import LeftAlone  # late: few files have such settings and a fault
    from ec_lint.indent.outline import Outline  # late: as above

    outline = Outline(file.scan, file.language, wanted_of(file))
    holds = LeftAlone(outline).holds
    return [one for one in faults if one.rule not in file.settings.borrowed or not holds(outline.row_at(one.start))]


def check(file: SourceFile) -> list[Fault]:
    return (_check(file.front_matter) if file.front_matter else []) + _check(file)


def _check(file: SourceFile) -> list[Fault]:
    wanted, text = wanted_of(file), file.text
    if not (wanted.style or wanted.checks_size or wanted.placing):
        return []
    wrong = _wrong_starts(text, wanted)
    odd: list[Fault] = []
    if file.language.has_blocks:
        is_needed = wrong or wanted.checks_size or wanted.placing or (wanted.style == "tab" and _has_spaces(file))
        groups = _by_outline(file, wanted, wrong) if is_needed else []
        odd = _odd_indents(file, wanted) if is_needed or odd_indents_in(text) else []
    else:
        wrong += _spaces_for_a_tab(text, wanted)
        groups = _by_width(file, wrong, wanted, True) if wrong else []
    if not groups:
        return odd
    numbers = _LineNumbers(text)
    by_group = [faults for group in groups if (faults := _faults_of(group, file, wanted, numbers))]
    if file.kind.is_proved_by_parser and not file.template:
        from ec_lint.rules.yaml_proof import clear_proved  # late: PyYAML takes 20 ms to load

        clear_proved(text, by_group)
    return odd + [fault for faults in by_group for fault in faults]


def _odd_indents(file: SourceFile, wanted: Wanted) -> list[Fault]:
    faults = []
    for start, end in file.scan.odd_indents.items():
        old = file.text[start:end]
        first = old.lstrip(b" \t").decode()[0]
        name = "a no-break space" if first == "\xa0" else "a Unicode space"
        message = (
            f"indented with {name} (U+{ord(first):04X}), expected {'tabs' if wanted.uses_tabs else 'plain spaces'}"
        )
        fault = Fault(INDENT_STYLE if wanted.style else INDENT_SIZE, start, end, message)
        faults.append(fault.replaced_with(with_plain_spaces(old), "the character may be read as part of a word"))
    return faults


def _starts(text: bytes, whitespace: bytes) -> list[int]:
    """Of the lines that start with this whitespace, and are not blank."""
    return [line.start() for line in compiled(rb"\n%s[ \t]*[^ \t\n]" % whitespace).finditer(b"\n" + text)]


def _has_spaces(file: SourceFile) -> bool:
    """Whether an indentation has a space that may be wrong."""
    search = compiled(rb"\n\t* ").search
    if not search(b"\n" + file.text):
        return False
    # Within a comment, as in ` * text`, spaces are reported only in a file that has no tab.
    return TAB not in file.text or search(b"\n" + file.scan.code) is not None


def _wrong_starts(text: bytes, wanted: Wanted) -> list[int]:
    """Of the lines whose characters are wrong wherever they stand."""
    if wanted.style == "space":
        return _starts(text, rb" *\t") if TAB in text else []
    return _starts(text, rb"\t* +\t") if wanted.style == "tab" and b" \t" in text else []


def _spaces_for_a_tab(text: bytes, wanted: Wanted) -> list[int]:
    return _starts(text, rb" {%d,}(?![ \t])" % wanted.tab_width) if wanted.style == "tab" else []


def _unlike_their_neighbours(file: SourceFile, starts: list[int]) -> list[int]:
    """With no levels to go by, a changed line passes if the nearest unchanged one that is indented is as wrong."""
    if not (starts and file.scope.has_settled_lines):
        return starts
    settled = [start for start in _starts(file.text, rb"[ \t]") if file.scope.is_settled(start)]
    wrong = set(starts)

    def fits(start: int) -> bool:
        at = bisect_left(settled, start)
        return not wrong.isdisjoint(settled[max(at - 1, 0) : at + 1])

    return [start for start in starts if not fits(start)]


def _by_width(file: SourceFile, starts: list[int], wanted: Wanted, is_sure: bool) -> list[Group]:
    from ec_lint.indent.moves import by_width  # late: most files are clean

    return [*by_width(file.scan, _unlike_their_neighbours(file, starts), wanted, is_sure)]


def _by_outline(file: SourceFile, wanted: Wanted, wrong: list[int]) -> list[Group]:
    from ec_lint.indent.outline import Outline  # late: a hook run on prose is spared it

    outline = Outline(file.scan, file.language, wanted)
    groups = []
    if outline.noted or wrong or wanted.placing:
        from ec_lint.formatters.guidance import FormatterGuidance  # late: most files keep to the rules
        from ec_lint.indent.edits import groups_in  # late: and need no style

        groups = groups_in(outline, FormatterGuidance(outline), wrong, file.scope)
    if outline.trouble is not None:
        file.unchecked_from = outline.starts[outline.trouble] if wanted.checks_size else None
        # Spaces may align a line after tabs, so they count only in a file that has none.
        wrong = wrong + (_spaces_for_a_tab(file.text, wanted) if TAB not in file.text else [])
        unread = [start for start in wrong if not outline.has_read(start)]
        groups += _by_width(file, unread, wanted, False)
    return groups


def _faults_of(group: Group, file: SourceFile, wanted: Wanted, numbers: _LineNumbers) -> list[Fault]:
    odd = file.scan.odd_indents
    reported = (move for move in group.moves if move.is_finding and move.start not in odd)
    found = {move: fault for move in reported if (fault := _fault_of(move, wanted, numbers))}
    faults, moves, obstacle, scope = [*found.values()], group.moves + group.riders, group.obstacle, file.scope
    if faults and not scope.is_whole:
        held = {move for move in moves if not scope.allows(found.get(move, faults[0]).rule, move.start)}
        if any(move.is_code and move.levels is not None for move in held):
            obstacle = obstacle or _HELD
        faults = [fault for move, fault in found.items() if move not in held]
        moves = [move for move in group.moves if move not in held]
    if not wanted.has_width and any(_needs_width(move, wanted) for move in moves if move.is_finding):
        obstacle = _NO_WIDTH
    if moves and not (moves[0].start or moves[0].new) and file.text.startswith(ANY_BOM, len(moves[0].old)):
        obstacle = "the character after the indentation would become a BOM"
    if odd and (move := next((move for move in moves if move.start in odd), None)):
        obstacle = f"line {numbers[move.start]} has to lose its Unicode spaces first"
    if obstacle or not faults:
        return [fault.unfixable(obstacle or "") for fault in faults]
    risk = group.risk or file.indentation_risk or _risk_to_words(file, moves)
    for fault in faults:
        fault.fixed_by(None, risk)
    # The first finding carries all the edits, so that nobody applies half of them.
    for fault in faults[1:]:
        fault.carrier = faults[0]
    faults[0].fixed_by(lambda: ((move.start, move.start + len(move.old), move.new) for move in moves), risk)
    return faults


def _risk_to_words(file: SourceFile, moves: list[Move]) -> str | None:
    """Where the line break above is not read, only the indentation parts a line's first word from the word before."""
    is_at_stake = any(bool(move.old) != bool(move.new) and move.start in file.scan.joined for move in moves)
    return "the indentation parts two words, as the line break above it is not read" if is_at_stake else None


def _needs_width(move: Move, wanted: Wanted) -> bool:
    return not (move.override or move.is_fitted or (wanted.uses_tabs and move.levels is not None))


def _fault_of(move: Move, wanted: Wanted, numbers: _LineNumbers) -> Fault | None:
    override = move.override
    rule, message = _charge(move.old, move.new, move.levels is not None, override is not None, wanted)
    if move.is_fitted and rule and (TAB in move.old) == (TAB in move.new):
        rule = INDENT_SIZE if wanted.checks_size else ""
    if not rule:
        return None
    if move.levels is not None and move.reference is not None:
        message += f", {_relation(override.offset if override else round(move.levels * wanted.size), override, wanted)}"
        message += f" line {numbers[move.reference]}"
    if move.is_fitted and (wanted.has_wrong_characters(move.new) or width(move.new, wanted.tab_width) % wanted.size):
        message += " (to fit the unchanged lines)"
    if override and override.setting:
        message += f" ({override.setting})"
    return Fault(rule, move.start, move.start + len(move.old), message)


def _relation(offset: int, override: Override | None, wanted: Wanted) -> str:
    word = f" {override.aligned_with[1]} on" if override and override.aligned_with else ""
    if not offset:
        return f"aligned with{word}" if word else "level with"
    levels, rest = divmod(offset, wanted.size)
    if rest or (override and not wanted.level):
        return f"{counted(offset, 'column')} in from{word}"
    return f"{'one level' if levels == 1 else counted(levels, 'level')} in from{word}"


@lru_cache(maxsize=1024)
def _charge(old: bytes, new: bytes, has_level: bool, is_overridden: bool, wanted: Wanted) -> tuple[str, str]:
    is_style = not has_level or wanted.has_wrong_characters(old)
    if is_overridden and not wanted.is_never_right(old):
        is_style = width(old, wanted.tab_width) == width(new, wanted.tab_width)
    if not (is_style or wanted.checks_size or is_overridden):
        return "", ""
    found = f"indented with {described(old)}" if old else "not indented"
    if b" \t" in old and wanted.uses_tabs:
        found = "a space before a tab in the indentation"
    is_known = wanted.has_width or is_overridden or (has_level and wanted.uses_tabs)
    expected = (described(new) or "no indentation") if is_known else f"{wanted.style}s"
    return INDENT_STYLE if is_style else INDENT_SIZE, f"{found}, expected {expected}"
