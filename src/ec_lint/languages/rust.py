"""Rust."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import fenced, string
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *fenced(rb'r(?:(?<!\wr)|(?<=\b[bc]r))\#{0,255}"', lambda opener: opener[:0:-1]),
    *string(b'"', multiline=True),
    *forms.CHARACTER,
)

RUST = Language(
    "Rust",
    _FORMS,
    has_semicolons=True,
    # `match size {`, `let cart = Cart {`, `use shop::{`, but not `impl Cart {`
    before_list=rb"\b(?:match|struct|enum|union|use)\b[^{}]*"
    rb"|^(?!.*\b(?:impl|trait|fn|mod|if|while|for)\b).*[A-Z]\w*|(?:\(|\blet )[\w:]*[A-Z]\w*|::",
    continuing_start=braces.OPERATOR_START + rb"|as\s",
    has_generics=True,
    annotation=rb"\#!?\[.*",
    # A macro's body may be in a language of its own, and rustfmt leaves it as it is.
    unformatted=rb"\w! ?\{",
    styles=(styles.ALIGNED, styles.GROUPED_ARGUMENTS),
)
