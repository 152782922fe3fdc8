"""A patch, a SARIF fix or an rdjson suggestion, applied as written, gives the bytes that --fix writes."""

import json
import re
from base64 import b64decode
from collections import defaultdict

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BOM, DIRTY, TRIM

from ec_lint.reports import patch
from ec_lint.reports.report import Report
from ec_lint.results import FileResult

FINAL = "insert_final_newline = true"
BLANKS = "ec_lint_max_blank_lines = 1\nec_lint_trim_final_newlines = true"
UTF8_CASES = {
    "non-ascii.txt": (TRIM, "é😀 \nok\n日本\t\n".encode()),
    "bom-kept.txt": (TRIM, BOM + "é \nx \n".encode()),
    "bom-removed.txt": (f"{TRIM}\ncharset = utf-8", BOM + "é \n".encode()),
    "bom-added.txt": (f"{TRIM}\ncharset = utf-8-bom", "é \n".encode()),
    "bom-added-before-blanks.txt": (f"{TRIM}\ncharset = utf-8-bom", b" \nx\n"),
    "bom-before-blanks.txt": (TRIM, BOM + b" \nx\n"),
    "crlf-kept.txt": (f"{TRIM}\n{FINAL}", "é \r\nb\r\nc ".encode()),
    "crlf-to-lf.txt": (f"{TRIM}\nend_of_line = lf\ncharset = utf-8", BOM + "é \r\nb\r\r\nc\n".encode()),
    "lf-to-crlf.txt": (f"{TRIM}\n{FINAL}\nend_of_line = crlf", "é \nb\r\nc".encode()),
    "cr-to-lf.txt": (f"{TRIM}\nend_of_line = lf", b"a \rb\r"),
    "newline-added.txt": (FINAL, b"a\nb"),
    "newline-removed.txt": ("insert_final_newline = false", b"a\nb\n"),
    "newline-still-missing.txt": (TRIM, b"a \nb"),
    "emptied.txt": (f"{TRIM}\n{FINAL}", b"  "),
    "blank-lines.txt": (f"{TRIM}\n{BLANKS}", b"a\n\n \n\nb \n" + b"c\n" * 9 + b"\n\nd\n\n\n"),
    "reindented.py": ("indent_style = tab\nindent_size = 4", "if a:\n    é = 1\n    if b:\n        c\n".encode()),
    "partly-unsafe.md": (TRIM, b"break  \nend \n"),
}
OTHER_CASES = {
    "utf-16-kept.txt": (TRIM, "é \r\nx\r\n".encode("utf-16")),
    "utf-16-converted.txt": (f"{TRIM}\ncharset = utf-8", "é \n".encode("utf-16")),
    "to-utf-16.txt": ("charset = utf-16le", BOM + "é\n".encode()),
    "latin1.txt": (TRIM, b"caf\xe9 \n"),
}


def lay_out(project, cases, folder=""):
    sections = "".join(f"[{name}]\n{pairs}\n" for name, (pairs, _) in cases.items())
    originals = {folder + name: content for name, (_, content) in cases.items()}
    project.write({".editorconfig": f"root = true\n{sections}", **originals})
    return originals


def fixed(project, originals, *arguments):
    """What --fix writes. The files are put back afterwards."""
    project.run("--fix", *arguments)
    results = {name: project.read(name) for name in originals}
    assert [name for name in originals if results[name] == originals[name]] == []
    project.write(originals)
    return results


def replaced(data, replacements):
    pieces, at = [], 0
    for start, end, new in sorted(replacements, key=lambda replacement: replacement[:2]):
        assert at <= start <= end <= len(data)
        pieces += [data[at:start], new]
        at = end
    return b"".join(pieces) + data[at:]


def line_start(data, line):
    return sum(len(earlier) + 1 for earlier in data.split(b"\n")[: line - 1])


def sarif_offset(data, line, column):
    start = line_start(data, line) or len(BOM) * data.startswith(BOM)
    return start + len(data[start:].decode()[: column - 1].encode())


def sarif_replacement(data, replacement):
    region, content = replacement["deletedRegion"], replacement["insertedContent"]
    if "byteOffset" in region:
        return region["byteOffset"], region["byteOffset"] + region["byteLength"], b64decode(content["binary"])
    bounds = (sarif_offset(data, region[f"{side}Line"], region[f"{side}Column"]) for side in ("start", "end"))
    return *bounds, content["text"].encode()


def test_sarif_fixes(project):
    originals = lay_out(project, UTF8_CASES | OTHER_CASES)
    replacements = defaultdict(list)
    for result in json.loads(project.run("--format", "sarif").stdout)["runs"][0]["results"]:
        for change in (change for fix in result.get("fixes", []) for change in fix["artifactChanges"]):
            name = change["artifactLocation"]["uri"]
            replacements[name] += [sarif_replacement(originals[name], part) for part in change["replacements"]]
    assert {name: replaced(data, replacements[name]) for name, data in originals.items()} == fixed(project, originals)


def as_a_review_shows(data):
    """Lines without their endings, and an empty last one if the file ends with a newline."""
    return [line.rstrip(b"\r") for line in data.split(b"\n")]


