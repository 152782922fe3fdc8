"""Dockerfiles and Makefiles."""

from __future__ import annotations

import re

from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, COMMENT, LITERAL, STATEMENT
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_INSTRUCTION = rb"(?:\A|\n)[ \t]*(?=[A-Za-z])"
# A continued line is joined with its indentation, which within quotes is data.
_DOCKER_QUOTES = [rb"%s(?:[^%s\\\n]|\\[\s\S]){0,20000}(?:%s|(?=\n))" % (quote, quote, quote) for quote in (b'"', b"'")]
_MAKE_VALUE = rb"(?m)^[^\n\t#=:]*(?::[^\n=#]*)?=(?:[^\n]*\\\n){0,2000}[^\n]*"


def _docker_comment(lexer: Lexer, token: re.Match[bytes]) -> int:
    if not forms.first_on_line(lexer.text, token.start()):
        return token.end()
    return lexer.fill(token.start(), line_end(lexer.text, token.end()), COMMENT)


_DOCKERFILE: Forms = (
    (rb"\#", _docker_comment),
    (rb"\\[^\s]", LITERAL),
    *((pattern, LITERAL) for pattern in _DOCKER_QUOTES),
    *forms.heredoc(rb"""<<(?<!<<<)(?P<indented>-?)(?P<tag>["']?[A-Za-z_][\w.-]*["']?)"""),
)


def _read_dockerfile(lexer: Lexer) -> None:
    lexer.forms = _DOCKERFILE
    lexer.read()
    escape = b"`" if compiled(rb"(?i)#\s*escape\s*=\s*`").match(lexer.text) else b"\\"
    starts = [
        start.end()
        for start in compiled(_INSTRUCTION).finditer(lexer.code)
        if not lexer.code.endswith(escape, 0, lexer.code_end_before(start.end()))
    ]
    lexer.code[:] = lexer.code.translate(AS_FREE)
    for start in starts:
        lexer.code[start] = STATEMENT


def _read_makefile(lexer: Lexer) -> None:
    """The whitespace that ends a variable's value is part of it."""
    text = lexer.text
    lexer.code[:] = text.translate(AS_FREE)
    for assignment in compiled(_MAKE_VALUE).finditer(text):
        value = assignment[0].partition(b"=")[2]
        if value.strip() and b"#" not in value:
            lexer.fill(assignment.end() - len(value), assignment.end(), BODY)
    at = 0
    while define := compiled(rb"(?m)^ *(?:(?:export|override) +)?define\b[^\n]*\n").search(text, at):
        closer = compiled(rb"(?m)^[ \t]*endef\b").search(text, define.end())
        at = lexer.fill(define.end(), closer.start(), BODY) if closer else lexer.unclosed(define.end(), BODY)


# Some authors indent the instructions of each stage.
DOCKERFILE = Language("Dockerfile", _read_dockerfile, checks_depth=False, continuing_start=b"[^%c]" % STATEMENT)
MAKEFILE = Language("Makefile", _read_makefile, has_blocks=False)
