"""Rules 1 and 2: the line that a block is counted from, and how many levels in from it each of its lines belongs."""

from __future__ import annotations

from collections import Counter
from functools import cache
from itertools import groupby, islice, takewhile

from ec_lint.indent.blocks import (
    ARGUMENTS,
    BRACE,
    CLOSER,
    CONTINUATIONS,
    DIRECTIVE,
    LABEL,
    LISTS,
    MEMBER,
    SUITE,
    Block,
    Line,
)
from ec_lint.indent.habits import Context
from ec_lint.indent.styles import STYLES, Offer, Style
from ec_lint.languages.language import Language
from ec_lint.languages.styles import ALIGNED, GROUPED_ARGUMENTS
from ec_lint.syntax.brackets import unpaired_in

_MOST_BASES, _LONGEST_RUN = 12, 4
_USUAL_UNITS = (2, 4, 8)


@cache
def styles_of(language: Language) -> list[Style]:
    return [style for style in STYLES if style.name in language.styles]


class Layout:
    """It is made when the lines above the block have been placed."""

    def __init__(self, block: Block, outer: Layout | None, context: Context) -> None:
        self._block = block
        self.context = context
        # How wide a level was here.
        self.unit: int = outer.unit if outer else context.habits.unit
        self.base = self._find_base()
        # The columns along the base from which the levels are counted, before and after the fix.
        self.hang = (block.hang, block.hang)
        self.style = ""
        # The columns by which all of its lines have strayed together, where only that shows their levels.
        self.drift = 0
        self.has_strayed = False
        if block.kind is not CONTINUATIONS and not self._is_borne_out():
            self._let_a_style_count()
        # If a line that the block is within moves, so that what moves here moves with it.
        self.group: Line | None = (self.base and self.base.group) or (outer and outer.group) or None
        # The lines that a style lets stand elsewhere than the rule says, with their levels.
        self.styled: dict[Line, tuple[float, str]] = {}
        # Among arguments: the one that the others go by, the line that it hangs from, and its new place.
        self.model: tuple[Line, Line | None, int, bytes] | None = None
        if block.kind not in (ARGUMENTS, CONTINUATIONS):
            self._weigh_offers()

    def group_for(self, line: Line, parent: Line | None) -> Line | None:
        """What a line moves with: its parent, its block, or the member above if that has strayed too."""
        index = line.index if line.role in (MEMBER, CLOSER) else 0
        return (parent and parent.group) or self.group or (self._block.members[index - 1].group if index else None)

    def style_that_spares(self, line: Line, expected: int) -> str:
        """`expected` is the column at which the line would stand by rule, before any fix."""
        if line.column == expected and self._block.hangs and len(self._block.members.columns) <= 1:
            return ""
        styles = [style for style in styles_of(self._block.language) if style.spares]
        name = next((one.name for one in styles if one.spares and one.spares(line, expected, self.context)), "")
        if name not in (ALIGNED, GROUPED_ARGUMENTS) or line.role is not MEMBER:
            return name
        # One of several lines that have strayed together may be aligned by chance.
        above = (self._block.members.around(line)[0], line.above)
        if any(one and one.is_finding and one.indentation == line.indentation for one in above):
            return ""
        below = takewhile(lambda one: one.column == line.column, islice(self._block.members.after(line), _LONGEST_RUN))
        is_spared = (
            any(style.spares and style.spares(one, expected, self.context) for style in styles) for one in below
        )
        return name if all(is_spared) else ""

    def levels_by_rule(self, line: Line) -> int:
        is_beside_bullet = self._block.kind is SUITE and not self._block.hangs
        return int(line.role is MEMBER and self.base is not None and not is_beside_bullet)

    def origin_for(self, line: Line) -> int:
        """The column that the line's levels were counted from."""
        if line.role is BRACE:
            return line.head.origin
        return (self.base.origin if self.base else 0) + self.hang[0] + (0 if line.role is CLOSER else self.drift)

    def _find_base(self) -> Line | None:
        """Of the lines that lead down to the opener, the one that the members and the closer bear out best."""
        block = self._block
        opener, head = block.opener, block.head
        if opener is None or head is None:
            return None
        if block.kind is SUITE and not block.language.checks_depth:  # SQL's `BEGIN`
            return opener
        if block.kind is CONTINUATIONS or (block.kind is SUITE and not block.language.family.has_headers):
            return head
        staircase = [opener]
        while (parent := staircase[-1].parent) and parent.row > head.row and len(staircase) < _MOST_BASES:
            staircase.append(parent)
        candidates = [opener if _counts_from_opener(block, opener, head) else head, *staircase, head]
        best = max(candidates, key=self._support)
        #   define(
        #       "name", function () {
        #     block
        #   });
        outer = block.outer if self._support(best) < 2 else None
        while outer and outer.head and outer.kind in (ARGUMENTS, CONTINUATIONS):
            if found := next((one for one in (outer.head, outer.opener) if one and self._support(one) == 2), None):
                return found
            outer = outer.outer if block.depth - outer.depth < _MOST_BASES else None
        return best

    def _support(self, base: Line) -> int:
        block, size = self._block, self.context.size
        is_closer_level = block.closer is not None and block.closer.column == base.origin
        inner = (base.origin + self.unit, base.origin + size)
        has_members = any(2 * block.members.columns[column] >= len(block.members) for column in inner)
        return is_closer_level + has_members

    def _is_borne_out(self) -> bool:
        return self.base is None or self._support(self.base) == 1 + (self._block.closer is not None)

    def _let_a_style_count(self) -> None:
        for style in styles_of(self._block.language):
            if style.counts_from and (hang := style.counts_from(self._block, self.context)):
                self.base, self.hang, self.style = self._block.opener, hang, style.name
                return

    def _weigh_offers(self) -> None:
        """Neighbours to which the same offers apply stand together, where most of them are now."""
        block = self._block
        lines = [line for line in block.lines if line.role in (MEMBER, BRACE)]
        lines += [block.closer] if block.closer else []
        if block.has_template_tags:
            self._measure_by_tags()
        if all(self._is_at(line, self.levels_by_rule(line)) for line in lines):
            self._measure_unit(block.members)
            return
        offers: list[tuple[Offer, str]] = []
        applying: dict[Line, tuple[int, ...]] = {}
        for style in styles_of(block.language):
            for offer in style.offers(block, self.context) if style.offers else ():
                for line in offer.lines:
                    applying[line] = (*applying.get(line, ()), len(offers))
                offers.append((offer, style.name))
        plain = [line for line in block.members if line not in applying]
        self._measure_unit(plain)
        if self.base and not self.drift and self._was_flattened(plain):
            self.drift = -self.unit  # so were the lines that a style puts deeper
        for role in (MEMBER, BRACE, CLOSER):
            for indices, run in groupby((line for line in lines if line.role is role), applying.get):
                if indices:
                    self._choose(list(run), [offers[index] for index in indices])
        self._measure_unit([line for line in block.members if line not in self.styled])

    def _was_flattened(self, plain: list[Line]) -> bool:
        """Whether the plain members are level with the opener. One alone may have strayed, so it needs a label too."""

        def is_flat(line: Line) -> bool:
            return line.column == self.origin_for(line)

        if not plain or not all(map(is_flat, plain)):
            return False
        return len(plain) > 1 or any(line.role is LABEL and is_flat(line) for line in self._block.lines)

    def _measure_by_tags(self) -> None:
        """Where a template's outermost tags have strayed together, they show what became of the block."""
        block, size = self._block, self.context.size
        first = block.lines[0]
        offset, steps = first.column - self.origin_for(first), {line.column - first.column for line in block.lines}
        there = [line.role for line in block.lines if line.column == first.column]
        if self.base is None or offset == self.unit or min(steps) < 0 or len(there) < 2 or DIRECTIVE not in there:
            return
        # Tags may stand at any whole level, so then the members must have strayed with them.
        if offset % size == 0 and 2 * there.count(MEMBER) <= sum(not line.nesting for line in block.members):
            return
        if offset in (*_USUAL_UNITS, size) and min(steps - {0}, default=offset) == offset:
            self.unit = offset
        else:
            self.drift = offset - self.unit
        self.group, self.has_strayed = self.group or first, True

    def _choose(self, run: list[Line], offers: list[tuple[Offer, str]]) -> None:
        by_rule = self.levels_by_rule(run[0])
        choices: dict[float, str] = {by_rule: ""}
        for offer, name in offers:
            choices = {levels + offer.levels: name for levels in choices} | choices
        choices = {levels: name for levels, name in choices.items() if levels >= 0 or run[0].role is CLOSER}
        votes = Counter(levels for line in run for levels in choices if self._is_at(line, levels))
        if votes:
            # In a tie, a line that has strayed from its closer was meant to stand with that.
            pairs = ((line, line.opens.closer) for line in run if line.opens and line.opens.closer)
            closers = [closer for line, closer in pairs if closer.column != line.column]
            usual = by_rule - (self._block.has_cases and self._block.language.has_flush_cases and run[0].role is MEMBER)
            best = max(
                choices,
                key=lambda levels: (
                    votes[levels],
                    sum(self._is_at(closer, levels) for closer in closers),
                    levels if self._block.has_template_tags else levels == usual,
                ),
            )
        elif meant := sum(offer.levels for offer, _ in offers if offer.is_meant):
            best = by_rule + meant
        else:
            best = self._nearest(run, [levels for levels in choices if levels == int(levels)])
        if best != by_rule:
            self.styled |= dict.fromkeys(run, (best, choices[best]))

    def _nearest(self, run: list[Line], choices: list[float]) -> float:
        """For lines of which none is in place. In doubt the deeper, since a fix must not flatten."""
        by_rule, now = self.levels_by_rule(run[0]), (run[0].column - self.origin_for(run[0])) / self.unit
        is_one_among_others = len(run) == 1 < len(self._block.members)
        #   @if (open) {
        #    <div>
        #    </div>
        closer = run[0].opens.closer if run[0].opens else None
        is_within_a_tag = run[0].nesting and now > by_rule and closer and closer.column == run[0].column
        if (
            by_rule
            and not is_within_a_tag
            and (0 < now < 2 or (is_one_among_others and now < 1) or (now < 0 and self._block.language.is_markup))
        ):
            return by_rule
        return min(choices, key=lambda levels: (abs(levels - now), -levels))

    def _is_at(self, line: Line, levels: float) -> bool:
        offset, size = line.column - self.origin_for(line), self.context.size
        if levels != int(levels):  # part of a level is a style only in the wanted unit
            return offset == round(levels * size) and (self.unit == size or self._block.hang > 0)
        return offset == levels * self.unit or (offset == levels * size and levels == 1 and self._block.kind in LISTS)

    def _measure_unit(self, plain: list[Line]) -> None:
        """A block that was pasted in has a unit of its own."""
        steps = {line.column - self.origin_for(line) for line in plain[:3] if self.levels_by_rule(line)}
        if len(steps) == 1 and (step := steps.pop()) in (*_USUAL_UNITS, self.context.size):
            self.unit = step


def _counts_from_opener(block: Block, opener: Line, head: Line) -> bool:
    """Which line a block is likely to be counted from, if its own lines do not tell.

    list                        class Shop
        .map(item => {              extends Store {
            from the opener         from the start of the statement
    """
    if opener.role in (CLOSER, BRACE):
        return True
    closers, openers = unpaired_in(opener.code)
    if closers or not opener.above or opener is head:
        return False
    family = block.language.family
    is_argument = opener.block is not head.block
    if block.kind in LISTS or len(openers) > 1 or is_argument or family.starts_a_value(opener.above.code, opener.code):
        return True
    return block.bracket != 0 and not family.ends_a_header(head.code, opener.above.code, opener.code)
