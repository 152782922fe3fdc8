"""CMake."""

from __future__ import annotations

from ec_lint.languages import tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import fenced, string
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import COMMENT, LITERAL

_FORMS: Forms = (
    (rb"\\[^\n]", LITERAL),
    *fenced(rb"\#\[={0,100}\[", forms.long_bracket, COMMENT),
    *forms.HASH_COMMENT,
    *fenced(rb"\[(?<=[\s(]\[)={0,100}\[", forms.long_bracket),
    *string(b'"', multiline=True),
    *forms.plain_brackets(),
)

CMAKE = Language(
    "CMake",
    _FORMS,
    # An argument may hang from its keyword.
    LineEnds(closing=rb".", may_trail=rb"^[A-Z_]+\s.*[^)]"),
    keywords=forms.keyword_brackets(
        openers=rb"^[ \t]*(?i:if|else|elseif|foreach|while|function|macro|block)(?=\s*\()",
        closers=rb"^[ \t]*(?i:else|elseif|end(?:if|foreach|while|function|macro|block))(?=\s*\()",
    ),
    parameters=tokens.OPENS + rb"\s*\(.*",
    commaless=b"(",
)
