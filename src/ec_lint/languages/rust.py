"""Rust."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import fenced, string
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import COMMENT
from ec_lint.text.patterns import compiled

_FORMS: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *fenced(rb'r(?:(?<!\wr)|(?<=\b[bc]r))\#{0,255}"', lambda opener: opener[:0:-1]),
    *string(b'"', multiline=True),
    *forms.CHARACTER,
)

# A run of `///` or `//!` lines, or a comment in `/** */`.
_DOC_COMMENT = rb"//[/!][^\n]*(?:\n[ \t]*//[/!][^\n]*){0,10000}|/\*[*!](?s:.*?)\*/"
_EXAMPLE = rb"(?s)(`{3,}|~{3,})[^\n]*(\n.*?)(?:\1|\Z)"
# Two blanks between two lines of one paragraph.
_HARD_BREAK = rb"(?<=[^\s/!*])  +(?=\n[ \t]*(?://[/!]|\*)?[ \t]*[^\s/*])"


def _read_rust(lexer: Lexer) -> None:
    """A doc comment is Markdown, and its examples are compiled and run."""
    lexer.run(_FORMS)
    text = lexer.text
    if b" \n" not in text and b"\t\n" not in text and b"/**" not in text and b"/*!" not in text:
        return
    for comment in compiled(_DOC_COMMENT).finditer(text):
        if lexer.code[comment.start()] != COMMENT:
            continue
        for blanks in compiled(_HARD_BREAK).finditer(text, *comment.span()):
            lexer.carry(*blanks.span(), "it is a hard line break in a doc comment")
        for example in compiled(_EXAMPLE).finditer(text, *comment.span()):
            for span in _data_of(text, *example.span(2), has_slashes=comment[0].startswith(b"//")):
                lexer.carry(*span, "it may be in a string of an example that is run")


def _data_of(text: bytes, start: int, end: int, has_slashes: bool) -> list[tuple[int, int]]:
    """The whitespace before the slashes is no part of an example."""
    if not has_slashes:
        return [(start, end)]
    return [blanks.span() for blanks in compiled(rb"(?<![ \t])[ \t]+(?=\n)").finditer(text, start, end)]


RUST = Language(
    "Rust",
    _read_rust,
    Terminators(tokens.OPERATOR_START + rb"|as\s", has_generics=True, annotation=rb"\#!?\[.*"),
    # `match size {`, `let cart = Cart {`, `use shop::{`, but not `impl Cart {`
    before_list=rb"\b(?:match|struct|enum|union|use)\b[^{}]*"
    rb"|^(?!.*\b(?:impl|trait|fn|mod|if|while|for)\b).*[A-Z]\w*|(?:\(|\blet )[\w:]*[A-Z]\w*|::",
    # A macro's body may be in a language of its own, and rustfmt leaves it as it is.
    unformatted=rb"\w! ?\{",
    styles=(*styles.BASIC, styles.GROUPED_ARGUMENTS),
)
