"""Real commits through the hook that `ec-lint install` writes."""

import pytest
from support import CLEAN, DIRTY, TRIM, Project


@pytest.fixture
def repository(project):
    """Its history holds a violation that no commit here touches."""
    return project.init().configure(TRIM).write({"f.txt": b"first\n", "sub/g.txt": b"g\n", "old.txt": DIRTY}).commit()


@pytest.fixture(params=[[], ["--changed-lines"]], ids=["files", "lines"])
def hooked(repository, request):
    assert repository.run("install", "--fix", *request.param).returncode == 0
    return repository


def commit(project, *arguments, **more):
    return project.call("git", "commit", "-q", "-m", "next", *arguments, **more)


def assert_fixed_then_committed(project, name, *arguments, **more):
    head = project.call("git", "rev-parse", "HEAD").stdout
    refused = commit(project, *arguments, **more)
    assert refused.returncode == 1
    assert b"error" not in refused.stderr
    assert project.call("git", "rev-parse", "HEAD").stdout == head
    assert project.read(name) == CLEAN
    project.git("commit", "-q", "-m", "next", *arguments, **more)
    assert project.git("show", f"HEAD:{name}") == CLEAN


def test_a_bad_commit_is_refused_with_the_command_that_fixes_it(repository):
    repository.run("install")
    repository.write({"f.txt": DIRTY}).git("add", "f.txt")
    refused = commit(repository)
    assert refused.returncode == 1
    assert b"f.txt:1:2" in refused.stderr
    assert b"ec-lint --staged --fix" in refused.stderr
    assert b"old.txt" not in refused.stderr
    assert repository.read("f.txt") == DIRTY
    repository.run("--staged", "--fix")
    assert commit(repository).returncode == 0
    assert repository.git("status", "--porcelain") == b""


def test_a_plain_commit(hooked):
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    assert_fixed_then_committed(hooked, "f.txt")
    assert hooked.git("status", "--porcelain") == b""
    assert hooked.read("old.txt") == DIRTY


def test_commit_all(hooked):
    assert_fixed_then_committed(hooked.write({"f.txt": DIRTY}), "f.txt", "-a")
    assert hooked.git("status", "--porcelain") == b""


def test_a_commit_of_one_path_leaves_other_staged_files_alone(hooked):
    hooked.write({"f.txt": DIRTY, "later.txt": DIRTY}).git("add", "later.txt")
    assert_fixed_then_committed(hooked, "f.txt", "f.txt")
    assert hooked.git("status", "--porcelain") == b"A  later.txt\n"
    assert hooked.git("show", ":later.txt") == DIRTY


def test_amend(hooked):
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    assert_fixed_then_committed(hooked, "f.txt", "--amend")
    assert hooked.git("rev-list", "--count", "HEAD") == b"1\n"


@pytest.mark.parametrize("options", [[], ["--changed-lines"]])
def test_the_first_commit(project, options):
    project.init().configure(TRIM).write({"f.txt": DIRTY}).run("install", "--fix", *options)
    project.git("add", "-A")
    assert_fixed_then_committed(project, "f.txt")


@pytest.mark.parametrize("options", [["--allow-empty"], ["-a"]])
def test_a_commit_with_nothing_to_judge_passes_in_silence(hooked, options):
    (hooked.root / "f.txt").unlink()
    done = commit(hooked, *options)
    assert done.returncode == 0
    assert b"warning" not in done.stderr


def start_conflicted_merge(project, theirs):
    project.git("switch", "-qc", "other")
    project.write({"f.txt": b"theirs\n", **theirs}).commit().git("switch", "-q", "main")
    project.write({"f.txt": b"ours\n"}).commit()
    assert project.call("git", "merge", "other").returncode == 1


def test_a_commit_that_concludes_a_merge(hooked):
    start_conflicted_merge(hooked, {})
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    assert_fixed_then_committed(hooked, "f.txt")
    assert len(hooked.git("log", "-1", "--format=%P").split()) == 2


def test_lines_that_a_merge_brings_in_are_no_new_work(repository):
    repository.run("install", "--changed-lines")
    start_conflicted_merge(repository, {"theirs.txt": DIRTY})
    repository.write({"f.txt": b"both\n"}).git("add", "f.txt")
    assert commit(repository).returncode == 0


