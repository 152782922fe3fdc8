"""Where swift-format puts the lines of an `#if`, and the cases of a switch."""

from __future__ import annotations

from collections.abc import Iterator

from ec_lint.layout.building import Tree
from ec_lint.layout.ranks import Ranks
from ec_lint.layout.tree import CLOSER, CONTINUATION, LABEL, MEMBER, Block, Dictate, Line
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

_CONDITIONALS, _CASES = "indentConditionalCompilationBlocks", "indentSwitchCaseLabels"
_IGNORE = rb"(?m)//[ \t]*swift-format-ignore(-file)?[ \t]*$"
_CASE = rb"(?:case|default|@unknown)\b"


class _Conditional:
    def __init__(self, directive: Line, first: Line | None) -> None:
        self.directive = directive
        # Its first code, which shows whether it holds statements, cases or the links of a chain.
        self.first = first

    def holds(self, line: Line) -> bool:
        """Whether the line starts one of those."""
        first = self.first
        if first is None or line.block is not first.block:
            return False
        if first.role == CONTINUATION:
            return line.head is first.head and line.code.startswith(b".")
        return line.role in (MEMBER, LABEL)


def dictates(tree: Tree, wanted: Wanted, ranks: Ranks) -> Iterator[Dictate | None]:
    places = _Places(wanted, ranks, tree)
    text, code = tree.scan.text, tree.scan.code
    ignored_until = 0
    for line in tree.lines:
        at = line.start + len(line.indentation)
        below = line.above.below if line.above else tree.first_code
        if code[at] == marks.COMMENT and below and (ignore := compiled(_IGNORE).match(text, at)):
            after = (
                None
                if ignore[1]
                else next(iter(below.block.members[below.seat + 1 : below.seat + 2]), below.block.closer)
            )
            ignored_until = max(ignored_until, after.start if after else len(text))
        dictate = places.of(line, code[at], below)
        yield dictate if wanted.level and line.start >= ignored_until else None


class _Places:
    def __init__(self, wanted: Wanted, ranks: Ranks, tree: Tree) -> None:
        steps = {key: wanted.size * (value == "true") for key, value in wanted.placing.items()}
        self._body_step = steps.get("ec_lint_indent_conditional_compilation_blocks")
        self._case_step = steps.get("ec_lint_indent_switch_case_labels")
        self._size = wanted.size
        self._ranks = ranks
        self._root = tree.root
        self._open: list[_Conditional] = []
        # For each block, its latest member that is in no `#if` of that block.
        self._plain: dict[Block, Line] = {}

    def of(self, line: Line, mark: int, below: Line | None) -> Dictate | None:
        inner = self._open[-1] if self._open else None
        if mark == marks.IF:
            dictate = self._of_directive(line, below, inner) if below and self._body_step is not None else None
            self._open.append(_Conditional(line, below))
            return dictate
        if inner and mark in (marks.ELSE, marks.END_IF):
            if mark == marks.END_IF:
                self._open.pop()
            return inner.directive.dictate and Dictate(inner.directive, 0, _CONDITIONALS)
        if inner and (inner.holds(line) or (mark == marks.COMMENT and self._is_in_body(line, inner))):
            return self._within(inner)
        if line.role != MEMBER:
            return None
        self._plain[line.block] = line
        return self._of_case(line.block) if compiled(_CASE).match(line.code) else None

    def _within(self, conditional: _Conditional) -> Dictate | None:
        return conditional.directive.dictate and Dictate(conditional.directive, self._body_step or 0, _CONDITIONALS)

    def _is_in_body(self, comment: Line, conditional: _Conditional) -> bool:
        """Of a comment that has to move with the body that it stands in."""
        first = conditional.first
        return bool(first and first.group and comment.indentation == first.indentation and comment.block is first.block)

    def _of_case(self, block: Block) -> Dictate | None:
        base = self._ranks[block].base if block.has_arms else None
        return Dictate(base, self._case_step, _CASES) if base and self._case_step is not None else None

    def _of_directive(self, line: Line, first: Line, outer: _Conditional | None) -> Dictate | None:
        """An `#if` stands where its first code would without it."""
        block = first.block
        if first.role == CLOSER or not _Conditional(line, first).holds(first):
            return None
        if outer and outer.holds(first):
            return self._within(outer)
        if first.role == CONTINUATION:  # how far a chain hangs depends on how its earlier links are broken
            levels = round((line.column - first.head.column) / self._size)
            return Dictate(first.head, levels * self._size, _CONDITIONALS) if levels >= 0 else None
        if block in self._plain:
            return Dictate(self._plain[block], 0, _CONDITIONALS)
        if block is self._root:
            return Dictate(None, 0, _CONDITIONALS)
        if not (base := self._ranks[block].base):
            return None
        if block.has_arms:
            return self._of_case(block) or Dictate(base, self._size * (line.column > base.column), _CONDITIONALS)
        return Dictate(base, self._size, _CONDITIONALS)
