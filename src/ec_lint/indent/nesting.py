"""The blocks that lines open and end, and the role of a line where the outline cannot see it at a glance."""

from __future__ import annotations

from ec_lint.indent.blocks import (
    ARGUMENTS,
    BODY,
    BRACE,
    CASE,
    CONTINUATION,
    CONTINUATIONS,
    DOUBTFUL_STARTS,
    ITEMS,
    LABEL,
    LISTS,
    MEMBER,
    NO_ROW,
    STATEMENTS,
    SUITE,
    Block,
)
from ec_lint.indent.wanted import Wanted
from ec_lint.languages.families.family import COMMA, IS_A_BODY, MOST_ROWS, NO_EVIDENCE, LineBreak
from ec_lint.languages.language import Language
from ec_lint.languages.table import language_named
from ec_lint.syntax import marks

_ITEM_ENDS = b",[{("
_KINDS = {
    **dict.fromkeys((ord("{"), marks.OPEN, marks.ELEMENT), STATEMENTS),
    **dict.fromkeys((ord("("), ord("["), marks.TAG), ARGUMENTS),
}
_COLON, _LEFT_BRACE = b":{"
_LABEL_ENDS = (_COLON, marks.PATTERN_END)
# No test looks further along a line, so that long ones cost no more.
_REACH = 200
_FIRST_IN_ITS_BLOCK = "it is the first line of its block"


