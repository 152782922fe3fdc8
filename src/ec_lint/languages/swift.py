"""Swift."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_HOLE = rb"\\\("
_ESCAPE = rb"\\[^(]"

_FORMS: Forms = (
    *forms.fenced(rb'\#\#{0,15}(?:"""(?=[ \t]*\n)|"|/)', lambda opener: opener[::-1]),
    (rb"\#%s" % forms.CONDITIONAL, forms.line_directive),
    *forms.NESTED_SLASH_COMMENTS,
    *forms.delimited(b'"""', Quote(b'"""', _ESCAPE, hole=_HOLE)),
    *forms.delimited(b'"', Quote(b'"', _ESCAPE, hole=_HOLE, multiline=False)),
    (rb"/(?:(?<=[(,=:] /)|(?<=\(/))(?![ /*])(?:[^/\\\n]|\\.){1,200}/", LITERAL),
)

SWIFT = Language(
    "Swift",
    _FORMS,
    parameters=rb"\{.*\bin",
    continuing_start=braces.OPERATOR_START + rb"|->|(?:where|throws|async|as|else)\b(?!\slet)",
    unfinished_end=braces.OPERATOR_END + rb"|:|->|\b(?:where|guard|if|while|case|try|await|throw|return)",
    has_generics=True,
    switch=braces.SWITCH,
    case=rb"@unknown\b|" + braces.CASE,
    label=rb"\w+:$",
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
