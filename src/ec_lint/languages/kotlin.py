"""Kotlin and Groovy, which differ in their strings."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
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
# `total shouldBe`, `parent as?`
_NAMED_OPERATOR = rb"(?<!\bva[lr])(?<!\breturn)(?<=[\w)\]}!?%s]) (?!(?:continue|break)$)[a-z]\w*|\bas\?" % tokens.STRING
_KEYWORDS = """abstract actual as by class companion const data def enum expect final fun if import in inline inner
interface internal is lateinit new object open operator override private protected public return sealed static suspend
throw try typealias val var when where"""


def _language(name: str, lexer: Forms, label: bytes = b"") -> Language:
    return Language(
        name,
        lexer,
        LineEnds(
            tokens.OPERATOR_START + rb"|->|(?:where|by|as|extends|implements|throws)\b(?!\s*[:=])|" + _ACCESSOR,
            closing=tokens.POSTFIX_OR_OPTIONAL,
            keywords=_KEYWORDS,
            may_lead=tokens.OTHER_SIGN + rb"|!i[ns]\b|i[ns]\b(?!.*->)|instanceof\b",
            may_trail=_NAMED_OPERATOR + rb"|\bfun <.*>",
            header=tokens.PLAIN_HEADER,
            has_generics=True,
            annotation=rb"@[\w:.]+(?:\((?!.*\) [gs]et\().*\))?",
        ),
        before_list=rb"\benum\b[^{}]*",
        parameters=rb"\{[^{}]*->",
        switch=tokens.SWITCH,
        case=tokens.CASE,
        label=label,
        styles=(*styles.USUAL, styles.SECTION, styles.DEEP_LIST),
    )


KOTLIN, GROOVY = _language("Kotlin", _KOTLIN), _language("Groovy", _GROOVY, tokens.LABEL)
