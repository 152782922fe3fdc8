"""ec-lint explain"""

from __future__ import annotations

import os
import re
from typing import Any

from ec_lint.cli import console, explain_indent, output
from ec_lint.cli.arguments import Parser, add_config, add_exclusions
from ec_lint.cli.status import CLEAN, FAILED
from ec_lint.config.parser import Pair
from ec_lint.config.resolver import with_derived
from ec_lint.doctor.demands import formatter_of
from ec_lint.engine.judge import faults_in
from ec_lint.files import reading, system
from ec_lint.files.paths import named, shown
from ec_lint.files.surroundings import Surroundings
from ec_lint.kinds.describing import consequences
from ec_lint.kinds.kind import UNKNOWN
from ec_lint.model import BLANK_LINES, FIX_ALL, FIX_NONE, INDENT_SIZE, INDENT_STYLE, RULES, SAFE, GitContext
from ec_lint.reports.escaping import json_text, leading_path
from ec_lint.reports.rule_help import RULE_HELP, description
from ec_lint.rules.source_file import SourceFile
from ec_lint.run import runner
from ec_lint.run.git_facts import GitFacts
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import Rulebook

_WIDTH = 79
_EXAMPLES = """\
examples:
  ec-lint explain src/cart.js            the properties of a file
  ec-lint explain --indent cart.js:12    why a line is reported as misplaced
  ec-lint explain --rule indent-size     what a rule means"""
_DERIVED_FROM = {"tab_width": "indent_size", "indent_size": "tab_width"}
_BY_EC_LINT_FIX = {
    FIX_ALL: "every fix is made, as ec_lint_fix is all",
    FIX_NONE: "no fix is made, as ec_lint_fix is none",
}


def parser() -> Parser:
    about = "Show how a file is read and where its properties come from, or why it is skipped."
    parser = Parser("explain", about, "[FILE...]", _EXAMPLES)
    add = parser.add_argument
    add(
        "--indent",
        action="store_true",
        help="Show how each line was read, and where it belongs. FILE:LINE shows one place.",
    )
    add("--rule", choices=RULE_HELP, metavar="NAME", help="Describe this rule, with examples, and no file.")
    add("--format", choices=("text", "json"), default="text", metavar="NAME", help="Print text (the default) or json.")
    add_config(parser)
    add_exclusions(parser)
    return parser


def main(arguments: list[str]) -> int:
    options = parser().read(arguments, Options())
    if options.rule:
        if options.paths or options.format != "text":
            parser().error("--rule describes a rule in text, so it takes no file and no --format")
        console.write(f"{options.rule}\n\n{description(options.rule, _WIDTH)}")
        return CLEAN
    if not options.paths:
        parser().error("name at least one file, or a rule with --rule")
    places = [_place_of(path) if options.indent else (path, None) for path in options.paths]
    options.paths = [path for path, _ in places]
    numbers = {named([path])[0]: number for path, number in places}
    for path in filter(os.path.isdir, options.paths):
        parser().error(f"{path} is a folder; name a file in it")
    options.list_files = True
    outcome = runner.run(options)
    output.tell_troubles(outcome, output.Display())
    rulebook = Rulebook(options)
    paths = [path for path in dict.fromkeys(named(options.paths)) if path not in outcome.failed]
    missing = {path: "there is no such file" for path in paths if not system.exists(path)}
    files = [
        _explained(rulebook, path, missing.get(path) or outcome.skipped.get(path), options.indent, numbers.get(path))
        for path in paths
    ]
    said = set(outcome.warnings)
    output.tell_troubles(
        Outcome(warnings=[one for one in rulebook.catalog.formatters.warnings if one not in said]), output.Display()
    )
    console.write(
        json_text({"version": 1, "files": files}) if options.format == "json" else "\n".join(map(_text, files))
    )
    return FAILED if outcome.errors else CLEAN


def _place_of(argument: str) -> tuple[str, int | None]:
    """`cart.js:12`, or `cart.js:12:1` as a finding has it, unless a file has that name."""
    place = None if system.exists(argument) else re.fullmatch(r"(.+?):(\d{1,9})(?::\d+)?:?", argument)
    return (place[1], int(place[2])) if place else (argument, None)


