"""The text around a line often shows that it has no level, with no lexer loaded."""

from __future__ import annotations

from ec_lint.layout.nesting import OPENERS, brackets_of
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.columns import width
from ec_lint.text.patterns import compiled, end_of

_REACH = 2000
_COMMA, _QUOTE, _COLON = b',":'
_STRINGS_AND_COMMENTS = rb'"[^"\\]*(?:\\.[^"\\]*){0,40}"|/\*.*?\*/|//.*'
_match_line = compiled(rb"([ \t]*)(.*)").match


def is_excused(text: bytes, start: int, wanted: Wanted, grammar: Grammar) -> bool:
    blanks, own = _line_at(text, start)
    if not start or not own or wanted.is_never_right(blanks):
        return False
    if not grammar.has_semicolons:
        return _is_in_comment(text, start, *grammar.comment)
    if own.startswith((b"/*", b"//")):
        # Off the levels it can only go with a statement that is off them too, and on them it must be level with one.
        if width(blanks, wanted.tab_width) % wanted.size:
            return True
        end = text.find(b"*/", start, start + _REACH) if own.startswith(b"/*") else start
        is_spelt = not wanted.is_misspelt(blanks, width(blanks, wanted.tab_width))
        return is_spelt and end >= 0 and _line_at(text, end_of(rb".*\s*\n", text, end))[0] != blanks
    blanks_above, above = _line_at(text, text.rfind(b"\n", 0, start - 1) + 1)
    code = _code_of(above) if len(blanks_above) + len(above) < _REACH - 1 else None
    if code and _continues(code, own, blanks, blanks_above, grammar):
        return True
    if not grammar.has_pieces:
        return False
    if _is_label(own, grammar) and not above.endswith(b","):
        return True
    if _is_label(above, grammar):
        return blanks == wanted.one_level * (len(blanks) // len(wanted.one_level))
    return _is_in_comment(text, start, *grammar.comment)


def _line_at(text: bytes, start: int) -> tuple[bytes, bytes]:
    """Its indentation and the rest."""
    line = _match_line(text, start, start + _REACH)
    assert line
    return line[1], line[2].rstrip()


def _is_label(line: bytes, grammar: Grammar) -> bool:
    return line.endswith(b":") and compiled(grammar.label).fullmatch(line) is not None and line != b"default:"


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
    if end in b"})]>" and not above.endswith(b" >>"):
        is_loose = grammar.loose_start and compiled(grammar.loose_start).match(own)
        return bool(is_loose) and not closers and not (grammar.header and compiled(grammar.header).match(above))
    if end == _COLON:
        return b"?" in above and b"case " not in above
    return not above.startswith(b"@") and not above.endswith((b"else", b"do"))


def _code_of(line: bytes) -> bytes | None:
    """With each string as one quote and without comments; None if it may be part of a longer string or comment."""
    if len(line.translate(None, b"\"'/#")) == len(line):
        return line
    code = compiled(_STRINGS_AND_COMMENTS).sub(lambda token: b"\0" * token[0].startswith(b'"'), line).strip()
    is_unsure = compiled(rb"[\"'#]|/\*|\*/").search(code)
    return None if is_unsure else code.replace(b"\0", b'"')


def _is_in_comment(text: bytes, start: int, opener: bytes, closer: bytes) -> bool:
    opened = text.rfind(opener, max(start - _REACH * 4, 0), start)
    closed = text.find(closer, opened + len(opener), start + _REACH * 4) if opened >= 0 else -1
    # Another opener before the closer means that the first may be in a literal.
    if closed < start or text.find(opener, start, closed) >= 0:
        return False
    return compiled(rb"[\"'/]").search(text, text.rfind(b"\n", 0, opened) + 1, opened) is None
