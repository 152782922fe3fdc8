"""Where statements end in `;`, a line and the one above it often show that it has no level, with no lexer loaded."""

from __future__ import annotations

from ec_lint.layout.nesting import OPENERS, brackets_of
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled

_REACH = 2000
_COMMA, _QUOTE, _COLON = b',":'
_STRINGS_AND_COMMENTS = rb'"[^"\\]*(?:\\.[^"\\]*){0,40}"|/\*.*?\*/|//.*'


def is_excused(text: bytes, start: int, wanted: Wanted, grammar: Grammar) -> bool:
    """The text starts with a line break."""
    written = text[start : text.find(b"\n", start, start + _REACH) + 1 or start + _REACH]
    own = written.strip()
    blanks = written[: len(written) - len(written.lstrip(b" \t"))]
    if not own or wanted.is_never_right(blanks):
        return False
    if own.startswith((b"/*", b"//")):
        # Off the levels it can only go with a statement that is off them too.
        return width(blanks, wanted.tab_width) % wanted.size != 0
    above = text[text.rfind(b"\n", 0, start - 1) + 1 : start - 1]
    code = _code_of(above)
    if code and _continues(code, own, blanks, above[: len(above) - len(above.lstrip())], grammar):
        return True
    if not grammar.has_pieces:
        return False
    is_label = compiled(grammar.label).fullmatch
    if code and code[-1] != _COMMA and is_label(own) and not own.startswith(b"default"):
        return True
    if code and is_label(code) and not code.startswith(b"default"):
        return blanks == wanted.one_level * (len(blanks) // len(wanted.one_level))
    return _is_in_comment(text, start)


def _continues(above: bytes, own: bytes, blanks: bytes, blanks_above: bytes, grammar: Grammar) -> bool:
    end = above[-1]
    closers, openers = brackets_of(above)
    if openers:
        return end not in OPENERS
    if own[0] in b"}]" or (own[0] == ord("{") and end != _COMMA):
        return False
    if end == _COMMA:
        return blanks == blanks_above or own.endswith(b";") or (b"\t " in blanks_above and not closers.strip(b")"))
    if end == _QUOTE:
        return blanks == blanks_above
    if end == ord(";"):
        return False
    if end in b"})]>":
        is_loose = grammar.loose_start and compiled(grammar.loose_start).match(own)
        return bool(is_loose) and not closers and not (grammar.header and compiled(grammar.header).match(above))
    if end == _COLON:
        return b"?" in above and b"case " not in above
    return not above.startswith(b"@") and not above.endswith((b"else", b"do"))


def _code_of(line: bytes) -> bytes | None:
    """With each string as one quote and without comments; None if it may be part of a longer string or comment."""
    if len(line.translate(None, b"\"'/#")) == len(line):
        return line.strip()
    code = compiled(_STRINGS_AND_COMMENTS).sub(lambda token: b"\0" * token[0].startswith(b'"'), line[:_REACH]).strip()
    is_unsure = len(line) > _REACH or compiled(rb"[\"'#]|/\*|\*/").search(code)
    return None if is_unsure else code.replace(b"\0", b'"')


def _is_in_comment(text: bytes, start: int) -> bool:
    opener = text.rfind(b"/*", max(start - _REACH * 4, 0), start)
    if opener < 0 or text.find(b"*/", opener + 2, start) >= 0:
        return False
    return compiled(rb"[\"'/]").search(text, text.rfind(b"\n", 0, opener), opener) is None
