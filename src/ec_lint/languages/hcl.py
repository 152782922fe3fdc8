"""HCL, the language of Terraform."""

from __future__ import annotations

from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (
    *forms.HASH_COMMENT,
    *forms.SLASH_COMMENTS,
    *delimited(b'"', Quote(b'"', rb"\\.|\$\$\{|%%\{", hole=rb"[$%]\{", multiline=False)),
    *forms.heredoc(rb"<(?P<indented><)-?(?P<tag>[A-Za-z_][\w-]*)(?=[ \t]*\n)"),
)

HCL = Language("HCL", _FORMS, LineEnds(rb"[.?:|&]|if\s", closing=rb"\.\.\.|\.\*", keywords="if in"), commaless=b"[{")
