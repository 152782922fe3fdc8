"""GraphQL."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited, string
from ec_lint.syntax.marks import CARRIED

GRAPHQL = Language(
    "GraphQL",
    # A block string loses the indentation that its lines share, so it can move as a whole.
    (*forms.HASH_COMMENT, *delimited(b'"""', Quote(b'"""', rb'\\"""', mark=CARRIED)), *string(b'"')),
    LineEnds(rb"[|&=@]|implements\b", closing=rb"!", keywords="implements on"),
    lists=b"[({",
    commaless=b"[({",
    styles=styles.BASIC,
)
