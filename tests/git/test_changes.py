"""--since and --changed-lines"""

import os
import re
import sys

import pytest
from support import BOM, CLEAN, DIRTY, TRIM, Project

SECOND_LINE = ["f.txt:2:trailing-whitespace"]
TEN_OLD_FAULTS = b"".join(b"line %d \n" % n for n in range(10))


@pytest.fixture
def branch(project):
    project.init().configure(TRIM).write({"f.txt": DIRTY, "old.txt": b"old \n"}).commit().git("switch", "-qc", "work")
    return project


def test_since_judges_the_whole_of_each_file_changed_on_this_branch(branch):
    branch.write({"f.txt": b"x \ny \n"}).commit()
    assert branch.findings("--since", "main") == ["f.txt:1:trailing-whitespace", *SECOND_LINE]
    assert branch.findings("--since", "main", "--changed-lines") == SECOND_LINE
    branch.run("--since", "main", "--fix")
    assert (branch.read("f.txt"), branch.read("old.txt")) == (b"x\ny\n", b"old \n")


@pytest.mark.parametrize("options", [[], ["--changed-lines"]])
def test_since_takes_in_staged_unstaged_and_untracked_files_but_no_ignored_or_deleted_ones(branch, options):
    branch.write({"staged.txt": b"s \n"}).git("add", "-A")
    branch.write({"f.txt": b"y \n", "untracked.txt": DIRTY, "ignored.txt": DIRTY, ".gitignore": "ignored.txt\n"})
    (branch.root / "old.txt").unlink()
    found = branch.findings("--since", "main", *options)
    assert found == [f"{name}.txt:1:trailing-whitespace" for name in ("f", "staged", "untracked")]


def test_what_changed_on_the_other_branch_meanwhile_does_not_count(branch):
    branch.git("switch", "-q", "main")
    branch.write({"old.txt": CLEAN}).commit().git("switch", "-q", "work")
    assert branch.findings("--since", "main") == []


def test_since_keeps_to_the_working_directory_or_the_named_paths(branch):
    branch.write({"a/g.txt": DIRTY, "b/h.txt": DIRTY}).commit()
    assert branch.findings("--since", "main", cwd="a") == ["g.txt:1:trailing-whitespace"]
    assert branch.findings("--since", "main", "b", "old.txt") == ["b/h.txt:1:trailing-whitespace"]


@pytest.mark.parametrize("options", [["--since", "main"], ["--changed-lines"]])
def test_a_file_that_was_only_touched_has_not_changed_and_the_index_is_not_written(branch, options):
    branch.write({"wide.txt": "x \n".encode("utf-16")}).commit().git("branch", "-f", "main")
    for name in ("old.txt", "wide.txt"):
        os.utime(branch.root / name, (1e9, 1e9))
    index = branch.read(".git/index")
    assert branch.findings(*options) == []
    assert branch.read(".git/index") == index


@pytest.mark.parametrize("paths", [[], ["f.txt", "old.txt"]])
def test_only_the_lines_that_changed_are_reported_and_fixed(branch, paths):
    assert branch.write({"f.txt": b"x \ny \n"}).findings("--changed-lines", *paths) == SECOND_LINE
    branch.run("--changed-lines", "--fix", *paths)
    assert (branch.read("f.txt"), branch.read("old.txt")) == (b"x \ny\n", b"old \n")
    assert branch.run("--changed-lines", *paths).returncode == 0


def test_deleting_a_line_blames_none_of_its_neighbours(branch):
    branch.write({"f.txt": TEN_OLD_FAULTS}).commit().write({"f.txt": TEN_OLD_FAULTS.replace(b"line 4 \n", b"")})
    assert branch.findings("--changed-lines") == []


def test_a_renamed_file_has_changed_but_only_its_edited_lines_have(branch):
    branch.write({"f.txt": TEN_OLD_FAULTS}).commit().git("mv", "f.txt", "moved.txt")
    assert len(branch.findings("--since", "HEAD")) == 10
    assert branch.findings("--changed-lines") == branch.findings("--changed-lines", "moved.txt") == []
    branch.write({"moved.txt": TEN_OLD_FAULTS + b"new \n"}).git("add", "-A")
    for options in ([], ["--staged"], ["--since", "HEAD"]):
        assert branch.findings("--changed-lines", *options) == ["moved.txt:11:trailing-whitespace"]


def test_staged_and_unstaged_lines_are_each_counted_in_their_own_text(branch):
    branch.write({"f.txt": b"x \ny \n"}).git("add", "-A")
    branch.write({"f.txt": b"top\nx \ny \n"}).run("--staged", "--changed-lines", "--fix")
    assert (branch.git("show", ":f.txt"), branch.read("f.txt")) == (b"x \ny\n", b"top\nx \ny\n")


@pytest.mark.skipif(sys.platform != "linux", reason="other file systems refuse or alter some of these names")
@pytest.mark.parametrize("quoting", ["true", "false"])
def test_odd_names(project, quoting):
    names = ["a b", "a\tb", "a\nb", 'a"b', "a\\b", "é ü", '日本"', "-x", "*", ":(top)x", "b/b", "end ", "\udcff"]
    project.init().configure(TRIM).write(dict.fromkeys(names, DIRTY)).commit()
    project.git("config", "core.quotePath", quoting)
    for options in (["--since", "HEAD"], ["--", *names], ["--staged"]):
        project.write(dict.fromkeys(names, b"x \ny \n")).git("add", "-A")
        assert project.run("--changed-lines", "--fix", *options).returncode == 1
        assert {name: project.read(name) for name in names} == dict.fromkeys(names, b"x \ny\n")
    assert project.git("diff", "--name-only") == b""


