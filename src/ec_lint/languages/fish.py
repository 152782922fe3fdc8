"""fish."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.marks import LITERAL

_FORMS = (
    (rb"\\[^\n]", LITERAL),
    *forms.line_comment(rb"\#(?<![^\s;&|(].)"),
    *forms.string(b"'", multiline=True),
    *forms.string(b'"', multiline=True, hole=rb"\$\("),
    # The whitespace within an entry is a part of it:  `{a, b c}`
    *forms.delimited(rb"\{", forms.Quote(rb"\}", nests=rb"\{")),
    *forms.plain_brackets(),
)
# A keyword counts only where a command starts:  `echo end` closes nothing, and `else if` opens one block.
_WORD_END = rb"(?![^\s;&|)<>])"
_OPENERS = (
    rb"(?:^(?<!\\\n)|[;&|(])[ \t]*(?:(?:and|or|not|time)[ \t]+){0,3}(?:function|if|else|while|for|switch|begin)",
    # The condition of `if begin`.
    rb"(?:(?<=\bif)|(?<=\bwhile))(?:[ \t]+not)?[ \t]+begin",
)

FISH = Language(
    "fish",
    _FORMS,
    # A word may end with any sign. `and` and `or` may go on from a condition.
    LineEnds(rb"[|&]", closing=rb"[^\\|&]|(?<!&)&", may_lead=rb"(?:and|or)\b"),
    keywords=forms.keyword_brackets(
        openers=b"|".join(opener + _WORD_END for opener in _OPENERS),
        closers=rb"(?:^(?<!\\\n)|[;&])[ \t]*(?:end|else)" + _WORD_END,
    ),
    lists=b"",
    free_brackets=b"(",
    parameters=tokens.OPENS + rb".*",
    switch=tokens.opener(b"switch"),
    case=rb"case\b",
    styles=(*styles.BASIC, styles.CASE_LAYOUT, styles.LEVEL_PER_BRACKET),
)
