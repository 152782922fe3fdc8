"""Dart."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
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
    Terminators(tokens.OPERATOR_START, header=tokens.HEADER, has_generics=True, annotation=rb"@[\w.]+(?:\(.*|\s+@.*)?"),
    # Also `const {`, `<String, int>{` and `=> switch (a) {`.
    before_list=tokens.BEFORE_A_VALUE + rb"|\bconst|>(?=\{)|=>|\S\s+switch\s*\(.*",
    switch=tokens.SWITCH,
    case=tokens.CASE,
    label=tokens.LABEL,
    styles=(*styles.USUAL, styles.DEEP_LIST, styles.BRANCH),
)
