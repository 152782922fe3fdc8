"""Dockerfiles and Makefiles."""

from __future__ import annotations

import re

from ec_lint.languages.families.offside import Offside
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, COMMENT, LITERAL, STATEMENT
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled, end_of

_INSTRUCTION = rb"(?:\A|\n)[ \t]*(?=[A-Za-z])"
# A continued line is joined with its indentation, which within quotes is data.
_DOCKER_QUOTES = [rb"%s(?:[^%s\\\n]|\\[\s\S]){0,20000}(?:%s|(?=\n))" % (quote, quote, quote) for quote in (b'"', b"'")]
_JOINED_LINE = rb"(?:[^\n]*\\\n){0,2000}[^\n]*"
_DEFINE = rb"[ \t]*(?:(?:export|override)[ \t]+){0,2}define\b"
# `NAME :=`, `$(DIRS:%=%.o) +=`, `all: NAME =`
_ASSIGNMENT = rb"(?!\s*ifn?eq\b)(?:[^#=;$]|\$\([^()]*\)|\$(?!\([^()]*\))){0,2000}="
_UP_TO_A_COMMENT = rb"(?:[^#\\$]|\\[\s\S]|\$\([^()#]*\)|\$(?![({])){0,2000}\#"
_NO_RULE = rb"\s*(?:\#|\Z|(?:ifn?def|ifn?eq|else|endif)\b|[^:]*\Z)"
_HEAD = 8000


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
    """A tab starts a command only below a rule. Anywhere else it is whitespace like any other."""
    text = lexer.text
    lexer.code[:] = text.translate(AS_FREE)
    # How many commands the rule above has had, if there is one.
    commands: int | None = None
    at = 0
    while at < len(text):
        start, end = at, end_of(_JOINED_LINE, text, at)
        line, at = text[start:end], end + 1
        if commands is not None and line.startswith(b"\t"):
            if not commands and line.isspace():
                lexer.carry(start, end, "it is an empty recipe, without which make looks for another")
            elif b".ONESHELL" in text[:_HEAD] and not line.isspace():
                lexer.carry(start + 1, end, "under .ONESHELL it may be in a string of several lines")
            commands += 1
        elif compiled(_DEFINE).match(line):
            at = _end_of_definition(lexer, at)
        elif assignment := compiled(_ASSIGNMENT).match(line):
            value = line[assignment.end() :]
            if value.strip() and not compiled(_UP_TO_A_COMMENT).match(value):
                lexer.fill(end - len(value), end, BODY)
            commands = None
        elif not compiled(_NO_RULE).match(line):
            commands = 0


def _end_of_definition(lexer: Lexer, start: int) -> int:
    depth = 1
    for stop in compiled(rb"(?m)^ *define[ \t]|^[ \t]*endef\b").finditer(lexer.text, start):
        depth += -1 if stop[0].endswith(b"endef") else 1
        if not depth:
            return line_end(lexer.text, lexer.fill(start, stop.start(), BODY)) + 1
    return lexer.unclosed(min(start, len(lexer.text)), BODY)


# Some authors indent the instructions of each stage.
DOCKERFILE = Language("Dockerfile", _read_dockerfile, Offside(b"[^%c]" % STATEMENT), checks_depth=False)
MAKEFILE = Language("Makefile", _read_makefile)
