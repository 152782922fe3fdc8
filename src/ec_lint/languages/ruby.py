"""Ruby."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.languages.perl_like import DATA, LINE_START, QUOTED_TAG, expects_operand, until_line
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import LITERAL

_HOLE = rb"\#\{"


def _expects_operand(lexer: Lexer, offset: int) -> bool:
    return forms.first_on_line(lexer.text, offset) or expects_operand(lexer, offset)


def _slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not _expects_operand(lexer, token.start()):
        return token.end()
    return Quote(b"/", hole=_HOLE).read(lexer, token)


def _percent(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if not _expects_operand(lexer, start):
        return start + 1
    hole = None if token[0][1:-1] in (b"q", b"w", b"i", b"s") else _HOLE
    return lexer.fill(start, forms.bracketed(lexer, start, token.end() - 1, hole), LITERAL)


def _character(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not _expects_operand(lexer, token.start()):
        return token.start() + 1
    return lexer.fill(token.start(), token.end(), LITERAL)


_FORMS: Forms = (
    *forms.HASH_COMMENT,
    (rb"=%sbegin\b" % LINE_START, lambda lexer, token: until_line(lexer, token, b"=end")),
    *DATA,
    (rb"""\$['"`/\\?]""", LITERAL),
    (rb":(?<![\w:)\"'].)(?:/|%|`|<<)(?![\w(\[{])", LITERAL),
    (rb":(?<=[ (,]:)[-+*<>=&|^]{1,3}(?=\n)", LITERAL),  # `alias before? :<` is no unfinished comparison
    *forms.skip(rb"`(?:(?<=def `)|(?<=\.`))"),
    *forms.string(b'"', multiline=True, hole=_HOLE),
    *forms.string(b"`", multiline=True, hole=_HOLE),
    *forms.string(b"'", multiline=True),
    *forms.heredoc(
        rb"<<(?<![\w)\]]<<)(?P<indented>[~-]?)(?P<tag>%s|(?<=[~-])\w+|(?!self\b)[A-Za-z_]\w*)" % QUOTED_TAG, _HOLE
    ),
    (rb"/", _slash),
    (rb"%[qQwWiIrsx]?[^\w\s\x80-\xff]", _percent),
    (rb"\?(?<![\w)\]].)\\?[^\w\s](?!\w)", _character),
)
# Where `if` and its kin open a block. After an expression they are modifiers:  `return if done`
# What stands before a keyword that starts an expression, and is no modifier:  `size = if`, but not `go if`
_START = (
    rb"(?:^|[=(;\[,]|&&|\|\||<<|=>|[ ][-+*?:][ ]|\w:[ ]"
    rb"|\b(?:private|protected|private_class_method|then|else|do)\b)[ \t]*"
)
_WHOLE_WORD = rb"\b(?![?!:])"
# `def area = width * height` has no end.
_ENDLESS = rb"[ \t]+[^\s(]+(?:\([^\n]*?\))?[ ]+=\s"
_OPENERS = (
    _START + rb"(?:(?:while|until|for)\b(?![^\n]*\bdo\b)|if|unless|case|class|module)",
    rb"(?<![\w.:@$])(?<!def )(?:do|begin|else|elsif|def(?!%s))" % _ENDLESS,
    rb"^[ \t]*(?:rescue|ensure)",
)
_CLOSERS = (rb"(?<![\w:@$])(?<![^.]\.)(?<!def )(?:end|else|elsif)", rb"^[ \t]*(?:rescue|ensure)")
_DO, _BEGIN, _ELSE = tokens.opener(b"do"), tokens.opener(b"begin"), tokens.divider(b"else")

RUBY = Language(
    "Ruby",
    _FORMS,
    LineEnds(
        rb"[,.]|&[.&]|\|\|",
        # `empty?`, `save!`, the symbol `:size=`, and the parameters of a block.
        closing=rb"(?<=\w)[?!]|(?<=[\w\]])=|(?<=[\w)*,])\|",
        keywords="alias and if in not or rescue then unless until when while",
    ),
    keywords=forms.keyword_brackets(*(rb"(?:%s)%s" % (b"|".join(one), _WHOLE_WORD) for one in (_OPENERS, _CLOSERS))),
    before_list=tokens.BEFORE_A_VALUE + rb"|=>|<<|[%+]|^",
    lone_opener=b"",
    # Also what follows `if`, `def`, `class` and their kin.
    parameters=rb"[{%s]\s*\|[^|]*\||%s(?<!\b%s)(?<!%s)(?<!%s).*" % (tokens.OPENS, tokens.OPENS, _DO, _ELSE, _BEGIN),
    switch=rb"\b" + tokens.opener(b"case"),
    case=rb"(?:when|in)\b|" + _ELSE,
    label=rb"(?:private|protected|public|module_function)$",
    container=rb"module\b|begin$",
    styles=(
        styles.FLUSH_CONTAINER,
        styles.CASE_LAYOUT,
        styles.SECTION,
        *styles.BASIC,
        styles.GROUPED_ARGUMENTS,
        styles.LITERAL_AT_MARGIN,
    ),
)
