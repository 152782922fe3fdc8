"""Builders for the forms of comment, string and here-document that languages share.

Repeated groups are bounded, because `re` keeps memory for each turn of one. A token that outruns
the bound falls through to a handler that steps along it.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import CLOSE, COMMENT, DIRECTIVE, ELSE, END_IF, IF, LITERAL, OPEN
from ec_lint.text.document import line_end
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled

BACKSLASH = rb"\\[\s\S]"
DOLLAR_HOLE = rb"\$\{"
CONDITIONAL = rb"(?P<conditional>if|el(?:se|if)|endif)"
AFTER_THE_PROGRAM = "it follows the end of the program, which may read it as data"
PAIRS = {b"(": b")", b"[": b"]", b"{": b"}", b"<": b">"}
_DEEPEST_HEREDOC = 8


def line_comment(opener: bytes) -> Forms:
    return ((opener + rb"[^\n]*", COMMENT),)


def block(opener: bytes, closer: bytes, mark: int = COMMENT) -> Forms:
    """Runs from a pattern to the first `closer`, with no escapes."""
    return ((opener, lambda lexer, token: mask_until(lexer, token, closer, mark)),)


def mask_until(lexer: Lexer, token: re.Match[bytes], closer: bytes, mark: int) -> int:
    end = lexer.text.find(closer, token.end())
    return lexer.unclosed(token.start(), mark) if end < 0 else lexer.fill(token.start(), end + len(closer), mark)


def nested_comment(opener: bytes, closer: bytes) -> Forms:
    return ((opener, lambda lexer, token: Quote(closer, None, nests=opener, mark=COMMENT).read(lexer, token)),)


class Quote:
    """How a string ends. `hole` is a pattern for what opens code within it, and ends with that bracket."""

    def __init__(
        self,
        closer: bytes,
        escape: bytes | None = BACKSLASH,
        *,
        hole: bytes | None = None,
        nests: bytes | None = None,
        multiline: bool = True,
        mark: int = LITERAL,
    ) -> None:
        parts = {"escape": escape, "hole": hole, "close": closer, "nest": nests, "line": None if multiline else rb"\n"}
        self._stops = b"|".join(b"(?:%s)(?P<%s>)" % (part, name.encode()) for name, part in parts.items() if part)
        self._mark = mark

    def end(self, lexer: Lexer, start: int, at: int) -> int:
        """The end of the string that opens at `start` and whose content starts at `at`."""
        search = compiled(self._stops).search
        depth = 1
        while stop := search(lexer.text, at):
            at = stop.end()
            if stop.lastgroup == "hole":
                bracket = lexer.text[at - 1 : at]
                at = lexer.read(at, bracket + PAIRS[bracket])
            elif stop.lastgroup == "line":
                lexer.doubt(start)
                return at - 1
            elif stop.lastgroup != "escape":
                depth += 1 if stop.lastgroup == "nest" else -1
                if not depth:
                    return at
        lexer.doubt(start)
        return len(lexer.text)

    def read(self, lexer: Lexer, token: re.Match[bytes]) -> int:
        return lexer.fill(token.start(), self.end(lexer, token.start(), token.end()), self._mark)


def string(quote: bytes, *, multiline: bool = False, hole: bytes | None = None) -> Forms:
    """A string with backslash escapes, between two of one character."""
    # The first character of a hole sends the string to the handler.
    hole_start = hole.lstrip(b"\\")[:1] if hole else b""
    plain = rb"[^%s\\\n%s]*" % (quote, hole_start)
    whole = rb"%s%s(?:\\.%s){0,20}%s" % (quote, plain, plain, quote)
    # Most have no escape, and `re` takes twice as long over a repeated group.
    return (
        (quote + plain + quote, LITERAL),
        (whole, LITERAL),
        *delimited(quote, Quote(quote, hole=hole, multiline=multiline)),
    )


def delimited(opener: bytes, quote: Quote) -> Forms:
    return ((opener, quote.read),)


def triple_quoted(quote: bytes, hole: bytes | None = None) -> Forms:
    return delimited(quote * 3, Quote(quote * 3, hole=hole))


def fenced(opener: bytes, closer: Callable[[bytes], bytes], mark: int = LITERAL) -> Forms:
    """A raw string whose closer is made from the opener's text."""
    return ((opener, lambda lexer, token: mask_until(lexer, token, closer(token[0]), mark)),)


def long_bracket(opener: bytes) -> bytes:
    """The closer of Lua's and CMake's `[==[`."""
    return b"]" + b"=" * opener.count(b"=") + b"]"


def bracketed(lexer: Lexer, start: int, at: int, hole: bytes | None = None) -> int:
    """The end of a string that the character at `at` delimits, as in Perl's q{} and Ruby's %q{}."""
    opener = lexer.text[at : at + 1]
    if not opener:
        return at
    nests = re.escape(opener) if opener in PAIRS else None
    return Quote(re.escape(PAIRS.get(opener, opener)), hole=hole, nests=nests).end(lexer, start, at + 1)


def terminator(text: bytes, tag: bytes, indentation: bytes) -> Callable[[int], int]:
    """Finds the end of the line that is only `tag`, after any of the `indentation` characters."""

    def find_end(at: int) -> int:
        while at <= len(text) and (found := text.find(tag, at)) >= 0:
            start, end = max(text.rfind(b"\n", at, found) + 1, at), line_end(text, found)
            if text[start:end].lstrip(indentation) == tag:
                return end
            at = end + 1
        return -1

    return find_end


