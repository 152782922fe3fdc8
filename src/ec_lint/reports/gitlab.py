"""GitLab's Code Quality report."""

from __future__ import annotations

import hashlib
from collections import Counter

from ec_lint.reports.escaping import json_text, printable, valid_unicode
from ec_lint.reports.report import Report


def render(report: Report) -> str:
    entries = []
    seen: Counter[tuple[str, str, str]] = Counter()
    for result, index, finding in report.findings():
        path = valid_unicode(report.from_top(result.path))
        # Without the line's number, a finding keeps its fingerprint when lines are added above it.
        identity = (path, finding.rule, result.excerpts[index][0])
        seen[identity] += 1
        entries.append(
            {
                "description": printable(finding.message),
                "check_name": finding.rule,
                "fingerprint": hashlib.sha256(ascii((*identity, seen[identity])).encode()).hexdigest(),
                "severity": "minor",
                "location": {"path": path, "lines": {"begin": finding.line}},
            }
        )
    return json_text(entries)
