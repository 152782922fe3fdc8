"""Findings as an editor takes them."""

from __future__ import annotations

from collections import Counter

from ec_lint.lsp.text import Text
from ec_lint.lsp.wire import Message
from ec_lint.model import CHARSET, END_OF_LINE, counted
from ec_lint.results import FileResult, Finding

_WARNING, _INFORMATION = 2, 3


def diagnostic_of(finding: Finding, text: Text) -> Message:
    # No edit can change these in every editor.
    advice = "; `ec-lint --fix` converts the file" * (finding.rule in (CHARSET, END_OF_LINE) and bool(finding.fix))
    return {
        "range": text.range_of(*text.span_of(finding)),
        "severity": _WARNING,
        "source": "ec-lint",
        "code": finding.rule,
        "message": finding.message + advice,
    }


def diagnostics_of(result: FileResult, text: Text) -> list[Message]:
    """The last one that is listed of a rule is followed by the number of the others."""
    unlisted = Counter[str]()
    for (rule, _), count in (result.unlisted or {}).items():
        unlisted[rule] += count
    last = {finding.rule: finding for finding in result.findings}
    return [diagnostic_of(finding, text) for finding in result.findings] + [
        diagnostic_of(last[rule], text)
        | {"severity": _INFORMATION, "message": f"{counted(count, f'more {rule} finding')} below, not shown"}
        for rule, count in unlisted.items()
    ]
