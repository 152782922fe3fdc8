"""What a line is, where the outline cannot see that at a glance; and the blocks that a line opens."""

from __future__ import annotations

from ec_lint.indent.blocks import (
    ARGUMENTS,
    BODY,
    BRACE,
    CASE,
    CONTINUATION,
    CONTINUATIONS,
    ITEMS,
    LABEL,
    LISTS,
    MEMBER,
    NO_ROW,
    STATEMENTS,
    SUITE,
    Block,
    unpaired_in,
)
from ec_lint.indent.wanted import Wanted
from ec_lint.languages.language import Language
from ec_lint.languages.table import language_named
from ec_lint.syntax import marks
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled

STATEMENT_ENDS = b";{}" + bytes([marks.ELEMENT])
_ITEM_ENDS = b",[{("
_CASE_STARTS = Block.doubtful_starts + b"cd"
_KINDS = {
    **dict.fromkeys((ord("{"), marks.OPEN, marks.ELEMENT), STATEMENTS),
    **dict.fromkeys((ord("("), ord("["), marks.TAG), ARGUMENTS),
}
_WHOLE_ENDS = b")_" + bytes([marks.FREE, marks.LITERAL, marks.CLOSE])
_COMMA, _SEMICOLON, _COLON, _DASH, _LEFT_BRACE, _RIGHT_BRACE, _RIGHT_PARENTHESIS = b",;:-{})"
_HEADERS_WITHOUT_CONDITION = (b"else", b"} else", b"}else", b"do")
_UNFINISHED_ENDS = (b",", b"=", b"=>", b"->", b":", b"?", b"|", b"&", b"<", b"return")
_FOLLOW_UPS = (b"else", b"catch", b"finally", b"while")
# No test looks further along a line, or further back in a statement, so that long ones cost no more.
_TAIL, _REACH, _MOST_ROWS = 14, 200, 30


