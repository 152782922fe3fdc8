"""The formats that programs read."""

import json
from xml.etree import ElementTree

import pytest
from support import BOM, CLEAN, DIRTY, TRIM

from ec_lint.model import RULES
from ec_lint.reports import junit, sarif
from ec_lint.reports.report import Report
from ec_lint.reports.table import FORMATS
from ec_lint.results import FileResult, Finding

MESSAGE = "1 space at the end of the line, expected none"


@pytest.fixture
def dirty(project):
    return project.init().configure(TRIM).write({"sub/a.txt": "ok\né😀 \n", "b.png": b"\0"})


def report(project, name, *arguments, **more):
    output = project.run("--format", name, *arguments, **more).stdout
    return ElementTree.fromstring(output) if name in ("checkstyle", "junit") else json.loads(output)


def report_with(*messages):
    findings = [Finding(1, 1, 1, 2, "charset", message, None) for message in messages]
    return Report([FileResult("a", findings, [("x", 1)] * len(findings))], 1, 0)


def test_json_has_the_documented_shape(dirty):
    place = {"path": "sub/a.txt", "line": 2, "column": 3, "end_line": 2, "end_column": 4}
    assert report(dirty, "json") == {
        "version": 1,
        "findings": [{**place, "rule": "trailing-whitespace", "message": MESSAGE, "fix": "safe"}],
        "summary": {"checked": 2, "skipped": 1, "fixed": 0},
    }


def test_json_after_a_fix_lists_what_remains(project):
    project.configure(TRIM).write({"a.md": "a  \nb \n"})
    after = report(project, "json", "--fix")
    assert [(found["line"], found["fix"]) for found in after["findings"]] == [(1, "unsafe")]
    assert after["summary"]["fixed"] == 1


def test_github_annotates_from_the_top_and_repeats_the_place_for_the_log(dirty):
    first = dirty.run("--format", "github", "--color", "always", cwd="sub").stdout.decode().splitlines()[0]
    assert first == (
        "::error file=sub/a.txt,line=2,endLine=2,col=3,endColumn=4,title=ec-lint%3A trailing-whitespace"
        f"::a.txt:2:3: trailing-whitespace: {MESSAGE}"
    )


def test_github_paths_start_at_the_workspace_when_there_is_no_repository(project):
    project.configure(TRIM).write({"sub/a.txt": DIRTY})
    done = project.run("--format", "github", cwd="sub", env={"GITHUB_WORKSPACE": str(project.root)})
    assert done.stdout.startswith(b"::error file=sub/a.txt,")


def test_github_is_utf8_on_any_console(project):
    project.configure(TRIM).write({"日.txt": DIRTY})
    assert "file=日.txt," in project.run("--format", "github", env={"PYTHONIOENCODING": "cp1252"}).stdout.decode()


@pytest.mark.parametrize(("count", "warnings"), [(10, 0), (11, 1)])
def test_github_annotates_ten_findings_and_logs_the_rest(project, count, warnings):
    project.configure(TRIM).write({"a.txt": DIRTY * count})
    output = project.run("--format", "github").stdout.decode()
    assert output.count("::error ") == 10
    assert output.count(MESSAGE) == count
    assert output.count("::warning::GitHub shows at most 10") == warnings


def test_sarif_has_what_code_scanning_requires(dirty):
    (run,) = report(dirty, "sarif", cwd="sub")["runs"]
    rules, (result,) = run["tool"]["driver"]["rules"], run["results"]
    assert run["columnKind"] == "unicodeCodePoints"
    assert {rule["id"] for rule in rules} >= set(RULES)
    assert all(rule[key]["text"] for rule in rules for key in ("shortDescription", "fullDescription", "help"))
    assert rules[result["ruleIndex"]]["id"] == result["ruleId"] == "trailing-whitespace"
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "sub/a.txt", "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": 2, "startColumn": 3, "endLine": 2, "endColumn": 4},
    }


def test_sarif_doubles_braces():
    (result,) = json.loads(sarif.render(report_with("write {0}")))["runs"][0]["results"]
    assert result["message"]["text"] == "write {{0}}"


def test_sarif_is_cut_to_githubs_limit_and_says_so(project):
    project.configure("max_line_length = 1").write({"a.txt": b"xx\n" * 25_001})
    done = project.run("--format", "sarif", "a.txt")
    (run,) = json.loads(done.stdout)["runs"]
    assert len(run["results"]) == 25_000
    assert "25000 of 25001" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]
    assert done.stderr.count(b"25000 of 25001") == 1


