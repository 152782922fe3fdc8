"""Which lines of a file each rule may report and fix: markers, and changed lines."""

from __future__ import annotations

from bisect import bisect_right

from ec_lint.model import CHARSET, END_OF_LINE, FINAL_NEWLINE, INDENT_SIZE, INDENT_STYLE, RULES, Run
from ec_lint.text.document import Document, line_end, line_start
from ec_lint.text.patterns import compiled

_LINES_FOR_FILE_MARKER = 5
_OF_WHOLE_FILES = (CHARSET, END_OF_LINE, FINAL_NEWLINE)
_MARKER = rb"e(?:c-lint|ditorconfig-checker)-(disable-file|disable-next-line|disable-line|disable|enable)(?!\w|-\w)"
_WORD = rb"[ \t,:=]{1,20}([A-Za-z]\w{0,30}(?:-\w{1,30}){0,4})(?!\w|-\w)"
_SHORT_NAMES = {
    "line-length": "max-line-length",
    "trailing-space": "trailing-whitespace",
    "insert-final-newline": FINAL_NEWLINE,
}


class Scope:
    def __init__(self, document: Document, changed_lines: list[Run] | None) -> None:
        self._text = document.text
        # The offset of each marker that is not honoured as written, and why.
        self.warnings: list[tuple[int, str]] = []
        self._held: dict[str, list[tuple[int, int]]] = {}
        if compiled(rb"-disable").search(self._text):
            self._read_markers()
        # git counts LF bytes, of which a file with CR endings has none.
        is_numbered_alike = not changed_lines or document.body.count(b"\n") == self._text.count(b"\n")
        # Around the lines whose indentation has not changed, if only changed lines count.
        self._settled: list[int] = []
        if changed_lines is not None and is_numbered_alike:
            starts = document.line_starts()
            settled = _outside(starts, [run for run in changed_lines if not run[2]])
            self._settled = merged_bounds(settled)
            for rule in RULES:
                own = settled if rule in (INDENT_STYLE, INDENT_SIZE) else _outside(starts, changed_lines)
                self._held.setdefault(rule, []).extend(own)
        self.has_settled_lines = bool(self._settled)
        self._bounds = {rule: merged_bounds(spans) for rule, spans in self._held.items()}
        self.is_whole = not self._bounds

    def allows(self, rule: str, offset: int) -> bool:
        return rule not in self._bounds or bisect_right(self._bounds[rule], offset) % 2 == 0

    def is_settled(self, offset: int) -> bool:
        """Whether the line there has the indentation that it had before the change."""
        return bisect_right(self._settled, offset) % 2 == 1

    def _hold(self, rules: tuple[str, ...], start: int, end: int) -> None:
        for rule in rules:
            self._held.setdefault(rule, []).append((start, end))

    def _rules_after(self, at: int, line: int) -> tuple[str, ...]:
        """The names that follow a marker. The first other word starts a remark."""
        rules: list[str] = []
        while len(rules) < len(RULES) and (found := compiled(_WORD).match(self._text, at)):
            word, at = found[1].decode(), found.end()
            if not (rule := word if word in RULES else _rule_meant_by(word)):
                break
            if rule != word:
                self.warnings.append((line, f"there is no rule called {word}, so it is taken for {rule}; write that"))
            rules.append(rule)
        return tuple(rules)

    def _read_markers(self) -> None:
        text = self._text
        past_end = len(text) + 1
        head_end = 0
        for _ in range(_LINES_FOR_FILE_MARKER):
            head_end = line_end(text, head_end) + 1
        opened: dict[str, int] = {}
        start = end = next_end = 0
        is_left_open = False
        for marker in compiled(_MARKER).finditer(text):
            if marker.start() >= end:
                start, end = line_start(text, marker.start()), line_end(text, marker.end()) + 1
                next_end = line_end(text, end) + 1
            rules = self._rules_after(marker.end(), start) or RULES
            if marker[1] == b"disable-line":
                self._hold(rules, start, end)
            elif marker[1] == b"disable-next-line":
                self._hold(rules, end, next_end)
                # A comment stands where its statement does.
                self._hold(tuple(rule for rule in rules if rule in (INDENT_STYLE, INDENT_SIZE)), start, end)
            elif marker[1] == b"disable":
                opened = dict.fromkeys(rules, start) | opened
            elif marker[1] == b"enable":
                for rule in opened.keys() & rules:
                    self._hold((rule,), opened.pop(rule), end)
            elif start < head_end:
                self._hold(rules, 0, past_end)
            elif marker[0].startswith(b"editorconfig-checker"):
                # To that tool, one further down opens a block of lines, which it is not meant to close.
                opened = {rule: start for rule in rules if rule not in _OF_WHOLE_FILES} | opened
                is_left_open = True
            elif not any("five" in warning for _, warning in self.warnings):
                self.warnings.append((start, "a disable-file marker counts only in the first five lines; move it up"))
        for rule, opened_at in opened.items():
            self._hold((rule,), opened_at, past_end)
        if opened and not is_left_open:
            warning = "this block is never closed, so it silences the rest of the file; end it with an enable marker"
            self.warnings.append((min(opened.values()), warning))


def _outside(starts: list[int], runs: list[Run]) -> list[tuple[int, int]]:
    spans, held_from = [], 0
    for first, last, _ in runs:
        spans.append((held_from, starts[min(first, len(starts)) - 1]))
        held_from = starts[min(last, len(starts) - 1)]
    return [*spans, (held_from, starts[-1])]


def _rule_meant_by(word: str) -> str | None:
    """A rule's name, misspelt or written as its property is."""
    from difflib import get_close_matches  # late: most markers are spelt right

    spelt = word.lower().replace("_", "-")
    return next(iter(get_close_matches(spelt, RULES, 1, 0.8)), _SHORT_NAMES.get(spelt))


def merged_bounds(spans: list[tuple[int, int]]) -> list[int]:
    """The starts and ends of the spans, in order, with overlapping ones merged."""
    bounds: list[int] = []
    for start, end in sorted(spans):
        if bounds and start <= bounds[-1]:
            bounds[-1] = max(bounds[-1], end)
        elif start < end:
            bounds += (start, end)
    return bounds
