"""C#."""

from __future__ import annotations

import re

from ec_lint.languages import tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import LITERAL


def _csharp_string(lexer: Lexer, token: re.Match[bytes]) -> int:
    opener = token[0]
    if b"@" not in opener and opener.endswith(b'"""'):
        return forms.mask_until(lexer, token, opener.lstrip(b"$"), LITERAL)
    hole = rb"\{" if b"$" in opener else None
    if b"@" in opener:
        return Quote(b'"', rb'""|\{\{', hole=hole).read(lexer, token)
    return Quote(b'"', rb"\\.|\{\{", hole=hole, multiline=False).read(lexer, token)


_FORMS: Forms = (
    (rb"\#[ \t]*%s?" % forms.CONDITIONAL, forms.line_directive),
    *forms.SLASH_COMMENTS,
    (rb'@\$?"', _csharp_string),
    (rb'\$(?:@"|\${0,8}"{3,}|")', _csharp_string),
    (rb'"""+', _csharp_string),
    *forms.string(b'"'),
    *forms.CHARACTER,
)

CSHARP = Language(
    "C#",
    _FORMS,
    Terminators(tokens.OPERATOR_START, header=tokens.HEADER, has_generics=True, annotation=rb"\[.*"),
    # Also `x switch {` and `new Point(1) {`.
    before_list=tokens.BEFORE_A_VALUE + rb"|\[\]|\bswitch|\bwith|\bnew\b[^;{}=]*",
    switch=rb"switch\s*\(",
    case=tokens.CASE,
    label=tokens.LABEL,
    container=rb"namespace\b",
)