def test_content_that_looks_like_a_patch_is_only_content(branch):
    branch.write({"f.txt": b"x \n++ b/old.txt\n@@ -1 +1 @@\n+++ b/old.txt\ny \n"})
    assert branch.findings("--changed-lines") == ["f.txt:5:trailing-whitespace"]


def test_the_users_diff_settings_change_nothing(branch):
    settings = "[diff]\nnoprefix\nmnemonicPrefix\nrelative\ncontext=9\ninterHunkContext=9\nexternal=false\n"
    branch.write({".git/config": branch.read(".git/config") + f"{settings}[color]\nui=always\n".encode()})
    branch.write({"f.txt": b"new\nx \ny \n", ".gitattributes": "*.txt -diff\n"}).git("add", "-A")
    for options in ([], ["--staged"]):
        found = branch.findings("--changed-lines", *options, env={"GIT_DIFF_OPTS": "-u5"})
        assert found == ["f.txt:3:trailing-whitespace"]


def test_every_line_is_new_in_a_named_file_that_this_repository_does_not_track(branch):
    branch.write({".gitignore": "ignored.txt\n", "ignored.txt": DIRTY})
    Project(branch.root / "nested").init().write({"g.txt": DIRTY})
    found = branch.findings("--changed-lines", "ignored.txt", "nested/g.txt")
    assert found == ["ignored.txt:1:trailing-whitespace", "nested/g.txt:1:trailing-whitespace"]


@pytest.mark.parametrize(
    ("pairs", "old", "new", "found", "fixed"),
    [
        ("end_of_line = lf", b"a\r\n", b"a\r\nb\r\n", ["2:end-of-line"], b"a\r\nb\n"),
        ("insert_final_newline = true", b"a\nb", b"A\nb", [], b"A\nb"),
        ("insert_final_newline = true", b"a\nb", b"a\nB", ["2:final-newline"], b"a\nB\n"),
        ("charset = utf-8", BOM + b"a\nb\n", BOM + b"a\nB\n", [], BOM + b"a\nB\n"),
        ("charset = utf-8", BOM + b"a\nb\n", BOM + b"A\nb\n", ["1:charset"], b"A\nb\n"),
        ("charset = utf-8", b"\xe9\n", b"\xe9\nb\n\xe9\n", ["3:charset"], b"\xe9\nb\n\xe9\n"),
        (TRIM, *(text.encode("utf-16") for text in ("a \n", "a \nb \n")), ["2:trailing-whitespace"], None),
        (TRIM, *(text.encode("utf-16") for text in ("a \nb \n", "A \nb \n")), ["1:trailing-whitespace"], None),
    ],
)
def test_rules_for_a_whole_file_follow_the_changed_lines(project, pairs, old, new, found, fixed):
    project.init().configure(pairs).write({"f.txt": old}).commit().write({"f.txt": new})
    assert project.findings("--changed-lines") == [f"f.txt:{finding}" for finding in found]
    if fixed:
        project.run("--changed-lines", "--fix")
        assert project.read("f.txt") == fixed


def test_a_new_line_is_found_in_utf16_text_where_git_counts_too_many_lines(project):
    old = "\u4e0a\n"  # one of its two bytes is that of LF
    project.init().configure(TRIM).write({"f.txt": old.encode("utf-16")}).commit()
    assert project.write({"f.txt": f"{old}b \n".encode("utf-16")}).findings("--changed-lines") == SECOND_LINE


def test_one_new_line_is_not_reindented_into_another_block(project):
    old = b"if a:\n  if b:\n    c()\n"
    project.init().configure("indent_style = space\nindent_size = 4").write({"a.py": old}).commit()
    assert project.write({"a.py": old + b"  d()\n"}).findings("--changed-lines") == []
    project.run("--changed-lines", "--fix", "--unsafe-fixes")
    assert project.read("a.py") == old + b"  d()\n"


def advice(project, ref):
    done = project.run("--since", ref)
    assert done.returncode == 2
    (error,) = done.stderr.decode().splitlines()
    return re.search(r"`git (.*)`", error)[1].split()


def clone(origin, tmp_path, *options):
    origin.git("clone", "-q", *options, origin.root.as_uri(), str(tmp_path / "clone"))
    return Project(tmp_path / "clone")


@pytest.mark.parametrize(
    ("options", "ref"),
    [
        (["--single-branch"], "origin/main"),
        ([], "main"),
        (["--depth=1"], "origin/main"),
        (["--depth=1"], "main"),
        (["--depth=1"], "HEAD~1"),
        (["--depth=1", "--no-single-branch"], "origin/main"),
    ],
)
def test_a_missing_ref_or_a_shallow_clone_gets_a_command_that_mends_it(branch, tmp_path, options, ref):
    copy = clone(branch.write({"f.txt": b"x \ny \n"}).commit(), tmp_path, *options)
    copy.git(*advice(copy, ref))
    assert copy.findings("--since", ref, "--changed-lines") == SECOND_LINE


def test_a_missing_ref_without_a_remote_is_not_told_to_fetch(branch):
    done = branch.run("--since", "mian")
    assert done.returncode == 2
    assert b"no commit called mian" in done.stderr
    assert b"fetch" not in done.stderr


def test_unrelated_histories_are_an_error(branch):
    branch.git("switch", "-q", "--orphan", "alone")
    done = branch.write({"g.txt": CLEAN}).commit().run("--since", "main")
    assert (done.returncode, b"no history in common" in done.stderr) == (2, True)
