"""Which function checks each rule."""

from __future__ import annotations

from functools import cache

from ec_lint import model
from ec_lint.rules import blank_lines, charset, end_of_line, final_newline, indentation, line_length, trailing_blanks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ec_lint.rules.subject import Fault, Subject

    Check = Callable[[Subject], list[Fault]]

_CHECKS = {
    model.CHARSET: charset.check,
    model.END_OF_LINE: end_of_line.check,
    model.INDENT_STYLE: indentation.check,
    model.INDENT_SIZE: indentation.check,
    model.TRAILING_WHITESPACE: trailing_blanks.check,
    model.FINAL_NEWLINE: final_newline.check,
    model.MAX_LINE_LENGTH: line_length.check,
    model.BLANK_LINES: blank_lines.check,
}


@cache
def checks_for(rules: frozenset[str]) -> tuple[Check, ...]:
    return tuple(dict.fromkeys(check for rule, check in _CHECKS.items() if rule in rules))
