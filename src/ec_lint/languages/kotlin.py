"""Kotlin and Groovy, which differ in their strings."""

from __future__ import annotations

from ec_lint.languages import braces, styles
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited, string, triple_quoted
from ec_lint.syntax.lexer import Forms

_KOTLIN: Forms = (
    *forms.SHEBANG,
    *forms.NESTED_SLASH_COMMENTS,
    *delimited(rb'"""(?<=\$""")', Quote(b'"""+', None)),
    *delimited(b'"""', Quote(b'"""+', None, hole=forms.DOLLAR_HOLE)),
    *string(b'"', hole=forms.DOLLAR_HOLE),
    *forms.CHARACTER,
    *forms.BACKQUOTED_NAME,
)
_GROOVY: Forms = (
    *forms.SHEBANG,
    *forms.SLASH_COMMENTS,
    *triple_quoted(b'"', forms.DOLLAR_HOLE),
    *triple_quoted(b"'"),
    *string(b'"', hole=forms.DOLLAR_HOLE),
    *string(b"'"),
    *delimited(rb"\$/", Quote(rb"/\$", rb"\$[$/]")),
    *delimited(rb"/(?:(?<=[(,=~:\[]/)|(?<=[(,=~:] /)|(?<=return /))", Quote(b"/", rb"\\/")),
)
# `private set`, `@Synchronized get() =`, and a primary constructor on a line of its own.
_ACCESSOR = (
    rb"(?:(?:@[\w:.]+(?:\([^()]*\))?|private|protected|internal|public|inline|actual) ){0,4}"
    rb"(?:[gs]et$|get\(\)(?:\s*[={:]|$)|set\(\w+(?::.*)?\)\s*[={]|constructor\((?!.*(?:\) ?:|\{)))"
)


def _language(name: str, lexer: Forms) -> Language:
    return Language(
        name,
        lexer,
        before_list=rb"\benum\b[^{}]*",
        parameters=rb"\{[^{}]*->",
        continuing_start=braces.OPERATOR_START + rb"|->|(?:where|by|as|extends|implements|throws)\b|" + _ACCESSOR,
        annotation=rb"@[\w:.]+(?:\((?!.*\) [gs]et\().*\))?",
        unfinished_end=braces.OPERATOR_END + rb"|:|->|\s(?:to|and|or|by|in|as|else)",
        infix_end=rb"(?<!\bva[lr])(?<!\breturn)(?<=[\w)\]}\x01]) [a-z]\w*",
        has_generics=True,
        header=braces.HEADER,
        switch=braces.SWITCH,
        case=braces.CASE,
        label=rb"\w+:(?!:)",
        styles=(*styles.USUAL, styles.SECTION, styles.DEEP_LIST),
    )


KOTLIN, GROOVY = _language("Kotlin", _KOTLIN), _language("Groovy", _GROOVY)
