"""YAML, read line by line, because indentation decides where its scalars end."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.offside import Offside
from ec_lint.languages.language import Language
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, CARRIED, COMMENT, FREE, LITERAL, STATEMENT
from ec_lint.text.document import line_end
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled, end_of

_PROPERTIES = rb"(?:[&!]\S*(?: +|(?=\n)|\Z)){0,2}"
_KEY = rb"""(?:"[^"\n]*"|'[^'\n]*'|[^\s"'\[{#|>][^\n:#]*(?:(?::(?=\S)|(?<=\S)\#)[^\n:#]*){0,40}) *:(?=\s|\Z)"""
_LINE = rb"([ \t]*)(--- +|(?:[-?:](?:[ \t]+|(?=\n)|\Z)){0,40})%s(%s[ \t]*)?%s" % (_PROPERTIES, _KEY, _PROPERTIES)
_AS_DASHES = bytes.maketrans(b"?:", b"--")
_QUOTES = {b'"': Quote(b'"'), b"'": Quote(b"'", b"''")}
_FLOW_STOPS = rb"""[\[\]{}]|\#(?<=\s\#)[^\n]*|["'](?<![^\s\[{,:].)"""


def read_yaml(lexer: Lexer) -> None:
    text, code = lexer.text, lexer.code
    code[:] = text.translate(AS_FREE)
    match_line = compiled(_LINE).match
    at, parent = 0, -1
    while at < len(text) and (line := match_line(text, at)):
        first, value = line.end(1), line.end()
        if line[2].startswith(b"---"):
            parent = -1
        elif line[2] or line[3]:
            _spell_statement(lexer, line)
            parent = line.end(2) - at if line[3] else first - at + len(line[2].rstrip()) - 1
        at = _value_end(lexer, value, parent) + 1


def _spell_statement(lexer: Lexer, line: re.Match[bytes]) -> None:
    """Keeps the dashes and the colon, so that a line which ends in one shows that its value stands below."""
    lexer.code[line.start(2) : line.end(2)] = line[2].translate(_AS_DASHES)
    lexer.fill(line.end(2), line.end(), COMMENT if not line[3] else STATEMENT)
    if line[3]:
        colon = line.start(3) + len(line[3].rstrip())
        lexer.fill(colon, line.end(), COMMENT)
        lexer.code[colon - 1] = ord(":")


def _value_end(lexer: Lexer, start: int, parent: int) -> int:
    """Masks the value at `start`, whose key or dash is at column `parent`. Gives the end of its last line."""
    text = lexer.text
    opener = text[start : start + 1]
    end = line_end(text, start)
    if start == end:
        return end
    if opener == b"#":
        return lexer.fill(start, end, COMMENT)
    if opener in b"|>":
        return _block_scalar_end(lexer, start, end, parent)
    if opener in _QUOTES:
        return line_end(text, _quoted_end(lexer, start))
    if opener in b"[{":
        return line_end(text, _flow_end(lexer, start))
    if text.startswith((b"---", b"...", b"%"), start):
        return end
    return _plain_scalar_end(lexer, end, parent)


def _quoted_end(lexer: Lexer, start: int) -> int:
    """The indentation of its later lines is no part of the value, and has to stay deeper than the key."""
    end = _QUOTES[lexer.text[start : start + 1]].end(lexer, start, start + 1)
    lexer.fill(start, end, CARRIED)
    lexer.code[start] = lexer.code[end - 1] = LITERAL
    return end


def _shallower_line(text: bytes, at: int, column: int) -> int:
    """The line ending before the next line with content that is indented less than `column`."""
    if column <= 0:
        found = compiled(rb"\n(?:---|\.\.\.)(?=\s|\Z)").search(text, at)
    else:
        found = compiled(rb"\n {0,%d}(?:[^ \t\n]|\t[ \t]*[^ \t\n])" % (column - 1)).search(text, at)
    return found.start() if found else len(text)


def _block_scalar_end(lexer: Lexer, start: int, header_end: int, parent: int) -> int:
    text = lexer.text
    header = text[start : end_of(rb"[|>][-+0-9]{0,2}", text, start)]
    first = compiled(rb"\n( *)[^ \n]").search(text, header_end)
    stated = header.strip(b"|>+-")
    column = parent + int(stated) if stated.isdigit() else len(first[1]) if first else 0
    end = _shallower_line(text, header_end, max(column, parent + 1))
    if end > header_end:
        content_end = header_end + len(text[header_end:end].rstrip(b"\n"))
        # Blank lines after the content are part of the value only under `+`.
        masked_end = min(end + 1, len(text)) if b"+" in header else content_end
        # With a stated indentation the body cannot follow a key that moves.
        lexer.fill(header_end + 1, max(masked_end, header_end + 1), BODY if stated else CARRIED)
        if b"+" in header and end < len(text):
            lexer.code[end] = 10 if text[end - 1] != LF else CARRIED
        if b"-" in header and content_end == len(text) and text[-1] not in b" \t":
            lexer.code[-1] = FREE  # a final newline would be stripped again
    return end


def _flow_end(lexer: Lexer, start: int) -> int:
    at, depth = start, 0
    while stop := compiled(_FLOW_STOPS).search(lexer.text, at):
        at = stop.end()
        if stop[0] in _QUOTES:
            if lexer.text[max(stop.start() - 80, 0) : stop.start()].rstrip()[-1:] in b"[{,:":
                at = _quoted_end(lexer, stop.start())
        elif stop[0] in b"[]{}":
            depth += 1 if stop[0] in b"[{" else -1
            if not depth:
                return at
    return lexer.unclosed(start)


def _plain_scalar_end(lexer: Lexer, at: int, parent: int) -> int:
    """A plain scalar runs on over deeper lines, and a blank line between two of them is a line break in it."""
    text = lexer.text
    while following := compiled(rb"\n(?:[ \t\n]*\n)?( *)(?=[^\s#])(?!(?<=\n)(?:---|\.\.\.|[-?] ))").match(text, at):
        end = line_end(text, following.end())
        if len(following[1]) <= parent or compiled(rb":(?:\s|\Z)").search(text, following.end(), end):
            break
        for blank in range(at + 1, following.start(1)):
            if text[blank] == LF:
                lexer.code[blank] = BODY
        at = end
    return at


YAML = Language(
    "YAML",
    read_yaml,
    # A line of a value, of a flow collection or of a block scalar.
    Offside(bytes([ord("["), FREE, LITERAL, CARRIED, ord("]")])),
    suite=rb"[:-]",
    bullet=rb"-[ \t]+(?=[^\s%s])" % (tokens.TEXT + tokens.STRING),
    is_data=True,
    item=rb"-",
    indentation_is_syntax=True,
    styles=(styles.FLUSH_SEQUENCE,),
)
