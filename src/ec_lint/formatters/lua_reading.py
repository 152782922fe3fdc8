"""Parses Lua into the spans that EmmyLuaCodeStyle indents, and the gaps between lines that it sizes.

The tree of lines does not suffice here: what a continuation hangs from depends on the expression that it is in.
"""

from __future__ import annotations

from collections.abc import Container

from ec_lint.syntax import marks
from ec_lint.syntax.scan import Scan
from ec_lint.text.patterns import compiled

# What a span is. One without a kind adds nothing to the indentation.
LEVEL, UNKNOWN = "level", "unknown"
IN_EXPRESSION, IN_TABLE, BEFORE_BLOCK, CONDITION = "in_expr", "in_table", "before_block", "condition"
ARGUMENTS, ARGUMENT, PARAMETER, FIELD = "arguments", "argument", "parameter", "field"
LINK, BRANCH_COMMENT = "link", "branch comment"

# The gap in a block that holds nothing. It is both the gap after the start and that before the end.
EMPTY_BLOCK = "empty block"

_TOKEN = rb"%c+|%c+|\.?\d(?:[eEpP][-+]|[\w.])*|[\w\x80-\xff]+|\.\.\.?|::|<<|>>|//|[<>=~]=|\S" % (
    marks.COMMENT,
    marks.LITERAL,
)
_NAME = rb"[A-Za-z_\x80-\xff]"
_DISABLE = rb"---\s*@format\s+disable(-next)?"
_STRING = bytes([marks.LITERAL])
_UNARY = frozenset(b"not - # ~".split())
_BINARY = frozenset(b"+ - * / // % ^ .. == ~= < <= > >= and or & | ~ << >>".split())
_BLOCK_ENDS = frozenset((b"", b"end", b"else", b"elseif", b"until"))
_KEYWORDS = _BLOCK_ENDS | frozenset(b"and break do for function if in local not or repeat return then while".split())
_ARGUMENT_STARTS = (b"(", b"{", _STRING)


class _NotLuaError(Exception):
    """The formatter would refuse the text too."""


class Span:
    def __init__(self, outer: Span | None, kind: str = "", first: int = 0) -> None:
        self.outer = outer
        self.kind = kind
        # Where the first of its sort stands, for a span that may be aligned with that.
        self.first = first


class Token:
    def __init__(self, word: bytes, start: int, starts_line: bool, comments: list[Token]) -> None:
        self.word = word
        self.start = start
        self.starts_line = starts_line
        # Whether the author put it there, and not the formatter for want of room.
        self.is_broken_off = starts_line
        # Those before it that start a line.
        self.comments = comments


