"""CSS, SCSS and Less."""

from __future__ import annotations

from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_SHARED: Forms = (
    *forms.STAR_COMMENT,
    # An unquoted address may hold `//`, `/*` and unpaired quotes.
    (rb"""\((?<=url\()(?![ \t]*["'$@#])[^()\n]*\)""", LITERAL),
    (rb"\\[^\n]", LITERAL),
)
_CSS: Forms = (*_SHARED, *forms.PLAIN_STRINGS)
_SCSS: Forms = (
    *_SHARED,
    *forms.line_comment(rb"//"),
    *forms.string(b'"', hole=rb"\#\{"),
    *forms.string(b"'", hole=rb"\#\{"),
)


def _language(name: str, lexer: Forms) -> Language:
    return Language(name, lexer, Terminators(rb","), lists=b"")


CSS, SCSS = _language("CSS", _CSS), _language("SCSS", _SCSS)
