"""From a text and its suspects to the lines that are misplaced, in groups that move as one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator

from ec_lint.layout import proof
from ec_lint.layout.building import Tree
from ec_lint.layout.insides import changes_within
from ec_lint.layout.pieces import folded, pieces_around
from ec_lint.layout.placing import place
from ec_lint.layout.reading import tab_width_of
from ec_lint.layout.tree import MEMBER, STATEMENTS, SUITE, Block, Dictate, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.marks import LOST_FOOTING
from ec_lint.syntax.scan import Scan
from ec_lint.text.columns import width
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import end_of

FLATTENS = "it would flatten a block; re-indent it by hand"
CHANGES_BLOCKS = "it would change which block a line is in"
MENDS_BLOCKS = "which block a line is in depends on its indentation here"
_REACH = 200


class Move:
    """One line's new indentation. If it is a finding, `levels` in from the line at `parent` is where it belongs."""

    __slots__ = ("dictate", "is_finding", "levels", "new", "old", "parent", "start")

    def __init__(self, start: int, old: bytes, new: bytes, is_finding: bool) -> None:
        self.start = start
        self.old = old
        self.new = new
        self.is_finding = is_finding
        self.levels: int | None = None
        self.parent: int | None = None
        self.dictate: Dictate | None = None


class Group:
    # Why it is unsafe to make these moves, and why they cannot be made at all.
    risk: str | None = None
    obstacle: str | None = None

    def __init__(self) -> None:
        self.moves: list[Move] = []


def groups_in(text: bytes, suspects: list[int], wanted: Wanted, whole: Callable[[], Scan]) -> Iterator[Group]:
    grammar = wanted.grammar
    if grammar is None:
        yield from _in_prose(whole(), suspects, wanted)
        return
    tab_width = tab_width_of(text, wanted)
    if wanted.placing:  # no search can tell where a formatter's setting is broken
        tree = Tree(whole(), grammar, tab_width)
        place(tree, wanted)
        yield from _groups_of(tree, wanted, 0, True, wanted.style == "tab" and TAB not in text)
        return
    for start, end, own in pieces_around(text, suspects, grammar):
        scan = whole() if end - start == len(text) else Scan(text[start:end], wanted.language)
        in_code = [one - start for one in own if not scan.keeps_indentation(one - start)]
        if any(_is_open_to_blame(scan, suspect, wanted) for suspect in in_code):
            tree = _placed(scan, in_code, grammar, tab_width, wanted)
            has_wrong_blanks = any(wanted.is_never_right(_blanks_at(text, suspect)) for suspect in own)
            yield from _groups_of(tree, wanted, start, has_wrong_blanks, wanted.style == "tab" and TAB not in text)


def _placed(scan: Scan, suspects: list[int], grammar: Grammar, tab_width: int, wanted: Wanted) -> Tree:
    """Statements far from any suspect are left unread, unless it turns out that they have to move with their block."""
    # Folding counts brackets, and would miss those that are spelt as keywords.
    code, folds = (b"", set[int]()) if grammar.openers else folded(bytes(scan.code), suspects)
    if folds:
        tree = Tree(scan, grammar, tab_width, code)
        place(tree, wanted)
        if tree.is_sound and not any(line.group and line.end in folds for line in tree.lines):
            return tree
        tree.take_apart()
    tree = Tree(scan, grammar, tab_width)
    place(tree, wanted)
    return tree


def _blanks_at(text: bytes, start: int) -> bytes:
    return text[start : end_of(rb"[ \t]*", text, start)]


def _is_open_to_blame(scan: Scan, start: int, wanted: Wanted) -> bool:
    blanks = _blanks_at(scan.text, start)
    if scan.code[start] <= marks.DIRECTIVE:
        return wanted.is_never_right(blanks)
    column = width(blanks, wanted.tab_width)
    if column % wanted.size or wanted.is_misspelt(blanks, column) or not wanted.style:
        return True
    # Then it only steps in from the line above, which means nothing where that one ends a literal and its statement.
    end = max(start - _REACH, 0) + len(scan.text[max(start - _REACH, 0) : start].rstrip())
    return not (scan.text.endswith(b";", 0, end) and scan.keeps_indentation(scan.text.rfind(b"\n", 0, end) + 1))


