"""Runs a language's forms over a text, and masks what they match."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, cached_property
from operator import itemgetter, mul

from ec_lint.syntax.marks import BODY, FILLERS, GAP, LITERAL

# A handler masks the token that starts with its match, and returns where reading goes on.
Handler = Callable[["Lexer", re.Match[bytes]], int]
# A pattern, and either the mark for all that it matches or a handler. A pattern starts with one plain
# or escaped character and looks behind for any prefix, so that the code in between can be skipped.
Form = tuple[bytes, int | Handler]
Forms = tuple[Form, ...]

# When to read in bulk. Its pattern takes longer to compile than a hook's few files take to read.
_PLAIN_IN_A_ROW, _USES_BEFORE_COMPILING, _WINDOW = 2, 1000, 1 << 15
_MOST_NESTING = 60  # strings in code in strings; each level costs Python stack frames


class Lexer:
    def __init__(self, text: bytes, forms: Forms, preserved: frozenset[str] = frozenset()) -> None:
        self.text = text
        self.code = bytearray(text)
        self.forms = forms
        self.preserved = preserved
        # Where reading stopped being sure, if it did.
        self.lost_at: int | None = None
        # Where another language starts within this one, and its name.
        self.regions: dict[int, str] = {}
        # The texts of another kind that this one carries: the start and the end of each, and why it is data.
        self.carried: list[tuple[int, int, str]] = []
        # The starts of the lines that a template prints directly after the word above.
        self.joined: set[int] = set()
        # False if the text has blocks that the mask does not show.
        self.shows_depth = True
        # For the handlers of a language that has to remember what is open.
        self.open: list[bytes] = []
        self._heredocs: list[Callable[[int], int]] = []
        self._heredoc_line_end = 0
        self._nesting = 0

    def run(self, reader: Forms | Callable[[Lexer], None]) -> None:
        if callable(reader):
            reader(self)
        else:
            self.forms = reader
            self.read()

    def fill(self, start: int, end: int, mark: int) -> int:
        self.code[start:end] = FILLERS[mark] * (end - start)
        return end

    def carry(self, start: int, end: int, reason: str) -> int:
        """From here to there is data, whatever has been read there so far."""
        if start < end:
            self.carried.append((start, end, reason))
            if self.lost_at is not None and start <= self.lost_at < end == len(self.text):
                self.lost_at = None
        return self.fill(start, end, BODY)

    def doubt(self, offset: int) -> None:
        if self.lost_at is None or offset < self.lost_at:
            self.lost_at = offset

    def unclosed(self, start: int, mark: int = LITERAL) -> int:
        """Masks a token that runs to the end of the text."""
        self.doubt(start)
        return self.fill(start, len(self.text), mark)

    def code_end_before(self, offset: int) -> int:
        """The end of the last code before `offset`."""
        return code_end_before(self.code, offset)

    def await_heredoc(self, offset: int, find_end: Callable[[int], int]) -> None:
        """A body follows this line. `find_end` takes its start and gives its end, or -1."""
        if not self._heredocs:
            self._heredoc_line_end = self.text.find(b"\n", offset)
        if self._heredoc_line_end >= 0:
            self._heredocs.append(find_end)

    def read(self, at: int = 0, brackets: bytes = b"") -> int:
        """Reads code to the end of the text or, given a pair of brackets, past the one that closes `at`."""
        if self._nesting > _MOST_NESTING:
            return self.unclosed(at)
        self._nesting += 1
        search, actions = _compile(self.forms, brackets)
        text, code, depth, start, plain = self.text, self.code, 1, at, 0
        # Skipping to the next token with `translate` and `find` makes lexing C a tenth faster than with `re` alone.
        next_start = None if brackets else text.translate(_starts_as_zero(self.forms)).find
        while depth:
            first = next_start(0, at) if next_start else at
            token = search(text, first) if first >= 0 else None
            if self._heredocs and (token is None or token.start() > self._heredoc_line_end):
                at = self._read_heredocs(at)
            elif token is None:
                at = self.unclosed(start) if brackets else len(text)
                break
            else:
                action = actions[token.lastindex or 0]
                if isinstance(action, bytes):
                    first, at = token.span()
                    code[first:at] = action * (at - first)
                    plain += 1
                    if plain > _PLAIN_IN_A_ROW and next_start and not self._heredocs:
                        at, plain = self._read_plain_tokens(at), 0
                elif isinstance(action, int):
                    depth += action
                    at = token.end()
                else:
                    at, plain = action(self, token), 0
        self._nesting -= 1
        return at

    def _read_plain_tokens(self, at: int) -> int:
        """Masks the tokens up to the next that needs a handler, with no loop in Python, in a third of the time."""
        bulk = _bulk_of(self.forms)
        bulk.uses += 1
        window = self.text[at : at + _WINDOW]
        # A form may look behind its first byte, and would see nothing there.
        if bulk.uses < _USES_BEFORE_COMPILING or not window or window[0] in bulk.starts:
            return at
        # The last token is left to `read`: it needs a handler, or the window may have cut it.
        pieces = bulk.split(window[: window.rfind(b"\n") + 1])[:-2]
        tokens = pieces[1::2]
        pieces[1::2] = map(mul, map(bulk.fillers.__getitem__, map(itemgetter(0), tokens)), map(len, tokens))
        masked = b"".join(pieces)
        self.code[at : at + len(masked)] = masked
        return at + len(masked)

    def _read_heredocs(self, at: int) -> int:
        waiting, self._heredocs = self._heredocs, []
        # A string may have run on past the end of the line that opened them.
        at = self.text.find(b"\n", max(at, self._heredoc_line_end))
        for find_end in waiting:
            if not 0 <= at < len(self.text):
                return len(self.text)
            end = find_end(at + 1)
            at = self.unclosed(at + 1, BODY) if end < 0 else self.fill(at + 1, end, BODY)
        return at


def code_end_before(code: bytearray, offset: int) -> int:
    reach = 64
    while offset > 0:
        start = offset - reach if offset > reach else 0
        if kept := len(code[start:offset].rstrip(GAP)):
            return start + kept
        offset, reach = start, reach * 4
    return 0


# What to do with a token: fill it with these bytes, add this to the depth, or call this handler.
_Action = bytes | int | Handler


@cache
def _compile(
    forms: Forms, brackets: bytes
) -> tuple[Callable[[bytes, int], re.Match[bytes] | None], dict[int, _Action]]:
    entries: list[tuple[bytes, _Action]] = [
        (pattern, FILLERS[action] if isinstance(action, int) else action) for pattern, action in forms
    ]
    if brackets:
        entries += [(re.escape(brackets[:1]), 1), (re.escape(brackets[1:]), -1)]
    # The empty group that ends each alternative tells which of them matched.
    alternatives = [b"%s(?P<form%d>)" % (pattern, index) for index, (pattern, _) in enumerate(entries)]
    combined = re.compile(b"|".join(alternatives) or rb"\Z(?!)")
    return combined.search, {combined.groupindex[f"form{index}"]: entry[1] for index, entry in enumerate(entries)}


class _Bulk:
    """The forms as one pattern for `re.split`. A token's first byte has to tell its mark."""

    def __init__(self, forms: Forms) -> None:
        self._forms = forms
        self.uses = 0
        self.starts = {_first_byte(pattern) for pattern, _ in forms}
        self.fillers = {_first_byte(pattern): FILLERS[mark] for pattern, mark in forms[::-1] if isinstance(mark, int)}

    @cached_property
    def split(self) -> Callable[[bytes], list[bytes]]:
        def is_plain(pattern: bytes, action: int | Handler) -> bool:
            return isinstance(action, int) and self.fillers[_first_byte(pattern)] == FILLERS[action]

        # Any other token takes the rest of the window, and so is the last.
        alternatives = b"|".join(form[0] if is_plain(*form) else form[0] + rb"(?s:.*)" for form in self._forms)
        return re.compile(b"(%s)" % re.sub(rb"\(\?P<\w+>", b"(?:", alternatives)).split


_bulk_of = cache(_Bulk)


def _first_byte(pattern: bytes) -> int:
    return pattern[pattern.startswith(b"\\")]


@cache
def _starts_as_zero(forms: Forms) -> bytes:
    """A table for `translate` that gives 0 for each byte with which a form starts."""
    starts = _bulk_of(forms).starts
    return bytes(byte not in starts for byte in range(256))
