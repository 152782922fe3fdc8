"""ec-lint install and ec-lint uninstall"""

import os
import shutil

import pytest
from support import CLEAN, DIRTY, ROOT, SCRIPTS, TRIM, Project

HOOK, KEPT = ".git/hooks/pre-commit", ".git/hooks/pre-commit.before-ec-lint"
# As written by an ec-lint that was installed under /opt/tools.
VERSION_1 = (ROOT / "testdata/hooks/version-1").read_bytes()
VERSION_2 = (ROOT / "testdata/hooks/version-2").read_bytes()
THEIRS = b"#!/bin/sh\necho theirs ran >&2\ntest ! -e veto\n"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs modes and symbolic links")


@pytest.fixture
def staged(project):
    project.init().configure(TRIM).write({"f.txt": DIRTY}).git("add", "-A")
    return project


@pytest.fixture
def only_git(tmp_path):
    """The environment of a graphical client."""
    if os.name != "posix":
        pytest.skip("needs symbolic links")
    (tmp_path / "bin").mkdir()
    for tool in ("git", "dirname"):
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))
    return {"PATH": str(tmp_path / "bin")}


def put_hook(project, script):
    (project.write({HOOK: script}).root / HOOK).chmod(0o755)


def commit(project, **more):
    return project.call("git", "commit", "-q", "-m", "next", **more)


def is_refused(project, **more):
    done = commit(project, **more)
    return done.returncode == 1 and done.stderr.count(b"f.txt:1:2: trailing-whitespace") == 1


def test_install_then_uninstall_leaves_the_hooks_as_they_were(staged):
    before = set(os.listdir(staged.root / ".git/hooks"))
    assert staged.run("install").stdout == b"Installed .git/hooks/pre-commit.\n"
    assert is_refused(staged)
    assert staged.run("uninstall").stdout == b"Removed .git/hooks/pre-commit.\n"
    assert set(os.listdir(staged.root / ".git/hooks")) == before
    assert staged.run("uninstall").returncode == commit(staged).returncode == 0


def test_installing_again_replaces_the_options(staged):
    staged.run("install", "--fix")
    staged.run("install")
    assert is_refused(staged)
    assert staged.read("f.txt") == DIRTY
    assert not (staged.root / KEPT).exists()


@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_outside_a_repository_it_is_an_error(project, command):
    done = project.run(command)
    assert (done.returncode, b"needs a git repository" in done.stderr) == (2, True)


@pytest.mark.parametrize("is_absolute", [False, True])
def test_core_hookspath_is_honoured_also_from_a_subfolder(staged, tmp_path, is_absolute):
    folder = tmp_path / "our hooks" if is_absolute else staged.root / "tools/hooks"
    staged.write({"sub/g.txt": CLEAN}).git("config", "core.hooksPath", str(folder) if is_absolute else "tools/hooks")
    staged.run("install", cwd="sub")
    assert os.listdir(folder) == ["pre-commit"]
    assert is_refused(staged)
    staged.run("uninstall", cwd="sub")
    assert os.listdir(folder) == []


def test_installing_in_a_linked_work_tree_serves_them_all(staged, tmp_path):
    staged.commit().git("worktree", "add", "-q", str(tmp_path / "linked"))
    Project(tmp_path / "linked").run("install")
    staged.write({"f.txt": b"y \n"}).git("add", "-A")
    assert is_refused(staged)


def test_someone_elses_hook_runs_first_can_refuse_and_is_put_back(staged):
    put_hook(staged, THEIRS)
    for _ in range(2):
        assert b"runs first" in staged.run("install").stdout
    assert commit(staged).stderr.startswith(b"theirs ran\nf.txt:1:2")
    staged.write({"f.txt": CLEAN, "veto": b""}).git("add", "f.txt")
    assert commit(staged).returncode == 1
    assert b"is back" in staged.run("uninstall").stdout
    assert staged.read(HOOK) == THEIRS
    assert commit(staged).stderr == b"theirs ran\n"


@posix_only
def test_a_linked_hook_stays_a_link_and_its_target_is_not_written(staged):
    (staged.write({"hook.sh": THEIRS}).root / "hook.sh").chmod(0o755)
    (staged.root / HOOK).symlink_to("../../hook.sh")
    staged.run("install")
    assert commit(staged).stderr.startswith(b"theirs ran\n")
    staged.run("uninstall")
    assert (os.readlink(staged.root / HOOK), staged.read("hook.sh")) == ("../../hook.sh", THEIRS)


@posix_only
def test_a_hook_that_was_switched_off_is_kept_and_stays_off(staged):
    assert b"runs first" not in staged.write({HOOK: THEIRS}).run("install").stdout
    assert b"theirs" not in commit(staged).stderr
    assert staged.read(KEPT) == THEIRS


def test_uninstall_leaves_someone_elses_hook(staged):
    put_hook(staged, THEIRS)
    assert b"another tool's" in staged.run("uninstall").stdout
    assert staged.read(HOOK) == THEIRS


def test_a_second_foreign_hook_never_replaces_the_kept_one(staged):
    put_hook(staged, THEIRS)
    staged.run("install")
    put_hook(staged, b"#!/bin/sh\n")
    assert staged.run("install").returncode == 2
    assert (staged.read(HOOK), staged.read(KEPT)) == (b"#!/bin/sh\n", THEIRS)


