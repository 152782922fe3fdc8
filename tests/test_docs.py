"""The manual lists what the product has, and nothing else."""

import json
import re
import textwrap

import draw_run
import pytest
import write_docs
from support import ROOT

from ec_lint.cli import check_options, core, doctor, explain, hook, init
from ec_lint.cli.main import COMMANDS
from ec_lint.config.key_help import KEY_HELP
from ec_lint.config.settings import settings_from
from ec_lint.config.values import KNOWN_KEYS
from ec_lint.indent.outline import Outline
from ec_lint.indent.wanted import wanted_for
from ec_lint.kinds.kind import UNKNOWN
from ec_lint.model import RULES
from ec_lint.syntax.scan import Scan

README = ROOT / "README.md"
MANUAL = sorted((ROOT / "docs").glob("*.md"))
PAGES = [README, ROOT / "CONTRIBUTING.md", *MANUAL, *sorted((ROOT / "docs" / "reference").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_documented_flags_and_commands_are_the_real_ones():
    parsers = [module.parser() for module in (check_options, core, doctor, explain, hook, init)]
    real = {flag for parser in parsers for flag in re.findall(r"(?m)(?:^  |, )(--[a-z-]+)", parser.format_help())}
    documented = set(re.findall(r"`(--[a-z][a-z-]+)", page("command-line.md")))
    assert documented == real
    assert [command for command in COMMANDS if command not in page("command-line.md")] == []


def test_the_documented_rules_are_the_real_ones():
    assert re.findall(r"`([a-z-]+)`", page("rules.md").partition(". ")[0]) == list(RULES)


def test_every_key_is_documented():
    assert [key for key in KNOWN_KEYS if key not in KEY_HELP and f"`{key}`" not in page("enforced-settings.md")] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_generated_parts_are_up_to_date(path):
    text = path.read_text(encoding="utf-8")
    assert write_docs.up_to_date(text) == text, "run scripts/write_docs.py"


def test_the_example_of_the_api_runs(project, monkeypatch):
    monkeypatch.chdir(project.configure("indent_style = space").root)
    names = {}
    exec(re.search(r"(?s)```python\n(.*?)```", page("api.md"))[1], names)
    assert names["properties"]["indent_style"] == "space"


def test_the_picture_shows_a_real_run_under_the_config_of_the_readme():
    assert page("run.svg") == draw_run.picture(), "run scripts/draw_run.py"
    assert f"```ini\n{draw_run.CONFIG}```" in README.read_text(encoding="utf-8")


def test_the_outline_on_the_page_about_wrong_findings_is_real(project):
    project.configure("indent_style = space\nindent_size = 4").write({"cart.js": "if (ready) {\nstart();\n}\n"})
    shown = re.search(r"(?s)```console\n\$ ec-lint (.*?)\n(.*?)```", page("wrong-finding.md"))
    assert project.run(*shown[1].split()).stdout.decode().endswith(shown[2])


def test_the_example_of_a_language_for_contributors_reads_its_blocks():
    names = {}
    guide = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    exec(textwrap.dedent(re.search(r"(?s)```python\n(.*?)```", guide)[1]), names)
    scan = Scan(b'if a\n  echo "end" # if\n    b\nend\n', names["FISH"].lexer, has_blocks=True)
    assert Outline(scan, names["FISH"], wanted_for(settings_from({"indent_size": "2"}), UNKNOWN, False)).noted == [2]


def test_the_problem_matcher_for_vs_code_reads_real_output(project):
    (task,) = json.loads(re.search(r"(?s)```json\n(.*?)```", page("editors.md"))[1])["tasks"]
    pattern = task["problemMatcher"]["pattern"]
    project.configure("trim_trailing_whitespace = true").write({"my src/a.txt": "a\nbc \n"})
    (line,) = project.call(task["command"], *task["args"]).stdout.decode().splitlines()
    found = re.match(pattern.pop("regexp"), line)
    assert {field: found[group] for field, group in pattern.items()} == {
        "file": "my src/a.txt",
        "line": "2",
        "column": "3",
        "code": "trailing-whitespace",
        "message": "1 space at the end of the line, expected none",
    }


def test_the_readme_lists_every_page():
    listed = re.findall(r"(?m)^\| \[.*?\]\(docs/(.*?)\)", README.read_text(encoding="utf-8"))
    assert sorted(listed) == [path.name for path in MANUAL]


def anchors_of(path):
    prose = re.sub(r"(?s)```.*?```", "", path.read_text(encoding="utf-8"))
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose)]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_between_pages_lead_somewhere(path):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")):
        target = path.parent / (name or path.name)
        assert target.exists()
        assert not anchor or anchor in anchors_of(target)
