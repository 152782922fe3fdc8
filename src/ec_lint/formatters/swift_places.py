"""Where swift-format puts the lines of an `#if`, and the cases of a switch."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ec_lint.indent.blocks import CLOSER, CONTINUATION, LABEL, MEMBER, Block, Line, Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.wanted import Wanted
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

_CONDITIONALS, _CASES = "indentConditionalCompilationBlocks", "indentSwitchCaseLabels"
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


def overrides(excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Iterator[Override | None]:
    wanted = excerpt.outline.wanted
    places = _Places(wanted, base_of)
    first_code = next((line for line in excerpt.lines if line.code), None)
    for line in excerpt.lines:
        override = places.of(line, excerpt.mark_of(line), line.above.below if line.above else first_code)
        yield override if wanted.level else None


class _Places:
    def __init__(self, wanted: Wanted, base_of: Callable[[Block], Line | None]) -> None:
        steps = {key: wanted.size * (value == "true") for key, value in wanted.placing.items()}
        self._body_step = steps.get("ec_lint_indent_conditional_compilation_blocks")
        self._case_step = steps.get("ec_lint_indent_switch_case_labels")
        self._size = wanted.size
        self._base_of = base_of
        self._open: list[_Conditional] = []
        # For each block, its latest member that is in no `#if` of that block.
        self._plain: dict[Block, Line] = {}

    def of(self, line: Line, mark: int, below: Line | None) -> Override | None:
        inner = self._open[-1] if self._open else None
        if mark == marks.IF:
            override = self._of_directive(line, below, inner) if below and self._body_step is not None else None
            self._open.append(_Conditional(line, below))
            return override
        if inner and mark in (marks.ELSE, marks.END_IF):
            if mark == marks.END_IF:
                self._open.pop()
            return inner.directive.override and Override(inner.directive, 0, _CONDITIONALS)
        if inner and (inner.holds(line) or (mark == marks.COMMENT and self._is_in_body(line, inner))):
            return self._within(inner)
        if line.role != MEMBER:
            return None
        self._plain[line.block] = line
        return self._of_case(line.block) if compiled(_CASE).match(line.code) else None

    def _within(self, conditional: _Conditional) -> Override | None:
        return conditional.directive.override and Override(conditional.directive, self._body_step or 0, _CONDITIONALS)

    def _is_in_body(self, comment: Line, conditional: _Conditional) -> bool:
        """Of a comment that has to move with the body that it stands in."""
        first = conditional.first
        return bool(first and first.group and comment.indentation == first.indentation and comment.block is first.block)

    def _of_case(self, block: Block) -> Override | None:
        base = self._base_of(block) if block.has_cases else None
        return Override(base, self._case_step, _CASES) if base and self._case_step is not None else None

    def _of_directive(self, line: Line, first: Line, outer: _Conditional | None) -> Override | None:
        """An `#if` stands where its first code would without it."""
        block = first.block
        if first.role == CLOSER or not _Conditional(line, first).holds(first):
            return None
        if outer and outer.holds(first):
            return self._within(outer)
        if first.role == CONTINUATION:  # how far a chain hangs depends on how its earlier links are broken
            levels = round((line.column - first.head.column) / self._size)
            return Override(first.head, levels * self._size, _CONDITIONALS) if levels >= 0 else None
        if block in self._plain:
            return Override(self._plain[block], 0, _CONDITIONALS)
        if block.opener is None:
            return Override(None, 0, _CONDITIONALS)
        if not (base := self._base_of(block)):
            return None
        if block.has_cases:
            return self._of_case(block) or Override(base, self._size * (line.column > base.column), _CONDITIONALS)
        return Override(base, self._size, _CONDITIONALS)
