"""Searches that find the lines worth scanning for, at the speed of `re` and with no lexer loaded.

They may find too much. Reading the raw text, they also pass over a statement that starts with `* `
and, in a language with semicolons, one below a comment that ends as a continued line does.
"""

from __future__ import annotations

from itertools import islice

from ec_lint.syntax.languages import Language
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re

_COMMENT_STAR = rb"\*[ \t\n/*]"
# Where statements end in `;`, none follows a line that ends like this, or starts like that.
_NOT_CONTINUED = rb"(?<![,&|=+\\(]\n)"
_OPERATOR = rb"[,)\]]|\|\||&&|[-+*/?=|&] |\w+:\n"
_AFTER_A_BRACE = rb"\{(?: *//[^\n]{0,200})?\n+(?:\#[^\n]*\n+){0,20}([ \t]+)[^\s]"
_AFTER_THE_MARGIN = rb"\n[^\s][^\n]*(?<![,(\\])\n+([ \t]+)[^\s*]"
# The first few blocks may be samples in a comment or a string; this many hardly are.
_BLOCKS_TRIED = 8
_STRETCH = 32768
_REACH = 2000
_OPENS_A_COMMENT = rb"(?:[^\"'`/]*\s)?"
_TWO_LINES = rb"\n([^\n]*)\n([^\n]*)\n"
_LOOSE_START = rb"<<|>>|\.\w+\s*="
_STRINGS_AND_COMMENTS = rb'"[^"\\]*(?:\\.[^"\\]*){0,20}"|/\*[^*]*\*/|//.*'
_MAY_BE_A_HEADER = rb"[}\[]|(?:if|else|for|while|using|lock|case|default|public|private|protected)|\w+\s*:"


def statement_with(indentation: bytes, language: Language) -> bytes:
    """A pattern for the start of a line that has this indentation and may be a statement."""
    if language.has_semicolons:
        return rb"%s%s(?![ \t\n]|%s|%s)" % (_NOT_CONTINUED, indentation, _COMMENT_STAR, _OPERATOR)
    return rb"%s(?![ \t\n]|%s)" % (indentation, _COMMENT_STAR)


def starts_of(pattern: re.Pattern[bytes], text: bytes, language: Language) -> list[int]:
    """The starts of the lines that a pattern finds by the newline before them."""
    if len(text) < 2 * _STRETCH or not language.has_semicolons:
        return [found.start() + 1 for found in pattern.finditer(text)]
    # Half of Linux by size is lists of #define, and looking for one byte is twenty times as fast as `re`.
    starts = []
    at = 0
    while at < len(text):
        end = text.find(b"\n", at + _STRETCH) + 1 or len(text)
        if any(text.find(byte, at, end) >= 0 for byte in b"\t;{}"):
            starts += [found.start() + 1 for found in pattern.finditer(text, max(at - 1, 0), end)]
        at = end
    return starts


def is_plainly_no_statement(text: bytes, start: int) -> bool:
    """For C and its kin: what a line and the one above it show without any lexing.

    On Linux this spares two thirds of the scanning, which is otherwise the largest cost.
    """
    reach = max(start - _REACH, 0)
    opener = text.rfind(b"/*", reach, start)
    if opener > text.rfind(b"*/", reach, start):
        before = text[max(text.rfind(b"\n", reach, opener) + 1, reach) : opener]
        return compiled(_OPENS_A_COMMENT).fullmatch(before) is not None
    lines = compiled(_TWO_LINES).match(text, max(text.rfind(b"\n", reach, start - 1), reach), start + _REACH)
    if lines is None:
        return False
    above, own = lines[1].strip(), lines[2].strip()
    if own.startswith((b"{", b"}", b"#", b"/*", b"//")):
        return False
    if compiled(_LOOSE_START).match(own):
        return True
    above, own = (compiled(_STRINGS_AND_COMMENTS).sub(_blanked, line).strip() for line in (above, own))
    if not above or compiled(rb"[\"'`#@]|/\*|\*/|<\?|\?>").search(above):
        return False
    unclosed = above.count(b"(") - above.count(b")")
    if above.endswith(b";"):
        return unclosed > 0 and b"{" not in above
    if above.endswith(b"{"):
        is_item = own.endswith(b",") and own.count(b"(") == own.count(b")")
        return is_item and compiled(rb"[a-z]+\b(?!,)").match(own) is None
    if above.endswith((b")", b":", b"]")):
        return compiled(_MAY_BE_A_HEADER).match(above) is None and (unclosed >= 0 or above.endswith(b":"))
    return not above.endswith((b"}", b"else", b"do")) and not above.startswith(b"template")


def _blanked(token: re.Match[bytes]) -> bytes:
    return b"0" if token[0].startswith(b'"') else b""


def may_have_wider_levels(text: bytes, language: Language, one_level: bytes) -> bool:
    """A file in a wider unit has no line off its level, but its outermost blocks are too deep."""
    if language.has_semicolons:
        brace = text.find(b"{")
        block = compiled(_AFTER_A_BRACE).search(text, brace) if brace >= 0 else None
        if block is None:
            return False
        if len(block[1]) > len(one_level) and block[1].startswith(one_level):
            return True
        return text.rfind(b"/*", 0, block.start()) > text.rfind(b"*/", 0, block.start())
    blocks = islice(compiled(_AFTER_THE_MARGIN).finditer(b"\n" + text[: 2 * _STRETCH]), _BLOCKS_TRIED)
    return any(block[1] != one_level for block in blocks)
