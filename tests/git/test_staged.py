import os

import pytest
from support import BOM, CLEAN, DIRTY, TRIM

FOUND = ["f.txt:1:trailing-whitespace"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs modes and symbolic links")


@pytest.fixture
def staged(project):
    project.init().configure(TRIM).write({"f.txt": DIRTY}).git("add", "-A")
    return project


def test_a_fix_before_the_first_commit_reaches_index_and_disk_and_keeps_the_mode(staged):
    staged.git("update-index", "--chmod=+x", "f.txt")
    assert staged.findings("--staged") == FOUND
    assert staged.run("--staged", "--fix").returncode == 1
    assert staged.git("show", ":f.txt") == staged.read("f.txt") == CLEAN
    assert staged.git("ls-files", "--stage", "f.txt").startswith(b"100755")
    assert staged.run("--staged", "--fix").returncode == 0


def test_bad_staged_text_counts_although_the_file_on_disk_is_good(staged):
    assert staged.write({"f.txt": b"y\n"}).findings("--staged") == FOUND
    staged.run("--staged", "--fix")
    assert (staged.git("show", ":f.txt"), staged.read("f.txt")) == (CLEAN, b"y\n")


def test_good_staged_text_passes_although_the_file_on_disk_is_bad(staged):
    staged.write({"f.txt": CLEAN}).git("add", "-A")
    assert staged.write({"f.txt": b"y \n"}).run("--staged", "--fix").returncode == 0
    assert staged.read("f.txt") == b"y \n"


def test_unstaged_edits_stay_unstaged_and_whole(staged):
    staged.write({"f.txt": b"x \nlater\n"}).run("--staged", "--fix")
    assert (staged.git("show", ":f.txt"), staged.read("f.txt")) == (CLEAN, b"x\nlater\n")
    assert staged.git("stash", "list") == b""


def test_a_staged_file_that_is_gone_from_disk_is_fixed_and_not_brought_back(staged):
    (staged.root / "f.txt").unlink()
    assert staged.run("--staged", "--fix", "f.txt").returncode == 1
    assert staged.git("show", ":f.txt") == CLEAN
    assert not (staged.root / "f.txt").exists()


def test_the_staged_config_is_the_one_that_counts(staged):
    assert staged.write({".editorconfig": "root = true\n"}).findings("--staged") == FOUND


def test_the_staged_attributes_are_the_ones_that_count(staged):
    assert staged.write({".gitattributes": "f.txt binary\n"}).findings("--staged") == FOUND
    staged.git("add", "-A")
    assert staged.findings("--staged") == []


def test_a_config_that_is_not_staged_is_named_as_the_reason_that_nothing_is_checked(staged):
    staged.git("rm", "-q", "--cached", ".editorconfig")
    done = staged.run("--staged")
    assert done.returncode == 0
    (warning,) = done.stderr.splitlines()
    assert b"git add .editorconfig" in warning


def test_of_renamed_deleted_and_untouched_files_only_the_renamed_one_is_judged(project):
    project.init().configure(TRIM).write({"a.txt": b"a\nb\nc\nd\ne\nf\n", "gone.txt": DIRTY, "old.txt": b"old \n"})
    project.commit().git("mv", "a.txt", "b.txt")
    project.git("rm", "-q", "gone.txt")
    project.write({"b.txt": b"a\nb\nc\nd\ne\nf\ng \n"}).git("add", "b.txt")
    assert project.findings("--staged") == ["b.txt:7:trailing-whitespace"]
    project.run("--staged", "--fix")
    assert project.git("show", ":b.txt") == b"a\nb\nc\nd\ne\nf\ng\n"


def test_a_file_that_is_only_intended_to_be_added_is_not_judged(staged):
    staged.write({"later.txt": DIRTY}).git("add", "--intent-to-add", "later.txt")
    assert staged.findings("--staged") == staged.findings("--staged", "--changed-lines") == FOUND


@posix_only
def test_a_link_is_skipped_and_a_file_that_replaces_a_link_is_judged(project):
    project.init().configure("insert_final_newline = true")
    (project.root / "f.txt").symlink_to("target")
    project.git("add", "-A")
    assert project.findings("--staged") == []
    (project.commit().root / "f.txt").unlink()
    project.write({"f.txt": b"text"}).git("add", "-A")
    assert project.findings("--staged") == project.findings("--staged", "--changed-lines") == ["f.txt:1:final-newline"]


def test_from_a_subfolder_the_whole_commit_is_judged_unless_a_path_is_named(staged):
    staged.write({"sub/g.txt": DIRTY}).git("add", "-A")
    assert staged.findings("--staged", cwd="sub") == ["../f.txt:1:trailing-whitespace", "g.txt:1:trailing-whitespace"]
    assert staged.findings("--staged", ".", cwd="sub") == ["g.txt:1:trailing-whitespace"]
    staged.run("--staged", "--fix", cwd="sub")
    assert staged.git("show", ":f.txt") == staged.git("show", ":sub/g.txt") == CLEAN
    assert staged.read("f.txt") == staged.read("sub/g.txt") == CLEAN


def test_a_missing_path_is_an_error(staged):
    done = staged.run("--staged", "typo.txt")
    assert (done.returncode, b"typo.txt: no such file" in done.stderr) == (2, True)


@pytest.mark.parametrize("options", [["--staged"], ["--since", "main"], ["--changed-lines"]])
def test_a_git_option_outside_a_repository_is_an_error(project, options):
    done = project.configure(TRIM).write({"f.txt": DIRTY}).run(*options)
    assert done.returncode == 2
    assert f"{options[0]} needs a git repository".encode() in done.stderr


def test_a_plain_fix_leaves_the_index_alone(staged):
    staged.run("--fix")
    assert (staged.git("show", ":f.txt"), staged.read("f.txt")) == (DIRTY, CLEAN)


def test_diff_gives_a_patch_for_the_index_and_writes_nothing(staged):
    patch = staged.run("--staged", "--diff").stdout
    assert staged.git("show", ":f.txt") == staged.read("f.txt") == DIRTY
    staged.git("apply", "--cached", input=patch)
    assert staged.git("show", ":f.txt") == CLEAN


def test_a_blob_over_the_limit_is_refused_and_the_next_is_still_read(staged):
    staged.write({"big.txt": b"x\n" * 50_000, "binary": b"\0" * 100_000}).git("add", "-A")
    done = staged.run("--staged", "--max-file-size", "1K", "--format", "concise")
    assert done.returncode == 2
    (error,) = done.stderr.splitlines()
    assert b"big.txt" in error
    assert done.stdout.startswith(b"f.txt:1:2")


def test_a_fix_of_a_sha256_repository(project):
    project.git("init", "-q", "--object-format=sha256")
    project.configure("charset = utf-8").write({"f.txt": BOM + CLEAN}).git("add", "-A")
    assert project.run("--staged", "--changed-lines", "--fix").returncode == 1
    assert project.git("show", ":f.txt") == CLEAN


def test_a_locked_index_gives_one_clear_error_and_nothing_is_lost(staged):
    staged.write({"f.txt": b"x \nlater\n", ".git/index.lock": b"another process's"})
    index = staged.read(".git/index")
    done = staged.run("--staged", "--fix")
    assert done.returncode == 2
    (error,) = done.stderr.splitlines()
    assert b"nothing was fixed" in error
    assert b"the index is locked" in error
    assert b"f.txt:1:2" in done.stdout
    assert (staged.read(".git/index"), staged.read("f.txt")) == (index, b"x \nlater\n")
    assert staged.read(".git/index.lock") == b"another process's"
    assert staged.findings("--staged") == FOUND


def test_more_staged_files_than_a_pipe_to_git_holds_are_checked_and_fixed(project):
    """Asking for all at once would deadlock near 2,900 blobs, and near 4,800 names."""
    names = [f"folder-{n % 50}/file-{n}.txt" for n in range(5000)]
    # Few distinct blobs keep the set-up quick, and git is asked for each file all the same.
    project.init().configure(TRIM).write({name: b"%d \n" % (n % 7) for n, name in enumerate(names)}).git("add", "-A")
    assert len(project.findings("--staged", timeout=300)) == 5000
    assert project.run("--staged", "--fix", timeout=300).returncode == 1
    assert all(project.read(name) == b"%d\n" % (n % 7) for n, name in enumerate(names))
    assert project.git("diff", "--name-only") == b""
