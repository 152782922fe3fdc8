"""The manual lists what the product has, and nothing else."""

import re
import runpy
import textwrap

import pytest
from support import ROOT

from ec_lint.cli import check_options, core, doctor, explain, hook, init
from ec_lint.cli.main import COMMANDS
from ec_lint.kinds.table import KINDS
from ec_lint.languages.table import MODULES, language_named
from ec_lint.model import RULES
from ec_lint.reports.rule_help import RULE_HELP

README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_documented_flags_and_commands_are_the_real_ones():
    parsers = [module.parser() for module in (check_options, core, doctor, explain, hook, init)]
    real = {flag for parser in parsers for flag in re.findall(r"(?m)(?:^  |, )(--[a-z-]+)", parser.format_help())}
    documented = set(re.findall(r"`(--[a-z][a-z-]+)", page("command-line.md")))
    assert documented | {"--help"} == real
    assert [command for command in COMMANDS if command not in page("command-line.md")] == []


def test_the_documented_rules_are_the_real_ones():
    assert re.findall(r"(?m)^\| `([a-z-]+)` \| `[a-z_]+`", page("rules.md")) == list(RULES)
    assert [rule for rule in RULE_HELP if f"`{rule}`" not in page("rules.md") + page("configuration.md")] == []


def test_the_documented_languages_are_those_of_the_table():
    def judged(language):
        if all(kind.dictates_indentation for kind in KINDS if kind.language == language.name):
            return "not checked"
        return "by statement" if language.has_blocks else "as prose"

    rows = re.findall(r"(?m)^\| (\S+) \| (by statement|as prose|not checked) \|", page("rules.md"))
    assert rows == [(name, judged(language_named(name))) for name in MODULES]


def test_the_documented_kinds_are_those_of_the_table():
    script = runpy.run_path(str(ROOT / "scripts" / "list_kinds.py"))
    _, heading, rest = page("kinds.md").partition(script["HEADING"])
    assert heading + rest == script["listing"](), "run scripts/list_kinds.py"


def test_the_example_of_the_api_runs(project, monkeypatch):
    monkeypatch.chdir(project.configure("indent_style = space").root)
    names = {}
    exec(re.search(r"(?s)```python\n(.*?)```", page("api.md"))[1], names)
    assert names["properties"]["indent_style"] == "space"


def test_the_output_in_the_readme_is_real(project):
    pasted = "  for (const item of items) {\n    sum += item.price;\n  }\n"
    project.configure("indent_style = space\nindent_size = 4\ntrim_trailing_whitespace = true").write(
        {
            "src/cart.js": f"function total(items) {{\n    let sum = 0;\n{pasted}    return sum;\n}}\n",
            "test/fixtures/receipt.txt": "Total: \n",
        }
    )
    sessions = re.findall(r"(?s)```console\n\$ ec-lint (.*?)\n(.*?)```", README.read_text(encoding="utf-8"))
    assert len(sessions) == 2
    for arguments, shown in sessions:
        printed = project.run(*arguments.split(), env={"PYTHONIOENCODING": "utf-8"}).stdout.decode().splitlines()
        wrapped = [line if len(line) <= 120 else textwrap.fill(line, 115) for line in printed]
        assert "\n".join(wrapped) + "\n" == shown
    assert project.read("test/fixtures/receipt.txt") == b"Total: \n"


def test_the_readme_lists_every_page():
    listed = re.findall(r"(?m)^\| \[.*?\]\(docs/(.*?)\)", README.read_text(encoding="utf-8"))
    assert sorted(listed) == sorted(path.name for path in PAGES if path != README)


def anchors_of(path):
    prose = re.sub(r"(?s)```.*?```", "", path.read_text(encoding="utf-8"))
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose)]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_between_pages_lead_somewhere(path):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")):
        target = path.parent / (name or path.name)
        assert target.exists()
        assert not anchor or anchor in anchors_of(target)
