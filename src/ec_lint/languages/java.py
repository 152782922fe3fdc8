"""Java."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import string, triple_quoted
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (*forms.SLASH_COMMENTS, *triple_quoted(b'"'), *string(b'"'), *forms.CHARACTER)

JAVA = Language(
    "Java",
    _FORMS,
    Terminators(
        tokens.OPERATOR_START,
        header=tokens.HEADER,
        has_generics=True,
        annotation=rb"@(?!interface)[\w.]+(?:\(.*|\s+@.*)?",
    ),
    before_list=tokens.BEFORE_A_VALUE + rb"|\[\]",
    switch=tokens.SWITCH,
    case=tokens.CASE,
    label=tokens.LABEL,
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
