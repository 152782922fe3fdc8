"""Filters, sparse and partial clones, links, submodules and old versions of git."""

import os
import shutil

import pytest
from support import CLEAN, DIRTY, TRIM, Project

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs a shell's tools and symbolic links")
NARROWING = [["--staged"], ["--since", "HEAD"], ["--changed-lines"], ["--staged", "--changed-lines"]]


@pytest.fixture
def repository(project):
    return project.init().configure(TRIM).commit()


@pytest.fixture
def filtered(repository):
    """The filter turns each `a` into a space."""
    repository.git("config", "filter.crypt.clean", 'tr "a " " a"')
    repository.git("config", "filter.crypt.smudge", 'tr " a" "a "')
    return repository.write({".gitattributes": "secret.txt filter=crypt\n", "secret.txt": b"data\n"})


def test_a_blob_that_a_filter_wrote_is_left_alone_and_that_is_said(filtered):
    filtered.git("add", "-A")
    tree, done = filtered.git("write-tree"), filtered.run("--staged", "--fix")
    assert (done.returncode, b"the filter crypt" in done.stderr, filtered.git("write-tree")) == (0, True, tree)


def test_a_filtered_file_is_judged_on_disk_but_not_by_the_lines_of_the_filters_output(filtered):
    filtered.write({"secret.txt": DIRTY})
    assert filtered.findings("--changed-lines") == ["secret.txt:1:trailing-whitespace"]
    done = filtered.commit().write({"secret.txt": DIRTY * 2}).run("--changed-lines", "--fix", "secret.txt")
    assert (b"the filter crypt" in done.stderr, filtered.read("secret.txt")) == (True, DIRTY * 2)
    filtered.run("--fix")
    assert filtered.read("secret.txt") == CLEAN * 2


@pytest.mark.parametrize("options", [[], ["--staged"]])
def test_no_fix_is_safe_where_the_clone_lacks_the_filter(repository, options):
    repository.write({".gitattributes": "f.txt filter=crypt\n", "f.txt": DIRTY}).git("add", "-A")
    assert repository.findings("--fix", *options) == ["f.txt:1:trailing-whitespace"]
    assert repository.git("show", ":f.txt") == repository.read("f.txt") == DIRTY


def test_a_line_that_ident_made_long_passes(project):
    project.init().configure("max_line_length = 40").write({"f.txt": "# $Id$\n", ".gitattributes": "f.txt ident\n"})
    (project.commit().root / "f.txt").unlink()
    project.git("checkout", "f.txt")
    assert (len(project.read("f.txt")), project.findings()) == (50, [])


@pytest.mark.parametrize(("line", "is_on"), [("autocrlf =", False), ("autocrlf", True), ("autocrlf = 2", True)])
def test_a_boolean_is_read_as_git_reads_it(project, line, is_on):
    project.init().configure("end_of_line = lf").write({"f.txt": CLEAN}).commit()
    project.write({".git/config": project.read(".git/config") + f"[core]\n{line}\n".encode(), "f.txt": b"x\r\n"})
    assert project.findings() == ["f.txt:1:end-of-line"] * (not is_on)


def test_a_staged_fix_outside_the_cone_of_a_sparse_index(repository):
    repository.write({"in/a": CLEAN, "out/b": CLEAN, "out/deep/c": CLEAN}).commit().write({"out/b": b"y \n"}).commit()
    repository.git("sparse-checkout", "set", "--cone", "--sparse-index", "in")
    repository.git("reset", "-q", "--soft", "HEAD~")
    assert repository.run("--staged", "--fix").returncode == 1
    tree = repository.git("write-tree").decode().strip()
    assert repository.git("ls-tree", "-r", "--name-only", tree) == b".editorconfig\nin/a\nout/b\nout/deep/c\n"
    assert (repository.git("show", f"{tree}:out/b"), repository.git("status", "--porcelain")) == (b"y\n", b"M  out/b\n")


