import json

import pytest

from ec_lint.reports.table import FORMATS

SETTINGS = ".vscode/settings.json"


def diagnose(project, *arguments):
    done = project.run("doctor", "--format", "json", *arguments)
    findings = [(found["line"], found["rule"], found["message"]) for found in json.loads(done.stdout)["findings"]]
    assert done.returncode == bool(findings)
    return findings


def assert_only(project, line, rule, ending):
    [found] = diagnose(project)
    assert found[:2] == (line, rule)
    assert found[2].endswith(ending)


@pytest.mark.parametrize(
    ("written", "rule", "repaired"),
    [
        ("charset utf-8", "invalid-line", "charset = utf-8"),
        ("[*.py", "invalid-line", "[*.py]"),
        ("charset : utf-8", "legacy-syntax", "charset = utf-8"),
        ("indent_size = 2 # two", "legacy-syntax", "indent_size = 2"),
        ("indent_stlye = tab", "misspelt-key", "indent_style = tab"),
        ("indent-size = 2", "misspelt-key", "indent_size = 2"),
        ("indent_style = spaces", "invalid-value", "indent_style = space"),
        ('charset = "utf-8"', "invalid-value", "charset = utf-8"),
        ("end_of_line = \uff4c\uff46", "invalid-value", "end_of_line = lf"),
        ("\uff52\uff4f\uff4f\uff54 = true", "misspelt-key", "root = true"),
        ("end_of_line = unix", "invalid-value", "end_of_line = lf"),
        ("ec_lint_ignore = indent_size", "invalid-value", "ec_lint_ignore = indent-size"),
        ("[docs/]", "dead-section", "[docs/**]"),
        ("[docs]", "dead-section", "[docs/**]"),
        ("[*.{js, ts}]", "dead-section", "[*.{js,ts}]"),
        ("[*.js,*.ts]", "dead-section", "[{*.js,*.ts}]"),
        ("[*.js *.ts]", "dead-section", "[{*.js,*.ts}]"),
        ("[*.{py}]", "dead-section", "[*.py]"),
        ("[./a]", "dead-section", "[/a]"),
        ("[.py]", "dead-section", "[*.py]"),
        ("[tools/{a,b}/**.py,]", "dead-section", "[tools/{a,b}/**.py]"),
    ],
)
def test_a_mistake_is_given_as_it_should_read(project, written, rule, repaired):
    assert_only(project.configure(written).write({"docs/a.py": "x\n"}), 3, rule, f"write `{repaired}`")


def test_a_healthy_config_with_other_tools_keys_has_no_finding(project):
    project.configure(
        "charset = utf-8\nmax_line_length = off\ndotnet_sort_system_directives_first = true\nij_indent_size = 2\n"
        "spelling_languages = en-us\ncontinuation_indent = 4\nbinary_next_line = true # as -bn\n"
        "[*.go]\nindent_style = tab\n[{{M,m}akefile{,.*},*.[Mm]k,*,v}]\nindent_style = tab"
    )
    assert diagnose(project.write({"a.py": "x\n"})) == []


def test_an_odd_glob_that_a_file_needs_is_meant(project):
    assert diagnose(project.configure("[a,b]\n[.bak]").write({"a,b": "", ".bak": "", "x.bak": ""})) == []


def test_pairs_in_the_wrong_place(project):
    project.write({".editorconfig": "charset = utf-8\n[*]\nroot = true\n"})
    assert project.findings(command="doctor") == [".editorconfig:1:misplaced-pair", ".editorconfig:3:misplaced-pair"]


@pytest.mark.parametrize(
    ("first", "second", "is_overridden"),
    [
        ("*.py", "*", True),
        ("*.{c,h}", "*.{h,cc,c}", True),
        ("src/a/*.py", "src/**", True),
        ("lib/Makefile", "Makefile", True),
        ("*", "*.py", False),
        ("*.{c,h}", "*.c", False),
        ("*.py", "/*.py", False),
    ],
)
def test_a_pair_is_overridden_only_if_it_never_wins(project, first, second, is_overridden):
    project.configure(f"[{first}]\nindent_size = 4\n[{second}]\nindent_size = 2")
    assert [found[:2] for found in diagnose(project)] == [(4, "overridden-pair")] * is_overridden


def test_a_key_set_twice_in_a_section(project):
    assert_only(project.configure("a = 1\na = 2\nb = 1\nb = 1"), 3, "overridden-pair", "remove one of the two")


@pytest.mark.parametrize(
    ("pair", "files", "remedy"),
    [
        ("end_of_line = lf", {"a.bat": "", ".gitattributes": "*.bat eol=crlf\n"}, "crlf` under [*.bat]"),
        ("end_of_line = lf", {"d/a.txt": "", "b.txt": "", ".gitattributes": "a.txt eol=crlf\n"}, "under [d/a.txt]"),
        ("indent_size = 4", {"a.swift": "", ".swift-format": '{"indentation": {"spaces": 2}}'}, "2` under [*.swift]"),
        ("indent_size = 4", {"a.py": "", SETTINGS: '{"[python]": {"editor.tabSize": 2}}'}, "2` under [*.py]"),
        ("indent_style = tab", {"a.yml": "", "a.yaml": ""}, "space` under [*.{yaml,yml}]"),
        ("indent_style = space", {"Makefile": ""}, "tab` under [Makefile]"),
        ("end_of_line = lf", {"a.bat": ""}, "crlf` under [*.bat]"),
        ("end_of_line = crlf", {"run": "#!/bin/sh\n"}, "lf` under [run]"),
        ("charset = utf-8-bom", {"A.java": ""}, "utf-8` under [*.java]"),
        ("charset = utf-8", {"a.ps1": "\ufeff# \u2014\n"}, "utf-8-bom` under [*.ps1]"),
    ],
)
def test_a_conflict_names_the_section_to_add(project, pair, files, remedy):
    assert_only(project.init().configure(pair).write(files), 3, "conflict", remedy)


def test_an_editors_general_default_yields_to_a_section_for_one_kind(project):
    settings = '{"editor.tabSize": 4, "editor.insertSpaces": true, "files.trimTrailingWhitespace": true}'
    project.configure("[*.go]\nindent_size = 8\nindent_style = tab\ntrim_trailing_whitespace = false")
    assert diagnose(project.write({SETTINGS: settings, "a.go": ""})) == []
    assert project.configure("indent_size = 8").findings(command="doctor") == [".editorconfig:3:conflict"]


def test_test_data_and_generated_files_make_no_demands(project):
    files = {"testdata/a.bat": "", "b.bat": "REM @generated\n", "c.ps1": "\ufeffGet-Date\n"}
    assert diagnose(project.configure("end_of_line = lf\ncharset = utf-8").write(files)) == []


def test_a_setting_that_asks_for_nothing_is_no_conflict(project):
    settings = '{"xml.format.maxLineWidth": 0, "files.eol": "auto", "xml.format.preserveSpace": ["a"]}'
    project.configure("max_line_length = 80\nend_of_line = lf\nec_lint_preserve_space = b")
    assert diagnose(project.write({SETTINGS: settings, "a.xml": ""})) == []


def test_a_named_config_is_examined_without_its_neighbours(project):
    project.configure("charset = utf-8").write({"a/.editorconfig": "junk\n", "b/.editorconfig": "junk\n"})
    assert project.findings("a/.editorconfig", command="doctor") == ["a/.editorconfig:1:invalid-line"]


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_carries_the_finding(project, name):
    done = project.configure("indent-size = 2").run("doctor", "--format", name)
    assert done.returncode == 1
    assert b"indent_size = 2" in done.stdout
