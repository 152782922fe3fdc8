"""SQL, whose dialects have too many kinds of block to follow."""

from __future__ import annotations

from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, block, delimited, fenced, line_comment
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_FORMS: Forms = (
    *line_comment(rb"--"),
    *line_comment(rb"\#(?<![^\n]\#)(?=\s)"),
    *block(rb"/\*", b"*/"),
    *fenced(rb"\$(?<![\w$]\$)(?:[A-Za-z_]\w{0,60})?\$(?!\$)", lambda opener: opener),
    *delimited(rb"'(?<=\b[eE]')", Quote(b"'", rb"\\[\s\S]|''")),
    # Dialects differ on whether a backslash escapes. What follows the quote mostly tells.
    *delimited(b"'", Quote(b"'", rb"\\\\|\\'(?![,;)]|\s*\n|\s+(?:[A-Z]{2}|\|\|))|''")),
    *block(b'"', b'"', LITERAL),
    *forms.BACKQUOTED_NAME,
)

SQL = Language(
    "SQL",
    _FORMS,
    checks_depth=False,
    has_semicolons=True,
    lists=b"",
    continuing_start=rb"(?i:end|exception|els)",
    suite=rb"^(?i:begin)",
)