def _in_prose(scan: Scan, suspects: list[int], wanted: Wanted) -> Iterator[Group]:
    for start in suspects:
        if not scan.keeps_indentation(start):
            blanks = _blanks_at(scan.text, start)
            if not wanted.is_never_right(blanks) and (
                wanted.style != "tab" or not blanks.startswith(b" " * wanted.tab_width)
            ):
                continue
            group = Group()
            group.moves.append(Move(start, blanks, wanted.spell(width(blanks, wanted.tab_width)), True))
            group.risk = None if scan.is_sure_at(start) else LOST_FOOTING
            yield group


def _groups_of(tree: Tree, wanted: Wanted, offset: int, has_wrong_blanks: bool, is_all_spaces: bool) -> list[Group]:
    moved = {line.start: line for line in tree.lines if line.group}
    if is_all_spaces and all(line.levels is None for line in moved.values()):
        # A line without a level may hang by spaces after tabs, but then there must be a tab.
        for line in moved.values():
            line.levels = (
                (line.target - line.parent.target) // wanted.size if line.role == MEMBER and line.parent else None
            )
    groups: dict[Line | Block | int, Group] = defaultdict(Group)
    for line in tree.lines if has_wrong_blanks else moved.values():
        if line.group:
            is_finding = line.levels is not None or wanted.is_never_right(line.indentation)
            move = Move(offset + line.start, line.indentation, line.new, is_finding)
            move.levels, move.parent = line.levels, offset + line.parent.start if line.parent else None
            move.dictate = line.dictate
            groups[line.group].moves.append(move)
        if tree.spans_lines(line):
            for start, old, new, is_wrong in changes_within(line, tree, wanted):
                groups[line.group or start].moves.append(Move(offset + start, old, new, is_wrong))
    found = [group for group in groups.values() if any(move.is_finding for move in group.moves)]
    if found:
        _grade(tree, {start: groups[line.group] for start, line in moved.items() if line.group}, found)
        rest = groups.get(tree.root)
        if rest and rest not in found and not rest.obstacle:
            found[0].moves += rest.moves  # the continuations at the top of a file that is in another unit
    tree.take_apart()
    return found


def _grade(tree: Tree, by_start: dict[int, Group], found: list[Group]) -> None:
    """Holds the moves against the text itself."""
    grammar = tree.root.grammar
    if tree.is_sound:
        changes = {line.start: line.new for line in tree.lines if line.group}
        # A setting may put a case level with its switch, or a closer or the end of a condition further in.
        given = {
            line.start
            for line in tree.lines
            if line.dictate and line.dictate.setting and (line.role != MEMBER or line.block.has_arms)
        }
        for start in by_start.keys() & proof.flattened(tree.spelt_rows, changes, grammar, tree.tab_width, given):
            by_start[start].obstacle = FLATTENS
    else:
        for group in found:
            group.risk = LOST_FOOTING
    if by_start and grammar.indentation_is_syntax:
        statements = [line for line in tree.lines if line.role == MEMBER and line.block.kind in (STATEMENTS, SUITE)]
        rows = [(line.start, line.indentation, line.new, _last_code(line)) for line in statements]
        regrouped, was_legal = proof.regrouped(rows, grammar, tree.tab_width)
        if any(_depends_on_indentation(line.block) for line in statements if line.start in regrouped):
            for group in [by_start[start] for start in by_start.keys() & regrouped] or found:
                group.risk = MENDS_BLOCKS
                group.obstacle = CHANGES_BLOCKS if was_legal or tree.seating.has_guessed else group.obstacle


def _depends_on_indentation(block: Block) -> bool:
    """Where braces may stand instead, only a block of several statements without them does."""
    if block.bracket or not block.grammar.header:
        return not block.bracket
    return block.opener is not None and len(block.members) > 1 and not block.opener.code.endswith(b"=>")


def _last_code(statement: Line) -> bytes:
    """Its first line's code, and its last's if that is another."""
    last = statement
    while last.below and not (last.below.role == MEMBER and last.below.block.kind in (STATEMENTS, SUITE)):
        last = last.below
    return statement.code if last is statement else statement.code + b" " + last.code
