"""ec-lint doctor"""

from __future__ import annotations

from ec_lint.cli import output
from ec_lint.cli.arguments import Parser, add_exclusions, add_reporting
from ec_lint.cli.check import Request
from ec_lint.doctor.examination import examine


def parser() -> Parser:
    parser = Parser("doctor", "Find mistakes in the .editorconfig files that govern these paths.", "[PATH...]")
    add_exclusions(parser)
    add_reporting(parser.add_argument_group("reporting"))
    return parser


def main(arguments: list[str]) -> int:
    request = parser().read(arguments, Request())
    outcome, _ = examine(request)
    output.tell_troubles(outcome, request)
    report = output.report_of(outcome, fix_flags="")
    output.show(report, request)
    return output.status_of(report, request)
