"""Scala, with braces or without."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited, string
from ec_lint.syntax.lexer import Forms

_FORMS: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *delimited(rb'"""(?<=\w""")', Quote(b'"""+', rb"\$\$", hole=forms.DOLLAR_HOLE)),
    *delimited(b'"""', Quote(b'"""+', None)),
    *delimited(rb'"(?<=\w")', Quote(b'"', rb'\\.|\$[$"]', hole=forms.DOLLAR_HOLE, multiline=False)),
    *string(b'"'),
    *forms.CHARACTER,
    *forms.BACKQUOTED_NAME,
)

SCALA = Language(
    "Scala",
    _FORMS,
    LineEnds(
        tokens.OPERATOR_START + rb"|[-+*:!]{2,}\s|(?:extends|with|derives|yield|then|match)\b",
        closing=rb"\.\*|(?<=[\w\]])\*|\?\?\?",
        keywords="abstract case class def final implicit import lazy new object override private protected return"
        " sealed throw trait type val var",
        may_lead=tokens.OTHER_SIGN,
        # The name of an operator:  `list flatMap`
        may_trail=rb"(?<!\bva[lr])(?<!\bdef)(?<=[\w)\]}%s]) [a-z]\w*" % tokens.STRING,
        # The guard of a case or of a generator.
        waiting=rb"(?:case\b(?!.*=>)|.*<-).*\nif\b",
        header=tokens.PLAIN_HEADER,
        has_suites=True,
    ),
    before_list=rb"\.",
    lone_opener=b"",
    parameters=rb"\{.*=>",
    suite=rb"[=:]|=>|<-|\b(?:then|do|match|yield|for|try|catch|finally|else|if|while)|^(?:extension\b.*|given\b.*with)",
    indentation_is_syntax=True,
    container=rb"package\b",
    styles=(*styles.USUAL, styles.DEEP_LIST),
)