class Nesting:
    def __init__(self, codes: list[bytes], indents: list[bytes], wanted: Wanted) -> None:
        self._codes = codes
        self._indents = indents
        self._deeper, self._columns = wanted.deeper, wanted.columns
        self._break = LineBreak(codes, indents, wanted.size)
        # By the row of a `<script>` or `<style>`: the language within.
        self.regions: dict[int, str] = {}
        # By its row: why a line that needed a closer look was taken for a member.
        self.evidence: dict[int, str] = {}
        # The block that was closed last.
        self.closed: Block | None = None
        self.has_guessed = False
        self.statement_blocks = 0

    def role_of(self, row: int, block: Block, head: int, above: int) -> tuple[str, Block]:
        """For a line that starts with no closer, in a block that has members. Also gives the block that it is in."""
        language = block.language
        if language.suite.is_written and above != NO_ROW:
            block = self._suite_blocks(above, block, head)
        if above == NO_ROW or (above == block.opener_row and block.bracket and self._ends_at_opener(block)):
            evidence = _FIRST_IN_ITS_BLOCK
        elif (
            self._codes[row] in language.lone_openers and above != block.opener_row and self._awaits_block(above, block)
        ):
            return BRACE, block
        elif not (evidence := self._evidence(row, block, head, above)):
            return CONTINUATION, block
        self.evidence[row] = evidence
        if evidence is IS_A_BODY:
            # Where indentation is syntax, all the deeper lines are the body.
            kind = SUITE if language.indentation_is_syntax and self._column(row) > self._column(head) else BODY
            return MEMBER, Block(kind, language, block, above, head, self._deeper[self._indents[head]], b"")
        return self._starting(row, block)

    def _ends_at_opener(self, block: Block) -> bool:
        """Not so for a keyword whose header may go on, as in `if a &&`."""
        return block.hangs and (block.bracket != marks.OPEN or self._codes[block.opener_row][-1] == marks.OPEN)

    def _awaits_block(self, above: int, block: Block) -> bool:
        is_among_items = block.kind in LISTS and block.bracket != _LEFT_BRACE
        return not is_among_items and block.language.family.awaits_block(self._codes[above])

    def _evidence(self, row: int, block: Block, head: int, above: int) -> str:
        code, last, language = self._codes[row], self._codes[above], block.language
        family, at, closed, indent = language.family, self._break, self.closed, self._indents[row]
        if not block.is_kind_known and last[-1] in (COMMA, _COLON):
            self.resolve_kind(block)
        at.row, at.above, at.head, at.in_list = row, above, head, block.kind in LISTS
        if at.in_list and block.bracket != marks.TAG:
            if last[-1] == COMMA:
                return family.evidence_of_item(at)
            if block.bracket not in language.commaless:
                return NO_EVIDENCE
        elif at.in_list:
            return "it starts an attribute"
        at.opened = closed.opener_row if closed and closed.closer_row == above else above
        at.step, at.is_in_place = self._columns[indent] - self._columns[self._indents[head]], indent == block.indent
        if block.kind is CONTINUATIONS:
            return NO_EVIDENCE
        if (block.kind is CASE or block.has_cases) and last[-1] != COMMA and language.case.match(code):
            return "it starts a case" if at.step <= 0 or family.evidence(at) or last[-1] == _COLON else NO_EVIDENCE
        if head <= block.opener_row and (block.bracket == marks.OPEN or (block.kind is CASE and not block.hangs)):
            at.step = max(at.step, 1)  # the header may go on, and a member would be deeper than it
        is_below_suite = above == block.opener_row and block.kind is SUITE and block.hangs
        if is_below_suite or (last[-1] in _LABEL_ENDS and self._is_below_label(block, head, above)):
            return NO_EVIDENCE if family.leading.match(code) else _FIRST_IN_ITS_BLOCK
        return family.evidence(at)

    def _is_below_label(self, block: Block, head: int, above: int) -> bool:
        """Or below a case, which may have several lines."""
        language, code = block.language, self._codes[above]
        if block.kind is CASE and head == block.opener_row:
            return True
        return (
            head == above and block.kind not in LISTS and bool(language.label.match(code) or language.case.match(code))
        )

    def _starting(self, row: int, block: Block) -> tuple[str, Block]:
        """A line that continues nothing ends each block without a bracket that does not hold it."""
        code, language = self._codes[row], block.language
        is_case = language.case.is_written and block.kind not in LISTS and bool(language.case.match(code))
        while block.outer and not block.bracket and not self._holds(block, row, is_case):
            block = block.outer
        if is_case and block.has_cases:
            return MEMBER, block
        if self._indents[row] != block.indent and block.kind not in LISTS and language.label.match(code):
            if not block.is_kind_known:
                self.resolve_kind(block)
            return {ITEMS: MEMBER, CONTINUATIONS: CONTINUATION}.get(block.kind, LABEL), block
        return MEMBER, block

    def _holds(self, block: Block, row: int, is_case: bool) -> bool:
        if block.kind is CASE:
            return not is_case
        if block.kind is BODY:
            #   if (a)
            #       if (b)
            #           c();
            #       else
            first = self._next_code(block.opener_row)
            is_level = self._indents[row] == self._indents[first] != self._indents[block.head_row]
            return is_level and block.language.family.follows_up(self._codes[row], self._codes[first])
        return self._is_in_suite(block, row)

    def _is_in_suite(self, suite: Block, row: int) -> bool:
        """A line between two levels goes with the line below it, or else to the nearer."""
        column, edge = self._column(row), self._column(suite.head_row)
        inner = edge + suite.hang
        if suite.hangs:
            first = self._next_code(suite.opener_row)
            edge, inner = inner, max(self._column(first) if first < row else 0, inner + 1)
            #   key:
            #   - item
            if column == edge and suite.language.item.match(self._codes[row]):
                return inner == edge + 1 and self._codes[suite.opener_row][-1] == _COLON
        if not edge < column < inner:
            return column >= inner
        if self._column(self._next_code(row)) == inner and not suite.language.suite.is_in(self._codes[row][-_REACH:]):
            return True
        self.has_guessed |= column - edge == inner - column
        return column - edge >= inner - column

    def _column(self, row: int) -> int:
        return self._columns[self._indents[row]] if row < len(self._codes) else 0

    def _next_code(self, row: int) -> int:
        row += 1
        while row < len(self._codes) and not self._codes[row]:
            row += 1
        return row

    def case_block(self, row: int, switch: Block) -> Block:
        block = Block(CASE, switch.language, switch, row, row, self._deeper[self._indents[row]], b"")
        block.hangs = self._codes[row][-1] in _LABEL_ENDS
        if initials := switch.language.case_initials:
            block.ends, block.doubtful_starts = b";}", DOUBTFUL_STARTS + initials
        return block

    def bracket_blocks(self, row: int, openers: bytes, block: Block, head: int) -> Block:
        """Gives the innermost of those that the row opens."""
        code, indent = self._codes[row], self._deeper[self._indents[row]]
        left = len(openers)
        for bracket in openers:
            left -= 1
            language = block.language.in_brackets
            hangs = not left and (
                code[-1] == bracket or (bracket not in b"([" and bool(language.parameters.search(code[-_REACH:])))
            )
            kind = _KINDS[bracket]
            if bracket == marks.ELEMENT or bracket == marks.TAG:
                is_embedding = bracket == marks.ELEMENT and hangs and row in self.regions
                language = language_named(self.regions[row]) if is_embedding else block.language.in_elements
            elif bracket in language.lists:
                kind = ITEMS
            is_inline = not hangs and bracket != marks.TAG and (kind is not STATEMENTS or bracket == marks.ELEMENT)
            if is_inline or bracket in language.free_brackets:
                block = Block(CONTINUATIONS, language, block, row, head, b"", b"")
            elif kind is STATEMENTS:
                block = Block(kind, language, block, row, head, indent, language.family.sure_ends)
                block.is_kind_known = bracket != _LEFT_BRACE
                self.statement_blocks += 1
                if not left and self._is_switch(row, head, language):
                    block.has_cases, block.ends = True, b""
            else:
                block = Block(kind, language, block, row, head, indent if hangs else b"", _ITEM_ENDS if hangs else b"")
            block.bracket, block.hangs = bracket, hangs
        return block

    def _is_switch(self, row: int, head: int, language: Language) -> bool:
        if head == row:
            return language.switch.search(self._codes[row]) is not None
        # Not as far back as an earlier block of the statement, as in `case ... esac && case`.
        closed = self.closed
        first = closed.closer_row + 1 if closed and closed.opener_row >= head and closed.kind is STATEMENTS else head
        return any(map(language.switch.search, self._codes[max(min(first, row), row - MOST_ROWS) : row + 1]))

    def resolve_kind(self, block: Block) -> None:
        """Decides whether a brace holds statements or items."""
        # A brace alone on its line is an item if the block around it holds items, so that is asked first.
        pending = [block]
        while self._is_bare(pending[-1]) and (outer := pending[-1].outer) and not outer.is_kind_known:
            pending.append(outer)
        for one in reversed(pending):
            one.is_kind_known = True
            code = self._codes[one.opener_row]
            if code == b"{":
                code = b" ".join(self._codes[max(one.head_row, one.opener_row - MOST_ROWS) : one.opener_row + 1])
            is_item = self._is_bare(one) and one.outer is not None and one.outer.kind in (*LISTS, CONTINUATIONS)
            lead = code[: code.rfind(b"{") + 1][-_REACH:]
            # `case small: {` is not `small: {`
            is_case = lead[:-1].rstrip().endswith(b":") and one.language.case.match(code)
            if is_item or (not is_case and one.language.before_list.is_in(lead)):
                one.kind, one.has_cases = ITEMS if one.hangs else CONTINUATIONS, False
                one.ends = _ITEM_ENDS + b";" if one.hangs else b""

    def _is_bare(self, block: Block) -> bool:
        return block.head_row == block.opener_row and self._codes[block.opener_row] == b"{"

    def _suite_blocks(self, row: int, block: Block, head: int) -> Block:
        """Gives the innermost block that is open after the row."""
        if block.kind not in (STATEMENTS, SUITE, CASE, BODY):
            return block
        code, language, hang = self._codes[row], block.language, 0
        while language.bullet.is_written and (bullet := language.bullet.match(code, hang)):
            hang = bullet.end()
            block = Block(SUITE, language, block, row, head, self._indents[row] + b" " * min(hang, _REACH), b"")
            block.hangs, block.hang = False, hang
        # Not where the bracket's own header ends:  `fn item ->`
        if not (block.bracket and head <= block.opener_row) and language.suite.is_in(code[-_REACH:]):
            indent = self._deeper[self._indents[head] + b" " * min(hang, _REACH)]
            block = Block(SUITE, language, block, row, head, indent, language.family.sure_ends_in_suites)
            block.hang = hang
        return block
