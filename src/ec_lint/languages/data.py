"""Formats for data."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, delimited, string
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, COMMENT
from ec_lint.text.patterns import compiled, end_of

_TOML: Forms = (
    *forms.HASH_COMMENT,
    *delimited(b'"""', Quote(b'"{3,5}')),
    *delimited(b"'''", Quote(b"'{3,5}", None)),
    *string(b'"'),
    *delimited(b"'", Quote(b"'", None, multiline=False)),
)


def _read_properties(lexer: Lexer) -> None:
    """A value keeps the whitespace at its end, whether `=`, `:` or a blank parts it from its key."""
    lexer.code[:] = lexer.text.translate(AS_FREE)
    is_continued = False
    for line in compiled(rb"[ \t]*([^\n]*)\n?").finditer(lexer.text):
        content = line[1]
        if content.startswith((b"#", b"!")) and not is_continued:
            lexer.fill(*line.span(1), COMMENT)
            continue
        value = 0 if is_continued else end_of(rb"[^\s=:]*[ \t]*[=:]?[ \t]*", content, 0)
        lexer.fill(line.start(1) + value, line.end(1), BODY)
        is_continued = content.endswith(b"\\")


def _read_patch(lexer: Lexer) -> None:
    lexer.fill(0, len(lexer.text), BODY)


JSON = Language(
    "JSON",
    (*forms.SLASH_COMMENTS, *forms.PLAIN_STRINGS),
    Terminators(rb"[,:]"),
    lists=b"[{",
    commaless=b"",
    is_data=True,
    styles=(*styles.BASIC, styles.CONDITIONAL, styles.HABIT),
)
TOML = Language(
    "TOML",
    _TOML,
    LineEnds(rb","),
    is_data=True,
    lists=b"[{",
    styles=(*styles.BASIC, styles.NESTED_TABLES),
)
# A tab at the end of a line is an empty cell.
TSV = Language("TSV", ((b"\t", BODY),))
CSV = Language("CSV", delimited(rb'"(?<![^,;\n]")', Quote(b'"', b'""')))
PROPERTIES = Language("Properties", _read_properties)
PATCH = Language("Patch", _read_patch)
