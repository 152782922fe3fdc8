"""Go."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import block, string
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL, SAMPLE

_FORMS: Forms = (
    # The go command reads these only at the margin.
    (rb"/(?<![^\n]/)/(?:line |go:generate )[^\n]*", SAMPLE),
    *forms.SLASH_COMMENTS,
    *block(b"`", b"`", LITERAL),
    *string(b'"'),
    *forms.CHARACTER,
)

GO = Language(
    "Go",
    _FORMS,
    LineEnds(closing=rb"\+\+|--", keywords="chan const defer func go goto interface map range struct type var"),
    # gofmt puts no space before the brace of a value:  `Point{`
    before_list=rb"[,:]|[\w\]}](?=\{)",
    # Within parentheses a line ends only after a comma or an operator, unless they group declarations.
    lists=b"[(",
    commaless=b"({",
    switch=rb"\b(?:switch|select)\b",
    case=tokens.CASE,
    has_flush_cases=True,
    label=rb"\w+:$",
    styles=(styles.CASE_LAYOUT, *styles.BASIC),
)