class Reading:
    def __init__(self, scan: Scan, wraps: Container[int]) -> None:
        self._text = scan.text
        self._tokens = _tokens_of(scan)
        for token in self._tokens if wraps else ():
            token.is_broken_off &= token.start not in wraps
        self._wrapped = 0
        self._index = 0
        self._token = self._tokens[0]
        self._span = Span(None, UNKNOWN)
        # How many tokens have started a line, not counting those in nested blocks.
        self._breaks = 0
        # By the start of each token that starts a line: the innermost span, and the setting for the gap above.
        self.spans: dict[int, Span] = {}
        self.gaps: dict[int, str] = {}
        self._disabled: list[tuple[int, int]] = []
        self._statements()
        self._take(b"")
        for start, end in self._disabled:
            for whitespace in compiled(rb"\n[ \t]*").finditer(self._text, start, end):
                self.spans.pop(whitespace.end(), None)
                self.gaps.pop(whitespace.end(), None)

    def _take(self, word: bytes | None = None) -> None:
        token = self._token
        if word is not None and token.word != word:
            raise _NotLuaError
        if token.starts_line:
            self.spans[token.start] = self._span
            self._breaks += 1
        self._index += bool(token.word)
        self._token = self._tokens[self._index]

    def _takes(self, *words: bytes) -> bool:
        if is_next := self._token.word in words:
            self._take()
        return is_next

    def _name(self) -> None:
        if self._token.word in _KEYWORDS or not compiled(_NAME).match(self._token.word):
            raise _NotLuaError
        self._take()

    def _enter(self, kind: str = "", first: int = 0) -> Span:
        self._span = Span(self._span, kind, first)
        return self._span

    def _leave(self, span: Span) -> None:
        self._span = span.outer or span

    def _note_disabling(self, items: list[Token]) -> None:
        """`items` are the first tokens of the statements or fields of a block, and its closer."""
        for item, following in zip(items, [*items[1:], items[-1]], strict=True):
            for comment in item.comments:
                if found := compiled(_DISABLE).match(self._text, comment.start):
                    last = following if found[1] else items[-1]
                    self._disabled.append((comment.start, last.start))
                    if not found[1]:
                        return
                    break

    def _statements(self) -> list[Token]:
        """Gives their first tokens, and the one after them."""
        items, kind = [self._token], ""
        while True:
            token = self._token
            is_last = token.word in _BLOCK_ENDS
            lines = [*token.comments, token]
            self.gaps[lines[0].start] = f"after_{kind}_statement" if kind and not is_last else ""
            for comment, following in zip(token.comments, lines[1:], strict=True):
                self.spans[comment.start] = self._span
                is_long = compiled(rb"--\[=*\[").match(self._text, comment.start)
                self.gaps[following.start] = "" if is_long and following is not token else "after_comment"
            if is_last:
                self.gaps[token.start] = ""
                self._note_disabling(items)
                return items
            kind = self._statement()
            self._takes(b";")
            items.append(self._token)

    def _block(self, is_branch: bool = False) -> None:
        breaks, first = self._breaks, (self._token.comments or [self._token])[0]
        span = self._enter(LEVEL if first.starts_line else UNKNOWN)
        *statements, closer = self._statements()
        self._leave(span)
        self._breaks = breaks
        if first is not closer:
            self.gaps[first.start] = self.gaps[closer.start] = "around_block"
        else:
            self.gaps[closer.start] = EMPTY_BLOCK
        if is_branch and statements and closer.word != b"end":
            below = closer
            for comment in reversed(closer.comments):
                if not compiled(rb"--(?!\[=*\[).*\n[ \t]*").fullmatch(self._text, comment.start, below.start):
                    break
                self.spans[comment.start], below = Span(self._span, BRANCH_COMMENT), comment

    def _statement(self) -> str:
        """Gives its kind, as the settings name it."""
        word = self._token.word
        if word == b"if":
            while self._takes(b"elseif") if word != b"if" else self._takes(b"if"):
                self._in_span(CONDITION)
                self._take(word := b"then")
                self._block(is_branch=True)
            if self._takes(b"else"):
                self._block()
            self._take(b"end")
            return "if"
        if self._takes(b"while", b"for") or word == b"do":
            if word == b"while":
                self._in_span(LEVEL)
            elif word == b"for":
                self._names()
                self._take()
                self._values("")
            self._take(b"do")
            self._block()
            self._take(b"end")
            return word.decode()
        if self._takes(b"repeat"):
            self._block()
            self._take(b"until")
            self._in_span(LEVEL)
            return "repeat"
        return self._simple_statement(word)

    def _simple_statement(self, word: bytes) -> str:
        is_local = self._takes(b"local")
        if self._takes(b"function"):
            self._name()
            while self._takes(b".", b":"):
                self._name()
            self._function()
            return "" if is_local else "function"
        if is_local:
            self._names()
        elif self._takes(b"return"):
            if self._token.word not in _BLOCK_ENDS and self._token.word != b";":
                self._values(IN_EXPRESSION)
            return ""
        elif word in (b"::", b"goto") and compiled(_NAME).match(self._tokens[self._index + 1].word):
            self._take()
            self._name()
            if word == b"::":
                self._take(word)
            return ""
        elif word == b";" or self._takes(b"break"):
            return ""
        else:
            links = self._suffixed()[1]
            if self._token.word not in (b"=", b","):
                _hang(links, IN_EXPRESSION)
                return "expression"
            while self._takes(b","):
                self._suffixed()
        if self._takes(b"="):
            self._values(IN_EXPRESSION)
        return "local_or_assign"

    def _names(self) -> None:
        self._name()
        while self._token.word in (b",", b"<"):
            is_attribute = self._token.word == b"<"
            self._take()
            self._name()
            if is_attribute:
                self._take(b">")

    def _function(self) -> None:
        self._take(b"(")
        span = self._enter(BEFORE_BLOCK)
        first = self._token
        while self._token.word != b")":
            parameter = self._enter("" if first.starts_line else PARAMETER, first.start)
            if not self._takes(b"..."):
                self._name()
            self._leave(parameter)
            self._takes(b",")
        self._leave(span)
        self._take()
        self._block()
        self._take(b"end")

    def _in_span(self, kind: str) -> None:
        span = self._enter(kind)
        self._expression()
        self._leave(span)

    def _values(self, kind: str, is_list: bool = True) -> None:
        """They are indented as a whole if one is broken, unless they are a lone table or string."""
        span, first = self._enter(), self._token
        is_broken, links = self._expression()
        is_lone = links is not None and first.word in (b"{", _STRING)
        while is_list and self._takes(b","):
            item = self._enter(kind * (self._token.starts_line and not is_broken and not self._token.is_broken_off))
            is_broken, is_lone = self._expression()[0] or is_broken, False
            self._leave(item)
        span.kind = kind if is_broken and not is_lone else ""
        self._leave(span)

    def _expression(self) -> tuple[bool, list[Span] | None]:
        """Whether an operand, an operator or a link starts a line; and the links, if there is no operator."""
        is_broken = has_operator = False
        while True:
            is_broken |= self._is_broken_off()
            if self._token.word not in _UNARY:
                has_broken_link, links = self._operand()
                is_broken |= has_broken_link
                if self._token.word not in _BINARY:
                    return is_broken, None if has_operator else links
                is_broken |= self._token.starts_line
            has_operator = True
            self._take()

    def _is_broken_off(self) -> bool:
        self._wrapped += self._token.starts_line and not self._token.is_broken_off
        return self._token.is_broken_off

    def _operand(self) -> tuple[bool, list[Span]]:
        word = self._token.word
        if word == b"{":
            self._table()
        elif self._takes(b"function"):
            self._function()
        elif word in (_STRING, b"...", b"nil", b"true", b"false") or word.lstrip(b".")[:1].isdigit():
            self._take()
        else:
            return self._suffixed()
        return False, []

    def _suffixed(self) -> tuple[bool, list[Span]]:
        """Whether a link starts a line, and the links that hang if the chain is a statement or a field."""
        breaks, is_broken, links, first = self._breaks, False, [], None
        if self._takes(b"("):
            span = self._enter()
            span.kind = LEVEL if self._expression()[0] else ""
            self._leave(span)
            self._take(b")")
        else:
            self._name()
            breaks = self._breaks
        while (token := self._token).word in (b".", b":", b"[", *_ARGUMENT_STARTS):
            is_broken |= self._is_broken_off()
            is_call = token.word in _ARGUMENT_STARTS
            span = self._enter()
            if not is_call or self._breaks > breaks:
                links.append(span)
            breaks = self._breaks
            if is_call:
                self._arguments()
            else:
                first = first or token
                self._index_by(Span(span, "" if first.starts_line else LINK, first.start))
            self._leave(span)
        return is_broken, links

    def _index_by(self, sign: Span) -> None:
        token = self._token
        self._take()
        if token.starts_line:
            self.spans[token.start] = sign
        if token.word == b"[":
            self._expression()
            self._take(b"]")
        else:
            self._name()

    def _arguments(self) -> None:
        opener = self._token
        if not self._takes(b"("):
            self._operand()
            return
        span, first = self._enter(), self._token
        argument = Span(span, first=first.start)
        wrapped, items, counted, breaks, wraps = self._wrapped, [], opener.start, 0, 0
        while (token := self._token).word != b")":
            self._span = argument
            is_wrapped = token.starts_line and not token.is_broken_off
            if is_wrapped and token is not first:
                items.append(self._enter())
            breaks += self._text.count(b"\n", counted, token.start)
            counted, wraps = token.start, self._wrapped - wrapped + is_wrapped
            if self._expression()[0]:
                span.kind = LEVEL if first.starts_line else ARGUMENTS
            self._leave(argument)
            self._takes(b",")
        if breaks > wraps and not first.starts_line:
            argument.kind = ARGUMENT
        _hang(items, "" if span.kind else LEVEL)
        self._leave(span)
        self._take()

    def _table(self) -> None:
        self._take(b"{")
        items = [first := self._token]
        while (token := self._token).word != b"}":
            is_keyed = token.word == b"[" or (bool(token.word) and self._tokens[self._index + 1].word == b"=")
            # The formatter may give a field with a key a line of its own.
            kind = (LEVEL if first.starts_line else FIELD) if token.starts_line else UNKNOWN * is_keyed
            span = self._enter(kind, first.start)
            if is_keyed:
                self._index_by(span) if token.word == b"[" else self._name()
                self._take(b"=")
                self._values(IN_EXPRESSION, is_list=False)
            else:
                _hang(self._expression()[1] or [], IN_TABLE)
            self._takes(b",", b";")
            self._leave(span)
            items.append(self._token)
        if first.starts_line:
            self.spans |= {comment.start: Span(self._span, LEVEL) for item in items for comment in item.comments}
        self._note_disabling(items)
        self._take()


def read(scan: Scan, wraps: Container[int] = ()) -> Reading | None:
    """None for a text that is no plain Lua, or is nested deeper than Lua allows.

    The tokens at `wraps` are taken to have stood on the line above, until the formatter found that too long.
    """
    try:
        return Reading(scan, wraps)
    except (_NotLuaError, RecursionError):
        return None


def _hang(links: list[Span], kind: str) -> None:
    for link in links:
        link.kind = kind


def _tokens_of(scan: Scan) -> list[Token]:
    if scan.unclosed_at is not None:
        raise _NotLuaError
    code = bytes(scan.code)
    tokens: list[Token] = []
    comments: list[Token] = []
    end = 0
    for found in compiled(_TOKEN).finditer(code):
        start, word = found.start(), found[0]
        starts_line = not end or code.find(b"\n", end, start) >= 0
        end = found.end()
        if word[0] != marks.COMMENT:
            tokens.append(Token(_STRING if word[0] == marks.LITERAL else word, start, starts_line, comments))
            comments = []
        elif starts_line:
            comments.append(Token(b"--", start, True, []))
    return [*tokens, Token(b"", len(code), False, comments)]
