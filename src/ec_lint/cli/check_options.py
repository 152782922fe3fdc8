"""The options of ec-lint check."""

from __future__ import annotations

import argparse
import codecs
import re
import sys

from ec_lint import __version__
from ec_lint.cli.arguments import Parser, add_config, add_exclusions, add_reporting, config_file
from ec_lint.cli.checker_flags import Translation
from ec_lint.config.go_regexp import Translator
from ec_lint.model import RULES, EcLintError
from ec_lint.reports.table import WITH_FIXES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_EPILOG = f"""\
examples:
  ec-lint                               check everything in this folder
  ec-lint --fix                         make the safe fixes
  ec-lint --staged                      check what you are about to commit
  ec-lint --since main --changed-lines  check the lines that a branch changed

rules (`ec-lint explain --rule NAME` describes each):
  {", ".join(RULES[:4])},
  {", ".join(RULES[4:])}

other commands (each has its own --help):
  explain    Show a file's properties and where they come from.
  doctor     Find mistakes in the .editorconfig files.
  init       Write an .editorconfig that fits your files, or add to one.
  install    Add a plain git hook. `uninstall` removes it.
  core       Print properties as the EditorConfig specification defines.

exit status:
  0  There are no findings.
  1  There are findings, or --fix changed a file.
  2  Something could not be done."""


def parser() -> Parser:
    parser = Parser("check", "Check files against their EditorConfig properties.", "[PATH...]", _EPILOG)
    parser.add_argument("--version", action="version", version=f"ec-lint {__version__}", help="Print the version.")

    add = parser.add_argument_group("fixing").add_argument
    add("--fix", action="store_true", help="Make the safe fixes, and report what remains.")
    add("--diff", action="store_true", help="Print the fixes as a patch, and change no file.")
    add("--unsafe-fixes", action="store_true", help="With --fix or --diff, also make fixes that may change meaning.")
    add("--assume-encoding", type=_encoding, metavar="NAME", help="Read files that are not UTF-8 in this encoding.")
    add("--exit-zero-if-fixed", action="store_true", help="With --fix, exit with status 0 if no finding remains.")

    rules = parser.add_argument_group("choosing rules")
    add = rules.add_argument
    add("--select", type=_rules, action="extend", metavar="RULES", help="Run only these rules, separated by commas.")
    add("--ignore", type=_rules, action="extend", metavar="RULES", help="Do not run these rules.")
    add_config(rules)
    add(
        "--require-config", dest="requires_config", action="store_true", help="Fail if no property applies to any file."
    )

    files = parser.add_argument_group("choosing files and lines")
    add = files.add_argument
    add("--staged", action="store_true", help="Check what is staged for the next commit.")
    add("--since", metavar="REF", help="Check the files that changed since this branch left REF.")
    add("--changed-lines", action="store_true", help="Report and fix only the lines that were added or changed.")
    add_exclusions(files)
    add("--stdin-filename", metavar="PATH", help="With - as the path, check standard input as if it were this file.")
    add("--max-file-size", type=_size, metavar="SIZE", help="Refuse larger text files (default: 256M; 0: no limit).")
    add("--list-files", action="store_true", help="Print the files that would be checked, and stop.")

    add_reporting(parser.add_argument_group("reporting"))

    add = parser.add_argument_group("speed").add_argument
    add("--jobs", type=_positive, metavar="N", help="Use at most this many processes (default: one for each core).")
    add("--no-cache", dest="uses_cache", action="store_false", help="Do not read or write the cache.")
    return parser


def read_into(request: Any, arguments: list[str]) -> None:
    reader = parser()
    translation = Translation(arguments, reader.options_with_a_value)
    if translation.asks_for_init:
        reader.exit(message="ec-lint needs no config of its own. `ec-lint init` writes an .editorconfig.\n")
    reader.read(translation.arguments, request)
    if translation.config:
        request.checker_config = config_file(translation.config, "-config")
    for expression in translation.excludes:
        try:
            request.exclude_expressions.append(Translator().compiled(expression))
        except ValueError as error:
            raise EcLintError(f"-exclude {expression}: {error}; write the regular expression another way") from None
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
        raise argparse.ArgumentTypeError(f"{name} does not include ASCII; UTF-16 is known by its BOM or by `charset`")
    return codecs.lookup(name).name


def _size(text: str) -> int:
    size = re.fullmatch(r"(\d{1,15}) ?(?:([KMG])I?)?B?", text.upper())
    if size is None:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size; write a number of bytes, or one such as 500K or 20M")
    return int(size[1]) << {None: 0, "K": 10, "M": 20, "G": 30}[size[2]] or sys.maxsize


def _positive(text: str) -> int:
    if not text.isascii() or not text.isdigit() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)
