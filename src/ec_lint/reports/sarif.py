"""SARIF 2.1.0, as GitHub's code scanning takes it, with the safe fixes."""

from __future__ import annotations

import os
from base64 import b64encode
from itertools import islice
from pathlib import Path
from urllib.parse import quote

from ec_lint import __version__
from ec_lint.reports.escaping import json_text, printable
from ec_lint.reports.positions import Positions
from ec_lint.reports.report import Report
from ec_lint.reports.rule_help import RULE_HELP, description
from ec_lint.results import Finding, Replacement

MOST_RESULTS = 25_000  # GitHub rejects a run with more
MOST_KEPT = 5_000  # and of a run that it accepts, drops the rest


def render(report: Report) -> str:
    results = []
    positions: dict[str, Positions] = {}
    for result, index, finding in islice(report.findings(), MOST_RESULTS):
        artifact = _artifact(report.from_top(result.path))
        entry = _result(finding, artifact)
        if replacements := (result.replacements or {}).get(index):
            if result.path not in positions:
                positions = {result.path: Positions(result)}
            changes = [_replacement(positions[result.path], replacement) for replacement in replacements]
            change = {"artifactLocation": artifact, "replacements": changes}
            entry["fixes"] = [{"description": {"text": RULE_HELP[finding.rule].remedy}, "artifactChanges": [change]}]
        results.append(entry)
    notes = _notes(report.total)
    report.omissions += notes
    notifications = [{"level": "warning", "message": {"text": note}} for note in notes]
    run = {
        "tool": {"driver": {"name": "ec-lint", "version": __version__, "rules": [_rule(rule) for rule in RULE_HELP]}},
        "invocations": [{"executionSuccessful": not report.failures, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": results,
    }
    return json_text({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})


def _notes(total: int) -> list[str]:
    if total <= MOST_KEPT:
        return []
    if total <= MOST_RESULTS:
        loss = f"the SARIF report has {total} findings, and GitHub keeps only {MOST_KEPT}"
    else:
        loss = f"the SARIF report is cut to {MOST_RESULTS} of {total} findings, and GitHub keeps only {MOST_KEPT}"
    return [f"{loss}; fix some first, or check only what has changed"]


def _artifact(path: str) -> dict[str, str]:
    if os.path.isabs(path):
        return {"uri": Path(path).as_uri()}
    return {"uri": quote(os.fsencode(path)), "uriBaseId": "%SRCROOT%"}


def _rule(rule: str) -> dict[str, object]:
    meaning, remedy, *_ = RULE_HELP[rule]
    return {
        "id": rule,
        "shortDescription": {"text": meaning},
        "fullDescription": {"text": f"{meaning} {remedy}"},
        "help": {"text": remedy, "markdown": description(rule)},
    }


def _result(finding: Finding, artifact: dict[str, str]) -> dict[str, object]:
    region = _region(finding.line, finding.column, finding.end_line, finding.end_column)
    return {
        "ruleId": finding.rule,
        "ruleIndex": list(RULE_HELP).index(finding.rule),
        "level": "error",
        "message": {"text": printable(finding.message).replace("{", "{{").replace("}", "}}")},
        "locations": [{"physicalLocation": {"artifactLocation": artifact, "region": region}}],
    }


def _region(line: int, column: int, end_line: int, end_column: int) -> dict[str, int]:
    return {"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column}


def _replacement(positions: Positions, replacement: Replacement) -> dict[str, object]:
    start, end, new = replacement
    # A BOM is no part of the text, so only bytes can say to add or remove one.
    if not positions.is_text or start < positions.bom or new.startswith("\ufeff".encode()):
        region = {"byteOffset": start, "byteLength": end - start}
        return {"deletedRegion": region, "insertedContent": {"binary": b64encode(new).decode()}}
    bounds = []
    for offset in (start, end):
        line, prefix = positions.line_and_prefix(offset)
        bounds += [line, len(prefix.decode()) + 1 - (line == 1 and positions.bom > 0)]
    return {"deletedRegion": _region(*bounds), "insertedContent": {"text": new.decode()}}
