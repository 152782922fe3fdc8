"""Elixir."""

from __future__ import annotations

import re

from ec_lint.languages import styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, Quote, delimited, string
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import CARRIED, LITERAL

_HOLE = rb"\#\{"


def _sigil(lexer: Lexer, token: re.Match[bytes]) -> int:
    """`~r/a/`. One in capitals has no interpolation. Its brackets do not nest."""
    opener, hole = token["opener"], _HOLE if token[0][1:2].islower() else None
    mark = CARRIED if len(opener) > 1 else LITERAL
    escape = None if mark == CARRIED and not hole else forms.BACKSLASH
    closer = (rb"\n[ \t]*" if mark == CARRIED else b"") + re.escape(PAIRS.get(opener, opener))
    return Quote(closer, escape, hole=hole, mark=mark).read(lexer, token)


_FORMS: Forms = (
    *forms.HASH_COMMENT,
    (rb"\?(?<![\w?!]\?)\\?[^\s]", LITERAL),
    (rb"""~(?:[a-z]|[A-Z][A-Z\d]*)(?P<opener>"{3}|'{3}|["'/|(\[{<])""", _sigil),
    # A heredoc is read relative to its last line, so it can move as a whole.
    *(form for quote in (b'"""', b"'" * 3) for form in delimited(quote, Quote(quote, hole=_HOLE, mark=CARRIED))),
    *string(b'"', multiline=True, hole=_HOLE),
    *string(b"'", multiline=True, hole=_HOLE),
)
_WORD = rb"(?<![\w.:@])(?:%s)(?![\w:?!])"
_DIVIDERS = b"else|rescue|catch|after"

ELIXIR = Language(
    "Elixir",
    _FORMS,
    keywords=forms.keyword_brackets(openers=_WORD % (b"do|fn|" + _DIVIDERS), closers=_WORD % (b"end|" + _DIVIDERS)),
    lists=b"[{",
    lone_opener=b"",
    parameters=rb"f\x11.*->",
    continuing_start=rb"[|,]|&&|::|\+\+|<>|(?:when|and|or)\s",
    unfinished_end=rb"[=~|&.+*/<\\]|\s-|[<=\s]>|\w:|::|<-|\s(?:when|and|or|in|not)",
    # The body of a clause.
    suite=rb"->",
    styles=(styles.BRANCH, styles.ALIGNED, styles.GROUPED_ARGUMENTS),
)
