"""editorconfig-checker's command lines, and the options for many repositories at once."""

import pytest
from support import CLEAN, DIRTY, TRIM

import ec_lint

BOTH = ["a.txt:1:trailing-whitespace", "b.txt:1:trailing-whitespace"]


@pytest.fixture
def two(project):
    return project.configure(TRIM).write({"a.txt": DIRTY, "b.txt": DIRTY, "ec.json": '{"Exclude": ["^a"]}'})


@pytest.mark.parametrize(
    ("arguments", "found"),
    [
        ("-config ec.json", BOTH[1:]),
        ("--config ec.json", BOTH[1:]),
        ("-config=ec.json -no-color", BOTH[1:]),
        (r"-exclude ^a|\.md$", BOTH[1:]),
        ("-disable-trim-trailing-whitespace", []),
        ("--disable-trim-trailing-whitespace", []),
        ("-disable-trim-trailing-whitespace=false", BOTH),
        ("--exclude a.txt", BOTH[1:]),
    ],
)
def test_a_flag_means_what_it_does_there(two, arguments, found):
    assert two.findings(*arguments.split()) == found


@pytest.mark.parametrize(
    ("arguments", "start"),
    [("-version", f"ec-lint {ec_lint.__version__}"), ("-format gcc", "a.txt:1:2:"), ("-f github-actions", "::error")],
)
def test_its_outputs(two, arguments, start):
    assert two.run(*arguments.split()).stdout.decode().startswith(start)


def test_a_regular_expression_given_to_our_exclude_gets_a_warning(two):
    assert b"write -exclude" in two.run("--exclude", "a.txt|b.txt").stderr
    assert two.run("--exclude", "*.md").stderr == b""


def test_a_base_config_comes_before_a_root_config(project):
    project.configure("insert_final_newline = false")
    project.write({"../base": f"[*.txt]\n{TRIM}\ninsert_final_newline = true\n", "a.txt": b"x "})
    assert project.findings("--base-config", "../base", "a.txt") == ["a.txt:1:trailing-whitespace"]


def test_require_config_fails_where_no_property_applies(project):
    assert project.write({"a.txt": CLEAN}).run().returncode == 0
    done = project.run("--require-config")
    assert (done.returncode, b"ec-lint init" in done.stderr) == (2, True)
    assert project.configure(TRIM).run("--require-config").returncode == 0


def test_a_misspelt_rule_after_a_marker_silences_no_other(project):
    project.configure(f"{TRIM}\nmax_line_length = 20").write({"a.txt": "a b ec-lint-disable-line max-line-lenght \n"})
    assert project.findings("a.txt") == ["a.txt:1:trailing-whitespace"]
    assert b"taken for max-line-length" in project.run().stderr


def test_a_row_of_a_markdown_table_is_never_too_long(project):
    project.configure("max_line_length = 12").write(
        {"a.md": "| one two | three four |\n| --- | --- |\n\none two three four\n"}
    )
    assert project.findings("a.md") == ["a.md:4:max-line-length"]
