"""Lines that are a whole level off, the ways to pass them, and what is said where levels cannot be checked."""

import pytest
from cases import SPACE2, SPACE4, TAB, findings, fixed, lines

FLAT = b"function a() {\nb();\n}\n"
SIZE4 = "indent_style = space\nindent_size = 4"


@pytest.mark.parametrize(
    ("pairs", "name", "before", "after"),
    [
        (SPACE4, "a.js", FLAT, b"function a() {\n    b();\n}\n"),
        (SPACE2, "a.rb", b"def a\n  b\n  end\n", b"def a\n  b\nend\n"),
        (TAB, "a.go", b"func a() {\n\tb()\n\t\tc()\n}\n", b"func a() {\n\tb()\n\tc()\n}\n"),
        (SPACE2, "a.js", b"if (a) {\n// why\nb();\n}\n", b"if (a) {\n  // why\n  b();\n}\n"),
        (SPACE4, "a.py", b"def a():\n  b(\n    1,\n    2)\n", b"def a():\n    b(\n        1,\n        2)\n"),
        (SPACE4, "a.c", b"f() {\n  g(1,\n    2);\n}\n", b"f() {\n    g(1,\n      2);\n}\n"),
        (SPACE4, "a.c", b"f() {\na();\n#if A\nb();\n#endif\n}\n", b"f() {\n    a();\n#if A\n    b();\n#endif\n}\n"),
    ],
)
def test_a_line_moves_with_all_that_belongs_to_it(pairs, name, before, after):
    assert fixed(pairs, name, before) == after


def test_without_depth_a_stray_line_in_a_file_of_a_wider_unit_joins_its_peers():
    data = b"function a() {\n    one(1,\n        2);\n    if (b) {\n        c();\n%sd();\n    }\n}\n"
    assert fixed(f"{SPACE2} ec_lint_check_depth=false", "a.js", data % (b" " * 9)) == data % (b" " * 8)


def test_a_statement_that_looks_guarded_is_not_moved_without_permission():
    data = b"void f() {\n    if (a)\n        b();\n        c();\n}\n"
    assert [(found.line, found.fix) for found in findings(SPACE4, "a.c", data)] == [(4, "unsafe")]


def test_without_depth_every_multiple_of_the_size_passes():
    assert lines(f"{SPACE4} ec_lint_check_depth=false", "a.js", FLAT) == []
    assert lines(f"{SPACE4} ec_lint_check_depth=false", "a.js", FLAT.replace(b"b()", b"   b()")) == [2]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.js", b"// prettier-ignore\nconst a = [\n 1,\n      2,\n];\n"),
        ("a.c", b"// clang-format off\nint a[] = {\n 1,\n};\n// clang-format on\n"),
        ("A.java", b"// @formatter:off\nclass A {\n int a;\n}\n"),
        ("a.rs", b"#[rustfmt::skip]\nfn a() {\n b();\n}\n"),
        ("a.py", b"# fmt: off\nif a:\n b()\n# fmt: on\n"),
    ],
)
def test_what_a_formatter_is_told_to_leave_is_left(name, data):
    assert findings(SPACE4, name, data) == []
    assert findings(SPACE4, name, data.partition(b"\n")[2]) != []


def test_a_file_that_cannot_be_outlined_is_named_and_taken_up_again(project):
    project.configure(SIZE4).write({"a.c": "void f() {\n    g(;\n}\nvoid h() {\ni();\n}\n"})
    assert project.findings() == ["a.c:5:indent-size"]
    assert b"In 1 file the indentation was only partly checked" in project.run().stdout
    assert b"line 2" in project.run("--verbose").stderr
    assert b"line 2" in project.run("explain", "a.c").stdout


def test_explain_shows_how_each_line_was_read(project):
    project.configure(SIZE4).write({"a.js": FLAT})
    rows = [row.split() for row in project.run("explain", "--indent", "a.js").stdout.decode().splitlines()[-3:]]
    assert rows[1:] == [
        ["*", "2", "member", "1", "0", "4", "rule", "1", "b();"],
        ["3", "closer", "1", "0", "0", "rule", "2", "}"],
    ]


@pytest.mark.parametrize("pairs", [TAB, "indent_style=tab tab_width=4 indent_size=unset"])
def test_spaces_after_an_unclosed_comment_are_found_with_or_without_a_size(pairs):
    found = findings(pairs, "a.c", b"/* open\nvoid f() {\n    a();\n}\n")
    assert [(finding.line, finding.rule) for finding in found] == [(3, "indent-style")]


def test_explain_shows_one_place_and_the_evidence_for_its_statement(project):
    project.configure(SIZE4).write({"a.js": "a();\n" * 20 + "  b(1) +\n   2;\n" + "c();\n" * 20})
    said = project.run("explain", "--indent", "a.js:21").stdout.decode()
    assert (said.count("a();"), said.count("c();")) == (5, 4)
    assert said.endswith("Line 21 starts a statement or an item, because the code above ends with `;`.\n")
    assert b"Line 22 is a continuation, because" in project.run("explain", "--indent", "a.js:22:1").stdout


def test_explain_marks_the_lines_that_a_fix_moves_and_no_other(project):
    project.configure("indent_style = tab\nindent_size = 4").write({"a.c": "f() {\n    a();\n\tb();\n}\n"})
    rows = project.run("explain", "--indent", "a.c").stdout.decode().splitlines()[-4:]
    assert [row[0] for row in rows] == [" ", "*", " ", " "]
