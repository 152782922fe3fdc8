"""Whether a line that starts with no closer starts a statement or continues one, and in which block."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, lru_cache

from ec_lint.layout.nesting import brackets_of
from ec_lint.layout.tree import (
    ARGUMENTS,
    ARM,
    BODY,
    CLOSER,
    CONTINUATION,
    ITEMS,
    LABEL,
    LOOSE,
    MEMBER,
    SUITE,
    Block,
    Line,
)
from ec_lint.syntax import marks
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled

# Bytes of a line's end that show a keyword, and a whole phrase.
_TAIL, REACH = 14, 200
_COMMA, _SEMICOLON, _COLON, _BRACE, _PARENTHESIS = b",;:})"
# In Swift a condition may start with `case`.
_BEFORE_A_PATTERN = (b",", b"guard", b" if", b"while")
_NEVER = rb"(?!)"


class _Tests:
    """A grammar's patterns, compiled."""

    def __init__(self, grammar: Grammar) -> None:
        def ends(pattern: bytes, after: bytes = b"") -> Callable[[bytes], re.Match[bytes] | None]:
            # Lines end in few ways, and a search tries every alternative at every place.
            return lru_cache(maxsize=20_000)(compiled(rb"(?:%s)%s\Z" % (pattern or _NEVER, after)).search)

        starts = (grammar.arm, grammar.operator, grammar.label)
        self.start = compiled(
            b"(?P<arm>%s)|(?P<operator>%s)|(?P<label>%s)" % tuple(one or _NEVER for one in starts)
        ).match
        self.loose_start, self.header, self.bullet = (
            compiled(pattern or _NEVER).match for pattern in (grammar.loose_start, grammar.header, grammar.bullet)
        )
        self.annotation = compiled(grammar.annotation or _NEVER).fullmatch
        self.loose_end, self.suite = ends(grammar.loose_end), ends(grammar.suite)
        self.before_list = ends(grammar.before_list, rb"\s*\{")


tests_of = cache(_Tests)


class Seating:
    def __init__(self, code: bytes, tab_width: int) -> None:
        self._code = code
        self._tab_width = tab_width
        # Whether a line stood midway between two blocks, with nothing to show which it is in.
        self.has_guessed = False

    def seat(self, line: Line, block: Block, last: Line | None) -> Block:
        """`last` is the code above and `block` the innermost that is open. Gives the one that is open then."""
        if block.kind == LOOSE:
            return _continue(line, block)
        tests = tests_of(block.grammar)
        start = (found := tests.start(line.code)) and found.lastgroup
        is_arm = start == "arm" and (block.has_arms or block.kind in (ARM, BODY))
        if is_arm and last and not block.grammar.is_terminated and last.code.endswith(_BEFORE_A_PATTERN):
            is_arm, start = False, None
        is_open = last is not None and block.statement is not None and last.code[-1] != _SEMICOLON
        if is_open and last and line.code != b"{" and not is_arm and _is_header(block, last, tests):
            is_suite = block.grammar.indentation_is_syntax and line.column > last.head.column
            block = Block(SUITE if is_suite else BODY, block.grammar, last, block)
        elif start == "operator" or (is_open and last and not is_arm and _goes_on(line, last, block, tests)):
            return _continue(line, block)
        elif not block.bracket:
            while block.outer and not self._holds(block, line, is_arm):
                block = block.outer
        line.block, line.conditions = block, block.conditions
        block.statement = block.clause = line
        if (start == "label" or (is_arm and not block.has_arms)) and block.kind not in (ITEMS, ARGUMENTS):
            line.role = LABEL
            return block
        if (
            last
            and last.role == LABEL
            and (block.opener.head.column if block.opener else 0) < last.column < line.column
        ):
            block.is_lenient = True  # the label has a level of its own
        line.role, line.seat = MEMBER, len(block.members)
        block.members.append(line)
        if is_arm and block.has_arms:
            block = Block(ARM, block.grammar, line, block)
            block.hangs = line.code[-1] == _COLON
            block.statement = block.clause = None if block.hangs else line
        return block

    def _holds(self, block: Block, line: Line, is_arm: bool) -> bool:
        if block.kind == BODY:  # one statement, but that may be an `if` whose `else` this is
            head = block.members[0] if block.members else line
            return line.code.startswith(b"else") and head.code.startswith(b"if") and head.column == line.column
        return self._is_in_suite(block, line) if block.kind == SUITE else not (block.kind == ARM and is_arm)

    def _is_in_suite(self, suite: Block, line: Line) -> bool:
        """A line between two levels goes with the line below it, or else to the nearer."""
        assert suite.opener
        edge = suite.opener.head.column
        rank = edge + suite.hang
        if suite.hangs:
            edge, rank = rank, max(suite.members[-1].column if suite.members else 0, rank + 1)
            if line.column == edge and suite.grammar.bullet and line.code[0] == ord("-"):
                return rank == edge + 1 and suite.opener.code[-1] == _COLON
        if not edge < line.column < rank:
            return line.column >= rank
        below = compiled(rb"\n([ \t]*)[^%s]" % marks.GAP).search(self._code, line.end)
        if below and width(below[1], self._tab_width) == rank and not tests_of(suite.grammar).suite(line.code[-REACH:]):
            return True
        self.has_guessed |= line.column - edge == rank - line.column
        return line.column - edge >= rank - line.column


def _continue(line: Line, block: Block) -> Block:
    line.role = CONTINUATION
    line.head = block.statement = block.statement or line
    return block


def _is_header(block: Block, last: Line, tests: _Tests) -> bool:
    """Whether the statement that ends with `last` still lacks its body."""
    if last.code[-1] != _PARENTHESIS:
        return last.code in (b"else", b"} else", b"do") and bool(block.grammar.header)
    header = tests.header(block.clause.code) if block.clause else None
    if header and block.clause is last:
        return not brackets_of(last.code[header.end() : -1])[0]
    return header is not None and bool(brackets_of(last.code)[0]) and last.block.opener is block.clause


def _goes_on(line: Line, last: Line, block: Block, tests: _Tests) -> bool:
    grammar, end, statement = block.grammar, last.code[-1], block.statement or last
    is_list = block.kind in (ITEMS, ARGUMENTS)
    if end == _COMMA and (line.indentation == statement.indentation or not is_list):
        return line.indentation != statement.indentation or (line.code == b"{" and not is_list)
    if end == _COMMA:  # an item that stands apart, unless it ends the list or is aligned as the line above is
        is_aligned = last.indentation == line.indentation or (last.role == CONTINUATION and b"\t " in last.indentation)
        ends_list = line.code[-1] == _SEMICOLON or (grammar.is_terminated and b")" in brackets_of(line.code)[0])
        return is_aligned or ends_list
    if last.role == LABEL and (end == _COLON or not grammar.is_terminated):
        return False
    if end == _COLON and block.kind == ARM and statement is block.opener:
        return False
    if (is_list and block.bracket not in grammar.commaless + grammar.blocks) or tests.loose_start(line.code):
        return True
    if not grammar.is_terminated:
        return tests.loose_end(b" " + last.code[-_TAIL:]) is not None
    if end == _BRACE:  # of a block, unless it is an expression's and the next line hangs from it
        is_value = last is not last.head or (line.column > last.column + 1 and b" = " in last.code.partition(b"{")[0])
        return last.role != CLOSER and line.column > last.head.column and is_value
    if not tests.annotation(statement.code) or (last is not statement and end not in b")]"):
        return True
    return end == _PARENTHESIS and statement.code[0] != ord("@")
