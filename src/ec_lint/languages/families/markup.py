"""Languages of elements and text. In the mask a whole tag ends with `;`, or with `,` if its element is left open."""

from __future__ import annotations

from ec_lint.languages.families.family import NO_EVIDENCE, RIGHT_BRACE, SEMICOLON, Family, LineBreak
from ec_lint.languages.tokens import ELEMENT, STRING, TEXT


class Markup(Family):
    sure_ends = b";{}" + ELEMENT

    def __init__(self) -> None:
        # A line that starts with the `>` or `/>` of a tag.
        super().__init__(rb"%s?[%s;,(]|%s?%s$" % (TEXT, ELEMENT, TEXT, STRING))

    def awaits_block(self, code: bytes) -> bool:
        return False

    def evidence(self, at: LineBreak) -> str:
        last = at.codes[at.above]
        if last[-1] == SEMICOLON:
            return "the code above ends with a whole tag"
        if self.leading.match(at.codes[at.row]):
            return NO_EVIDENCE
        if last[-1] == RIGHT_BRACE and (at.step <= 0 or (at.opened != at.above and last[0] == RIGHT_BRACE)):
            return "the code above ends with a whole expression"
        # Text may hang from text.
        is_member = at.stands_as_a_statement or at.is_in_place
        return "the code above is text, and the line stands where a child would" if is_member else NO_EVIDENCE