def test_a_merge_without_conflicts_is_no_new_work_either(repository):
    repository.write({".git/hooks/pre-merge-commit": "#!/bin/sh\nexec ec-lint --staged --changed-lines\n"})
    (repository.root / ".git/hooks/pre-merge-commit").chmod(0o755)
    repository.git("switch", "-qc", "other")
    repository.write({"theirs.txt": DIRTY}).commit().git("switch", "-q", "main")
    repository.git("merge", "--no-ff", "-m", "merge", "other")
    assert repository.git("show", "HEAD:theirs.txt") == DIRTY


def test_an_unresolved_conflict_is_an_error_and_is_left_as_it_is(repository):
    start_conflicted_merge(repository, {})
    stages = repository.git("ls-files", "--unmerged")
    done = repository.run("--staged", "--fix")
    assert done.returncode == 2
    assert b"f.txt: it has a merge conflict" in done.stderr
    assert repository.git("ls-files", "--unmerged") == stages


@pytest.mark.parametrize("options", [[], ["-a"], ["../f.txt"]])
def test_a_commit_from_a_subfolder(hooked, options):
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    assert_fixed_then_committed(hooked, "f.txt", *options, cwd="sub")


@pytest.mark.parametrize("options", [[], ["-a"]])
def test_a_commit_in_a_linked_work_tree(hooked, tmp_path, options):
    hooked.git("worktree", "add", "-q", str(tmp_path / "linked"))
    linked = Project(tmp_path / "linked").write({"sub/g.txt": DIRTY})
    linked.git("add", "-A")
    assert_fixed_then_committed(linked, "sub/g.txt", *options, cwd="sub")
    assert hooked.git("status", "--porcelain") == b""


@pytest.mark.parametrize("index", ["--sparse-index", "--no-sparse-index"])
def test_a_commit_in_a_sparse_checkout(hooked, index):
    hooked.write({"away/h.txt": DIRTY}).commit().git("sparse-checkout", "set", "--cone", index, "sub")
    hooked.write({"sub/g.txt": DIRTY}).git("add", "sub")
    assert_fixed_then_committed(hooked, "sub/g.txt")
    assert not (hooked.root / "away").exists()
    assert hooked.git("status", "--porcelain") == b""


def test_a_staged_file_outside_the_sparse_checkout_is_fixed_and_stays_outside(hooked):
    hooked.write({"away/h.txt": DIRTY}).commit().git("sparse-checkout", "set", "--cone", "sub")
    hooked.git("reset", "-q", "--soft", "HEAD~")
    assert commit(hooked).returncode == 1
    assert hooked.git("ls-files", "-t", "away") == b"S away/h.txt\n"
    assert commit(hooked).returncode == 0
    assert hooked.git("show", "HEAD:away/h.txt") == CLEAN
    assert not (hooked.root / "away").exists()


def add_submodule(project, tmp_path):
    library = Project(tmp_path / "library").init().configure(TRIM).write({"theirs.txt": DIRTY}).commit()
    project.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", str(library.root), "library")
    return Project(project.root / "library")


def test_a_commit_that_adds_a_submodule_judges_none_of_its_files(hooked, tmp_path):
    library = add_submodule(hooked, tmp_path)
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    assert_fixed_then_committed(hooked, "f.txt")
    assert library.read("theirs.txt") == DIRTY
    assert hooked.findings() == ["old.txt:1:trailing-whitespace"]


def test_a_commit_inside_a_submodule(repository, tmp_path):
    library = add_submodule(repository, tmp_path)
    library.run("install", "--fix")
    assert not (repository.root / ".git/hooks/pre-commit").exists()
    library.write({"new.txt": DIRTY}).git("add", "new.txt")
    assert_fixed_then_committed(library, "new.txt")


def test_a_partly_staged_file_keeps_its_unstaged_edits(hooked):
    hooked.write({"f.txt": DIRTY}).git("add", "f.txt")
    hooked.write({"f.txt": b"before\nx \nafter\n"})
    assert commit(hooked).returncode == 1
    assert commit(hooked).returncode == 0
    assert hooked.git("show", "HEAD:f.txt") == CLEAN
    assert hooked.read("f.txt") == b"before\nx\nafter\n"


def test_a_repository_kept_apart_from_its_work_tree(hooked, tmp_path):
    (hooked.root / ".git").rename(tmp_path / "store")
    hooked.env |= {"GIT_DIR": str(tmp_path / "store"), "GIT_WORK_TREE": str(hooked.root)}
    assert_fixed_then_committed(hooked.write({"f.txt": DIRTY}), "f.txt", "-a")
