"""Lua's long brackets and strings."""

from __future__ import annotations

from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import COMMENT

LUA: Forms = (
    *forms.SHEBANG,
    *forms.fenced(rb"--\[={0,100}\[", forms.long_bracket, COMMENT),
    *forms.line_comment(rb"--"),
    *forms.fenced(rb"\[={0,100}\[", forms.long_bracket),
    *((quote, Quote(quote, rb"\\z\s*|\\[\s\S]", multiline=False).read) for quote in (b'"', b"'", b"`")),
)
