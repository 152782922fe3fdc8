"""ec-lint core: the specification's own interface, with none of the checker's leniency."""

from __future__ import annotations

import argparse
import os

from ec_lint import __version__
from ec_lint.cli import console
from ec_lint.cli.arguments import Parser
from ec_lint.cli.status import CLEAN
from ec_lint.config.parser import LEGACY, STRICT
from ec_lint.config.resolver import CONFIG_NAME, Resolver, with_derived

SPECIFICATION = "0.17.2"
_OLD_FORMS_DROPPED = (0, 15, 0)
_TAB_IMPLIES_SIZE = (0, 9, 0)


def parser() -> Parser:
    parser = Parser("core", "Print the properties of files, as the EditorConfig specification defines them.", "FILE...")
    parser.add_argument("-f", dest="name", default=CONFIG_NAME, help="Read configs of this name.")
    parser.add_argument(
        "-b", dest="version", type=_version, default=SPECIFICATION, help="Follow this older specification."
    )
    parser.add_argument("-v", "--version", dest="shows_version", action="store_true", help="Print the versions.")
    return parser


def main(arguments: list[str]) -> int:
    request = parser().read(arguments)
    if request.shows_version:
        console.write(f"EditorConfig ec-lint core v{__version__} - Specification Version {SPECIFICATION}\n")
        return CLEAN
    if not request.paths:
        parser().error("name at least one file")
    resolver = Resolver(name=request.name, mode=LEGACY if request.version < _OLD_FORMS_DROPPED else STRICT)
    lines = []
    for path in request.paths:
        written = {pair.key: pair.value for pair in resolver.pairs_for(path)}
        properties = with_derived(written, tab_implies_size=request.version >= _TAB_IMPLIES_SIZE)
        lines += [f"[{path}]"] * (len(request.paths) > 1) + [f"{key}={value}" for key, value in properties.items()]
    console.write("".join(line + os.linesep for line in lines).encode("utf-8", "surrogateescape"))
    return CLEAN


def _version(text: str) -> tuple[int, ...]:
    parts = text.split(".")
    if len(parts) > 3 or not all(part.isascii() and part.isdigit() for part in parts):
        raise argparse.ArgumentTypeError(f"{text!r} is no version; write one such as {SPECIFICATION}")
    return (*map(int, parts), 0, 0)[:3]
