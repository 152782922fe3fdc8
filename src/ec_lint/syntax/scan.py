"""A text read in its language: where the literals are, and how far the reading can be trusted."""

from __future__ import annotations

from bisect import bisect_right
from functools import cache, cached_property

from ec_lint.syntax import grammars, marks
from ec_lint.syntax.brackets import Brackets
from ec_lint.syntax.grammars import Grammar
from ec_lint.syntax.languages import BY_NAME, CODE, Language
from ec_lint.syntax.lexer import Lexer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# A control byte in the text itself must not pass for a mark. In C and its kin it is no valid code anyway.
_MARK_BYTES = bytes(mark for mark in range(1, marks.FREE + 1) if mark not in b"\t\n\r\f")
_WITHOUT_MARKS = bytes.maketrans(_MARK_BYTES, b"_" * len(_MARK_BYTES))


@cache
def _lexer_of(language: Language) -> Any:
    module, _, name = language.lexer.partition(".")
    return getattr(__import__(f"ec_lint.syntax.lexers.{module}", fromlist=[name]), name) if module else ()


class Scan:
    def __init__(self, text: bytes, language: Language, preserved: frozenset[str] = frozenset()) -> None:
        self.text = text
        self.language = language
        if not language.has_semicolons and any(map(text.__contains__, _MARK_BYTES)):
            text = text.translate(_WITHOUT_MARKS)
        reader = _lexer_of(language)
        lexer = Lexer(text, () if callable(reader) else reader, preserved)
        if callable(reader):
            reader(lexer)
        elif reader:
            lexer.read()
        self.code = lexer.code
        self.brackets = Brackets(self.code)
        self._lexer_lost_at = lexer.lost_at
        self._regions = lexer.regions
        self.has_regions = bool(lexer.regions)
        self.grammar: Grammar = getattr(grammars, language.grammar or "MARKED")

    def grammar_at(self, offset: int) -> Grammar:
        """The grammar of the code at `offset`, which in a web page may be a script or a style sheet."""
        region = bisect_right(self._regions, (offset + 1, "")) if self._regions else 0
        if not region:
            return self.grammar
        embedded: Grammar = getattr(grammars, BY_NAME[self._regions[region - 1][1]].grammar)
        return embedded

    @cached_property
    def lost_at(self) -> int:
        """The first unclosed string or unpaired bracket; past the end of the text if there is none."""
        unpaired = self.brackets.first_unpaired() if self.language.indentation == CODE else None
        return min(at for at in (self._lexer_lost_at, unpaired, len(self.text) + 1) if at is not None)

    def is_sure_at(self, offset: int) -> bool:
        return offset < self.lost_at

    def keeps_indentation(self, line_start: int) -> bool:
        return self.code[line_start] in marks.KEEPS_INDENTATION

    def keeps_blanks(self, start: int, end: int) -> bool:
        """Whether any of these trailing blanks or blank lines is data."""
        return not marks.KEEPS_TRAILING_BLANKS.isdisjoint(self.code[start:end])

    def is_in_block(self, offset: int) -> bool:
        """Whether this is in a literal that no quote closes."""
        return self.code[offset] in (marks.BODY, marks.CARRIED)
