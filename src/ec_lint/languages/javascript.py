"""JavaScript's regular expressions and JSX, which are told from operators by what precedes them."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.families.markup import Markup
from ec_lint.languages.language import Language
from ec_lint.languages.tags import with_attribute_brackets
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, CLOSE, COMMENT, ELEMENT, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_BEFORE_AN_OPERAND = frozenset(
    b"await case default delete do else in instanceof new of return throw typeof void yield".split()
)
_REGEX = rb"/(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,20000}\]){1,20000}/"
# Not an element: type parameters, as in `<T,>(`, `<T extends U>(` and `<T>(x) =>`.
_ELEMENT = (
    rb"<(?:>|[A-Za-z_$][\w$.:-]*(?=[\s/><{])(?!\s+extends\s|\s*=|>\s*\((?:[^()<>\n]{0,200}\)\s*(?:=>|:)|\s*\w+\??:)))"
)


def _expects_operand(lexer: Lexer, offset: int) -> bool:
    word, tail = forms.word_before(lexer, offset)
    if tail.endswith((b"++", b"--")) or (tail.endswith(b"!") and compiled(rb"[\w)\]]!\Z").search(tail)):
        return False
    return not tail or word in _BEFORE_AN_OPERAND or tail[-1] in b"(,=:[!&|?{};+-*%<>~^" or tail.endswith(b"...")


def _slash(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if not _expects_operand(lexer, start) and not _follows_condition(lexer, start):
        return token.end()
    if regex := compiled(_REGEX).match(lexer.text, start):
        return lexer.fill(start, regex.end(), LITERAL)
    lexer.doubt(start)
    return line_end(lexer.text, start)


def _follows_condition(lexer: Lexer, offset: int) -> bool:
    before = lexer.code[max(offset - 120, 0) : offset]
    return compiled(rb"\b(?:if|while|for|with) ?\((?:[^()]|\([^()]*\))*\)\s*\Z").search(before) is not None


def _template(lexer: Lexer, token: re.Match[bytes]) -> int:
    """A hole that breaks the template's first line stays code, in parentheses, and so moves with its statement."""
    text, start, at = lexer.text, token.start(), token.end()
    is_on_first_line = True
    while stop := compiled(rb"\\[\s\S]|`|\$\{" + rb"|\n" * is_on_first_line).search(text, at):
        at = stop.end()
        if stop[0] == b"`":
            return lexer.fill(start, at, LITERAL)
        if stop[0] == b"${":
            at = lexer.read(at, b"{}")
            if is_on_first_line and at < len(text) and text.find(b"\n", stop.end(), at) >= 0:
                lexer.fill(start, stop.end(), LITERAL)
                lexer.code[stop.end() - 1], lexer.code[at - 1] = b"()"
                start = at
        elif stop[0].endswith(b"\n"):
            is_on_first_line = False
    lexer.doubt(token.start())
    return lexer.unclosed(start)


def _angle(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    if lexer.text[start - 1 : start] == b"<" or not _expects_operand(lexer, start):
        return token.end()
    if not compiled(_ELEMENT).match(lexer.text, start):
        return token.end()
    end = _element_end(lexer, start)
    lexer.code[start] = lexer.code[end - 1] = LITERAL  # an operand, to the code around it
    return end


def _element_end(lexer: Lexer, start: int) -> int:
    """JSX drops the whitespace around a line break in its text, so only attribute values are literals."""
    text, at, depth = lexer.text, start, 0
    while stop := compiled(rb"[<{]").search(text, at):
        _mask_text(lexer, at, stop.start())
        if stop[0] == b"{":
            at = lexer.read(stop.end(), b"{}")
            continue
        at = _tag_end(lexer, stop.start())
        step = -1 if text.startswith(b"</", stop.start()) else not text.startswith(b"/>", at - 2)
        lexer.code[at - 1] = ELEMENT if step > 0 else ord(";")
        if step < 0:
            lexer.code[stop.start()] = CLOSE
        else:
            lexer.code[stop.start() : at] = with_attribute_brackets(lexer.code[stop.start() : at])
        depth += step
        if depth <= 0:
            return at
    return lexer.unclosed(start)


def _tag_end(lexer: Lexer, start: int) -> int:
    at, unclosed = start, 0
    while stop := compiled(rb"""=>|[<>{"']|/\*|//[^\n]*""").search(lexer.text, at):
        _mask_text(lexer, at, stop.end() if stop[0] != b"{" else stop.start())
        at = stop.end()
        if stop[0] in (b"<", b">"):
            unclosed += 1 if stop[0] == b"<" else -1
            if not unclosed:
                return at
        elif stop[0] == b"{":
            at = lexer.read(at, b"{}")
            # In a tag a closing brace ends no statement.
            lexer.code[stop.start()], lexer.code[at - 1] = b"()"
        elif stop[0] in (b'"', b"'"):
            at = forms.mask_until(lexer, stop, stop[0], LITERAL)
        elif stop[0] == b"/*":
            at = forms.mask_until(lexer, stop, b"*/", COMMENT)
        elif stop[0].startswith(b"//"):
            lexer.fill(stop.start(), at, COMMENT)
    return lexer.unclosed(start)


def _mask_text(lexer: Lexer, start: int, end: int) -> None:
    lexer.code[start:end] = lexer.text[start:end].translate(AS_FREE)


WITHOUT_JSX: Forms = (
    *forms.SHEBANG,
    *forms.SLASH_COMMENTS,
    *forms.PLAIN_STRINGS,
    (rb"`[^`\\\n$]*`", LITERAL),
    (rb"`", _template),
    (rb"/", _slash),
)
_KEYWORDS = """abstract as asserts async await class const declare default delete enum export extends from function get
implements import in infer instanceof interface is keyof let namespace new of override private protected public readonly
return satisfies set static throw type typeof var yield"""


def _language(name: str, lexer: Forms) -> Language:
    language = Language(
        name,
        lexer,
        LineEnds(
            tokens.OPERATOR_START
            + rb"|(?:extends|implements|instanceof|in|as|satisfies|from)\s(?![=:])|(?:extends|implements|;)$",
            closing=tokens.POSTFIX,
            keywords=_KEYWORDS,
            may_lead=tokens.OTHER_SIGN + rb"|(?:is|of|with)\s",
            header=tokens.PLAIN_HEADER + rb"|with\s*\(",
            annotation=rb"@[\w.]+(?:\(.*\))?",
            has_generics=True,
        ),
        before_list=tokens.BEFORE_A_VALUE
        + rb"|\b(?:default|import|export|const|let|var|type|with)|\binterface\s[^{}()]*",
        switch=tokens.SWITCH,
        case=tokens.CASE,
        label=rb"\w+:\s*(?:$|(?:for|while|do|switch)\b)",
        # `(function () {`, `define(`, `})(this, function () {`, `namespace Shop {`
        container=rb"[;!+(]+\s*(?:function\b|\(\) =>)|define\(|\}\)?\(\s*(?:this|typeof|window)"
        rb"|(?:declare )?(?:namespace|module)\s",
        styles=(*styles.USUAL, styles.BRANCH),
    )
    language.in_elements = Language("JSX", lexer, Markup(), styles=styles.BASIC)
    language.in_elements.in_brackets = language
    return language


JAVASCRIPT = _language("JavaScript", (*WITHOUT_JSX, (rb"<(?=[A-Za-z_$>])", _angle)))
TYPESCRIPT = _language("TypeScript", WITHOUT_JSX)
