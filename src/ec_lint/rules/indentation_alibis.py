"""For C and its kin: clears the suspects that a line and the one above it show to be no statements.

It needs no lexer, and on Linux spares most of the files with a suspect any scanning.
"""

from __future__ import annotations

from ec_lint.syntax.suspects import may_be_in_comment
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re

    from ec_lint.rules.indentation import Wanted

_REACH, _LINES_ABOVE = 2000, 4
_BLANKS = compiled(rb"[ \t]*").match
_OPENS_A_COMMENT = rb"(?:[^\"'`/]*\s)?"
_LOOSE_START = rb"[.<>%^]|[=!]=|\#(?:define|include|undef|pragma) "
_STRINGS_AND_COMMENTS = rb'"[^"\\]*(?:\\.[^"\\]*){0,20}"|/\*[^*]*\*/|//.*'
_UNREADABLE = rb"[\"'`#@]|/\*|\*/|<\?|\?>"
_MAY_BE_A_HEADER = rb"[}\[]|(?:if|else|for|while|using|lock|case|default|public|private|protected)|\w+\s*:"
_QUOTE, _SLASH = b'"/'


def is_cleared(text: bytes, wanted: Wanted, start: int) -> bool:
    blanks = _BLANKS(text, start)
    indentation = blanks[0] if blanks else b""
    if wanted.is_never_right(indentation):
        return False
    first = start + len(indentation)
    # A comment or a closer can owe its level to a statement in its column, which off the levels is a suspect itself.
    takes_a_level = text.startswith((b"//", b"/*", b"}"), first)
    is_off_level = takes_a_level and width(indentation, wanted.tab_width) % wanted.size != 0
    if is_off_level and text[first] == _SLASH:
        return True
    reach = start - _REACH if start > _REACH else 0
    if may_be_in_comment(text, reach, start):
        opener = text.rfind(b"/*", reach, start)
        before = text[max(text.rfind(b"\n", reach, opener) + 1, reach) : opener]
        return compiled(_OPENS_A_COMMENT).fullmatch(before) is not None
    if compiled(_LOOSE_START).match(text, first):
        return start > 0
    above_start, above = _code_above(text, start, reach)
    end = text.find(b"\n", first, start + _REACH)
    if not above or end < 0 or text.startswith((b"{", b"#"), first):
        return False
    if takes_a_level:
        return is_off_level and above[-1] not in b";}" and not compiled(_UNREADABLE).search(above)
    # The last part of a `for` header may stand two lines below its parenthesis.
    if above.endswith(b";") and (header := _code_above(text, above_start, reach)[1]).startswith(b"for"):
        return _continues(header + above, b"") or _continues(above, b"")
    return _continues(above, _code_of(text[first:end]))


def _code_above(text: bytes, start: int, reach: int) -> tuple[int, bytes]:
    """The start and the code of the last line above that is neither blank nor a `//` comment, if one is in reach."""
    for _ in range(_LINES_ABOVE):
        if not start or not (above := text.rfind(b"\n", reach, start - 1) + 1):
            break
        line = text[above:start].strip()
        if line and not line.startswith(b"//"):
            return above, _code_of(line)
        start = above
    return 0, b""


def _continues(above: bytes, own: bytes) -> bool:
    """Takes the code of a line and of what stands above it."""
    if compiled(_UNREADABLE).search(above):
        return False
    if above.endswith(b";"):
        return above.count(b"(") > above.count(b")") and b"{" not in above and b"}" not in above
    if above.endswith(b"{"):
        is_item = own.endswith(b",") and own.count(b"(") == own.count(b")")
        return is_item and compiled(rb"[a-z]+\b(?!,)").match(own) is None
    if above.endswith((b")", b":", b"]")):
        is_open = above.count(b"(") >= above.count(b")") or above.endswith(b":")
        return is_open and compiled(_MAY_BE_A_HEADER).match(above) is None
    return not above.endswith((b"}", b"else", b"do")) and not above.startswith(b"template")


def _code_of(line: bytes) -> bytes:
    if _QUOTE in line or _SLASH in line:
        line = compiled(_STRINGS_AND_COMMENTS).sub(_blanked, line)
    return line.strip()


def _blanked(token: re.Match[bytes]) -> bytes:
    return b"0" if token[0].startswith(b'"') else b""