def heredoc(opener: bytes, hole: bytes = b"") -> Forms:
    """`opener` has the groups `tag`, which may be quoted, and `indented`, which lets its last line be so.

    Another may start within a `hole` of its text, and may then hold a line that looks like the end of the first.
    """
    within = rb"%s[^{}\n]{0,200}?%s" % (hole, opener)

    def end_of_body(text: bytes, token: re.Match[bytes], at: int, depth: int = 0) -> int:
        find_end = terminator(text, token["tag"].strip(b"\"'`\\"), b" \t" if token["indented"] else b"")
        end = find_end(at)
        has_holes = bool(hole) and not token["tag"].startswith(b"'") and depth < _DEEPEST_HEREDOC
        while has_holes and end >= 0 and (inner := compiled(within).search(text, at, end)):
            at = end_of_body(text, inner, line_end(text, inner.end()) + 1, depth + 1) + 1
            if not at:
                return -1
            end = end if at < end else find_end(at)
        return end

    def handle(lexer: Lexer, token: re.Match[bytes]) -> int:
        lexer.await_heredoc(token.end(), partial(end_of_body, lexer.text, token))
        return lexer.fill(token.start(), token.end(), LITERAL)

    return ((opener, handle),)


def skip(pattern: bytes) -> Forms:
    """Code that would otherwise be taken for the start of a token."""
    return ((pattern, lambda lexer, token: token.end()),)


def respell(pattern: bytes, spelling: bytes) -> Forms:
    """Code that goes into the mask as `spelling`, which is as long as the match."""

    def handle(lexer: Lexer, token: re.Match[bytes]) -> int:
        lexer.code[token.start() : token.end()] = spelling
        return token.end()

    return ((pattern, handle),)


def plain_brackets() -> Forms:
    """For languages in which only parentheses have to pair up."""
    return tuple(form for bracket in (rb"\[", rb"\]", rb"\{", rb"\}") for form in respell(bracket, b"_"))


def carried(opener: bytes, reason: str, closer: bytes = rb"\Z") -> Forms:
    """A text of another kind, from the start of the line below `opener` to the end of `closer` or of the file."""

    def handle(lexer: Lexer, token: re.Match[bytes]) -> int:
        text = lexer.text
        start = min(line_end(text, token.end()) + 1, len(text))
        found = compiled(closer).search(text, start - 1)
        return lexer.carry(start, found.end() if found else len(text), reason)

    return ((opener, handle),)


def rest_of_text(opener: bytes) -> Forms:
    """The end of the program, after which it may read itself."""
    return ((opener, lambda lexer, token: lexer.carry(token.start(), len(lexer.text), AFTER_THE_PROGRAM)),)


def line_directive(lexer: Lexer, token: re.Match[bytes]) -> int:
    """For a pattern that holds CONDITIONAL."""
    if not first_on_line(lexer.text, token.start()):
        return token.end()
    end = lexer.fill(token.start(), line_end(lexer.text, token.end()), DIRECTIVE)
    mark_conditional(lexer, token)
    return end


def mark_conditional(lexer: Lexer, token: re.Match[bytes]) -> None:
    if token["conditional"]:
        lexer.code[token.start()] = {b"if": IF, b"el": ELSE, b"en": END_IF}[token["conditional"][:2]]


def keyword_brackets(openers: bytes, closers: bytes) -> Callable[[bytes], bytes]:
    """Puts a bracket at the end of each match of `openers`, and at the start of the word that ends one of `closers`."""

    def respelt(mask: bytes) -> bytes:
        mask_with_brackets = bytearray(mask)
        for closer in compiled(b"(?m)" + closers).finditer(mask):
            mask_with_brackets[closer.end() - len(closer[0].split()[-1].lstrip(b";&"))] = CLOSE
        for opener in compiled(b"(?m)" + openers).finditer(mask):
            mask_with_brackets[opener.end() - 1] = OPEN
        return bytes(mask_with_brackets)

    return respelt


def first_on_line(text: bytes, offset: int) -> bool:
    before = text[max(offset - 256, 0) : offset].rstrip(b" \t")
    return not before or before[-1] == LF


def word_before(lexer: Lexer, offset: int) -> tuple[bytes, bytes]:
    """The last code before `offset`: its final word, if it ends in one that is no member's name, and its tail."""
    end = lexer.code_end_before(offset)
    tail = bytes(lexer.code[max(end - 12, 0) : end])
    stem = tail.rstrip(b"abcdefghijklmnopqrstuvwxyz")
    is_whole = not (stem[-1:].isalnum() or stem.endswith((b".", b"_", b"$", b"@", b"->", b"%", b"&", b"::")))
    return tail[len(stem) :] if is_whole else b"", tail


STAR_COMMENT: Forms = ((rb"/\*[^*]*(?:\*(?!/)[^*]*){0,100}\*/", COMMENT), *block(rb"/\*", b"*/"))
SLASH_COMMENTS = (*line_comment(rb"//"), *STAR_COMMENT)
NESTED_SLASH_COMMENTS = (*line_comment(rb"//"), *nested_comment(rb"/\*", rb"\*/"))
SHEBANG = line_comment(rb"\#(?<![\s\S].)!")
HASH_COMMENT = line_comment(rb"\#")
# A lone apostrophe is left as code: a digit separator, a lifetime, a symbol, or prose in `#if 0`.
CHARACTER: Forms = ((rb"'(?:[^'\\\n]|[\x80-\xff]{2,4}|\\[^\n][^'\n]{0,9})'", LITERAL),)
BACKQUOTED_NAME: Forms = ((rb"`[^`\n]{1,400}`", LITERAL),)
PLAIN_STRINGS = (*string(b'"'), *string(b"'"))
