"""Which module checks each rule. Only those of the rules that are on are loaded."""

from __future__ import annotations

import sys
from functools import lru_cache

from ec_lint import model

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ec_lint.rules.fault import Fault
    from ec_lint.rules.source_file import SourceFile

    Check = Callable[[SourceFile], list[Fault]]

_MODULES = {
    model.CHARSET: "charset",
    model.END_OF_LINE: "end_of_line",
    model.INDENT_STYLE: "indentation",
    model.INDENT_SIZE: "indentation",
    model.TRAILING_WHITESPACE: "trailing_whitespace",
    model.FINAL_NEWLINE: "final_newline",
    model.MAX_LINE_LENGTH: "line_length",
    model.BLANK_LINES: "blank_lines",
}


@lru_cache(maxsize=256)
def checks_for(settings: model.Settings, is_plain: bool) -> tuple[Check, ...]:
    """A plain file is ASCII and ends each line with LF, as most do. That alone meets the usual three settings."""
    met = {
        model.CHARSET: settings.charset == "utf-8",
        model.END_OF_LINE: settings.end_of_line == "lf",
        model.FINAL_NEWLINE: settings.insert_final_newline,
    }
    rules = {rule for rule in settings.rules if not (is_plain and met.get(rule))}
    modules = dict.fromkeys(f"ec_lint.rules.{module}" for rule, module in _MODULES.items() if rule in rules)
    for module in modules:
        __import__(module)
    return tuple(sys.modules[module].check for module in modules)
