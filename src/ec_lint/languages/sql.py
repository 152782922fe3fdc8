"""SQL, whose dialects have too many kinds of block to follow."""

from __future__ import annotations

from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, block, delimited, fenced, line_comment
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

# The rest of `COPY people FROM stdin WITH (FORMAT csv);`, and the line that ends its rows.
_FROM_INPUT = rb"(?i:rom\s+stdin\b(?:\s*(?:with\s*)?\([^()]{0,400}\))?)"
_END_OF_ROWS = rb"\n\\\.(?![^\n])"
_IN_ROWS = "it is in the rows of a COPY"

_FORMS: Forms = (
    *line_comment(rb"--"),
    *line_comment(rb"\#(?<![^\n]\#)(?=\s)"),
    *block(rb"/\*", b"*/"),
    *fenced(rb"\$(?<![\w$]\$)(?:[A-Za-z_]\w{0,60})?\$(?!\$)", lambda opener: opener),
    *delimited(rb"'(?<=\b[eE]')", Quote(b"'", rb"\\[\s\S]|''")),
    # Dialects differ on whether a backslash escapes. What follows the quote mostly tells.
    *delimited(b"'", Quote(b"'", rb"\\\\|\\'(?![,;)]|\s*\n|\s+(?:[A-Z]{2}|\|\|))|''")),
    *block(b'"', b'"', LITERAL),
    *block(b"`", b"`", LITERAL),
    # `[order details]`, but not the brackets of `sizes[1]` or `ARRAY [a, b]`
    (rb"\[(?<![\w)\]]\[)(?<!(?i:array) \[)[A-Za-z_ \x80-\xff][^\[\]]{0,128}\]", LITERAL),
    *(form for first in (b"F", b"f") for form in forms.carried(first + _FROM_INPUT, _IN_ROWS, _END_OF_ROWS)),
)

SQL = Language(
    "SQL",
    _FORMS,
    Terminators(rb"(?i:end|exception|els)"),
    checks_depth=False,
    lists=b"",
    suite=rb"^(?i:begin)",
)
