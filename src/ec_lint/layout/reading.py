"""How wide the tabs of a file were meant to be, where it mixes them with spaces."""

from __future__ import annotations

from itertools import islice

from ec_lint.layout.wanted import Wanted
from ec_lint.text.columns import width
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

_USUAL_WIDTHS = (8, 4, 2)
_PAIRS_TRIED = 2000
# A line that opens a block or ends a statement, or else its part up to an open parenthesis; and the next one's blanks.
_PAIR = (
    rb"\n(?=([ \t]{0,200})(?:(?!(?:if|for|while)\b.*\)\n)(?=\S).{0,200}([{;)]|(?:</\w{1,40}|/|--)>)"
    rb"|(\S[^\n(]{0,200}\()[^\n()]{1,200},)"
    rb"\n+([ \t]{1,200})(?!</)[^\s}])"
)


def tab_width_of(text: bytes, wanted: Wanted) -> int:
    """The declared one, unless the tabs are strangers here and another makes more lines fit the one above them."""
    if wanted.style != "space" or TAB not in text or (wanted.grammar and wanted.grammar.indentation_is_syntax):
        return wanted.tab_width
    found = (pair.groups(b"") for pair in islice(compiled(_PAIR).finditer(text), _PAIRS_TRIED))
    pairs = [pair for pair in found if pair[0].count(TAB) != pair[3].count(TAB)]

    def fits(pair: tuple[bytes, ...], tab_width: int) -> bool:
        above, end, call, below = pair
        step = width(below, tab_width) - width(above + call, tab_width)
        if end == b"{":
            return 0 < step <= wanted.size and b" " in above + below
        return step == 0 and (not call or b" " in below)

    return max((wanted.tab_width, *_USUAL_WIDTHS), key=lambda one: sum(fits(pair, one) for pair in pairs))
