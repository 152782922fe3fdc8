"""Languages in which a statement ends with its line, if it can end there and the next line cannot go on from it."""

from __future__ import annotations

from ec_lint.languages.families.family import (
    AFTER_A_SEMICOLON,
    IS_A_BODY,
    MOST_ROWS,
    NO_EVIDENCE,
    SEMICOLON,
    STANDS_AS_ONE,
    Family,
    LineBreak,
)
from ec_lint.syntax.marks import CARRIED, CLOSERS, DOCSTRING, ELEMENT, LITERAL
from ec_lint.text.patterns import Pattern

# The last byte of a name, a number, a string or a bracket. After any other the line goes on, unless it is `closing`.
_ENDS_AN_OPERAND = frozenset(
    [*(byte for byte in range(256) if byte > 127 or chr(byte).isalnum()), *b"_$", *CLOSERS, LITERAL, CARRIED, DOCSTRING]
)
_TAIL, _LONGEST_KEYWORD, _REACH = 8, 16, 200


class LineEnds(Family):
    def __init__(
        self,
        leading: bytes = b"",
        *,
        closing: bytes = b"",
        keywords: str = "",
        may_lead: bytes = b"",
        may_trail: bytes = b"",
        waiting: bytes = b"",
        header: bytes = b"",
        has_generics: bool = False,
        annotation: bytes = b"",
        has_suites: bool = False,
    ) -> None:
        super().__init__(leading, header, has_generics, annotation)
        # Where a block may end without a closer, only the column says which block a line is in.
        self.sure_ends = b"" if has_suites else b";{}" + bytes([ELEMENT])
        # The signs with which an expression can end:  `count++`, `Int?`
        self._closing = Pattern(closing, end=rb"\Z")
        # The other four leave a doubt. These words cannot end an expression, but some may be names too:  `new`, `from`
        words = keywords and rb"(?<![\w.:$@])(?:%s)" % "|".join(keywords.split()).encode()
        self._keyword = Pattern(words or b"", end=rb"\Z")
        # Other ends that may wait for more:  `total shouldBe`
        self._may_trail = Pattern(b"|".join(filter(None, [words or b"", may_trail])), end=rb"\Z")
        # A first token that can start a statement, and can also go on from one:  `(`
        self._may_lead = Pattern(may_lead)
        # For the statement's first line, a line break and the line itself:  `case Some(n)` above `if n > 9 =>`
        self._waiting = Pattern(waiting)

    def evidence(self, at: LineBreak) -> str:
        last, code = at.codes[at.above], at.codes[at.row]
        if self.has_headers and (evidence := self._evidence_of_body(at)) is not None:
            #   do { next() }
            #   while (more)
            ends_a_loop = evidence is IS_A_BODY and at.step <= 0 and last.startswith(b"while")
            return STANDS_AS_ONE if ends_a_loop else evidence
        if self.leading.match(self._annotated(at) if self.annotation.is_written else code):
            return NO_EVIDENCE
        if self.has_headers and (evidence := self._evidence_of_follow_up(at)) is not None:
            return evidence
        if last[-1] == SEMICOLON:
            return AFTER_A_SEMICOLON
        if last[-1] not in _ENDS_AN_OPERAND and not self._closing.is_in(b" " + last[-_TAIL:]):
            return NO_EVIDENCE
        if at.stands_as_a_statement or (at.step < 0 and not self._keyword.is_in(last[-_LONGEST_KEYWORD:])):
            return "the code above can end there, and the line does not hang from it"
        if at.stands_with_its_siblings:
            return STANDS_AS_ONE
        if (last != b"}" and self._may_lead.match(code)) or self._may_trail.search(last, max(len(last) - _REACH, 0)):
            return NO_EVIDENCE
        #   const Cart =
        #     @observable
        #     class {}
        if at.above != at.head and self.annotation.match(last):
            return NO_EVIDENCE
        if self._waiting.match(at.codes[at.head][:_REACH] + b"\n" + code):
            return NO_EVIDENCE
        return "the code above can end there, and the line cannot go on from it"

    def _annotated(self, at: LineBreak) -> bytes:
        """The code of the line or, if that is only an annotation, of the line that it is about."""
        code = at.codes[at.row]
        if not self.annotation.match(code):
            return code
        below = at.codes[at.row + 1 : at.row + MOST_ROWS]
        return next((one for one in below if one and not self.annotation.match(one)), code)
