"""The examples of the rules and the styles, which the manual shows."""

import re

import pytest
from cases import SPACE4, findings, fixed
from support import ROOT

from ec_lint.indent.styles import STYLES


@pytest.mark.parametrize("number", range(1, 6))
def test_the_example_of_a_rule_is_what_the_fix_does(number):
    manual = (ROOT / "docs" / "indentation.md").read_text(encoding="utf-8")
    heading, *rows = re.search(rf"(?s)### Rule {number}\n.*?```text\n(.*?)```", manual)[1].splitlines()
    middle = heading.index("After")
    before, after = (
        "".join(f"{row[side].rstrip()}\n" for row in rows) for side in (slice(middle), slice(middle, None))
    )
    assert fixed(SPACE4, "a.js", before.encode()).decode() == after != before


@pytest.mark.parametrize("style", STYLES, ids=lambda style: style.name)
def test_the_example_of_a_style_passes_and_does_so_by_that_style(project, style):
    reference = (ROOT / "docs" / "reference" / "styles.md").read_text(encoding="utf-8")
    suffix, text = re.search(rf"(?s)## {style.name.capitalize()}\n.*?```(\w+)\n(.*?)```", reference).groups()
    name = f"a.{suffix}"
    project.configure("indent_style = space\nindent_size = 4\ncsharp_indent_case_contents = false").write({name: text})
    assert project.findings() == []
    assert f"  {style.name}  " in project.run("explain", "--indent", name).stdout.decode()


def test_a_finding_says_where_the_line_belongs_and_why():
    found = findings(SPACE4, "a.js", b"\nif (a) {\n   b();\n }\n")
    assert [finding.message for finding in found] == [
        "indented with 3 spaces, expected 4 spaces, one level in from line 2",
        "indented with 1 space, expected no indentation, level with line 2",
    ]
