"""The argument parser that the commands share."""

from __future__ import annotations

import argparse
import os
import re
from functools import partial

from ec_lint.cli import console
from ec_lint.files import system
from ec_lint.model import LARGEST_CONFIG, EcLintError
from ec_lint.reports.table import FORMATS
from ec_lint.text.encodings import decode_settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

    # A parser, or a group of its options.
    Group = argparse._ActionsContainer


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str, operands: str = "", epilog: str | None = None) -> None:
        super().__init__(
            f"ec-lint {command}",
            f"%(prog)s [OPTION...] {operands}".rstrip(),
            description,
            epilog,
            # Left to find the width, argparse imports shutil and with it three compressors.
            formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=console.columns() - 2),
            allow_abbrev=False,
        )
        self._takes_paths = bool(operands)

    def error(self, message: str) -> NoReturn:
        raise EcLintError(f"{message}; see `{self.prog} --help`")

    def _print_message(self, message: str, file: Any = None) -> None:
        """argparse's own would complain at exit if the reader of --help has gone."""
        console.write(message, file)

    def read(self, arguments: list[str], namespace: Any = None) -> Any:
        """Options and paths may come in any order. The paths are put in `paths`."""
        split = arguments.index("--") if "--" in arguments else len(arguments)
        # pre-commit puts no `--` before the names, and a name may start with a dash.
        mixed = [f"./{argument}" if self._is_dashed_path(argument) else argument for argument in arguments[:split]]
        namespace, paths = self.parse_known_args(mixed, namespace)
        for path in paths:
            if path.startswith("-") and path != "-":
                self.error(f"there is no option or file called {path}")
        namespace.paths = paths + arguments[split + 1 :]
        if namespace.paths and not self._takes_paths:
            self.error(f"this command takes no {namespace.paths[0]}")
        return namespace

    @property
    def options_with_a_value(self) -> list[str]:
        return [option for option, action in self._option_string_actions.items() if action.nargs != 0]

    def _is_dashed_path(self, argument: str) -> bool:
        is_option = argument == "-" or argument.partition("=")[0] in self._option_string_actions
        return argument.startswith("-") and not is_option and os.path.lexists(argument)


def add_exclusions(options: Group) -> None:
    options.add_argument(
        "--exclude",
        action="append",
        default=[],
        metavar="PATTERN",
        help="Skip the files that match, as in .gitignore. It may be repeated.",
    )
    options.add_argument(
        "--no-default-excludes",
        dest="default_excludes",
        action="store_false",
        help="Do not skip lock files, minified files and other files that tools write.",
    )


def add_config(options: Group) -> None:
    add = partial(options.add_argument, metavar="FILE")
    add("--config", action=_Config, type=config_file, help="Use this file in place of every .editorconfig.")
    add(
        "--base-config",
        type=partial(config_file, option="--base-config"),
        help="Read this file first, and let every .editorconfig override it.",
    )


class _Config(argparse.Action):
    """editorconfig-checker's JSON file is known by its content."""

    def __call__(self, parser: Any, namespace: Any, config: Any, option: str | None = None) -> None:
        is_json = re.match(r"(?:\s|//.*)*\{", decode_settings(config[1]))
        setattr(namespace, "checker_config" if is_json else "stand_in", config)


def add_reporting(options: Group) -> None:
    add, formats = options.add_argument, ", ".join(FORMATS)
    add("--format", choices=FORMATS, default="text", metavar="NAME", help=f"Print the report as one of: {formats}.")
    add("--output-file", metavar="FILE", help="Write the report to this file, and print a readable one.")
    add("--statistics", action="store_true", help="Count the findings of each rule.")
    add(
        "--color",
        choices=("auto", "always", "never"),
        default="auto",
        metavar="WHEN",
        help="Use colour: always, never, or auto (on a terminal, unless NO_COLOR is set).",
    )
    add("--exit-zero", action="store_true", help="Exit with status 0 even if there are findings.")
    add("-q", "--quiet", action="store_true", help="Print only findings and errors.")
    add("-v", "--verbose", action="store_true", help="Also say which files were skipped or partly checked, and why.")


def config_file(path: str, option: str = "--config") -> tuple[str, bytes]:
    """It is read here, and only once, so that it may be a pipe."""
    try:
        with open(system.native(path), "rb") as file:
            return os.path.abspath(path), file.read(LARGEST_CONFIG + 1)
    except OSError as error:
        raise EcLintError(f"{option} {path}: cannot be read ({error.strerror}); check the path") from None
