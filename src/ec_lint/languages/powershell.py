"""PowerShell."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax.forms import Quote, block, delimited, fenced, line_comment
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_FORMS: Forms = (
    (rb"`[^\s]", LITERAL),
    *block(rb"<\#", b"#>"),
    *line_comment(rb"\#(?<![\w$-]\#)"),
    *fenced(rb"""@["'](?=[ \t]*\n)""", lambda opener: b"\n" + opener[::-1]),
    *delimited(b'"', Quote(b'"', rb'`[\s\S]|""', hole=rb"\$\(")),
    *delimited(b"'", Quote(b"'", b"''")),
)

POWERSHELL = Language(
    "PowerShell",
    _FORMS,
    LineEnds(
        rb"[,|]|&&|-[A-Za-z]",
        # An argument may be a path or a pattern.
        closing=rb"\+\+|--|[*?/\\:](?<!\s[/])|\s\.\.?",
        may_trail=rb"\s-(?i:and|or|xor|not|f|join|split|replace|band|bor|is|as|"
        rb"[ci]?(?:eq|ne|gt|ge|lt|le|(?:not)?(?:like|match|contains|in)))|\s[*.]",
    ),
    lists=b"",
    commaless=b"({",
    styles=(*styles.USUAL, styles.LEVEL_PER_BRACKET, styles.LITERAL_AT_MARGIN),
)
