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
_NO_STAR = rb"(?!\*(?:[ \t\n/]|\*+\W))"


def suspects(text: bytes, wanted: Wanted) -> list[int]:
    """Their starts, in order."""
    off_level, stepping = _searches(wanted, wanted.style == "space" and TAB in text)
    if off_level is None:
        return []
    text = b"\n;\n" + text  # so that the first line has one above it
    starts = [found.start() + 1 for found in off_level.finditer(text)]
    if stepping and (steps := [found.end("gap") for found in stepping.finditer(text)]):
        starts = sorted({*starts, *steps})
    grammar = wanted.grammar
    if grammar and grammar.has_semicolons:
        return [start - 3 for start in starts if not is_excused(text, start, wanted, grammar)]
    return [start - 3 for start in starts]


@cache
def _searches(wanted: Wanted, has_wrong_tabs: bool) -> tuple[re.Pattern[bytes] | None, re.Pattern[bytes] | None]:
    grammar = wanted.grammar
    wrong = rb"\t*~ +~\t" if wanted.style == "tab" else rb" *~\t" * has_wrong_tabs
    if grammar is None and wanted.style == "tab":
        wrong += rb"| {%d}" % wanted.tab_width
    wrong = wrong and rb"(?:%s)[ \t]*~[^ \t\n]" % wrong
    if not grammar or not (wanted.checks_size or wanted.style == "tab"):
        return _compiled(rb"\n" + wrong) if wrong else None, None
    off = _off_the_levels(wanted)
    has_a_level = rb"%s[ \t]*~(?!%s)" % (_not_continued(grammar), _free(grammar))
    # The look-ahead turns most lines away before any alternative is tried, which is three times as fast.
    either = rb"(?=%s%s)(?:%s|(?=%s)%s)" % (off, rb"| *~\t" * has_wrong_tabs, wrong or rb"(?!)", off, has_a_level)
    return _compiled(rb"\n" + either), _compiled(_steps(wanted, grammar)) if wanted.checks_size else None


def _compiled(pattern: bytes) -> re.Pattern[bytes]:
    """Here `~` after a repeat says that it gains nothing by giving back."""
    return compiled(b"(?m)" + pattern.replace(b"~", WHOLLY))


def _off_the_levels(wanted: Wanted) -> bytes:
    if wanted.uses_tabs:
        return rb"\t*~ " + _NO_STAR if wanted.size == wanted.tab_width else rb"[ \t]"
    level = b" " * wanted.size
    in_spaces = rb"(?:%s){0,%d}~ " % (level, _DEEPEST_LEVEL)
    if not WHOLLY:  # the levels must not give a space back
        in_spaces = rb"(?:(?:%s){0,%d}(?!%s) | {%d})" % (level, _DEEPEST_LEVEL, level, wanted.size * _DEEPEST_LEVEL)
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
    """Matches at the line above a suspect."""
    directive = rb"\#" * grammar.has_directives
    gap = rb"\n(?:[ \t]*~\n%s)*~" % (rb"|[ \t]*~\#.*~(?<!\\)\n" * grammar.has_directives)
    hang = rb"(?(dash)  )" * bool(grammar.bullet)
    steps = (
        rb"(?:%s)%s(?=(?P=blanks)%s[ \t])" % (end, gap, more)
        for end, more in ((grammar.settled, hang), (grammar.opens, hang + wanted.one_level))
    )
    line = rb"\n(?P<blanks>[ \t]*~)%s[^ \t\n%s].*~" % (rb"(?P<dash>- )?" * bool(grammar.bullet), directive)
    is_followed_deeper = rb"(?=\s*(?:\n(?P=blanks)[ \t]%s))" % (directive and b"|" + directive)
    has_a_level = rb"%s[ \t]*~(?!%s)" % (_not_continued(grammar), _free(grammar))
    return rb"%s%s(?=(?P<gap>%s)%s)" % (line, is_followed_deeper, b"|".join(steps), has_a_level)
