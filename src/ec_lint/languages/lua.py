"""Lua's long brackets and strings."""

from __future__ import annotations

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
    keywords=forms.keyword_brackets(
        openers=rb"\b(?:function|then|do|repeat|else)\b", closers=rb"\b(?:end|until|else|elseif)\b"
    ),
    lists=b"{",
    parameters=rb"functio\x11.*[(,)]",
    lone_opener=b"the\x11",
    continuing_start=rb"[,.=<>~^%/*+-]|:(?!:)|(?:and|or)\b",
    unfinished_end=rb"[=<>~^%/*+-]|(?<!:):|(?<!\.\.)\.|\b(?:and|or|not|in|if|lseif|while|ntil|local|return)",
    label=rb"::",
)
