"""Globs that no shell has expanded."""

import pytest
from support import CLEAN, DIRTY, TRIM

NAMES = ["a.md", ".b.md", "c.txt", "docs/d.md", "docs/deep/e.md", "docs/deep/f.txt", "app/[id]/g.md", "venv/h.md"]


@pytest.fixture
def tree(project):
    return project.configure(TRIM).write({**dict.fromkeys(NAMES, DIRTY), ".gitignore": "venv\n"})


def found(project, *arguments, **more):
    return " ".join(finding.partition(":")[0] for finding in project.findings(*arguments, **more))


@pytest.mark.parametrize(
    ("glob", "expected"),
    [
        ("*.md", ".b.md a.md"),
        ("?.{md,txt}", "a.md c.txt"),
        ("[a-c].txt", "c.txt"),
        ("docs/**/*.md", "docs/d.md docs/deep/e.md"),
        ("**/*.md", ".b.md a.md app/[id]/g.md docs/d.md docs/deep/e.md"),
        ("**/deep", "docs/deep/e.md docs/deep/f.txt"),
        ("docs/*/", "docs/deep/e.md docs/deep/f.txt"),
        ("./docs/**", "docs/d.md docs/deep/e.md docs/deep/f.txt"),
        ("app/[id]/*.md", "app/[id]/g.md"),
        ("venv/*.md", "venv/h.md"),
    ],
)
def test_a_glob_names_what_a_shell_would_but_two_stars_keep_out_of_ignored_folders(tree, glob, expected):
    assert found(tree.init(), glob) == expected


def test_a_glob_may_start_above_the_working_directory_or_at_the_root(tree):
    assert found(tree, "../*.txt", f"{tree.root}/docs/**/*.txt", cwd="docs") == "../c.txt deep/f.txt"


def test_a_file_that_is_there_is_no_glob(tree):
    assert tree.write({"[c].txt": CLEAN}).run("[c].txt").returncode == 0


@pytest.mark.parametrize("glob", ["*.none", "{,none}", "gone/**/*.md", "venv/**/*.md"])
def test_a_glob_that_matches_nothing_is_an_error_and_stands_for_nothing(tree, glob):
    done = tree.init().run("--fix", glob)
    assert (done.returncode, done.stderr.decode().startswith(f"ec-lint: error: {glob}: ")) == (2, True)
    assert tree.read("a.md") == DIRTY


def test_a_glob_narrows_what_is_staged_or_changed(tree):
    tree.init().commit().write({"a.md": b"y \n", "c.txt": b"y \n"}).git("add", "-A")
    assert found(tree, "--staged", "**/*.md") == found(tree, "--since", "HEAD", "**/*.md") == "a.md"
