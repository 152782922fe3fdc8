"""Dart."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import fenced, string, triple_quoted
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (
    *forms.SHEBANG,
    *forms.NESTED_SLASH_COMMENTS,
    *fenced(rb"""r(?<!\wr)(?:'''|\"\"\"|'|")""", lambda opener: opener[1:]),
    *triple_quoted(b'"', forms.DOLLAR_HOLE),
    *triple_quoted(b"'", forms.DOLLAR_HOLE),
    *string(b'"', hole=forms.DOLLAR_HOLE),
    *string(b"'", hole=forms.DOLLAR_HOLE),
)

DART = Language(
    "Dart",
    _FORMS,
    has_semicolons=True,
    # Also `const {`, `<String, int>{` and `=> switch (a) {`.
    before_list=braces.BEFORE_A_VALUE + rb"|\bconst|>(?=\{)|=>|\S\s+switch\s*\(.*",
    continuing_start=braces.OPERATOR_START,
    has_generics=True,
    annotation=rb"@[\w.]+(?:\(.*|\s+@.*)?",
    header=braces.HEADER,
    switch=braces.SWITCH,
    case=braces.CASE,
    label=braces.LABEL,
    styles=(*styles.USUAL, styles.DEEP_LIST, styles.BRANCH),
)
