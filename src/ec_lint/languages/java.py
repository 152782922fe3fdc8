"""Java."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import string, triple_quoted
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (*forms.SLASH_COMMENTS, *triple_quoted(b'"'), *string(b'"'), *forms.CHARACTER)

JAVA = Language(
    "Java",
    _FORMS,
    has_semicolons=True,
    before_list=braces.BEFORE_A_VALUE + rb"|\[\]",
    continuing_start=braces.OPERATOR_START,
    has_generics=True,
    annotation=rb"@(?!interface)[\w.]+(?:\(.*|\s+@.*)?",
    header=braces.HEADER,
    switch=braces.SWITCH,
    case=braces.CASE,
    label=braces.LABEL,
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