def test_rdjson_suggestions_are_whole_lines_of_the_diff_and_together_give_the_fix(project):
    beyond_a_review = ("cr-to-lf.txt", "newline-removed.txt", "emptied.txt")
    cases = {name: case for name, case in UTF8_CASES.items() if name not in beyond_a_review}
    cases["two-rules-on-a-line.py"] = (f"{TRIM}\nindent_style = space\nindent_size = 4", b"if a:\n  b() \n  c() \n")
    cases["blank-lines-first.txt"] = (BLANKS, b"\n\n\na\n")
    originals = lay_out(project, cases)
    accepted = {name: as_a_review_shows(data) for name, data in originals.items()}
    free_below = {name: len(data.splitlines()) + 1 for name, data in originals.items()}
    for diagnostic in reversed(json.loads(project.run("--format", "rdjson").stdout)["diagnostics"]):
        if "suggestions" in diagnostic:
            name, (suggestion,) = diagnostic["location"]["path"], diagnostic["suggestions"]
            start, end = suggestion["range"]["start"], suggestion["range"]["end"]
            assert start["line"] <= end["line"] < free_below[name]
            assert (start["column"], end["column"]) == (1, len(accepted[name][end["line"] - 1]) + 1)
            accepted[name][start["line"] - 1 : end["line"]] = suggestion["text"].encode().split(b"\n")
            free_below[name] = start["line"]
    assert accepted == {name: as_a_review_shows(data) for name, data in fixed(project, originals).items()}


def test_rdjson_suggests_nothing_for_a_line_ending(project):
    lay_out(project, {"a.txt": ("end_of_line = lf", b"a\nb\r\n"), "b.txt": UTF8_CASES["cr-to-lf.txt"]})
    diagnostics = json.loads(project.run("--format", "rdjson").stdout)["diagnostics"]
    assert ["suggestions" in diagnostic for diagnostic in diagnostics] == [False] * 3


def test_rdjson_suggests_nothing_where_text_cannot_stand_for_the_bytes(project):
    lay_out(project, OTHER_CASES)
    diagnostics = json.loads(project.run("--format", "rdjson").stdout)["diagnostics"]
    assert {diagnostic["location"]["path"] for diagnostic in diagnostics} == set(OTHER_CASES)
    assert not any("suggestions" in diagnostic for diagnostic in diagnostics)


@pytest.mark.parametrize(
    ("is_repository", "run_in", "apply_in", "arguments"),
    [
        (True, ".", ".", []),
        (True, ".", ".", ["--unsafe-fixes"]),
        (True, "sub dir", "sub dir", []),
        (True, "sub dir", ".", []),
        (False, "sub dir", "sub dir", []),
    ],
)
def test_patch(project, is_repository, run_in, apply_in, arguments):
    originals = lay_out(project.init() if is_repository else project, UTF8_CASES | OTHER_CASES, "sub dir/")
    expected = fixed(project, originals, *arguments)
    done = project.run("--diff", *arguments, cwd=run_in)
    assert done.returncode == 1
    assert {name: project.read(name) for name in originals} == originals
    project.git("apply", input=done.stdout, cwd=apply_in)
    assert {name: project.read(name) for name in originals} == expected


def test_patch_of_staged_files_applies_to_the_index(project):
    project.init().configure(TRIM).write({"a.txt": DIRTY}).git("add", ".")
    project.write({"a.txt": b"unstaged\n"})
    project.git("apply", "--cached", input=project.run("--staged", "--diff").stdout)
    assert project.git("show", ":a.txt") == b"x\n"


def test_patch_shows_only_the_lines_that_change_and_their_context(project):
    project.configure(f"{TRIM}\n{BLANKS}").write({"a.txt": b"1\n2\n3\n4\n5 \n\n\n6\n7\n8\n9\n"})
    assert project.run("--diff").stdout == (
        b"diff --git a/a.txt b/a.txt\n--- a/a.txt\n+++ b/a.txt\n"
        b"@@ -2,9 +2,8 @@\n 2\n 3\n 4\n-5 \n+5\n \n-\n 6\n 7\n 8\n"
    )


def test_patch_goes_to_the_output_file(project):
    project.configure(TRIM).write({"a.txt": DIRTY})
    expected = project.run("--diff").stdout
    assert project.run("--diff", "--output-file", "fix.patch").stdout == b""
    assert project.read("fix.patch") == expected


contents = st.lists(st.sampled_from([b"a\n", b"a \n", b"\n", b" \n", b"b\r\n", b"c\n" * 7, b"d"])).map(b"".join)


@given(contents, contents)
def test_hunks_of_any_two_contents_state_their_places_and_lines_truly(before, after):
    text = patch.render(Report([FileResult("a", [], [], False, before, after)], 1, 0), in_actions=False)
    lines = before.splitlines(keepends=True)
    for hunk in text.split(b"@@ -")[1:]:
        header, _, body = hunk.partition(b" @@\n")
        _, old_count, start, new_count = map(int, header.replace(b" +", b",").split(b","))
        rows = re.findall(rb"(.)(.*)\n(\\ No newline at end of file\n)?", body)
        old, new = ([line + b"\n" * (not note) for sign, line, note in rows if sign != other] for other in (b"+", b"-"))
        start -= bool(new_count)
        assert (lines[start : start + old_count], len(new)) == (old, new_count)
        lines[start : start + old_count] = new
    assert b"".join(lines) == after