def _explained(
    rulebook: Rulebook, path: str, skipped: str | None, shows_lines: bool, number: int | None
) -> dict[str, Any]:
    folder, name = os.path.split(os.path.abspath(path))
    settings = rulebook.catalog.settings(rulebook.catalog.resolver.folder(folder), name)
    data, git_context = b"", None
    if not skipped and os.path.isfile(system.native(path)):
        data = reading.read(path, rulebook.options.max_file_size)[0]
        git_context = GitFacts(rulebook.options).git_context_of(path, settings.end_of_line)
    file = SourceFile(path, data, settings, git_context or GitContext(), Surroundings())
    kind = file.output_kind
    is_indented = not kind.dictates_indentation and not (kind.forbids_tabs and settings.indent_style == "tab")
    has_size = settings.indent_size is not None or kind.formatter in settings.placing
    has_limit = settings.max_blank_lines is not None or settings.trim_final_newlines
    is_on = {
        INDENT_STYLE: is_indented,
        INDENT_SIZE: is_indented and has_size and file.language.has_blocks,
        BLANK_LINES: has_limit or kind.formatter == "emmylua",
    }
    names = [one.name for one in (file.origin, file.kind) if one and one is not UNKNOWN]
    return (
        {
            "path": path,
            "skipped": skipped,
            "kind": ", ".join(names) or None,
            "notes": [] if skipped else _notes(file, is_indented),
            "language": kind.language or None,
            "formatter": _formatter(rulebook, file),
            "rules": [rule for rule in RULES if rule in settings.rules and is_on.get(rule, True) and not skipped],
            "properties": _properties(rulebook.catalog.pairs(path)),
        }
        | ({"lines": explain_indent.outline_of(file, number)} if shows_lines else {})
        | ({} if number is None else {"line": number})
    )


def _formatter(rulebook: Rulebook, file: SourceFile) -> dict[str, str | None] | None:
    own = {pair.key: pair for pair in rulebook.catalog.resolver.pairs_for(file.path)}
    if not (use := formatter_of(rulebook.catalog, file, own)):
        return None
    files = {"found_in": use.sign, "skipped_by": use.skipped_by, "unread_settings": use.unknown}
    return {"name": use.formatter.title} | {
        key: shown(os.path.abspath(path)) if path else None for key, path in files.items()
    }


def _notes(file: SourceFile, is_indented: bool) -> list[str]:
    """What follows from the file's kind, and from `ec_lint_fix`."""
    notes = consequences(file.kind)
    if file.template:
        notes.append(f"read as a template in the dialect of {file.template.dialect.name}")
    faults_in(file)
    notes += filter(None, [file.why_unchecked])
    if file.settings.fix != SAFE:
        return [_BY_EC_LINT_FIX[file.settings.fix], *notes]
    if hold := file.hold:
        return [f"no fix is safe: {hold}", *notes]
    if is_indented and (risk := file.indentation_risk):
        risk += ", unless a parser reads the same afterwards" * (file.kind.is_proved_by_parser and not file.template)
        notes.append(f"re-indenting is unsafe: {risk}")
    return notes


def _properties(pairs: list[Pair]) -> list[dict[str, Any]]:
    history: dict[str, list[dict[str, Any]]] = {}
    for pair in pairs:
        place = {"value": pair.value, "path": shown(pair.path), "line": pair.line, "section": pair.origin}
        history.setdefault(pair.key, []).insert(0, place)
    written = {key: places[0]["value"] for key, places in history.items()}
    properties = []
    for key, value in with_derived(written).items():
        places = history.get(key, [])
        is_derived = written.get(key) != value
        derived_from = ("indent_style" if value == "tab" else _DERIVED_FROM[key]) if is_derived else None
        source = places[0] if places else None
        properties.append(
            {"key": key, "value": value, "source": source, "derived_from": derived_from, "overrides": places[1:]}
        )
    return properties


def _text(file: dict[str, Any]) -> str:
    def place(source: dict[str, Any]) -> str:
        return f"{source['path']}:{source['line']} {source['section']}"

    rows = []
    for entry in file["properties"]:
        origins = [f"derived from {entry['derived_from']}"] * bool(entry["derived_from"])
        origins += [place(entry["source"])] if entry["source"] else []
        rows.append((f"{entry['key']} = {entry['value']}", ", ".join(origins)))
        rows += [(f"  overrides {earlier['value']}", place(earlier)) for earlier in entry["overrides"]]
    width = min(max((len(left) for left, _ in rows), default=0), 50)
    lines = [f"skipped: {file['skipped']}"] if file["skipped"] else []
    lines += [f"kind: {file['kind'] or 'unknown'}", *(f"  {note}" for note in file["notes"])]
    lines += [f"language: {file['language'] or 'unknown'}", f"rules: {', '.join(file['rules']) or 'none'}"]
    if formatter := file["formatter"]:
        lines.append(f"formatter: {formatter['name']} ({formatter['found_in']})")
        lines += [f"  {formatter['skipped_by']} tells it to skip this file"] * bool(formatter["skipped_by"])
        lines += [f"  its settings in {formatter['unread_settings']} are not read"] * bool(formatter["unread_settings"])
    lines += [f"{left:<{width}}  {right}" for left, right in rows] or ["no properties apply"]
    table = "".join(f"{row}\n" for row in ["", *explain_indent.as_table(file["lines"])]) if "lines" in file else ""
    if "line" in file:
        table += f"\n{explain_indent.why_read_so(file['lines'], file['line'])}\n"
    return leading_path(file["path"]) + "\n" + "".join(f"  {leading_path(line)}\n" for line in lines) + table
