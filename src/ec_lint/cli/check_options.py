"""The options of ec-lint check."""

from __future__ import annotations

import argparse
import codecs
import re
import sys

from ec_lint import __version__
from ec_lint.cli.arguments import Parser
from ec_lint.model import RULES
from ec_lint.reports.table import WITH_FIXES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_EPILOG = f"""\
rules:
  {", ".join(RULES[:4])},
  {", ".join(RULES[4:])}

other commands (each has its own --help):
  explain    show a file's properties and where they come from
  doctor     find mistakes in the .editorconfig files
  init       write an .editorconfig that fits the files here
  install    add a plain git hook; uninstall removes it
  core       the EditorConfig specification's core interface

exit status: 0 clean, 1 findings or fixed files, 2 something could not be done"""


def parser() -> Parser:
    parser = Parser("check", "Check files against their EditorConfig properties.", "[PATH...]", _EPILOG)
    add = parser.add_argument
    add("--fix", action="store_true", help="make the safe fixes")
    add("--unsafe-fixes", action="store_true", help="with --fix or --diff: also the fixes that may change meaning")
    add("--diff", action="store_true", help="print the fixes as a patch, and write nothing")
    add("--select", type=_rules, action="extend", metavar="RULES", help="only these rules, comma-separated")
    add("--ignore", type=_rules, action="extend", metavar="RULES", help="not these rules")
    parser.add_config()
    parser.add_exclusions()
    add("--assume-encoding", type=_encoding, metavar="NAME", help="the encoding of files that are not valid UTF-8")
    add("--staged", action="store_true", help="check what will be committed")
    add("--since", metavar="REF", help="check the files changed since the merge base with REF")
    add("--changed-lines", action="store_true", help="report and fix only added or changed lines")
    add("--list-files", action="store_true", help="print the files that would be checked")
    add("--stdin-filename", metavar="PATH", help="with - as the path: the name to check standard input under")
    add("--max-file-size", type=_size, metavar="SIZE", help="refuse larger text files (default 256M; 0 for no limit)")
    add("--jobs", type=_positive, metavar="N", help="the most worker processes (default: one for each core)")
    add("--no-cache", dest="uses_cache", action="store_false", help="neither read nor write the cache of clean files")
    parser.add_reporting()
    add("--exit-zero-if-fixed", action="store_true", help="with --fix: exit 0 if no finding remains")
    add("--version", action="version", version=f"ec-lint {__version__}")
    return parser


def read_into(request: Any, arguments: list[str]) -> None:
    reader = parser()
    reader.read(arguments, request)
    request.switched_off = frozenset(RULES).difference(request.select or RULES).union(request.ignore or ())
    # So that --diff can be added to a hook or an alias that fixes.
    request.fix = request.fix and not request.diff and not request.list_files
    request.keeps_replacements = request.format in WITH_FIXES
    reads_input = "-" in request.paths
    refusals = {
        "`-` needs --stdin-filename, since the name decides the properties": reads_input and not request.stdin_filename,
        "--stdin-filename needs `-` as the only path": request.stdin_filename is not None and request.paths != ["-"],
        "standard input is not known to git": reads_input
        and (request.staged or request.since or request.changed_lines),
        "--staged and --since choose different files": request.staged and request.since is not None,
        "--since needs a ref": request.since == "",
        "--diff prints a patch, so it takes no --format": request.diff and request.format != "text",
        "--list-files prints only names, so it takes no --diff, --format, --output-file or --statistics": (
            request.list_files
            and (request.diff or request.format != "text" or request.output_file or request.statistics)
        ),
    }
    for refusal, applies in refusals.items():
        if applies:
            reader.error(refusal)


def _rules(text: str) -> list[str]:
    names = text.replace(",", " ").split()
    for name in names or [text]:
        if name not in RULES:
            raise argparse.ArgumentTypeError(f"there is no rule called {name!r}; the rules are {', '.join(RULES)}")
    return names


def _encoding(name: str) -> str:
    try:
        keeps_ascii = b" \t\r\n".decode(name) == " \t\r\n"
    except LookupError:
        raise argparse.ArgumentTypeError(f"Python knows no encoding called {name!r}; try cp1252 or shift_jis") from None
    except ValueError:
        keeps_ascii = False
    if not keeps_ascii:
        raise argparse.ArgumentTypeError(f"{name} is no superset of ASCII; UTF-16 is known by its BOM or by `charset`")
    return codecs.lookup(name).name


def _size(text: str) -> int:
    size = re.fullmatch(r"(\d{1,15}) ?(?:([KMG])I?)?B?", text.upper())
    if size is None:
        raise argparse.ArgumentTypeError(f"{text!r} is no size; write a number of bytes, or one such as 500K or 20M")
    return int(size[1]) << {None: 0, "K": 10, "M": 20, "G": 30}[size[2]] or sys.maxsize


def _positive(text: str) -> int:
    if not text.isascii() or not text.isdigit() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is no whole number above 0")
    return int(text)