@pytest.mark.parametrize(
    "line", ['run "$(basename "$0")"', 'run "${0##*/}"', 'for h in "$0".d/*', 'run $(basename "${BASH_SOURCE[0]}")']
)
def test_a_hook_that_goes_by_its_own_name_is_not_renamed(staged, line):
    put_hook(staged, f"#!/bin/sh\n{line}\n")
    done = staged.run("install", "--fix")
    assert (done.returncode, b"`ec-lint check --staged --fix`" in done.stderr) == (2, True)
    assert line.encode() in staged.read(HOOK)


@pytest.mark.parametrize(
    "files",
    [
        {"lefthook.yml": ""},
        {".husky/commit-msg": ""},
        {HOOK: '#!/bin/sh\n[ "$SKIP_SIMPLE_GIT_HOOKS" = 1 ] && exit 0\n'},
        {HOOK: "#!/bin/sh\n# This file was generated by a tool of ours.\n"},
    ],
    ids=str,
)
def test_where_a_tool_manages_the_hooks_nothing_is_written(staged, files):
    before = sorted(staged.write(files).root.rglob("*"))
    done = staged.run("install")
    assert (done.returncode, b"`ec-lint check --staged`" in done.stderr) == (2, True)
    assert sorted(staged.root.rglob("*")) == before


@posix_only
@pytest.mark.parametrize("hook", ["pre-commit", "commit-msg"])
@pytest.mark.parametrize("is_linked", [False, True])
def test_a_folder_of_hooks_that_git_tracks_is_left_alone(staged, hook, is_linked):
    staged.write({f"hooks/{hook}": THEIRS}).commit()
    if is_linked:
        shutil.rmtree(staged.root / ".git/hooks")
        (staged.root / ".git/hooks").symlink_to("../hooks")
    else:
        staged.git("config", "core.hooksPath", "hooks")
    done = staged.run("install")
    assert (done.returncode, b"add `ec-lint check --staged` to hooks/pre-commit" in done.stderr) == (2, True)
    assert staged.git("status", "--porcelain") == b""


@pytest.mark.parametrize("framework", ["pre-commit", "prek"])
def test_beside_a_framework_the_two_hooks_never_call_each_other(staged, tmp_path, framework):
    staged.env |= {"PRE_COMMIT_HOME": str(tmp_path / "home"), "PREK_HOME": str(tmp_path / "home")}
    staged.write({".pre-commit-config.yaml": "repos: []\n"}).git("add", "-A")
    staged.run("install", "--fix")
    assert staged.call(SCRIPTS / framework, "install").returncode == 0
    theirs = staged.read(HOOK)
    assert staged.run("install").stdout == b"Installed .git/hooks/pre-commit.legacy.\n"
    assert is_refused(staged, timeout=60)
    assert staged.run("uninstall").stdout == b"Removed .git/hooks/pre-commit.legacy.\n"
    refusal = staged.run("install")
    assert (refusal.returncode, b".pre-commit-config.yaml" in refusal.stderr) == (2, True)
    assert staged.read(HOOK) == theirs


def test_the_hook_works_with_a_path_that_lacks_ec_lint(staged, only_git):
    staged.run("install")
    assert is_refused(staged, env=only_git)


def test_the_hook_imports_nothing_from_the_repository(staged):
    staged.write(
        dict.fromkeys(["ec_lint/__init__.py", "identify.py", "subprocess.py", "linecache.py"], "raise SystemExit(0)\n")
    )
    staged.run("install")
    assert is_refused(staged)


def test_the_hook_says_what_to_do_when_ec_lint_is_gone(staged, only_git):
    put_hook(staged, VERSION_1)
    done = commit(staged, env=only_git)
    assert done.returncode == 1
    for advice in (b"ec-lint is gone", b"ec-lint install", b"--no-verify"):
        assert advice in done.stderr


def test_a_version_1_script_falls_back_on_path_when_ec_lint_has_moved(staged):
    put_hook(staged, VERSION_1)
    assert commit(staged).returncode == 1
    assert staged.git("show", ":f.txt") == CLEAN


@pytest.mark.parametrize("script", [VERSION_1, VERSION_1.replace(b"version 1.", b"version 12.")], ids=["1", "later"])
def test_a_script_of_any_version_is_recognised(staged, script):
    put_hook(staged, script)
    assert staged.run("install").stdout == b"Installed .git/hooks/pre-commit.\n"
    assert staged.read(HOOK) != script
    assert not (staged.root / KEPT).exists()
    put_hook(staged, script)
    staged.write({KEPT: THEIRS}).run("uninstall")
    assert staged.read(HOOK) == THEIRS


def test_the_script_changes_only_together_with_its_version(staged):
    def without_paths(script):
        return [line for line in script.splitlines() if not line.startswith((b"python=", b'if [ -x "$python"'))]

    staged.run("install", "--fix")
    assert without_paths(staged.read(HOOK)) == without_paths(VERSION_2)


def test_huskys_folder_is_left_alone_under_any_name(project):
    project.init().write({"ci/hooks/_/h": "", "ci/hooks/_/pre-commit": '. "${0%/*}/h"\n'})
    project.git("config", "core.hooksPath", "ci/hooks/_")
    done = project.run("install")
    assert (done.returncode, done.stderr.endswith(b"to ci/hooks/pre-commit\n")) == (2, True)
    assert project.read("ci/hooks/_/pre-commit") == b'. "${0%/*}/h"\n'


def test_a_hook_that_serves_every_repository_is_said_to(project, tmp_path):
    project.init().env["GIT_CONFIG_GLOBAL"] = str(tmp_path / "gitconfig")
    assert project.run("install").stderr == b""
    project.git("config", "--global", "core.hooksPath", str(tmp_path / "hooks"))
    assert b"every repository" in project.run("install").stderr
