"""R."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, fenced, string
from ec_lint.syntax.lexer import Forms


def _raw_closer(opener: bytes) -> bytes:
    """Of `r"--(`."""
    return PAIRS[opener[-1:]] + opener[1:-1] + opener[:1]


_FORMS: Forms = (
    *forms.HASH_COMMENT,
    *(form for quote in (b'"', b"'") for form in fenced(quote + rb"(?<=\b[rR].)-{0,20}[(\[{]", _raw_closer)),
    *string(b'"', multiline=True),
    *string(b"'", multiline=True),
    *string(b"`", multiline=True),
    *forms.skip(rb"%[^%\s]{0,20}%"),
)

R = Language(
    "R",
    _FORMS,
    LineEnds(rb"[,|&%]", closing=rb"\.", keywords="in repeat", header=rb"(?:if|for|while|function)\s*\("),
    lists=b"",
    styles=(*styles.BASIC, styles.GROUPED_ARGUMENTS, styles.STACKED_HEADERS),
)