def test_a_staged_fix_keeps_the_flags_of_each_entry(repository):
    repository.write(dict.fromkeys("abc", DIRTY)).git("add", "-A")
    repository.git("update-index", "--assume-unchanged", "a", "b")
    repository.git("update-index", "--skip-worktree", "b", "c")
    repository.run("--staged", "--fix")
    assert (repository.git("ls-files", "-v", *"abc"), repository.git("show", ":b")) == (b"h a\ns b\nS c\n", CLEAN)


def test_staged_in_a_partial_clone_fetches_nothing(repository, tmp_path):
    repository.write({"in/f.txt": CLEAN, "out/.editorconfig": "[*.c]\n"}).commit()
    repository.git("config", "uploadpack.allowFilter", "true")
    repository.git("clone", "-q", "--filter=blob:none", "--sparse", repository.root.as_uri(), str(tmp_path / "clone"))
    clone = Project(tmp_path / "clone")
    clone.git("sparse-checkout", "set", "in")
    shutil.rmtree(repository.root)
    clone.write({"in/f.txt": DIRTY}).git("add", "in/f.txt")
    assert (clone.findings("--staged"), clone.run("--staged").stderr) == (["in/f.txt:1:trailing-whitespace"], b"")


@pytest.mark.parametrize("is_intended", [False, True])
@pytest.mark.parametrize(("name", "text"), [("sub/.editorconfig", "root = true\n"), (".ecrc", '{"Exclude": ["txt"]}')])
def test_settings_that_will_not_be_committed_do_not_count_and_are_named(repository, name, text, is_intended):
    repository.write({"sub/f.txt": DIRTY}).git("add", "-A")
    repository.write({name: text})
    if is_intended:
        repository.git("add", "--intent-to-add", name)
    done = repository.run("--staged")
    assert (done.returncode, f"run `git add {name}`".encode() in done.stderr) == (1, True)


@pytest.mark.parametrize("options", NARROWING, ids=" ".join)
def test_a_path_through_a_linked_folder_is_found(repository, options):
    (repository.write({"real/f.txt": CLEAN}).root / "link").symlink_to("real")
    repository.commit().write({"real/f.txt": CLEAN + DIRTY}).git("add", "-A")
    for path in ("link/f.txt", "link/"):
        (finding,) = repository.findings(*options, path)
        assert finding.endswith("/f.txt:2:trailing-whitespace")


@pytest.mark.parametrize("options", NARROWING, ids=" ".join)
def test_a_path_inside_a_submodule_is_found(repository, options):
    inner = Project(repository.root / "sub").init().configure(TRIM).write({"f.txt": CLEAN, "old.txt": DIRTY}).commit()
    repository.commit()
    inner.write({"f.txt": CLEAN + DIRTY}).git("add", "-A")
    for paths in (["sub/f.txt", "sub/old.txt"], ["sub"]):
        assert repository.findings(*options, *paths) == ["sub/f.txt:2:trailing-whitespace"]
    repository.run("--fix", *options, "sub/f.txt")
    assert inner.read("f.txt") == CLEAN * 2
    assert inner.git("show", ":f.txt") == CLEAN + (CLEAN if "--staged" in options else DIRTY)


def test_what_was_committed_in_a_submodule_since_the_base_has_changed(repository):
    inner = Project(repository.root / "sub").init().configure(TRIM).write({"f.txt": DIRTY}).commit()
    repository.commit()
    inner.write({"f.txt": DIRTY + b"y \n"}).commit()
    found = repository.commit().findings("--since", "HEAD~", "--changed-lines", "sub")
    assert found == ["sub/f.txt:2:trailing-whitespace"]


@pytest.mark.parametrize("paths", [[], ["f.txt"]])
def test_changed_lines_on_a_clean_checkout_says_that_it_judged_nothing(repository, paths):
    done = repository.write({"f.txt": DIRTY}).commit().run("--changed-lines", *paths)
    assert (done.returncode, b"--since" in done.stderr) == (0, True)
    assert repository.write({"f.txt": DIRTY + b"y\n"}).run("--changed-lines", *paths).stderr == b""


