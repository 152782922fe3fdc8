"""Nix."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited
from ec_lint.syntax.lexer import Forms
from ec_lint.text.patterns import compiled

_HOLE = forms.DOLLAR_HOLE
_FORMS: Forms = (
    *forms.HASH_COMMENT,
    *forms.STAR_COMMENT,
    *delimited(rb"''(?<![\w']'')", Quote(b"''", rb"''['$]|''\\.|\$\$", hole=_HOLE)),
    *delimited(b'"', Quote(b'"', rb"\\[\s\S]|\$\$", hole=_HOLE)),
    *forms.skip(rb":(?<=\w:)//[\w%/?:@&=+$,.!~*#-]+"),  # an address needs no quotes
)
_with_brackets = forms.keyword_brackets(openers=rb"(?<![\w.'-])let(?![\w'-])", closers=rb"(?<![\w.'-])in(?![\w'-])")
_STOPS = rb"(?<![\w.'-])(?:with|assert)(?![\w'-])|[;(){}\[\]%s]" % (tokens.OPENS + tokens.CLOSES)


def _with_keywords(mask: bytes) -> bytes:
    """The semicolon of `with a;` or `assert a;` ends no binding, so it becomes a colon."""
    mask_with_brackets, waiting = bytearray(_with_brackets(mask)), [0]
    for stop in compiled(_STOPS).finditer(mask_with_brackets):
        if stop[0] == b";":
            if waiting[-1]:
                mask_with_brackets[stop.start()] = ord(":")
                waiting[-1] -= 1
        elif stop[0] in b"({[" + tokens.OPENS:
            waiting.append(0)
        elif stop[0] in b")}]" + tokens.CLOSES:
            del waiting[max(len(waiting) - 1, 1) :]
        else:
            waiting[-1] += 1
    return bytes(mask_with_brackets)


NIX = Language(
    "Nix",
    _FORMS,
    Terminators(rb"[,?:.+|&]|//|(?:then|else|or)\b", blocks_are_values=True),
    keywords=_with_keywords,
    lone_opener=b"",
    commaless=b"[",
    styles=styles.BASIC,
)
