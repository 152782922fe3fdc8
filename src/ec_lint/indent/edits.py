"""From a text to its misplaced lines, in groups that move as one. The finding and the fix are the same result."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from ec_lint.indent import proof
from ec_lint.indent.blocks import BODY, MEMBER, STATEMENTS, SUITE, Block, Line
from ec_lint.indent.excerpt import Excerpt, rows_to_review
from ec_lint.indent.fitting import Fitting
from ec_lint.indent.habits import Context, Guidance, Habits
from ec_lint.indent.moves import Group, Move
from ec_lint.indent.outline import Outline
from ec_lint.indent.placing import Placing
from ec_lint.indent.wanted import Wanted
from ec_lint.languages.styles import ARROW
from ec_lint.syntax import marks
from ec_lint.syntax.marks import UNCERTAIN
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled
from ec_lint.text.scope import Scope

FLATTENS = "it would flatten a block; re-indent it by hand"
CHANGES_BLOCKS = "it would change which block a line is in"
DECIDES_BLOCKS = "its indentation decides which block it is in"
FLATTENS_A_NEST = "it would flatten lines that are nested for a reason that ec-lint does not see"
LOOKS_GUARDED = "the braces round it may be missing"


def placed(
    outline: Outline, habits: Habits, guidance: Guidance, noted: list[int] | None, fitting: Fitting | None = None
) -> Iterator[Excerpt]:
    """The statements around the noted rows, or with None all of the file, with each line placed."""
    is_whole = noted is None or bool(outline.wanted.placing) or habits.needs_conversion
    by_part = [(part, rows) for part, rows in _by_part(outline, sorted(noted or ())) if rows or is_whole]
    for part, own in by_part:
        for rows in [part] if is_whole else rows_to_review(outline, part, own):
            excerpt = Excerpt(outline, rows, habits.tab_width)
            Placing(Context(excerpt, habits, guidance), fitting).run()
            yield excerpt


def _by_part(outline: Outline, rows: list[int]) -> Iterator[tuple[range, list[int]]]:
    for part in outline.parts:
        yield part, rows[bisect_left(rows, part.start) : bisect_left(rows, part.stop)]


def groups_in(outline: Outline, guidance: Guidance, wrong_starts: list[int], scope: Scope) -> list[Group]:
    """`wrong_starts` are the offsets of the lines whose characters are wrong wherever they stand."""
    noted = outline.noted + [outline.row_at(start) for start in wrong_starts]
    habits = Habits(outline)
    excerpts = placed(outline, habits, guidance, noted, Fitting(scope.is_settled) if scope.has_settled_lines else None)
    return [group for excerpt in excerpts for group in _groups_of(excerpt, bool(wrong_starts), habits.needs_conversion)]


def _groups_of(excerpt: Excerpt, has_wrong_characters: bool, converts: bool) -> list[Group]:
    groups: dict[Line | int, Group] = defaultdict(Group)
    for line in excerpt.lines:
        if line.group:
            move = Move(line.start, line.indentation, line.new, line.is_finding)
            move.levels, move.reference = line.levels, line.reference.start if line.reference else None
            move.override, move.is_code, move.is_fitted = line.override, bool(line.code), line.is_fitted
            groups[line.group].moves.append(move)
            if line.is_finding and _looks_guarded(line):
                groups[line.group].risk = LOOKS_GUARDED
        wanted = excerpt.outline.wanted
        has_wrong_inside = has_wrong_characters and not (line.is_fitted and wanted.has_wrong_characters(line.new))
        may_change = line.group or has_wrong_inside or (converts and line.unit != wanted.size and not line.is_fitted)
        if may_change and excerpt.text.find(b"\n", line.start, line.end) >= 0:
            for start, old, new, is_wrong in _changes_within(line, excerpt):
                groups[line.group or (start if is_wrong else line)].moves.append(Move(start, old, new, is_wrong))
    found = [group for group in groups.values() if any(move.is_finding for move in group.moves)]
    # Where depth is not checked, a line may pass by itself and still have to move with its block.
    for move in (move for group in found for move in group.moves if move.is_code and move.levels is not None):
        move.is_finding = True
    if found:
        _prove(excerpt, {line.start: groups[line.group] for line in excerpt.lines if line.group}, found)
        # In a file that changes its unit, what hangs from a statement at the margin moves too.
        with_findings = set(found)
        if converts and not any(group.obstacle for group in groups.values()):
            found[0].riders = [move for group in groups.values() if group not in with_findings for move in group.moves]
    return found


def _looks_guarded(line: Line) -> bool:
    """Whether a statement stands as if it were the second in a body that has no braces."""
    #   if (a)
    #       one();
    #       two();
    if line.role is not MEMBER or not line.index or not line.above:
        return False
    inner: Block | None = line.above.block
    while inner and inner.outer is not line.block and inner is not line.block:
        inner = inner.outer if inner.kind is BODY or not inner.hangs or inner.closer is line.above else None
    header = line.block.members[line.index - 1]
    is_body = inner is not None and inner.kind is BODY and bool(inner.members)
    return is_body and inner is not None and inner.members[0].column == line.column > header.origin


def _prove(excerpt: Excerpt, by_start: dict[int, Group], found: list[Group]) -> None:
    """Holds the moves against the text itself."""
    outline, lines = excerpt.outline, excerpt.lines
    language, rows = outline.language, excerpt.rows
    changes = {line.start: line.new for line in lines if line.group}
    # A setting may put a case level with its switch, or a closer or the end of a condition further in.
    given = {
        line.start
        for line in lines
        if line.override and line.override.setting and (line.role is not MEMBER or line.block.has_cases)
    }
    mask_rows, first = outline.rows[rows.start : rows.stop], outline.starts[rows.start]
    # A line that only goes back among its unchanged peers flattens nothing that was not flat before.
    fitted = (line for line in lines if line.group and line.is_fitted and not line.levels)
    given |= {line.start for line in fitted if not (line.reference and line.reference.group)}
    for start in by_start.keys() & proof.flattened(mask_rows, first, changes, language, excerpt.tab_width, given):
        by_start[start].obstacle = FLATTENS
    for start in by_start.keys() & proof.unexplained_nests(mask_rows, first, changes, excerpt.tab_width):
        by_start[start].risk = FLATTENS_A_NEST
    for group in found if outline.trouble is not None else ():
        if not outline.scan.is_sure_at(group.moves[-1].start):
            group.risk = UNCERTAIN
    if by_start and language.indentation_is_syntax:
        statements = [line for line in lines if _is_statement(line)]
        proved = [(line.start, line.indentation, line.new, _first_and_last_code(line)) for line in statements]
        regrouped, was_legal = proof.regrouped(proved, language, excerpt.tab_width)
        if any(_depends_on_indentation(line.block) for line in statements if line.start in regrouped):
            for group in [by_start[start] for start in by_start.keys() & regrouped] or found:
                group.risk = DECIDES_BLOCKS
                group.obstacle = CHANGES_BLOCKS if was_legal or outline.has_guessed else group.obstacle


def _is_statement(line: Line) -> bool:
    return line.role is MEMBER and line.block.kind in (STATEMENTS, SUITE)


def _depends_on_indentation(block: Block) -> bool:
    """Where braces may stand instead, only a block of several statements without them does."""
    if block.bracket or not block.language.family.has_headers:
        return not block.bracket
    first, follows_up = block.members[0].code, block.language.family.follows_up
    has_several = any(not follows_up(line.code, first) for line in block.members[1:])
    return block.opener is not None and has_several and not block.opener.code.endswith(ARROW)


def _first_and_last_code(statement: Line) -> bytes:
    last = statement
    while last.below and not _is_statement(last.below):
        last = last.below
    return statement.code if last is statement else statement.code + b" " + last.code


def _changes_within(line: Line, excerpt: Excerpt) -> Iterator[tuple[int, bytes, bytes, bool]]:
    """The further lines of a comment, a docstring or a block scalar go where their first line goes.

    Gives each one's start, its indentation, its new one, and whether the old is a finding in itself.
    """
    text, code, wanted = excerpt.text, excerpt.outline.scan.code, excerpt.outline.wanted
    carried = []
    for found in compiled(rb"\n([ \t]*)([^ \t\n])?").finditer(text, line.start, line.end):
        start, whitespace = found.start(1), found[1]
        mark = code[start] if whitespace or found[2] else 0
        if mark == marks.CARRIED:
            carried.append((start, whitespace, bool(found[2])))
        elif found[2] and whitespace and mark not in marks.KEEPS_INDENTATION:
            is_wrong = wanted.is_never_right(whitespace)
            new = _moved(whitespace, line, excerpt.tab_width, wanted) if is_wrong or line.group else whitespace
            if new != whitespace:
                yield start, whitespace, new, is_wrong
    # A literal that is read relative to its statement moves as a whole or not at all.
    with_text = [whitespace for _, whitespace, has_text in carried if has_text]
    if with_text and all(whitespace.startswith(line.indentation) for whitespace in with_text):
        old, new = _margins(line, with_text[0], excerpt)
        for start, whitespace, has_text in carried if old != new else ():
            if len(whitespace) >= len(old) and (whitespace or has_text):
                yield start, whitespace, new + whitespace[len(old) :], False
            elif len(whitespace) > len(new):  # blanks that were stripped with the margin must still be
                yield start, whitespace, new, False


def _margins(line: Line, first: bytes, excerpt: Excerpt) -> tuple[bytes, bytes]:
    """What the lines of such a literal start with, before and after. A block scalar stays one level in from its key."""
    hang = 0
    while bullet := line.block.language.bullet.match(line.code, hang):
        hang = bullet.end()
    if marks.CARRIED not in line.code and first == line.indentation + b" " * (hang + line.unit):
        return first, line.new + b" " * (hang + excerpt.outline.wanted.size)
    return line.indentation, line.new


def _moved(whitespace: bytes, line: Line, tab_width: int, wanted: Wanted) -> bytes:
    column = width(whitespace, tab_width)
    if whitespace.startswith(line.indentation):
        new = line.new + whitespace[len(line.indentation) :]
        if not wanted.is_never_right(new):
            return new
    elif not wanted.is_never_right(whitespace) and (column < line.column or whitespace.startswith(line.new)):
        return whitespace
    if column < line.column or (wanted.uses_tabs and b" \t" in whitespace):
        return wanted.render(max(column + (line.target - line.column) * (column >= line.column), 1))
    return line.new + b" " * (column - line.column)