class Roles:
    def __init__(self, codes: list[bytes], indents: list[bytes], wanted: Wanted) -> None:
        self._codes = codes
        self._indents = indents
        self._deeper = wanted.deeper
        self._tab_width = wanted.tab_width
        # By the row of a `<script>` or `<style>`: the language within.
        self.regions: dict[int, str] = {}
        # The block that was closed last.
        self.closed: Block | None = None
        self.has_guessed = False
        self.statement_blocks = 0

    def role_of(self, row: int, block: Block, head: int, above: int) -> tuple[str, Block]:
        """For a line that starts with no closer. Also gives the block that it is in."""
        if block.kind is CONTINUATIONS:
            return CONTINUATION, block
        code, language = self._codes[row], block.language
        if language.suite.is_written and above != NO_ROW:
            block = self._suite_blocks(above, block, head)
        if above == NO_ROW or (above == block.opener and block.bracket and self._ends_at_opener(block)):
            return self._starting(row, block, head)
        last = self._codes[above]
        if code in language.lone_openers and above != block.opener and self._awaits_block(last, block):
            return BRACE, block
        if last[-1] == _COMMA:
            if not block.is_kind_known:
                self.resolve_kind(block)
            is_item = block.kind in LISTS and not (language.has_generics and self._is_in_generic(head, row))
            return MEMBER if is_item else CONTINUATION, block
        if block.kind in LISTS and block.bracket != _LEFT_BRACE and block.bracket not in language.commaless:
            return MEMBER if block.bracket == marks.TAG else CONTINUATION, block
        if (
            (block.kind is CASE or block.has_cases)
            and language.case.match(code)
            and not last.endswith((b"guard", b"if"))
        ):
            return self._starting(row, block, head)
        if language.header.is_written and self._lacks_its_body(row, block, head, above):
            # In Scala all the deeper lines are the body.
            kind = SUITE if language.indentation_is_syntax and self._is_deeper(row, head) else BODY
            return MEMBER, Block(kind, language, block, above, head, self._deeper[self._indents[head]], b"")
        if self._goes_on(row, block, head, above):
            return CONTINUATION, block
        return self._starting(row, block, head)

    def _ends_at_opener(self, block: Block) -> bool:
        """Not so for a keyword whose header may go on, as in `if a &&`."""
        code = self._codes[block.opener]
        has_parameters = code.endswith(b"|") and not code.endswith(b"||")
        return block.hangs and (block.bracket != marks.OPEN or code[-1] == marks.OPEN or has_parameters)

    def _awaits_block(self, last: bytes, block: Block) -> bool:
        """Whether a lone opener below this code belongs to it. A value may hang, as in `x =` or `() =>`."""
        if block.kind in LISTS and block.bracket != _LEFT_BRACE:
            return False
        ends_statement = last[-1] in b";{}:" and block.language.has_semicolons
        return not ends_statement and not last.endswith(_UNFINISHED_ENDS)

    def _goes_on(self, row: int, block: Block, head: int, above: int) -> bool:
        code, last, language = self._codes[row], self._codes[above], block.language
        end = last[-1]
        if end == _SEMICOLON and language.has_semicolons:
            return False
        if language.continuing_start.match(code if language.has_semicolons else self._annotated(row, language)):
            return not (language.header and block.kind is SUITE and above == block.opener)
        if end == _COLON and ((block.kind is CASE and head == block.opener) or self._is_label(head, above, block)):
            return False
        if above == block.opener and block.kind is SUITE and block.hangs:
            return False
        if not language.has_semicolons or (block.kind in LISTS and block.bracket in language.commaless):
            may_hang = language.infix_end.is_written and self._indents[row] != block.indent
            if may_hang and self._is_deeper(row, head) and language.infix_end.is_in(last[-_REACH:]):
                return True
            return language.unfinished_end.is_in(b" " + last[-_TAIL:])
        if not language.ends_at_braces and block.kind not in LISTS:
            return True
        if end == _RIGHT_BRACE:
            #   Shape::Circle { radius, .. }         void f() { g(); }
            #       if radius > 0 =>                 void h();
            is_closer = self.closed is not None and self.closed.closer == above and last[0] == _RIGHT_BRACE
            is_whole = is_closer or last[:-1].rstrip().endswith((b";", b"{", b"}"))
            return not is_whole and self._is_deeper(row, head)
        if language.annotation.match(self._codes[head]) and (above == head or end in b")]>"):
            return end == _RIGHT_PARENTHESIS and self._codes[head][0] != ord("@")
        # A macro may stand for a whole statement:  `Q_OBJECT`
        is_whole = end in _WHOLE_ENDS or chr(end).isalnum()
        return not is_whole or self._indents[row] != self._indents[head] or code[0] == _LEFT_BRACE

    def _annotated(self, row: int, language: Language) -> bytes:
        """The code of this row or, if that is only an annotation, of the line that it is about."""
        last = row + _MOST_ROWS
        while row < last and language.annotation.match(self._codes[row]) and self._next_code(row) < len(self._codes):
            row = self._next_code(row)
        return self._codes[row]

    def _is_label(self, head: int, above: int, block: Block) -> bool:
        language, code = block.language, self._codes[head]
        if not block.is_kind_known:
            self.resolve_kind(block)
        return (
            head == above and block.kind not in LISTS and bool(language.label.match(code) or language.case.match(code))
        )

    def _is_in_generic(self, head: int, row: int) -> bool:
        """Whether the item so far leaves a `<` open, as `Map<String,` does."""
        item = b" ".join(self._codes[max(head, row - _MOST_ROWS) : row])
        if b"<" not in item:
            return False
        # `List<`, `collect::<`, `<T as Shape>::Area`
        opened = compiled(rb"[\w:]<(?![<=])|(?<!<)<(?=\w)").findall(item)
        return len(opened) > len(compiled(rb"(?<![-=])>").findall(item))

    def _lacks_its_body(self, row: int, block: Block, head: int, above: int) -> bool:
        """Whether the code above is a header such as `if (a)` or `else`, and this is no brace."""
        last, header = self._codes[above], block.language.header
        if self._codes[row][0] == _LEFT_BRACE:
            return False
        if last[-1] != _RIGHT_PARENTHESIS:
            return last in _HEADERS_WITHOUT_CONDITION
        if found := header.match(last):
            return not unpaired_in(last[found.end() : -1])[0]  # not `if (a) b()`
        closed = self.closed
        if closed and closed.closer == above and closed.outer is block and header.match(self._codes[closed.opener]):
            return unpaired_in(last[:-1])[0] != unpaired_in(last)[0]
        #   each_entry(list, entry)
        #       if (entry->used)
        return block.language.has_semicolons and bool(header.match(self._codes[row])) and self._is_deeper(row, head)

    def _starting(self, row: int, block: Block, head: int) -> tuple[str, Block]:
        """A line that continues nothing ends each block without a bracket that does not hold it."""
        code, language = self._codes[row], block.language
        is_case = block.kind not in LISTS and bool(language.case.match(code))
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
            first = self._next_code(block.opener)
            is_level = self._indents[row] == self._indents[first] != self._indents[block.head]
            return (
                is_level
                and self._codes[row].startswith(_FOLLOW_UPS)
                and self._codes[first].startswith((b"if", b"try", b"do"))
            )
        return self._is_in_suite(block, row)

    def _is_in_suite(self, suite: Block, row: int) -> bool:
        """A line between two levels goes with the line below it, or else to the nearer."""
        column, edge = self._column(row), self._column(suite.head)
        inner = edge + suite.hang
        if suite.hangs:
            first = self._next_code(suite.opener)
            edge, inner = inner, max(self._column(first) if first < row else 0, inner + 1)
            #   key:
            #   - item
            if column == edge and suite.language.bullet and self._codes[row][0] == _DASH:
                return inner == edge + 1 and self._codes[suite.opener][-1] == _COLON
        if not edge < column < inner:
            return column >= inner
        if self._column(self._next_code(row)) == inner and not suite.language.suite.is_in(self._codes[row][-_REACH:]):
            return True
        self.has_guessed |= column - edge == inner - column
        return column - edge >= inner - column

    def _column(self, row: int) -> int:
        return width(self._indents[row], self._tab_width) if row < len(self._codes) else 0

    def _is_deeper(self, row: int, other: int) -> bool:
        return self._indents[row] != self._indents[other] and self._column(row) > self._column(other)

    def _next_code(self, row: int) -> int:
        row += 1
        while row < len(self._codes) and not self._codes[row]:
            row += 1
        return row

    def case_block(self, row: int, switch: Block) -> Block:
        block = Block(CASE, switch.language, switch, row, row, self._deeper[self._indents[row]], b"")
        block.hangs = self._codes[row][-1] in (_COLON, marks.PATTERN_END)
        if switch.language.has_semicolons:
            block.ends, block.doubtful_starts = b";}", _CASE_STARTS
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
                block = Block(
                    kind, language, block, row, head, indent, b"" if language.indentation_is_syntax else STATEMENT_ENDS
                )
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
        first = closed.closer + 1 if closed and closed.opener >= head and closed.kind is STATEMENTS else head
        return any(map(language.switch.search, self._codes[max(min(first, row), row - _MOST_ROWS) : row + 1]))

    def resolve_kind(self, block: Block) -> None:
        """Decides whether a brace holds statements or items."""
        # A brace alone on its line is an item if the block around it holds items, so that is asked first.
        pending = [block]
        while self._is_bare(pending[-1]) and (outer := pending[-1].outer) and not outer.is_kind_known:
            pending.append(outer)
        for one in reversed(pending):
            one.is_kind_known = True
            code = self._codes[one.opener]
            if code == b"{":
                code = b" ".join(self._codes[max(one.head, one.opener - _MOST_ROWS) : one.opener + 1])
            is_item = self._is_bare(one) and one.outer is not None and one.outer.kind in (*LISTS, CONTINUATIONS)
            lead = code[: code.rfind(b"{") + 1][-_REACH:]
            # `case small: {` is not `small: {`
            is_case = lead[:-1].rstrip().endswith(b":") and one.language.case.match(code)
            if is_item or (not is_case and one.language.before_list.search(lead)):
                one.kind, one.has_cases = ITEMS if one.hangs else CONTINUATIONS, False
                one.ends = _ITEM_ENDS + b";" if one.hangs else b""

    def _is_bare(self, block: Block) -> bool:
        return block.head == block.opener and self._codes[block.opener] == b"{"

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
        if not (block.bracket and head <= block.opener) and language.suite.is_in(code[-_REACH:]):
            indent = self._deeper[self._indents[head] + b" " * min(hang, _REACH)]
            block = Block(SUITE, language, block, row, head, indent, b"")
            block.hang = hang
        return block
