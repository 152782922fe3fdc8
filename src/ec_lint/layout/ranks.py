"""For each block: the line that its levels are counted from, and how far in its members stand."""

from __future__ import annotations

from collections import Counter

from ec_lint.layout.alignment import Alignment
from ec_lint.layout.building import Tree
from ec_lint.layout.tree import ARGUMENTS, ARM, BODY, ITEMS, LOOSE, MEMBER, STATEMENTS, SUITE, Block, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.text.columns import width
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

_OTHER_TAB_WIDTHS = (8, 4, 2)
_BEFORE_A_STATEMENT = rb"\b(?:then|else|do) +[^\s|]|^\{"


class Rank:
    # None in a block that is loose or hangs from something aligned, and at the top of the file.
    base: Line | None = None
    # A member that stands as most do.
    model: Line | None = None
    # How many levels in from the base, and `hang` columns, the members belong; None if they may stand where they do.
    levels: int | None = None
    hang = 0

    def __init__(self, unit: int, group: Line | Block | None) -> None:
        # How wide a level is here as it stands, and what the block moves with, if it moves.
        self.unit = unit
        self.group = group


class Ranks(dict[Block, Rank]):
    """A block is ranked when it is first asked for, by which time its opener has been placed."""

    def __init__(self, tree: Tree, wanted: Wanted, alignment: Alignment) -> None:
        self._tree = tree
        self._wanted = wanted
        self._alignment = alignment
        root = tree.root
        # Where all are in the wrong characters, those say nothing of where a line was meant to be.
        self._is_all_misspelt = not tree.has_folds and all(self.is_misspelt(line) for line in tree.lines if line.column)
        rank = self[root] = Rank(wanted.size, root if self._is_all_misspelt else None)
        self.is_foreign = False
        if unit := self._foreign_unit():
            rank.unit, rank.group, self.is_foreign = unit, root, True
        is_fragment = all(line.column and line.column % wanted.size == 0 for line in root.members)
        rank.levels = 0 if tree.has_levels and not is_fragment and not root.is_lenient else None

    def _foreign_unit(self) -> int | None:
        """A file is in another unit if nothing steps in from its margin by the wanted one."""
        wanted = self._wanted
        steps = [] if self._tree.has_folds else [line for line in self._tree.lines if _is_first_level(line)]
        if self._tree.root.grammar.has_semicolons:  # where a statement is known for sure
            bodies = {line.block for line in steps if line.role == MEMBER and line.block.kind == STATEMENTS}
            steps += [line for body in bodies for line in body.members[1:] if line.over is not body.opener]
        if any(line.indentation == wanted.one_level for line in steps):
            return None
        firsts = [line for line in steps if self._shows_a_level(line)]
        # A list may be deeper than a level, but not shallower.
        strict = [line for line in firsts if line.block.kind != ARGUMENTS and not line.block.is_lenient]
        firsts = strict or [line for line in firsts if line.column < wanted.size]
        if not firsts or (unit := Counter(line.column for line in firsts).most_common(1)[0][0]) < 2:
            return None
        # One block that is too deep says nothing of continuations, where those are often deeper.
        is_shown = len(firsts) > 1 or unit < wanted.size or not self._tree.root.grammar.has_deep_lists
        is_shown &= wanted.checks_size and (unit % wanted.size != 0 or any(map(self._leaps, firsts)))
        return unit if is_shown or self._is_all_misspelt else None

    def _shows_a_level(self, line: Line) -> bool:
        block = line.block
        if (
            line.role != MEMBER
            or line.seat
            or not block.opener
            or (block.closer.column if block.closer else not block.hangs)
        ):
            return False
        return not self._alignment.is_padded(line) and (block.hangs or not self._is_aligned(line.column, block, 0))

    def is_misspelt(self, line: Line) -> bool:
        return self._wanted.is_misspelt(line.indentation, line.column)

    def is_odd(self, line: Line) -> bool:
        """Whether it is in the wrong characters, among lines that are not."""
        return not self._is_all_misspelt and self.is_misspelt(line)

    def _leaps(self, line: Line) -> bool:
        """Whether it is over a level in from the line above."""
        above = line.above
        return above is not None and self._tree.steps_in_after(above, line.block.grammar.opens, self._wanted.one_level)

    def __missing__(self, block: Block) -> Rank:
        unranked = []
        while block not in self and block.outer:
            unranked.append(block)
            block = block.outer
        rank = self[block]
        for block in reversed(unranked):
            rank = self[block] = Rank(rank.unit, rank.group)
            if block.kind != LOOSE and self._tree.has_levels and (base := self._base_of(block, rank.unit)):
                is_on_a_level = base.target % self._wanted.size == 0 or not self._wanted.checks_size
                is_on_a_level &= not self._wanted.is_misspelt(base.new, base.target)
                rank.base = base if is_on_a_level or block.grammar.indentation_is_syntax else None
            if rank.base and block.members:
                self._count_levels(rank, block, rank.base)
        return rank

    def _base_of(self, block: Block, unit: int) -> Line | None:
        """The line that the closer is level with, or else the one that the first member is a level in from."""
        opener, closer, size = block.opener, block.closer, self._wanted.size
        assert opener
        if closer and opener.head is opener and block.hangs and is_level_with(closer, opener):
            return opener
        bases = block.bases()
        if block.kind == ARM and opener.column % unit and block.outer and block.outer.opener:
            bases.append(block.outer.opener.head)  # its label stands at half a level
        column = block.members[0].column if block.members else None
        stepped = [base for base in bases if column and column - base.column - block.hang in (size, unit)]
        if column and not stepped and block.kind not in (SUITE, BODY) and self._is_aligned(column, block, unit):
            return None
        if closer and (level := next((base for base in bases if is_level_with(closer, base)), None)):
            return stepped[0] if stepped and level not in stepped and (column or 0) - level.column > size else level
        if closer and (column is None or column > closer.column or not stepped) and self._hangs_aside(closer, bases):
            return None
        flush = [base for base in reversed(bases) if base.column == column]
        return (stepped or flush or (bases if block.kind == ARM else bases[::-1]))[0]

    def _is_aligned(self, column: int, block: Block, unit: int) -> bool:
        """Whether the first member stands below a word of the opener, or a level in from one."""
        assert block.opener
        is_on_token = self._alignment.is_on_token
        if not block.hangs and is_on_token(column, block.opener):
            # After most keywords a header follows, and no statement.
            is_closed_below = block.closer is not None and block.closer.column == block.opener.column
            return not is_closed_below or compiled(_BEFORE_A_STATEMENT).search(block.opener.code) is not None
        is_far = not block.closer and column - block.opener.column > unit + 1
        return is_far and (is_on_token(column, block.opener) or is_on_token(column - unit, block.opener))

    def _hangs_aside(self, closer: Line, bases: list[Line]) -> bool:
        """Whether a closer shows that its block hangs from the middle of a line, as a lambda among arguments does."""
        block, opener = closer.block, bases[0]
        size = self._wanted.size
        step = block.members[0].column - closer.column if block.members else 0
        is_on_a_level = closer.column % size == 0 and (block.kind == ITEMS or step == size)
        if closer.column > opener.column and (opener.head is not opener or not block.hangs or is_on_a_level):
            return True
        has_body_within = not block.members or block.members[0].column > closer.column
        return has_body_within and any(self._alignment.is_on_token(closer.column, base) for base in bases)

    def _count_levels(self, rank: Rank, block: Block, base: Line) -> None:
        wanted, first = self._wanted, block.members[0]
        rank.hang = block.hang
        if not (base.group or block.hang) and first.indentation == base.indentation + wanted.one_level:
            rank.model, rank.levels, rank.unit = first, None if block.kind == ARGUMENTS else 1, wanted.size
            return
        model = rank.model = self._model_of(block, base, rank)
        step = self._step(block, base, model, rank)
        if step <= 0:
            rank.levels = 0 if step == 0 or self.is_odd(model) or model.column % wanted.size else None
        elif not self._may_stay(block, base, model, step, rank):
            is_deep = model.may_step_in and step % rank.unit == 0
            rank.levels = step // rank.unit if is_deep else 1
            rank.unit = rank.unit if is_deep or step < 2 else step
        if rank.levels is None:
            rank.group = rank.group or base.group
        elif self.is_misspelt(model) or model.column != base.target + rank.hang + rank.levels * wanted.size:
            rank.group = base.group or (rank.group if rank.group is not self._tree.root else None) or block

    def _labels_stand_out(self, block: Block, base: Line, label: Line, step: int) -> bool:
        """Whether the statements of a switch are one level in, and its labels part of the way back."""
        size, body = self._wanted.size, label.below
        is_partial = block.has_arms and step < size and not (base.group or self.is_foreign)
        return is_partial and body is not None and body.indentation == base.indentation + self._wanted.one_level

    def _model_of(self, block: Block, base: Line, rank: Rank) -> Line:
        """Where the opener stays, the members that are right or in the right characters outvote the others."""
        votes = Counter(member.indentation for member in block.members)
        models = list({member.indentation: member for member in reversed(block.members)}.values())
        if not (base.group or rank.group):
            spelt = [model for model in models if not self.is_misspelt(model)]
            is_deeper = any(model.column > base.column for model in spelt)
            if is_deeper or block.has_arms or any(2 * votes[model.indentation] > votes.total() for model in spelt):
                models = spelt or models
        model = max(models, key=lambda one: (votes[one.indentation], one.column > base.column, -one.start))
        if model.column - base.column == 1 < self._wanted.size:  # it has slipped from among those that do not step in
            model = next((one for one in models if one.column == base.column), model)
        right = base.target + block.hang + self._wanted.size * block.hangs
        if base.group is not base and (base.group or rank.group):
            right = base.column + block.hang + rank.unit * block.hangs if self.is_foreign else -1
        return next((one for one in models if one.column == right), model) if model.column > base.column else model

    def _step(self, block: Block, base: Line, model: Line, rank: Rank) -> int:
        """How far the members stand in. If tabs make that a question, at the first width that puts them deeper."""
        size, closer = self._wanted.size, block.closer
        if block.kind == SUITE and not block.hangs:
            return 0
        from_target = model.column - base.target - block.hang
        is_flush = not from_target and closer and closer.column == base.target and not self.is_odd(model)
        if base.group is base and (from_target == size or is_flush):
            return from_target  # only the opener is astray
        step = model.column - base.column
        if step <= 0 and model.indentation.count(TAB) != base.indentation.count(TAB) and (step or not block.has_arms):
            steps = (width(model.indentation, other) - width(base.indentation, other) for other in _OTHER_TAB_WIDTHS)
            step = next((other for other in steps if other > 0), step)
        if step == size > block.hang:
            rank.hang = 0  # counted from the dash
        elif block.hang and step < block.hang + size and model.code.startswith(b"-") and _is_in_flush_list(block):
            return 0
        return step - rank.hang

    def _may_stay(self, block: Block, base: Line, model: Line, step: int, rank: Rank) -> bool:
        """Whether members that step in may do so by this much."""
        wanted, size = self._wanted, self._wanted.size
        if block.kind == ARGUMENTS or (step != size and self._alignment.is_padded(model)):
            return True
        if self._labels_stand_out(block, base, model, step):
            return True
        if self.is_odd(model):
            return False
        if not wanted.checks_size or (wanted.style is None and TAB in model.indentation and step == wanted.tab_width):
            return True
        if block.has_arms and 2 * step == size and not (base.group or self.is_foreign):
            return True
        if step % size or step == size or base.group or (self.is_foreign and step == rank.unit):
            return False
        # Several levels may do below a long header that is as deep, if no block within steps in by them too.
        first = block.members[0]
        inner = (line for member in block.members if (line := member.below) and line.block.kind in (STATEMENTS, SUITE))
        if self._leaps(first) or any(line.role == MEMBER and not line.seat and self._leaps(line) for line in inner):
            return False
        return block.grammar.is_terminated or not first.above or first.above.column % size == 0


def is_level_with(closer: Line, base: Line) -> bool:
    """Or with where the base belongs, if only that has strayed."""
    return closer.column == base.column or (base.group is base and closer.column == base.target)


def _is_first_level(line: Line) -> bool:
    return line.column > 0 and line.over is not None and not line.over.column


def _is_in_flush_list(block: Block) -> bool:
    """Of a key after a dash: whether that dash stands level with its own key."""
    outer = block.outer and block.outer.outer
    return bool(
        outer and (not outer.opener or any(one.column == outer.opener.column + outer.hang for one in outer.members[:1]))
    )
