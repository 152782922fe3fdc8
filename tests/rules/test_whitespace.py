import pytest
from cases import FINAL, TRIM, findings, fixed, lines
from support import BOM

LF, CRLF = "end_of_line=lf", "end_of_line=crlf"


@pytest.mark.parametrize(
    ("pairs", "data", "at", "result"),
    [
        (TRIM, b"a \nb\t\r\nc \t", [1, 2, 3], b"a\nb\r\nc"),
        (TRIM, b"a\n\x0c\nb\xe2\x80\xa8c \n", [3], b"a\n\x0c\nb\xe2\x80\xa8c\n"),
        (TRIM, b"\xf1 \n", [1], b"\xf1\n"),
        ("trim_trailing_whitespace=false", b"a \n", [], b"a \n"),
        (LF, b"a\nb\r\nc\r\n", [2], b"a\nb\nc\n"),
        (LF, b"a\rb\r", [1], b"a\nb\n"),
        (LF, b"a\r\r\nb\r\r\n", [1], b"a\nb\n"),
        (CRLF, b"a\r\nb\n", [2], b"a\r\nb\r\n"),
        (f"end_of_line=cr {TRIM} {FINAL}", b"a\rb \r", [2], b"a\rb\r"),
        (FINAL, b"a\r\nb", [2], b"a\r\nb\r\n"),
        (f"{FINAL} {CRLF}", b"a", [1], b"a\r\n"),
        (f"{TRIM} {FINAL}", b"a\n  ", [2, 2], b"a\n"),
        (FINAL, b"a\n\n\n", [], b"a\n\n\n"),
        (FINAL, BOM, [], BOM),
        (f"{FINAL} charset=utf-8-bom", b"", [], b""),
        ("insert_final_newline=false", b"a\nb\n\n", [3], b"a\nb"),
        (f"insert_final_newline=false {TRIM}", b"a\n  ", [2], b"a"),
        ("ec_lint_max_blank_lines=1", b"\n\na\n\n \n\nb\n\n\n", [2, 5, 9], b"\na\n\nb\n\n"),
        ("ec_lint_max_blank_lines=0", b"a\n\nb\n", [2], b"a\nb\n"),
        ("ec_lint_trim_final_newlines=true", b"a\r\n\r\n\r\n", [2], b"a\r\n"),
        ("ec_lint_trim_final_newlines=true", b"a\n\n\nb\n", [], b"a\n\n\nb\n"),
        ("max_line_length=3", BOM + "ééé\r\nabcd\r\n".encode(), [2], BOM + "ééé\r\nabcd\r\n".encode()),
        ("max_line_length=8 tab_width=8", b"\ta\n", [1], b"\ta\n"),
        ("max_line_length=2", b"\ta\n", [], b"\ta\n"),
        ("max_line_length=off end_of_line=auto", b"a\r\n", [], b"a\r\n"),
    ],
)
def test_findings_and_safe_fixes(pairs, data, at, result):
    assert lines(pairs, "f.txt", data) == at
    assert fixed(pairs, "f.txt", data) == result


