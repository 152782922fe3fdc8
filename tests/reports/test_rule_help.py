"""The examples of each rule do what its help says."""

import json

import pytest

from ec_lint.reports.rule_help import RULE_HELP, SIGNS, description

OF_CHECK = [rule for rule, entry in RULE_HELP.items() if entry.properties]


def real(example):
    return example.translate({ord(sign): character for sign, (character, _) in SIGNS.items()}).encode()


def rules_found(project, **more):
    return {found.rpartition(":")[2] for found in project.findings(**more)}


@pytest.mark.parametrize("rule", OF_CHECK)
def test_the_bad_example_is_reported_and_fixed_into_the_good_one(project, rule):
    entry = RULE_HELP[rule]
    assert project.configure(entry.properties).write({"a.js": real(entry.good)}).findings("a.js") == []
    assert {found.rpartition(":")[2] for found in project.write({"a.js": real(entry.bad)}).findings("a.js")} == {rule}
    project.run("--fix", "a.js")
    assert project.read("a.js") == real(entry.good if "`--fix`" in entry.fix else entry.bad)
    assert (
        project.configure(f"{entry.properties}\nec_lint_ignore = {rule}").write({"a.js": real(entry.bad)}).findings()
        == []
    )


@pytest.mark.parametrize("rule", [rule for rule in RULE_HELP if rule not in OF_CHECK])
def test_the_doctor_reports_the_bad_config_and_passes_the_good_one(project, rule):
    project.write({"a.js": "", "a.yml": "", ".editorconfig": RULE_HELP[rule].bad})
    assert rules_found(project, command="doctor") == {rule}
    assert rules_found(project.write({".editorconfig": RULE_HELP[rule].good}), command="doctor") == set()


def test_explain_and_sarif_show_the_same_help(project):
    shown = project.run("explain", "--rule", "indent-size").stdout.decode()
    assert shown.split()[1:] == description("indent-size").split()
    rules = json.loads(project.run("--format", "sarif").stdout)["runs"][0]["tool"]["driver"]["rules"]
    assert [rule["help"]["markdown"] for rule in rules] == [description(rule) for rule in RULE_HELP]


def test_an_unknown_rule_is_an_error_that_lists_the_rules(project):
    done = project.run("explain", "--rule", "tabs")
    assert (done.returncode, b"indent-style" in done.stderr) == (2, True)
