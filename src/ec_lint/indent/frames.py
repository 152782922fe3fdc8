"""Rules 1 and 2: the line that a block is counted from, and how many levels in from it each of its lines belongs."""

from __future__ import annotations

from collections import Counter
from functools import cache
from itertools import groupby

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
)
from ec_lint.indent.context import Context
from ec_lint.indent.lines import Body, Line
from ec_lint.indent.styles import STYLES, Offer, Style
from ec_lint.languages.language import Language
from ec_lint.syntax.brackets import unpaired_in
from ec_lint.text.patterns import compiled

_MOST_BASES = 12
_USUAL_UNITS = (2, 4, 8)
_BEFORE_A_VALUE = (b"=", b"=>", b"->")
_HEADER_WORD = (
    rb"\b(?:class|interface|enum|struct|object|trait|impl|if|while|for|switch|guard|match|when|fn|func?|function)\b"
)
_HEADER_GOES_ON = rb"[:,]|(?:throws|where|extends|implements)\b"


@cache
def styles_of(language: Language) -> list[Style]:
    return [style for style in STYLES if style.name in language.styles]


class Frame:
    """It is made when the lines above the block have been placed."""

    def __init__(self, body: Body, outer: Frame | None, context: Context) -> None:
        self._body = body
        self.context = context
        # How wide a level was here.
        self.unit: int = outer.unit if outer else context.habits.unit
        self.base = self._find_base()
        # The columns along the base from which the levels are counted, before and after the fix.
        self.hang = (body.block.hang, body.block.hang)
        self.style = ""
        # The columns by which all of its lines have strayed together, where only that shows their levels.
        self.drift = 0
        self.has_strayed = False
        if body.kind is not CONTINUATIONS and not self._is_borne_out():
            self._let_a_style_count()
        # If a line that the block is within moves, so that what moves here moves with it.
        self.group: Line | None = (self.base and self.base.group) or (outer and outer.group) or None
        # The lines that a style lets stand elsewhere than the rule says, with their levels.
        self.styled: dict[Line, tuple[float, str]] = {}
        # Among arguments: the one that the others go by, the line that it hangs from, and its new place.
        self.model: tuple[Line, Line | None, int, bytes] | None = None
        if body.kind not in (ARGUMENTS, CONTINUATIONS):
            self._weigh_offers()

    def group_for(self, line: Line, parent: Line | None) -> Line | None:
        """What a line moves with: its parent, its block, or the member above if that has strayed too."""
        index = line.index if line.role in (MEMBER, CLOSER) else 0
        return (parent and parent.group) or self.group or (self._body.members[index - 1].group if index else None)

    def style_that_spares(self, line: Line, expected: int) -> str:
        """`expected` is the column at which the line would stand by rule, before any fix."""
        if line.column == expected and self._body.block.hangs and len(self._body.columns) <= 1:
            return ""
        styles = styles_of(self._body.language)
        return next((one.name for one in styles if one.spares and one.spares(line, expected, self.context)), "")

    def levels_by_rule(self, line: Line) -> int:
        is_beside_bullet = self._body.kind is SUITE and not self._body.block.hangs
        return int(line.role is MEMBER and self.base is not None and not is_beside_bullet)

    def origin_for(self, line: Line) -> int:
        """The column that the line's levels were counted from."""
        if line.role is BRACE:
            return line.head.origin
        return (self.base.origin if self.base else 0) + self.hang[0] + (0 if line.role is CLOSER else self.drift)

    def _find_base(self) -> Line | None:
        """Of the lines that lead down to the opener, the one that the members and the closer bear out best."""
        body = self._body
        opener, head = body.opener, body.head
        if opener is None or head is None:
            return None
        if body.kind is CONTINUATIONS or (body.kind is SUITE and not body.language.family.has_headers):
            return head
        staircase = [opener]
        while (parent := staircase[-1].parent) and parent.row > head.row and len(staircase) < _MOST_BASES:
            staircase.append(parent)
        candidates = [opener if _counts_from_opener(body, opener, head) else head, *staircase, head]
        best = max(candidates, key=self._support)
        #   define(
        #       "name", function () {
        #     body
        #   });
        outer = body.outer if self._support(best) < 2 else None
        while outer and outer.head and outer.kind in (ARGUMENTS, CONTINUATIONS):
            if found := next((one for one in (outer.head, outer.opener) if one and self._support(one) == 2), None):
                return found
            outer = outer.outer if body.block.depth - outer.block.depth < _MOST_BASES else None
        return best

    def _support(self, base: Line) -> int:
        body, size = self._body, self.context.size
        is_closer_level = body.closer is not None and body.closer.column == base.origin
        inner = (base.origin + self.unit, base.origin + size)
        has_members = any(2 * body.columns[column] >= len(body.members) for column in inner)
        return is_closer_level + has_members

    def _is_borne_out(self) -> bool:
        return self.base is None or self._support(self.base) == 1 + (self._body.closer is not None)

    def _let_a_style_count(self) -> None:
        for style in styles_of(self._body.language):
            if style.counts_from and (hang := style.counts_from(self._body, self.context)):
                self.base, self.hang, self.style = self._body.opener, hang, style.name
                return

    def _weigh_offers(self) -> None:
        """Neighbours to which the same offers apply stand together, where most of them are now."""
        body = self._body
        lines = [line for line in body.lines if line.role in (MEMBER, BRACE)]
        lines += [body.closer] if body.closer else []
        if body.has_template_tags:
            self._measure_by_tags()
        if all(self._is_at(line, self.levels_by_rule(line)) for line in lines):
            self._measure_unit(body.members)
            return
        offers: list[tuple[Offer, str]] = []
        applying: dict[Line, tuple[int, ...]] = {}
        for style in styles_of(body.language):
            for offer in style.offers(body, self.context) if style.offers else ():
                for line in offer.lines:
                    applying[line] = (*applying.get(line, ()), len(offers))
                offers.append((offer, style.name))
        plain = [line for line in body.members if line not in applying]
        self._measure_unit(plain)
        if self.base and not self.drift and self._was_flattened(plain):
            self.drift = -self.unit  # so were the lines that a style puts deeper
        for role in (MEMBER, BRACE, CLOSER):
            for indices, run in groupby((line for line in lines if line.role is role), applying.get):
                if indices:
                    self._choose(list(run), [offers[index] for index in indices])
        self._measure_unit([line for line in body.members if line not in self.styled])

    def _was_flattened(self, plain: list[Line]) -> bool:
        """Whether the plain members are level with the opener. One alone may have strayed, so it needs a label too."""

        def is_flat(line: Line) -> bool:
            return line.column == self.origin_for(line)

        if not plain or not all(map(is_flat, plain)):
            return False
        return len(plain) > 1 or any(line.role is LABEL and is_flat(line) for line in self._body.lines)

    def _measure_by_tags(self) -> None:
        """Where a template's outermost tags have strayed together, they show what became of the block."""
        body, size = self._body, self.context.size
        first = body.lines[0]
        offset, steps = first.column - self.origin_for(first), {line.column - first.column for line in body.lines}
        there = [line.role for line in body.lines if line.column == first.column]
        if self.base is None or offset == self.unit or min(steps) < 0 or len(there) < 2 or DIRECTIVE not in there:
            return
        # Tags may stand at any whole level, so then the members must have strayed with them.
        if offset % size == 0 and 2 * there.count(MEMBER) <= sum(not line.nesting for line in body.members):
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
            best = max(
                choices,
                key=lambda levels: (
                    votes[levels],
                    sum(self._is_at(closer, levels) for closer in closers),
                    levels if self._body.has_template_tags else levels == by_rule,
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
        is_one_among_others = len(run) == 1 < len(self._body.members)
        if by_rule and (
            0 < now < 2 or (is_one_among_others and now < 1) or (now < 0 and self._body.language.is_markup)
        ):
            return by_rule
        return min(choices, key=lambda levels: (abs(levels - now), -levels))

    def _is_at(self, line: Line, levels: float) -> bool:
        offset, size = line.column - self.origin_for(line), self.context.size
        if levels != int(levels):  # part of a level is a style only in the wanted unit
            return offset == round(levels * size) and (self.unit == size or self._body.block.hang > 0)
        return offset == levels * self.unit or (offset == levels * size and levels == 1 and self._body.kind in LISTS)

    def _measure_unit(self, plain: list[Line]) -> None:
        """A block that was pasted in has a unit of its own."""
        steps = {line.column - self.origin_for(line) for line in plain[:3] if self.levels_by_rule(line)}
        if len(steps) == 1 and (step := steps.pop()) in (*_USUAL_UNITS, self.context.size):
            self.unit = step


def _counts_from_opener(body: Body, opener: Line, head: Line) -> bool:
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
    if (
        body.kind in LISTS
        or len(openers) > 1
        or opener.code.startswith(b".")
        or opener.above.code.endswith(_BEFORE_A_VALUE)
    ):
        return True
    if opener.body is not head.body:  # it is an argument
        return True
    is_in_header = compiled(_HEADER_WORD).search(head.code) or opener.above.code.endswith(b",")
    return body.block.bracket != 0 and not is_in_header and not compiled(_HEADER_GOES_ON).match(opener.code)
