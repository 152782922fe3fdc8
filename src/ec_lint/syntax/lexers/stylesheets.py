"""CSS, SCSS and Less."""

from __future__ import annotations

from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_SHARED: Forms = (
    *forms.STAR_COMMENT,
    # An unquoted address may hold `//`, `/*` and unpaired quotes.
    (rb"""\((?<=url\()(?![ \t]*["'$@#])[^()\n]*\)""", LITERAL),
    (rb"\\[^\n]", LITERAL),
)
CSS: Forms = (*_SHARED, *forms.PLAIN_STRINGS)
SCSS: Forms = (
    *_SHARED,
    *forms.line_comment(rb"//"),
    *forms.string(b'"', hole=rb"\#\{"),
    *forms.string(b"'", hole=rb"\#\{"),
)