@pytest.mark.parametrize("arguments", ["install", "--staged", "--since HEAD", "--changed-lines"])
def test_a_git_that_is_too_old_is_named_with_the_version_that_is_needed(repository, tmp_path, arguments):
    script = f"""#!/bin/sh
        case "$*" in
            version) echo "git version 2.25.1"; exit ;;
            *--path-format*) echo --path-format=absolute; echo .git/hooks; exit ;;
            *--no-relative*) echo "error: invalid option: --no-relative" >&2; exit 129 ;;
            *--end-of-options*) exit 1 ;;
        esac
        exec '{shutil.which("git")}' "$@"
    """
    (Project(tmp_path / "old").write({"git": script}).root / "git").chmod(0o755)
    done = repository.run(*arguments.split(), env={"PATH": str(tmp_path / "old")})
    assert (done.returncode, done.stderr) == (2, b"ec-lint: error: git 2.25 is too old; install git 2.31 or later\n")
    assert sorted(os.listdir(repository.root)) == [".editorconfig", ".git"]


@pytest.mark.parametrize("arguments", [[], ["lib/f.txt"], ["**/*.txt"], ["--staged"], ["--since", "HEAD"]])
def test_no_fix_goes_through_a_tracked_folder_that_has_become_a_link(repository, arguments):
    repository.write({"lib/f.txt": DIRTY, "../elsewhere/f.txt": DIRTY}).git("add", "-A")
    shutil.rmtree(repository.root / "lib")
    (repository.root / "lib").symlink_to("../elsewhere")
    assert repository.run("--fix", *arguments).returncode < 2
    assert repository.read("../elsewhere/f.txt") == DIRTY


def test_git_dir_with_core_worktree_from_below_the_top(repository):
    repository.write({"sub/f.txt": DIRTY}).git("add", "-A")
    repository.git("config", "core.worktree", str(repository.root))
    store = (repository.root / ".git").rename(repository.root.parent / "store")
    assert repository.findings("--staged", cwd="sub", env={"GIT_DIR": str(store)}) == ["f.txt:1:trailing-whitespace"]


def test_since_needs_no_remote_in_a_blobless_clone(repository, tmp_path):
    repository.write({"f.txt": CLEAN}).commit().git("switch", "-qc", "work")
    repository.write({"f.txt": DIRTY}).commit().git("config", "uploadpack.allowFilter", "true")
    repository.git("clone", "-q", "--filter=blob:none", f"file://{repository.root}", "../clone")
    shutil.rmtree(repository.root)
    assert Project(tmp_path / "clone").findings("--since", "origin/main") == ["f.txt:1:trailing-whitespace"]


def test_work_trees_beside_a_bare_repository_are_checked_and_it_is_not(repository, tmp_path):
    repository.write({"f.txt": DIRTY}).commit().git("clone", "-q", "--bare", ".", "../all/.bare")
    top = Project(tmp_path / "all").configure(TRIM).write({".git": "gitdir: ./.bare\n", ".bare/description": DIRTY})
    top.git("worktree", "add", "-q", "main")
    assert (top.findings(), top.run().stderr) == (["main/f.txt:1:trailing-whitespace"], b"")


@pytest.mark.parametrize("codec", ["utf-16-le", "utf-16-be", "utf-32-le"])
def test_changed_lines_of_wide_text_with_the_byte_0a_in_a_character(repository, codec):
    old = "\ufeff\u4e0a\u0a05\r\nold \r\n"
    repository.write({"f.txt": old.encode(codec)}).commit().write({"f.txt": f"{old}new \r\n".encode(codec)})
    assert repository.findings("--changed-lines") == ["f.txt:3:trailing-whitespace"]
    repository.run("--changed-lines", "--fix")
    assert repository.read("f.txt") == f"{old}new\r\n".encode(codec)
