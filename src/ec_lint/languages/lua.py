"""Lua's long brackets and strings."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import COMMENT

_FORMS: Forms = (
    *forms.SHEBANG,
    *forms.fenced(rb"--\[={0,100}\[", forms.long_bracket, COMMENT),
    *forms.line_comment(rb"--"),
    *forms.fenced(rb"\[={0,100}\[", forms.long_bracket),
    *((quote, Quote(quote, rb"\\z\s*|\\[\s\S]", multiline=False).read) for quote in (b'"', b"'", b"`")),
)

LUA = Language(
    "Lua",
    _FORMS,
    LineEnds(
        rb"[,.=<>~^%/*+&|-]|:(?!:)|(?:and|or|in)\b",
        closing=rb"\.\.\.|::",
        keywords="and for goto if in local not or return while",
        may_lead=rb"(?!::)%s|%s" % (tokens.OTHER_SIGN, tokens.STRING),
        may_trail=tokens.closer(b"elseif") + b"|" + tokens.closer(b"until"),
    ),
    keywords=forms.keyword_brackets(
        openers=rb"\b(?:function|then|do|repeat|else)\b", closers=rb"\b(?:end|until|else|elseif)\b"
    ),
    lists=b"{",
    commaless=b"",
    parameters=tokens.opener(b"function") + rb".*[(,)]",
    lone_opener=tokens.opener(b"then"),
    label=rb"::",
    styles=(*styles.USUAL, styles.LITERAL_AT_MARGIN),
)
