"""Scala, with braces or without."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited, string
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *delimited(rb'"""(?<=\w""")', Quote(b'"""+', rb"\$\$", hole=forms.DOLLAR_HOLE)),
    *delimited(b'"""', Quote(b'"""+', None)),
    *delimited(rb'"(?<=\w")', Quote(b'"', rb'\\.|\$[$"]', hole=forms.DOLLAR_HOLE, multiline=False)),
    *string(b'"'),
    *forms.CHARACTER,
    *forms.BACKQUOTED_NAME,
)

SCALA = Language(
    "Scala",
    _FORMS,
    before_list=rb"\.",
    lone_opener=b"",
    parameters=rb"\{.*=>",
    continuing_start=braces.OPERATOR_START
    + rb"|[-+*]{2}\s|\(|(?:extends|with|derives|else|catch|finally|yield|then)\b",
    unfinished_end=rb"[\\.=&|+-]|\s[-+*/%^<>?:!~|&=#@]+|\s(?:extends|with)",
    header=braces.HEADER,
    suite=rb"[=:]|=>|<-|\b(?:then|do|match|yield|for|try|catch|finally|else|if|while)|^(?:extension\b.*|given\b.*with)",
    indentation_is_syntax=True,
    container=rb"package\b",
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
