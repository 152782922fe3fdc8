"""Where a string may be open, judged by quotes alone. For text whose language nothing knows, so it errs towards yes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

Span = tuple[int, int]

# Openers of literals that are made to span lines, each with a pattern for its closer. `{}` is the opener's group.
_FENCES = (
    (r'(""")', r'"""+'),
    (r"(''')", r"'''+"),
    (r"(```)", r"```+"),
    (r"(?<![\w'])('')[ \t]*\n", r"(?<!')''(?!['$\\])"),
    (r"\{(?:%%?[\w.]{1,40} )?([a-z_]{0,40})\|", r"\|{}\}"),
    (r"\[([A-Za-z][\w.']{0,40})\|", r"\|\]"),
    (r"(?<![\w\])])\[(={0,40})\[(?![\[\s]{0,40}[\[(\d-])", r"\]{}\]"),
    (r"<<[<~-]?[ \t]?(?:trim |eval ){0,2}[\"'\\]?([A-Za-z_]\w{0,60})", r"\n[ \t|-]*{}\b"),
    (r"@\([\"']?([A-Z]\w{0,60})", r"\n[ \t|-]*{}\b"),
    (r"(\|\|\|)-?[ \t]*\n", r"\n[ \t]*\|\|\|"),
    (r'(#{1,20})"', r'"{}'),
    (r"r(#{1,20})'", r"'{}"),
    (r"\b(set) [\w:]{1,60} \{", r"\}"),
    (r"(?<![\w$])(\$[a-z_]{0,40}\$)(?=\s)", r"{}"),
    (r"<(pre|textarea)\b", r"</{}"),
    (r"<!\[(CDATA)\[", r"\]\]>"),
)
_ANY_FENCE = "|".join(opener for opener, _ in _FENCES)
# As in YAML, which is what many templates make.
_BLOCK_SCALAR = r"(?m)^( *)(?! )(?:[^\n]*:|-) [|>][-+\d]{0,2}[ \t]*\n"
_COMMENT = r"^[ \t]*(?:\#+[ \t!]|//|--[ \t-]|;|%+[ \t]|\*[ \t]|/\*|(?i:rem|dnl)[ \t])[^\n]*"
_CLOSED_ON_ITS_LINE = (
    r'"[^"\\\n]*(?:\\.[^"\\\n]*){0,100}"' r"|(?<!\w)'[^'\\\n]*(?:\\.[^'\\\n]*){0,100}'|`[^`\n]{0,200}[`']"
)
# Not an inch sign, an apostrophe, or the quote of a Lisp form.
_QUOTE = r"""(?<!\d)"|(?<![\w#`)\]'])'(?![(\[])|`"""
_TOKEN = rf"(?m){_ANY_FENCE}|(?P<skipped>{_COMMENT}|\\.|{_CLOSED_ON_ITS_LINE})|(?P<quote>{_QUOTE})"
_LOOKS_LIKE_AN_OPENER = r"(?<=[=(\[].)|(?<=[=:,] .)|\w|(?<= ['`])[(\[]"
# Each search for a closer that is not there reads to the end of the text.
_MOST_UNCLOSED = 50


def fenced_spans(text: str) -> Iterator[Span]:
    """Only the literals with an opener of several characters, which a lexer may not know."""
    return _spans(text, re.compile(_ANY_FENCE).search)


def quoted_spans(text: str) -> Iterator[Span]:
    yield from _spans(text, re.compile(_TOKEN).search)
    at = 0
    while block := re.compile(_BLOCK_SCALAR).search(text, at):
        after = re.compile(rf"\n(?! {{{len(block[1]) + 1}}}|[ \t]*\n)").search(text, block.end() - 1)
        at = after.end() if after else len(text)
        yield block.end(), at


def _spans(text: str, search: Callable[[str, int], re.Match[str] | None]) -> Iterator[Span]:
    at = 0
    unclosed: set[str] = set()
    while token := search(text, at):
        at = token.end()
        if token.lastgroup == "quote":
            at = _quote_end(text, token[0], at)
        elif token.lastgroup is None:
            group = token.lastindex or 1
            closer = _FENCES[group - 1][1].replace("{}", re.escape(token[group]))
            found = None if closer in unclosed else re.compile(closer).search(text, at - token[0].endswith("\n"))
            if not found:
                unclosed.add(closer)
                if len(unclosed) <= _MOST_UNCLOSED:
                    continue
            at = found.end() if found else len(text)
        if token.lastgroup != "skipped":
            yield token.start(), at


def _quote_end(text: str, quote: str, at: int) -> int:
    """A quote that looks like an opener closes nothing, so that one stray quote cannot invert all that follows."""
    # Many languages put a lone ' or ` before a name.
    may_be_lone = quote != '"' and text[at : at + 1].isalpha() and not text.endswith(("=", "= "), 0, at - 1)
    last = at
    for found in re.compile(rf"\\[\s\S]|\b'\b|({quote})").finditer(text, at):
        if found[1]:
            if not re.compile(_LOOKS_LIKE_AN_OPENER).match(text, found.end()):
                return found.end()
            if may_be_lone:
                break
            last = found.end()
    # With no closer, the doubt goes as far as there are quotes, and covers the opener's own line.
    return last if may_be_lone else max(last, text.find("\n", at) + 1)
