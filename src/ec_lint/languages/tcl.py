"""Tcl, in which braces quote a string. Only the command says whether that string is a script."""

from __future__ import annotations

from ec_lint.languages.language import Language
from ec_lint.syntax.forms import Quote, first_on_line
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import COMMENT, LITERAL
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_STOPS = rb"""\\[\s\S]|[{}\n;\#]|"(?<![^\s\[{]")"""
# The start of a command up to a brace that holds a script or an expression.
_BEFORE_A_SCRIPT = rb"""(?x) \s* (?:
      (?:if|while|for|try|catch|expr|time|switch|expect|namespace[ ]+eval) \b
    | (?:proc|method|foreach|lmap|dict[ ]+for) \s+ (?:\{[^{}]*\}|\S+) \s+ (?:\{.*\}|\S+) \s
)"""
_LONGEST_START = 400
_BRACED, _QUOTED = Quote(rb"\}", nests=rb"\{"), Quote(b'"')


def _read_tcl(lexer: Lexer) -> None:
    text, at = lexer.text, 0
    # For each open script: where its current command starts, and whether that script holds the cases of a switch.
    scripts = [(0, False)]
    while stop := compiled(_STOPS).search(text, at):
        at, (command, has_cases) = stop.end(), scripts[-1]
        if stop[0] in (b"\n", b";"):
            scripts[-1] = (at, has_cases)
        elif stop[0] == b"#" and first_on_line(text, stop.start()):
            at = lexer.fill(stop.start(), line_end(text, at), COMMENT)
        elif stop[0] == b'"':
            at = _QUOTED.read(lexer, stop)
        elif stop[0] == b"{":
            before = text[command : min(stop.start(), command + _LONGEST_START)]
            is_in_substitution = before.count(b"[") > before.count(b"]")
            if has_cases or (compiled(_BEFORE_A_SCRIPT).match(before) and not is_in_substitution):
                scripts.append((at, not has_cases and before.split()[0] in (b"switch", b"expect")))
            else:
                at = lexer.fill(stop.start(), _BRACED.end(lexer, stop.start(), at), LITERAL)
        elif stop[0] == b"}" and len(scripts) > 1:
            scripts.pop()


TCL = Language("Tcl", _read_tcl)
