"""Swift."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import LITERAL

_HOLE = rb"\\\("
_ESCAPE = rb"\\[^(]"

_FORMS: Forms = (
    *forms.fenced(rb'\#\#{0,15}(?:"""(?=[ \t]*\n)|"|/)', lambda opener: opener[::-1]),
    (rb"\#%s" % forms.CONDITIONAL, forms.line_directive),
    *forms.NESTED_SLASH_COMMENTS,
    *forms.BACKQUOTED_NAME,
    *forms.delimited(b'"""', Quote(b'"""', _ESCAPE, hole=_HOLE)),
    *forms.delimited(b'"', Quote(b'"', _ESCAPE, hole=_HOLE, multiline=False)),
    (rb"/(?:(?<=[(,=:] /)|(?<=\(/))(?![ /*])(?:[^/\\\n]|\\.){1,200}/", LITERAL),
)
_KEYWORDS = """actor any as associatedtype await case class convenience enum extension fileprivate final for func guard
if import in indirect inout internal is lazy let mutating nonisolated open override package private protocol public
required return some static struct switch throw try typealias var weak where while"""

SWIFT = Language(
    "Swift",
    _FORMS,
    LineEnds(
        tokens.OPERATOR_START + rb"|->|(?:where|throws|rethrows|async|as|is|in|else)\b(?!\slet)",
        closing=tokens.POSTFIX_OR_OPTIONAL,
        keywords=_KEYWORDS,
        may_lead=tokens.OTHER_SIGN,
        # `try?`, `as!`, `@objc(name)`, `private(set)`
        may_trail=rb"\b(?:try|as)[?!]|\S +@\w+(?:\(.*\))?|\(set\)",
        has_generics=True,
    ),
    parameters=rb"\{.*\bin",
    switch=tokens.SWITCH,
    case=rb"@unknown\b|" + tokens.CASE,
    has_flush_cases=True,
    label=rb"\w+:$",
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
