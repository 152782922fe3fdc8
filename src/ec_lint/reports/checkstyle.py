"""Checkstyle's XML."""

from __future__ import annotations

from xml.etree.ElementTree import Element, SubElement

from ec_lint.reports.escaping import printable, xml_text
from ec_lint.reports.report import Report


def render(report: Report) -> str:
    root = Element("checkstyle", version="4.3")
    for result in (result for result in report.results if result.findings):
        file = SubElement(root, "file", name=printable(result.path))
        for finding in result.findings:
            place = {"line": str(finding.line), "column": str(finding.column)}
            source = f"ec-lint.{finding.rule}"
            SubElement(file, "error", place, severity="error", message=printable(finding.message), source=source)
    return xml_text(root)
