"""Languages in which a statement ends with `;`, or with the `}` of its block."""

from __future__ import annotations

from ec_lint.languages.families.family import (
    AFTER_A_SEMICOLON,
    NO_EVIDENCE,
    RIGHT_BRACE,
    SEMICOLON,
    STANDS_AS_ONE,
    Family,
    LineBreak,
)
from ec_lint.syntax.marks import CLOSE, ELEMENT, LITERAL
from ec_lint.text.patterns import Pattern

_WHOLE_ENDS = b")_" + bytes([LITERAL, CLOSE])
_MACRO = Pattern(rb"[A-Z_][A-Z_\d]+\s*(?:\(.*\))?", end=rb"\Z")


class Terminators(Family):
    sure_ends = b";{}" + bytes([ELEMENT])

    def __init__(
        self,
        leading: bytes = b"",
        *,
        header: bytes = b"",
        has_generics: bool = False,
        annotation: bytes = b"",
        blocks_are_values: bool = False,
    ) -> None:
        super().__init__(leading, header, has_generics, annotation)
        # Then a statement goes on after a block, to its `;`.
        self._blocks_are_values = blocks_are_values

    def awaits_block(self, code: bytes) -> bool:
        return code[-1] not in b";{}" and super().awaits_block(code)

    def evidence(self, at: LineBreak) -> str:
        last, code, first = at.codes[at.above], at.codes[at.row], at.codes[at.head]
        if self.has_headers and (evidence := self._evidence_of_follow_up(at)) is not None:
            return evidence
        if last[-1] == SEMICOLON:
            return AFTER_A_SEMICOLON
        if self.has_headers and (evidence := self._evidence_of_body(at)) is not None:
            return evidence
        if self.leading.match(code):
            return NO_EVIDENCE
        if self._blocks_are_values:
            return "a line break parts the items of this list" if at.in_list else NO_EVIDENCE
        if last[-1] == RIGHT_BRACE:
            #   void f() { g(); }        Shape::Circle { radius, .. }
            #   void h();                    if radius > 0 =>
            closes_block = (at.opened != at.above and last[0] == RIGHT_BRACE) or last[:-1].rstrip()[-1:] in b";{}"
            return "the code above closes a block" if closes_block or at.step <= 0 else NO_EVIDENCE
        if self.annotation.match(first) and (at.above == at.head or last[-1] in b")]>"):
            #   [Test] void Run()
            is_declared = last.endswith(b")") and not first.startswith(b"@")
            return NO_EVIDENCE if is_declared else "the code above is an annotation"
        # A macro may stand for a whole statement, at any column:  `Q_OBJECT`
        is_whole = (last[-1] in _WHOLE_ENDS or last[-1:].isalnum()) and not code.startswith(b"{")
        is_below_macro = at.is_in_place and not at.indents[at.head] and at.above == at.head and _MACRO.match(last)
        return STANDS_AS_ONE if is_whole and (at.stands_as_a_statement or is_below_macro) else NO_EVIDENCE