def test_incomplete_run_is_no_success_in_sarif_or_junit(project):
    project.configure(TRIM)
    assert report(project, "sarif", "gone")["runs"][0]["invocations"][0]["executionSuccessful"] is False
    assert report(project, "junit", "gone").find(".//error") is not None


def test_gitlab_has_what_code_quality_requires(dirty):
    (entry,) = report(dirty, "gitlab", "./a.txt", cwd="sub")
    assert entry.pop("fingerprint")
    assert entry == {
        "description": MESSAGE,
        "check_name": "trailing-whitespace",
        "severity": "minor",
        "location": {"path": "sub/a.txt", "lines": {"begin": 2}},
    }


def test_gitlab_fingerprints_are_distinct_and_survive_added_lines(project):
    project.configure(TRIM).write({"a.txt": DIRTY * 2, "b.txt": DIRTY})
    before = [entry["fingerprint"] for entry in report(project, "gitlab")]
    project.write({"a.txt": CLEAN + DIRTY * 2})
    assert len(set(before)) == 3
    assert [entry["fingerprint"] for entry in report(project, "gitlab")] == before


def test_checkstyle_groups_findings_by_file(dirty):
    (file,) = report(dirty, "checkstyle")
    assert file.get("name") == "sub/a.txt"
    assert [error.attrib for error in file] == [
        {"line": "2", "column": "3", "severity": "error", "message": MESSAGE, "source": "ec-lint.trailing-whitespace"}
    ]


def test_junit_fails_a_test_for_each_finding_and_passes_one_when_clean(dirty):
    (suite,) = report(dirty, "junit")
    assert (suite.get("tests"), suite.get("failures")) == ("1", "1")
    assert suite.find("testcase/failure").get("message") == MESSAGE
    (suite,) = report(dirty, "junit", "--fix")
    assert (suite.get("tests"), suite.get("failures"), len(suite[0])) == ("1", "0", 0)


def test_junit_names_are_distinct_for_findings_at_one_place():
    cases = ElementTree.fromstring(junit.render(report_with("one", "two")).encode()).iter("testcase")
    assert len({case.get("name") for case in cases}) == 2


@pytest.mark.parametrize(
    ("content", "arguments", "line", "column"),
    [
        ("é😀  \nb\n".encode(), [], 1, 7),
        (BOM + "é😀  \nb\n".encode(), [], 1, 10),
        ("a \n\né😀  \nb\n".encode(), ["--fix"], 3, 7),
    ],
    ids=["plain", "bom", "after a fix"],
)
def test_rdjson_columns_count_bytes(project, content, arguments, line, column):
    project.configure(TRIM).write({"a.md": content})
    (diagnostic,) = report(project, "rdjson", *arguments)["diagnostics"]
    span = {"start": {"line": line, "column": column}, "end": {"line": line, "column": column + 2}}
    assert diagnostic["location"] == {"path": "a.md", "range": span}
    assert "suggestions" not in diagnostic


@pytest.mark.parametrize("name", ["sarif", "rdjson"])
def test_report_matches_its_schema(project, validate, name):
    project.configure(f"{TRIM}\ncharset = utf-8\nend_of_line = lf\nmax_line_length = 40\nindent_stlye = tab")
    validate(name, report(project, name))
    project.write({"a b.txt": BOM + "é \r\n".encode(), "wide.txt": "x \n".encode("utf-16"), "long.txt": "x" * 50})
    validate(name, report(project, name, ".", "gone"))
    validate(name, json.loads(project.run("doctor", "--format", name).stdout))


@pytest.mark.parametrize("name", FORMATS)
def test_output_file_gets_the_report_and_the_log_a_readable_one(dirty, name):
    expected = dirty.run("--format", name, env={"PYTHONIOENCODING": "utf-8"}).stdout
    done = dirty.run("--format", name, "--color", "always", "--output-file", "new/report")
    assert dirty.read("new/report") == expected
    assert b"sub/a.txt:2:3" in done.stdout
    assert done.returncode == 1


def test_output_file_that_cannot_be_written_is_an_error_after_the_log(dirty):
    done = dirty.run("--format", "json", "--output-file", "sub")
    assert done.returncode == 2
    assert b"sub: the report cannot be written" in done.stderr
    assert b"sub/a.txt:2:3" in done.stdout
