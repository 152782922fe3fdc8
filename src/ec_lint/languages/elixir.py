"""Elixir."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, Quote, string
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import CARRIED, LITERAL
from ec_lint.text.patterns import compiled

_HOLE = rb"\#\{"


def _sigil(lexer: Lexer, token: re.Match[bytes]) -> int:
    """`~r/a/`. One in capitals has no interpolation. Its brackets do not nest."""
    opener, hole = token["opener"], _HOLE if token[0][1:2].islower() else None
    if len(opener) > 1:
        return _heredoc(lexer, token, hole)
    return Quote(re.escape(PAIRS.get(opener, opener)), hole=hole).read(lexer, token)


def _heredoc(lexer: Lexer, token: re.Match[bytes], hole: bytes | None = _HOLE) -> int:
    """It is read relative to its last line, so it can move as a whole, unless a hole has lines of its own."""
    closer = rb"\n[ \t]*" + token[0][-3:]
    end = Quote(closer, rb"\\[^\n]" if hole else None, hole=hole).end(lexer, token.start(), token.end())
    has_long_hole = hole and compiled(rb"\#\{[^}\n]*\n").search(lexer.text, token.end(), end)
    return lexer.fill(token.start(), end, LITERAL if has_long_hole else CARRIED)


_FORMS: Forms = (
    *forms.HASH_COMMENT,
    (rb"\?(?<![\w?!]\?)\\?[^\s]", LITERAL),
    (rb"""~(?:[a-z]|[A-Z][A-Z\d]*)(?P<opener>"{3}|'{3}|["'/|(\[{<])""", _sigil),
    (b'"' * 3, _heredoc),
    (b"'" * 3, _heredoc),
    *string(b'"', multiline=True, hole=_HOLE),
    *string(b"'", multiline=True, hole=_HOLE),
)
_WORD = rb"(?<![\w.:@])(?:%s)(?![\w:?!])"
_DIVIDERS = b"else|rescue|catch|after"

ELIXIR = Language(
    "Elixir",
    _FORMS,
    LineEnds(
        rb"[|,=]|&&|::|\+\+|<>|(?:when|and|or|in)\s",
        # `valid?`, `fetch!`, the end of a bitstring, and the head of a function.
        closing=rb"(?<=\w)[?!]|(?<=\S)>>|^ >>|->",
        keywords="and in not or when",
    ),
    keywords=forms.keyword_brackets(openers=_WORD % (b"do|fn|" + _DIVIDERS), closers=_WORD % (b"end|" + _DIVIDERS)),
    lists=b"[{",
    commaless=b"",
    lone_opener=b"",
    parameters=tokens.opener(b"fn") + rb".*->",
    # The body of a clause.
    suite=rb"->",
    styles=(styles.BRANCH, *styles.BASIC, styles.GROUPED_ARGUMENTS),
)
