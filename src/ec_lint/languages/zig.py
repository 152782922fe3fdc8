"""Zig."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import line_comment, string
from ec_lint.syntax.marks import LITERAL

ZIG = Language(
    "Zig",
    # A line of a long string starts with two backslashes. The whitespace before them is no part of it.
    (*line_comment(rb"//"), (rb"\\\\[^\n]*", LITERAL), *string(b'"'), *forms.CHARACTER),
    Terminators(rb"[.,?|&=<>^%/]|[-+*]+%?(?:\s|$)|(?:orelse|catch|and|or)\b|else\b(?! =>)"),
    # A container holds fields that end in commas beside declarations that end in semicolons.
    lists=b"[{",
    styles=styles.BASIC,
)
