"""ec-lint explain"""

from __future__ import annotations

import os
from typing import Any

from ec_lint.cli import console, output
from ec_lint.cli.arguments import Parser
from ec_lint.cli.status import CLEAN, FAILED
from ec_lint.config.parser import Pair
from ec_lint.config.resolver import with_derived
from ec_lint.files import reading
from ec_lint.files.paths import shown
from ec_lint.kinds.kind import UNKNOWN
from ec_lint.model import INDENT_SIZE, INDENT_STYLE, RULES, Circumstances
from ec_lint.reports.escaping import json_text, leading_path
from ec_lint.rules.indentation import wanted_for
from ec_lint.rules.subject import Subject
from ec_lint.run import runner
from ec_lint.run.options import Options
from ec_lint.run.rulebook import Rulebook

_DERIVED_FROM = {"tab_width": "indent_size", "indent_size": "tab_width"}


def parser() -> Parser:
    parser = Parser("explain", "Show each file's properties and where they come from, or why it is skipped.", "FILE...")
    parser.add_argument("--format", choices=("text", "json"), default="text", help="text or json")
    parser.add_exclusions()
    return parser


def main(arguments: list[str]) -> int:
    options = parser().read(arguments, Options())
    if not options.paths:
        parser().error("name at least one file")
    for path in filter(os.path.isdir, options.paths):
        parser().error(f"{path} is a folder; name a file in it")
    options.list_files = True
    outcome = runner.run(options)
    output.tell_troubles(outcome, output.Display())
    rulebook = Rulebook(options)
    paths = [path for path in dict.fromkeys(map(shown, options.paths)) if path not in outcome.failed]
    missing = {path: "there is no such file" for path in paths if not os.path.lexists(path)}
    files = [_explained(rulebook, path, missing.get(path) or outcome.skipped.get(path)) for path in paths]
    console.write(
        json_text({"version": 1, "files": files}) if options.format == "json" else "\n".join(map(_text, files))
    )
    return FAILED if outcome.errors else CLEAN


def _explained(rulebook: Rulebook, path: str, skipped: str | None) -> dict[str, Any]:
    folder, name = os.path.split(os.path.abspath(path))
    settings = rulebook.catalog.settings(rulebook.catalog.resolver.folder(folder), name)
    start = reading.read(path, 0)[0] if not skipped and os.path.isfile(path) else b""
    kind = Subject(path, start, settings, Circumstances()).kind
    wanted = wanted_for(settings, kind)
    is_on = {INDENT_STYLE: wanted.style is not None, INDENT_SIZE: wanted.checks_size}
    return {
        "path": path,
        "skipped": skipped,
        "language": None if kind is UNKNOWN else kind.language or kind.name,
        "rules": [rule for rule in RULES if rule in settings.rules and is_on.get(rule, True) and not skipped],
        "properties": _properties(rulebook.catalog.pairs(path)),
    }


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
    lines += [f"language: {file['language'] or 'unknown'}", f"rules: {', '.join(file['rules']) or 'none'}"]
    lines += [f"{left:<{width}}  {right}" for left, right in rows] or ["no properties apply"]
    return leading_path(file["path"]) + "\n" + "".join(f"  {leading_path(line)}\n" for line in lines)
