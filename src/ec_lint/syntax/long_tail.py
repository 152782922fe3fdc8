"""The line ends at which a string may be open, in a language that has no lexer. Pygments knows most of those."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import Any

from ec_lint.kinds.kind import BY_NAME, BY_QUOTES, Kind
from ec_lint.kinds.table import TEMPLATE_ENDINGS
from ec_lint.syntax import time_limit
from ec_lint.syntax.quotes import Span, fenced_spans, quoted_spans

_LARGEST = 256 << 10  # characters that a lexer is given
_MOST_SECONDS = 5.0
_MOST_LEXERS = 3  # a name that more of them claim says nothing
# Without one of these no lexer finds a literal that spans lines, so most short files need none.
_MAY_OPEN = r"""["'`<\[({|%@$/\\~^«“]"""


def open_lines(name: str, text: str, kind: Kind) -> set[int]:
    """Numbered from 0. Where a lexer is not to be trusted, the test of quotes has to clear a line end too."""
    if not re.search(_MAY_OPEN, text):
        return set()
    text += "\n"
    lexers: tuple[str, ...] = ()
    if kind.strings != BY_QUOTES and len(text) <= _LARGEST:
        lexers = _lexers_for(name) if kind.strings == BY_NAME else (kind.strings,)
    spans: list[Span] = []
    trusted = len(text) if len(lexers) == 1 else 0
    for lexer in lexers:
        found, sure_until = time_limit.call(_MOST_SECONDS, lexed, lexer, text) or ([], 0)
        spans += found
        trusted = min(trusted, sure_until)
    if trusted < len(text):
        spans += (span for span in quoted_spans(text) if span[1] > trusted)
    return _lines_ending_in(text, spans)


def lexed(alias: str, text: str) -> tuple[list[Span], int]:
    """The literals that a lexer finds or may have missed, and where it first meets what it does not know."""
    # Pygments takes 50 ms to import, and only a file with a fix to grade needs it.
    from pygments.lexers import get_lexer_by_name
    from pygments.token import Comment, Error, Literal, Number, Other  # the same

    spans: list[Span] = []
    code: list[str] = []
    at, sure_until = 0, len(text)
    try:
        tokens: Iterable[tuple[int, Any, str]] = get_lexer_by_name(alias).get_tokens_unprocessed(text)
        for _, token, value in tokens:
            is_literal = token in Literal and token not in Number
            if is_literal:
                spans.append((at, at + len(value)))
            elif token in Error or token in Other:
                sure_until = min(sure_until, at)
            # Lexers are often wrong about where a triple quote's string starts and ends, so quotes stay in sight.
            hidden = '"'.join("_" * len(part) for part in value.split('"')) if is_literal else value
            code.append("_" * len(value) if token in Comment else hidden)
            at += len(value)
    except Exception:  # a fault in one of 600 lexers must not end the run
        return [], 0
    if at != len(text):
        return [], 0
    return [*spans, *fenced_spans("".join(code))], sure_until


@cache
def _patterns() -> tuple[dict[str, list[str]], list[tuple[str, str]]]:
    """The lexers by extension, and by any other pattern. Pygments's own look-up takes 160 ms, to find plug-ins."""
    from pygments.lexers import get_all_lexers  # late: see `lexed`

    by_extension: dict[str, list[str]] = {}
    others = []
    for _, aliases, patterns, _ in get_all_lexers(plugins=False):
        for pattern in map(str.lower, patterns if aliases else ()):
            if pattern.startswith("*.") and pattern[2:].isalnum():
                by_extension.setdefault(pattern[2:], []).append(aliases[0])
            else:
                others.append((pattern, aliases[0]))
    return by_extension, others


@lru_cache(maxsize=1024)
def _lexers_for(name: str) -> tuple[str, ...]:
    by_extension, others = _patterns()
    name = name.lower()
    stem, dot, extension = name.rpartition(".")
    found = [alias for pattern, alias in others if fnmatchcase(name, pattern)]
    found = found or by_extension.get(extension if dot else "", [])
    if not found and name.endswith(TEMPLATE_ENDINGS):
        return _lexers_for(stem)
    lexers = tuple(dict.fromkeys(found))
    return lexers if len(lexers) <= _MOST_LEXERS else ()


def _lines_ending_in(text: str, spans: list[Span]) -> set[int]:
    """Those whose newline, or the blank before it, lies in a span."""
    covered = bytearray(len(text))
    for start, end in spans:
        covered[start:end] = b"\1" * (end - start)
    ends = (newline.start() for newline in re.finditer("\n", text))
    return {line for line, at in enumerate(ends) if covered[at] or (covered[at - 1] and text[at - 1] in " \t")}
