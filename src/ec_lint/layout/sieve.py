"""Two searches of the text for the lines that may show misplaced indentation. A file without any needs no tree.

The tree reports a block only if one of its lines is in the wrong characters, is off the levels, or steps in further
than the line above allows. So the searches find at least one line of every such block.
"""

from __future__ import annotations

import re
from functools import cache

from ec_lint.layout.excuses import is_excused
from ec_lint.layout.wanted import Wanted
from ec_lint.syntax.grammars import Grammar
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import WHOLLY, compiled

_DEEPEST_LEVEL = 64  # bounds the memory of a repeated group; anything deeper is a suspect
_HEAD, _STRETCH = 1024, 8192
_BLANK, _BLANK_LINE = rb"[ \t]*(?![^\n])", rb"\n[ \t]+(?=\n)"
_BEFORE_A_STEP = rb".*\n(?:[ \t]*\n)*(?=[ \t]+\S)"
_NO_STAR = rb"(?!(?<= )\*(?:[ \t\n/]|\*+\W))"


def suspects(text: bytes, wanted: Wanted) -> list[int]:
    """Their starts, in order."""
    off_level, stepping = _searches(wanted, wanted.style == "space" and TAB in text)
    if off_level is None:
        return []
    starts = []
    if text.startswith((b" ", b"\t")):  # the searches start from the line break above
        starts = [0]
    second = compiled(_BEFORE_A_STEP).match(text, 0, _HEAD)
    if second and stepping and stepping.match(b"\n" + _without_blank_lines(text[:_HEAD])):
        starts.append(second.end())
    start, end = _busy_part(text, wanted)
    is_blank = compiled(_BLANK).match
    starts += [match.start() + 1 for match in off_level.finditer(text, start, end)]
    if stepping:
        # A line of blanks would stop this search. The other has found those, and few files have any.
        has_blanks = any(is_blank(text, one) for one in starts)
        plain = _without_blank_lines(text) if has_blanks else text
        starts += [match.end("gap") for match in stepping.finditer(plain, start, end)]
    grammar = wanted.grammar
    starts = sorted(one for one in {*starts} if not is_blank(text, one))
    if starts and grammar and (grammar.has_semicolons or grammar.comment):
        return [start for start in starts if not is_excused(text, start, wanted, grammar)]
    return starts


def _without_blank_lines(text: bytes) -> bytes:
    return compiled(_BLANK_LINE).sub(lambda line: b"\n" * len(line[0]), text)


def _busy_part(text: bytes, wanted: Wanted) -> tuple[int, int]:
    """Half of Linux by size is lists of #define, and looking for one byte is twenty times as fast as `re`."""
    if len(text) < 4 * _STRETCH or not (wanted.grammar and wanted.grammar.has_pieces):
        return 0, len(text)
    last = max(map(text.rfind, b"\t;,{}"))
    return 0, min(last + _STRETCH, len(text))


@cache
def _searches(wanted: Wanted, has_wrong_tabs: bool) -> tuple[re.Pattern[bytes] | None, re.Pattern[bytes] | None]:
    grammar = wanted.grammar
    wrong = rb"\t*~ +~\t" if wanted.style == "tab" else rb" *~\t" * has_wrong_tabs
    if grammar is None and wanted.style == "tab":
        wrong += rb"| {%d}" % wanted.tab_width
    wrong = wrong and rb"(?:%s)[ \t]*~[^ \t\n]" % wrong
    if not grammar or not (wanted.checks_size or wanted.style == "tab"):
        return _compiled(rb"\n" + wrong) if wrong else None, None
    off = _off_the_levels(wanted, b" ")
    has_a_level = rb"%s[ \t]*~(?!%s)" % (_not_continued(grammar), _free(grammar))
    # The look-ahead turns most lines away before any alternative is tried, which is three times as fast.
    either = rb"(?=%s%s)(?:[ \t]+~(?=\n)|%s|(?=%s)%s)" % (
        *(
            _off_the_levels(wanted, rb"[ \n](?<!\n\n)"),
            rb"| *~\t" * has_wrong_tabs,
            wrong or rb"(?!)",
            off,
            has_a_level,
        ),
    )
    return _compiled(rb"\n" + either), _compiled(_steps(wanted, grammar)) if wanted.checks_size else None


def _compiled(pattern: bytes) -> re.Pattern[bytes]:
    """Here `~` after a repeat says that it gains nothing by giving back."""
    return compiled(b"(?m)" + pattern.replace(b"~", WHOLLY))


def _off_the_levels(wanted: Wanted, after: bytes) -> bytes:
    if wanted.uses_tabs:
        return rb"\t*~" + after + _NO_STAR if wanted.size == wanted.tab_width else rb"[ \t]"
    level = b" " * wanted.size
    in_spaces = rb"(?:%s){0,%d}~%s" % (level, _DEEPEST_LEVEL, after)
    if not WHOLLY:  # the levels must not give a space back
        in_spaces = rb"(?:(?:%s){0,%d}(?!%s)%s| {%d})" % (
            level,
            _DEEPEST_LEVEL,
            level,
            after,
            wanted.size * _DEEPEST_LEVEL,
        )
    if wanted.style:
        return in_spaces + _NO_STAR
    return in_spaces + _NO_STAR + (rb"| *~\t" if wanted.size != wanted.tab_width else rb"| +~\t|\t+~ ")


def _not_continued(grammar: Grammar) -> bytes:
    """At the start of a line. The commonest excuses, which are dearer in Python: it is in a macro, or ends a call."""
    if not grammar.has_semicolons:
        return b""
    plain = rb"""[^(){}"'/\n]*~"""
    ends_a_call = rb"""%s(?:(?:\(%s\)|"[^"\\\n]*~")%s){0,9}~\)""" % (plain, plain, plain)
    return rb"(?<!\\\n)" * grammar.has_pieces + rb"(?!%s)" % ends_a_call


def _free(grammar: Grammar) -> bytes:
    """After the blanks of a line that has no level."""
    closers = rb"\]|\)" if b"(" in grammar.lists else rb"\]"
    operator = grammar.free or grammar.operator or rb"(?!)"
    return rb"[ \t\n]|\Z|(?!%s)(?:%s)%s" % (closers, operator, rb"|\#" * grammar.has_directives)


def _steps(wanted: Wanted, grammar: Grammar) -> bytes:
    """Matches at the line above a suspect. Each further test on every line would add a tenth to a run."""
    blank = b" " if wanted.style == "space" else rb"\t" if wanted.style else rb"[ \t]"
    dash, hang = (rb"(?:(?P<dash>- )|(?!- ))", rb"(?(dash)  )") if grammar.bullet else (b"", b"")
    line = rb"\n(?P<blanks>%s*~)%s[^\n%s].*~" % (blank, dash, rb" \t*" + rb"\#" * grammar.has_directives)
    steps = (
        rb"(?:%s)\n+~(?=(?P=blanks)%s%s)" % (end, more, blank)
        for end, more in ((grammar.settled, hang), (grammar.opens, hang + wanted.one_level))
    )
    has_a_level = rb"%s[ \t]*~(?!%s)" % (_not_continued(grammar), _free(grammar))
    return rb"%s(?=\n+~(?P=blanks)%s)(?=(?P<gap>%s)%s)" % (line, blank, b"|".join(steps), has_a_level)
