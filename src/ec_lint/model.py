"""What every layer shares: rule names, settings and the error type.

A hook run imports this module, so it uses plain classes: `dataclasses` and `typing` each cost
more to import than checking ten files does.
"""

from __future__ import annotations

CHARSET = "charset"
END_OF_LINE = "end-of-line"
INDENT_STYLE = "indent-style"
INDENT_SIZE = "indent-size"
TRAILING_WHITESPACE = "trailing-whitespace"
FINAL_NEWLINE = "final-newline"
MAX_LINE_LENGTH = "max-line-length"
BLANK_LINES = "blank-lines"
RULES = (
    CHARSET,
    END_OF_LINE,
    INDENT_STYLE,
    INDENT_SIZE,
    TRAILING_WHITESPACE,
    FINAL_NEWLINE,
    MAX_LINE_LENGTH,
    BLANK_LINES,
)

SAFE = "safe"
UNSAFE = "unsafe"
# What `ec_lint_fix` takes besides SAFE.
FIX_ALL = "all"
FIX_NONE = "none"

# Among the names of the elements whose whitespace is data, this stands for each that holds nothing else.
EMPTY_ELEMENTS = ":empty"

# Some changed lines: the first, the last, and whether each has kept its indentation.
Run = tuple[int, int, bool]

LARGEST_CONFIG = 1 << 20
ENDINGS = {"lf": b"\n", "crlf": b"\r\n", "cr": b"\r"}


class EcLintError(Exception):
    """Something could not be done. The message is one line, with the cause and the remedy."""


def own_fault(error: Exception) -> str:
    """For an error that no input should be able to cause."""
    return f"a fault in ec-lint itself ({type(error).__name__}: {error})"


def traceback_of(error: Exception) -> str:
    import traceback  # late: it takes 5 ms to load

    return "".join(traceback.format_exception(error))


class Settings:
    """One file's properties as typed values. None means no check. Files that resolve alike share one."""

    def __init__(self) -> None:
        self.charset: str | None = None
        self.end_of_line: str | None = None
        self.indent_style: str | None = None
        self.indent_size: int | None = None
        self.tab_width: int | None = None
        self.checks_depth = True
        self.trim_trailing_whitespace = False
        self.insert_final_newline: bool | None = None
        self.max_line_length: int | None = None
        self.max_blank_lines: int | None = None
        self.trim_final_newlines = False
        self.preserve_space: frozenset[str] = frozenset()
        # For each formatter, its written settings that say where a line stands.
        self.placing: dict[str, dict[str, str]] = {}
        # For each of EmmyLuaCodeStyle's gaps: the fewest and the most blank lines, and the key that says so.
        self.gaps: dict[str, tuple[int, int | None, str]] = {}
        self.borrows = False  # whether other tools' files are read
        # The rules whose values come from another formatter's settings.
        self.borrowed: frozenset[str] = frozenset()
        # The keys by which IDEs are told how to indent.
        self.layout_keys: dict[str, str] = {}
        self.ignores_all = False
        self.is_generated = False
        self.fix = SAFE
        # The rules that have a property to check and are not switched off.
        self.rules: frozenset[str] = frozenset()


class GitContext:
    """What git says of one file, and the encoding that the command line assumes for it."""

    def __init__(self, assumed_encoding: str | None = None) -> None:
        self.assumed_encoding = assumed_encoding
        # None when every line counts.
        self.changed_lines: list[Run] | None = None
        # The line ending that git's own conversion gives this content, if it converts it.
        self.checkout_ending: str | None = None
        # Whether this is a blob that git has converted to UTF-8.
        self.is_recoded = False
        # Whether .gitattributes singles the file out with `-text`.
        self.is_unconverted = False
        # Whether git's `ident` attribute has made `$Id$` longer on disk than its author wrote it.
        self.expands_ident = False
        # The git filter that the file is stored through, if this clone lacks it.
        self.missing_filter: str | None = None
        # Rules that .gitattributes contradicts, each with the attribute that does.
        self.contradicted: dict[str, str] = {}


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