@pytest.mark.parametrize(
    ("pairs", "name", "data", "result"),
    [
        (LF, "f.txt", b"a\ns/\r//\n", b"a\ns/\n//\n"),
        (CRLF, "lib.sh", b"true\n", b"true\r\n"),
        (CRLF, "run", b"#!/usr/bin/env python3\n", b"#!/usr/bin/env python3\r\n"),
        (TRIM, "a.sh", b"echo a\\ \necho b\n", b"echo a\\\necho b\n"),
        (TRIM, "a.ps1", b"echo a` \necho b\n", b"echo a`\necho b\n"),
        (TRIM, "a.md", b"a  \nb\n", b"a\nb\n"),
        (TRIM, "a.md", b"```diff\n \n```\n", b"```diff\n\n```\n"),
        (TRIM, "a.md", b"---\na: |\n  b \n---\n", b"---\na: |\n  b\n---\n"),
        (TRIM, "a.tsv", b"d\t\n", b"d\n"),
        (TRIM, "Makefile", b"A = b \n", b"A = b\n"),
        (TRIM, "a.py", b'"""\n>>> 1 \n"""\n', b'"""\n>>> 1\n"""\n'),
        (TRIM, "a.py", b'a = {\n    1:\n    """\n    x \n    """\n}\n', b'a = {\n    1:\n    """\n    x\n    """\n}\n'),
        (TRIM, "a.c", b'char *a = "open;\nint b; \n', b'char *a = "open;\nint b;\n'),
        (TRIM, "a.js", b"f(a;\nb(); \n", b"f(a;\nb();\n"),
        (FINAL, "a.yml", b"a: |\n  x", b"a: |\n  x\n"),
        ("ec_lint_max_blank_lines=0", "a.md", b"a\n\nb\n", b"a\nb\n"),
        ("ec_lint_max_blank_lines=0", "a.yml", b"a: b\n\n  c\n", b"a: b\n  c\n"),
        ("ec_lint_max_blank_lines=0", "a.yml", b"a\n\nb\n", b"a\nb\n"),
        ("ec_lint_max_blank_lines=1", "a.py", b"b = '''\n\n\n'''\n", b"b = '''\n\n'''\n"),
    ],
)
def test_fixes_that_may_change_meaning_wait_and_say_why(pairs, name, data, result):
    (finding,) = findings(pairs, name, data)
    assert finding.fix == "unsafe"
    assert "the fix is unsafe: " in finding.message
    assert fixed(pairs, name, data) == data
    assert fixed(pairs, name, data, unsafe=True) == result


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.py", b'def f(\n    a,\n):\n    """A.\n    \n    B."""\n'),
        ("a.md", b"# Title  \n\nlast line  \n\n```sh\nls \n```\n"),
        ("a.html", b"<pre>\na\n</pre> \n"),
        ("a.js", b"a(); \nf(b;\n"),
        ("Makefile", b"all: \n\ttrue \n"),
    ],
)
def test_blanks_that_mean_nothing_are_trimmed(name, data):
    assert fixed(TRIM, name, data) == b"\n".join(line.rstrip() for line in data.split(b"\n"))


def test_columns_count_code_points_and_not_the_bom():
    (finding,) = findings(TRIM, "f.txt", BOM + "é日 \t\n".encode())
    assert finding[:4] == (1, 3, 1, 5)


def test_the_wrong_endings_are_counted():
    (finding,) = findings(LF, "f.txt", b"a\r\nb\nc\r\n")
    assert finding.message == "2 lines end in CRLF, expected LF"


@pytest.mark.parametrize("prefix", [b"ec-lint", b"editorconfig-checker"])
@pytest.mark.parametrize(
    ("text", "at"),
    [
        (b"a # X-disable-line \nb \n", [2]),
        (b"# X-disable-next-line\na \nb \n", [3]),
        (b"a \n# X-disable because\nb \n# X-enable\nc \n", [1, 5]),
        (b"a \n# X-disable-file\n", []),
        (b"\n\n\n\n\n# ec-lint-disable-file\na \n", [7]),
        (b"<!-- X-disable final-newline, charset -->\na \n", [2]),
        (b"# X-disable charset trailing-whitespace\na \n# X-enable charset\nb \n", []),
        (b"# X-disabled\na \n", [2]),
    ],
)
def test_markers_silence_findings_and_their_fixes(prefix, text, at):
    data = text.replace(b"X", prefix)
    assert lines(TRIM, "f.txt", data) == at
    trimmed = [line.rstrip() if number in at else line for number, line in enumerate(data.split(b"\n"), 1)]
    assert fixed(TRIM, "f.txt", data) == b"\n".join(trimmed)


def test_a_block_that_is_never_closed_gets_a_warning(project):
    done = project.configure(TRIM).write({"f.txt": b"a\n# ec-lint-" + b"disable\nb \n"}).run("f.txt")
    assert done.returncode == 0
    assert b"f.txt:2: this block is never closed" in done.stderr


@pytest.mark.parametrize(
    ("line", "passes"),
    [
        (b"# https://example.test/a/long/path", True),
        (b'get("https://example.test/a/long/path");', True),
        (b"See [it](https://example.test/a/long/path).", True),
        ("\u00e9".encode() * 15 + b" git+ssh://example.test/a", True),
        (b"# https://example.test/a/long/path and more", False),
        (b"word word word word # https://example.test/", False),
        (b'get("https://ab.test");', False),
        (b'get("https://a.test");go();go();go();', False),
    ],
)
def test_a_line_may_overrun_by_its_url(line, passes):
    assert lines("max_line_length=20", "a.txt", line + b"\n") == ([] if passes else [1])


def test_a_line_break_in_a_quoted_cell_is_data():
    assert fixed("end_of_line=crlf", "a.csv", b'a,b\n1,"top\nbottom"\n') == b'a,b\r\n1,"top\nbottom"\r\n'


@pytest.mark.parametrize(
    ("name", "line", "is_too_long"),
    [
        ("a.txt", "e\u0301" * 20, False),
        ("a.txt", "e\u0301" * 21, True),
        ("A.kt", "import com.example.shop.Entry", False),
        ("a.c", "#include <shop/orders/entry.h>", False),
        ("a.ts", 'import { Entry } from "./entry";', False),
        ("a.py", "from shop.orders import Entry", False),
        ("a.py", "from shop import Entry, Order", True),
        ("a.txt", "import com.example.shop.Entry", True),
    ],
)
def test_a_line_is_too_long_only_if_it_could_be_wrapped(name, line, is_too_long):
    assert bool(findings("max_line_length=20", name, f"{line}\n".encode())) is is_too_long
