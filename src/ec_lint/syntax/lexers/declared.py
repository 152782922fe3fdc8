"""The languages whose strings and comments are all made of the shared forms."""

from __future__ import annotations

from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote, block, delimited, fenced, line_comment, string
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, COMMENT, LITERAL
from ec_lint.text.patterns import compiled, end_of

_DOLLAR_HOLE = rb"\$\{"
_BACKQUOTED_NAME: Forms = ((rb"`[^`\n]{1,400}`", LITERAL),)


def _triple(quote: bytes, hole: bytes | None = None) -> Forms:
    return delimited(quote * 3, Quote(quote * 3, hole=hole))


JAVA: Forms = (*forms.SLASH_COMMENTS, *_triple(b'"'), *string(b'"'), *forms.CHARACTER)

KOTLIN: Forms = (
    *forms.SHEBANG,
    *forms.NESTED_SLASH_COMMENTS,
    *delimited(rb'"""(?<=\$""")', Quote(b'"""+', None)),
    *delimited(b'"""', Quote(b'"""+', None, hole=_DOLLAR_HOLE)),
    *string(b'"', hole=_DOLLAR_HOLE),
    *forms.CHARACTER,
    *_BACKQUOTED_NAME,
)

SCALA: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *delimited(rb'"""(?<=\w""")', Quote(b'"""+', rb"\$\$", hole=_DOLLAR_HOLE)),
    *delimited(b'"""', Quote(b'"""+', None)),
    *delimited(rb'"(?<=\w")', Quote(b'"', rb'\\.|\$[$"]', hole=_DOLLAR_HOLE, multiline=False)),
    *string(b'"'),
    *forms.CHARACTER,
    *_BACKQUOTED_NAME,
)

GROOVY: Forms = (
    *forms.SHEBANG,
    *forms.SLASH_COMMENTS,
    *_triple(b'"', _DOLLAR_HOLE),
    *_triple(b"'"),
    *string(b'"', hole=_DOLLAR_HOLE),
    *string(b"'"),
    *delimited(rb"\$/", Quote(rb"/\$", rb"\$[$/]")),
    *delimited(rb"/(?:(?<=[(,=~:\[]/)|(?<=[(,=~:] /)|(?<=return /))", Quote(b"/", rb"\\/")),
)

GO: Forms = (*forms.SLASH_COMMENTS, *block(b"`", b"`", LITERAL), *string(b'"'), *forms.CHARACTER)

RUST: Forms = (
    *forms.NESTED_SLASH_COMMENTS,
    *fenced(rb'r(?:(?<!\wr)|(?<=\b[bc]r))\#{0,255}"', lambda opener: opener[:0:-1]),
    *string(b'"', multiline=True),
    *forms.CHARACTER,
)

DART: Forms = (
    *forms.SHEBANG,
    *forms.NESTED_SLASH_COMMENTS,
    *fenced(rb"""r(?<!\wr)(?:'''|\"\"\"|'|")""", lambda opener: opener[1:]),
    *_triple(b'"', _DOLLAR_HOLE),
    *_triple(b"'", _DOLLAR_HOLE),
    *string(b'"', hole=_DOLLAR_HOLE),
    *string(b"'", hole=_DOLLAR_HOLE),
)

POWERSHELL: Forms = (
    (rb"`[^\s]", LITERAL),
    *block(rb"<\#", b"#>"),
    *line_comment(rb"\#(?<![\w$-]\#)"),
    *fenced(rb"""@["'](?=[ \t]*\n)""", lambda opener: b"\n" + opener[::-1]),
    *delimited(b'"', Quote(b'"', rb'`[\s\S]|""', hole=rb"\$\(")),
    *delimited(b"'", Quote(b"'", b"''")),
)

SQL: Forms = (
    *line_comment(rb"--"),
    *line_comment(rb"\#(?<![^\n]\#)(?=\s)"),
    *block(rb"/\*", b"*/"),
    *fenced(rb"\$(?<![\w$]\$)(?:[A-Za-z_]\w{0,60})?\$(?!\$)", lambda opener: opener),
    *delimited(rb"'(?<=\b[eE]')", Quote(b"'", rb"\\[\s\S]|''")),
    # Dialects differ on whether a backslash escapes. What follows the quote mostly tells.
    *delimited(b"'", Quote(b"'", rb"\\\\|\\'(?![,;)]|\s*\n|\s+(?:[A-Z]{2}|\|\|))|''")),
    *block(b'"', b'"', LITERAL),
    *_BACKQUOTED_NAME,
)

JSON: Forms = (*forms.SLASH_COMMENTS, *forms.PLAIN_STRINGS)

TOML: Forms = (
    *forms.HASH_COMMENT,
    *delimited(b'"""', Quote(b'"{3,5}')),
    *delimited(b"'''", Quote(b"'{3,5}", None)),
    *string(b'"'),
    *delimited(b"'", Quote(b"'", None, multiline=False)),
)

HCL: Forms = (
    *forms.HASH_COMMENT,
    *forms.SLASH_COMMENTS,
    *delimited(b'"', Quote(b'"', rb"\\.|\$\$\{|%%\{", hole=rb"[$%]\{", multiline=False)),
    *forms.heredoc(rb"<(?P<indented><)-?(?P<tag>[A-Za-z_][\w-]*)(?=[ \t]*\n)"),
)

CMAKE: Forms = (
    (rb"\\[^\n]", LITERAL),
    *fenced(rb"\#\[={0,100}\[", forms.long_bracket, COMMENT),
    *forms.HASH_COMMENT,
    *fenced(rb"\[(?<=[\s(]\[)={0,100}\[", forms.long_bracket),
    *string(b'"', multiline=True),
    *forms.plain_brackets(),
)

# A tab at the end of a line is an empty cell.
TSV: Forms = ((b"\t", BODY),)
CSV: Forms = delimited(rb'"(?<![^,;\n]")', Quote(b'"', b'""'))


def _read_properties(lexer: Lexer) -> None:
    """A value keeps the blanks at its end, whether `=`, `:` or a blank parts it from its key."""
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


PROPERTIES = _read_properties


def read_patch(lexer: Lexer) -> None:
    lexer.fill(0, len(lexer.text), BODY)
