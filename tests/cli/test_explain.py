import json

import pytest
from support import TRIM


def explain(project, *arguments):
    [file] = json.loads(project.run("explain", "--format", "json", *arguments).stdout)["files"]
    return file


def test_text_gives_each_source_and_what_it_overrode(project):
    project.configure("indent_size = 2").write({"a/.editorconfig": "[*.py]\nindent_size = 4\n", "a/b.py": "x\n"})
    assert project.run("explain", "a/b.py").stdout.decode().splitlines() == [
        "a/b.py",
        "  kind: Python",
        "    may have a BOM",
        "  language: Python",
        "  rules: indent-size",
        "  indent_size = 4  a/.editorconfig:2 [*.py]",
        "    overrides 2    .editorconfig:3 [*]",
        "  tab_width = 4    derived from indent_size",
    ]


def test_json_has_the_documented_shape(project):
    source = {"value": "tab", "path": ".editorconfig", "line": 3, "section": "[*]"}
    assert explain(project.configure("indent_style = tab").write({"run": "#!/bin/sh\n"}), "run") == {
        "path": "run",
        "skipped": None,
        "kind": "Shell",
        "notes": ["needs LF: a shell takes a CR for part of the command", "no BOM: a shell cannot read a BOM"],
        "language": "Shell",
        "formatter": None,
        "rules": ["indent-style"],
        "properties": [
            {"key": "indent_style", "value": "tab", "source": source, "derived_from": None, "overrides": []},
            {"key": "indent_size", "value": "tab", "source": None, "derived_from": "indent_style", "overrides": []},
        ],
    }


def test_the_kind_comes_with_what_follows_from_it(project):
    project.init().configure(f"{TRIM}\n[*.c]\nec_lint_fix = none")
    project.write({"testdata/a.go": "", "raw.go": "", "a.c": "", ".gitattributes": "raw.go -text\n"})
    file = explain(project, "testdata/a.go")
    assert (file["kind"], file["notes"]) == ("test data, Go", ["no fix is safe: a test may compare its bytes"])
    assert explain(project, "raw.go")["notes"] == ["no fix is safe: .gitattributes singles it out with -text"]
    assert explain(project, "a.c")["notes"][0] == "no fix is made, as ec_lint_fix is none"


def test_rules_that_the_format_or_the_config_switches_off_are_not_listed(project):
    project.configure(f"{TRIM}\nindent_style = space\ncharset = utf-8\nec_lint_ignore = charset")
    assert explain(project.write({"Makefile": ""}), "Makefile")["rules"] == ["trailing-whitespace"]


def test_a_formatter_s_file_is_named_as_the_source(project):
    project.configure("ec_lint_settings_from = swift-format")
    project.write({".swift-format": '{\n"lineLength": 90}', "a.swift": ""})
    source = explain(project, "a.swift")["properties"][-1]["source"]
    assert source == {"value": "90", "path": ".swift-format", "line": 2, "section": "lineLength"}


@pytest.mark.parametrize(
    ("name", "reason"),
    [("a.dat", "binary"), ("a.lock", "default exclude"), ("a.gen", "linguist-generated"), ("a.txt", "--exclude")],
)
def test_a_skipped_file_says_why(project, name, reason):
    files = {"a.dat": "\0", "a.lock": "", "a.gen": "", "a.txt": "", ".gitattributes": "*.gen linguist-generated\n"}
    file = explain(project.init().configure(TRIM).write(files), "--exclude", "*.txt", name)
    assert reason in file["skipped"]
    assert file["rules"] == []


def test_a_missing_file_is_an_error_and_still_shows_its_properties(project):
    done = project.configure(TRIM).run("explain", "new.py")
    assert done.returncode == 2
    assert b"skipped: there is no such file" in done.stdout
    assert TRIM.encode() in done.stdout


@pytest.mark.parametrize("arguments", [[], ["."]])
def test_no_file_is_bad_usage(project, arguments):
    assert project.run("explain", *arguments).returncode == 2
