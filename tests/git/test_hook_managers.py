"""The snippets of docs/git.md, under the real husky, lint-staged and lefthook."""

import os
import re
import shutil

import pytest
from support import CLEAN, DIRTY, ROOT, TRIM

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the set-up needs modes")
FILES = {"husky": ".husky/pre-commit", "lint-staged": ".lintstagedrc.json", "lefthook": "lefthook.yml"}
OLD = b"".join(b"%d\n" % number for number in range(10))


def snippet(file):
    page = (ROOT / "docs" / "git.md").read_text(encoding="utf-8")
    return re.search(rf"(?s)in `{re.escape(file)}`.*?```\w+\n(.*?)```", page)[1]


@pytest.fixture(params=FILES)
def managed(request, project, tmp_path):
    manager = request.param
    if not shutil.which(manager):
        pytest.skip(f"{manager} is not installed; .ci/run gets it from npm")
    project.env["XDG_CONFIG_HOME"] = str(tmp_path / "config")
    project.init().configure(f"{TRIM}\n[*.txt]\nmax_line_length = 20")
    project.write({FILES[manager]: snippet(FILES[manager]), "old.txt": OLD}).commit()
    if manager == "lint-staged":
        (
            project.write({".git/hooks/pre-commit": "#!/bin/sh\nexec lint-staged\n"}).root / ".git/hooks/pre-commit"
        ).chmod(0o755)
    else:
        assert project.call(manager, *["install"] * (manager == "lefthook")).returncode == 0
    return project


def commit(project, *arguments):
    return project.call("git", "commit", "-q", "-m", "next", *arguments, input=b"", timeout=120)


def test_a_commit_goes_through_fixed_and_without_the_unstaged_edits(managed):
    managed.write({"my file.txt": DIRTY, "old.txt": DIRTY + OLD}).git("add", "-A")
    done = commit(managed.write({"old.txt": DIRTY + OLD + b"later\n"}))
    assert done.returncode == 0, done
    assert (managed.git("show", "HEAD:my file.txt"), managed.git("show", "HEAD:old.txt")) == (CLEAN, CLEAN + OLD)
    assert (managed.git("status", "--porcelain"), managed.read("old.txt")) == (
        b" M old.txt\n",
        CLEAN + OLD + b"later\n",
    )


@pytest.mark.parametrize("managed", ["husky", "lefthook"], indirect=True)
def test_a_commit_of_a_named_path_leaves_nothing_staged(managed):
    done = commit(managed.write({"old.txt": DIRTY}), "old.txt")
    assert done.returncode == 0, done
    assert (managed.git("show", "HEAD:old.txt"), managed.git("status", "--porcelain")) == (CLEAN, b"")


def test_a_finding_with_no_fix_refuses_the_commit(managed):
    managed.write({"f.txt": b"word " * 9 + b"end\n"}).git("add", "-A")
    done = commit(managed)
    assert (done.returncode, b"f.txt:1:21" in done.stdout + done.stderr) == (1, True)


@pytest.mark.parametrize("managed", ["husky", "lefthook"], indirect=True)
def test_install_leaves_the_managers_hooks_alone(managed):
    def hooks():
        return {path: path.read_bytes() for path in managed.root.rglob("pre-commit*")}

    before, done = hooks(), managed.run("install")
    assert (done.returncode, b"add `ec-lint check --staged` to" in done.stderr, hooks()) == (2, True, before)
