"""JUnit's XML: a failed test for each finding, or one passed test for a clean run."""

from __future__ import annotations

from collections import Counter
from xml.etree.ElementTree import Element, SubElement

from ec_lint.reports import concise
from ec_lint.reports.escaping import printable, xml_text
from ec_lint.reports.report import Report
from ec_lint.reports.summary import summary


def render(report: Report) -> str:
    has_overall_case = bool(report.failures) or not report.total
    counts = {"tests": report.total + has_overall_case, "failures": report.total, "errors": min(report.failures, 1)}
    attributes = {"name": "ec-lint", **{key: str(count) for key, count in counts.items()}}
    root = Element("testsuites", attributes)
    suite = SubElement(root, "testsuite", attributes)
    seen: Counter[str] = Counter()
    for result, _, finding in report.findings():
        path = printable(result.path)
        name = f"{path}:{finding.line}:{finding.column} {finding.rule}"
        seen[name] += 1
        # GitLab keeps only the first of two tests with one name.
        name += f" ({seen[name]})" if seen[name] > 1 else ""
        case = SubElement(suite, "testcase", name=name, classname=path, file=path, line=str(finding.line))
        failure = SubElement(case, "failure", type=finding.rule, message=printable(finding.message))
        failure.text = concise.line(result.path, finding)
    if has_overall_case:
        case = SubElement(suite, "testcase", name="ec-lint", classname="ec-lint")
        if report.failures:
            SubElement(case, "error", message=summary(report))
    return xml_text(root)
