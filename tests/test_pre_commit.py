"""The hooks of .pre-commit-hooks.yaml, which pre-commit and prek install from a git URL."""

import json
import re

import pytest
import yaml
from published import publish
from support import CLEAN, DIRTY, ROOT, SCRIPTS, TRIM, Project

from ec_lint.formatters.table import FORMATTERS

OLD = b"old \n"


class Framework:
    """Has one home, so that its hook environment is built once."""

    def __init__(self, name, folder):
        self.command = SCRIPTS / name
        source = publish(folder / "ec-lint")
        self.source = {"repo": source.root.as_uri(), "rev": source.git("rev-parse", "HEAD").decode().strip()}
        self.env = {
            "PRE_COMMIT_HOME": str(folder / "home"),
            "PREK_HOME": str(folder / "home"),
            # prek needs uv, and is to fetch nothing but packages.
            "PREK_UV_SOURCE": "pip",
            "UV_PYTHON_DOWNLOADS": "never",
        }

    def config(self, *hooks):
        return json.dumps({"repos": [{**self.source, "hooks": hooks}]}) + "\n"

    def adopt(self, project, *hooks, stage="pre-commit"):
        project.env |= self.env
        project.init().configure(TRIM).write({".pre-commit-config.yaml": self.config(*hooks), "f.txt": OLD}).commit()
        done = project.call(self.command, "install", "--hook-type", stage)
        assert done.returncode == 0, done
        return project


@pytest.fixture(
    scope="module", params=[pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in ("pre-commit", "prek")]
)
def framework(request, tmp_path_factory):
    return Framework(request.param, tmp_path_factory.mktemp(request.param))


def refusal(project, *command):
    done = project.call(*command or ("git", "commit", "-m", "next"))
    output = done.stdout + done.stderr
    assert done.returncode == 1, output
    return output


def stage(project, files):
    project.write(files).git("add", "--", *files)
    return project


def test_a_bad_commit_is_refused_then_fixed_then_passes(framework, project):
    stage(framework.adopt(project, {"id": "ec-lint"}), {"new.txt": DIRTY, "-x.txt": DIRTY, "init": DIRTY})
    output = refusal(project)
    for name in (b"new.txt", b"-x.txt", b"init"):
        assert name + b":1:2: trailing-whitespace" in output
    assert b"f.txt" not in output
    assert project.read("new.txt") == DIRTY

    stage(project, {".pre-commit-config.yaml": framework.config({"id": "ec-lint-fix"}, {"id": "ec-lint"})})
    refusal(project)
    assert (project.read("new.txt"), project.git("show", ":new.txt")) == (CLEAN, DIRTY)
    project.git("commit", "-am", "next")
    assert (project.git("show", "HEAD:-x.txt"), project.read("f.txt")) == (CLEAN, OLD)


def test_utf16_files_reach_the_hook_and_binaries_are_left_alone(framework, project):
    video = b"G\0\x11 \n" * 9
    stage(framework.adopt(project, {"id": "ec-lint-fix"}), {"app.rc": "x \n".encode("utf-16"), "video.ts": video})
    refusal(project)
    assert (project.read("app.rc"), project.read("video.ts")) == ("x\n".encode("utf-16"), video)


def test_a_partly_staged_file_is_judged_as_staged(framework, project):
    stage(framework.adopt(project, {"id": "ec-lint"}), {"f.txt": CLEAN}).write({"f.txt": b"x\nlater \n"})
    project.git("commit", "-m", "next")
    assert (project.git("show", "HEAD:f.txt"), project.read("f.txt")) == (CLEAN, b"x\nlater \n")


@pytest.mark.parametrize("distance", [0, 10], ids=["beside the fix", "far from the fix"])
def test_a_partly_staged_file_keeps_its_unstaged_edits_under_the_fixing_hook(framework, project, distance):
    between = b"line\n" * distance
    stage(framework.adopt(project, {"id": "ec-lint-fix"}), {"f.txt": DIRTY + between})
    refusal(project.write({"f.txt": DIRTY + between + b"later\n"}))
    # The framework takes a fix back if the unstaged edits no longer apply on top of it.
    assert project.read("f.txt") == (CLEAN if distance else DIRTY) + between + b"later\n"
    assert project.git("show", ":f.txt") == DIRTY + between


def test_changed_lines_at_the_commit_stage(framework, project):
    framework.adopt(project, {"id": "ec-lint-fix", "args": ["--changed-lines"]})
    refusal(stage(project, {"f.txt": OLD + DIRTY}))
    project.git("commit", "-am", "next")
    assert project.git("show", "HEAD:f.txt") == OLD + CLEAN


def test_changed_lines_at_the_merge_stage(framework, project):
    framework.adopt(project, {"id": "ec-lint", "args": ["--changed-lines"]}, stage="pre-merge-commit")
    project.git("switch", "-qc", "other")
    project.write({"f.txt": OLD + DIRTY}).commit().git("switch", "-q", "main")
    assert b"Passed" in project.call("git", "merge", "--no-ff", "-m", "merge", "other", check=True).stderr


def test_changed_lines_at_the_push_stage(framework, project, tmp_path):
    framework.adopt(project, {"id": "ec-lint", "args": ["--changed-lines"]}, stage="pre-push")
    Project(tmp_path / "remote").git("init", "-q", "--bare")
    project.git("remote", "add", "origin", str(tmp_path / "remote"))
    push = ("git", "push", "origin", "HEAD")
    assert b"f.txt:1:4" in refusal(project, *push), "the whole of a first push is new"
    project.git("push", "--no-verify", "origin", "HEAD")

    project.write({"f.txt": OLD + DIRTY}).commit().write({"g.txt": CLEAN}).commit()
    for branch in ("main", "new"):
        project.git("switch", "-qC", branch)
        output = refusal(project, *push)
        assert b"f.txt:2:2" in output
        assert b"f.txt:1:" not in output
    project.write({"f.txt": OLD + CLEAN}).commit().git(*push[1:])


def test_changed_lines_between_two_refs(framework, project):
    framework.adopt(project, {"id": "ec-lint", "args": ["--changed-lines"]}).git("switch", "-qc", "work")
    project.write({"f.txt": OLD + DIRTY}).commit().write({"g.txt": CLEAN}).commit()
    output = refusal(project, framework.command, "run", "--from-ref", "main", "--to-ref", "HEAD")
    assert b"f.txt:2:2" in output
    assert b"f.txt:1:" not in output


def test_the_doctor_runs_for_each_file_that_holds_only_a_formatters_settings():
    hooks = {hook["id"]: hook for hook in yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())}
    names = [name for formatter in FORMATTERS for name in formatter.configs.split() if "#" not in name]
    assert [name for name in names if not re.search(hooks["ec-lint-doctor"]["files"], f"web/{name}")] == []


def test_the_doctor_runs_only_when_a_config_changes(framework, project):
    framework.adopt(project, {"id": "ec-lint-doctor"}).configure("indent_stlye = tab").git("add", "-A")
    assert b".editorconfig:3:1: misspelt-key" in refusal(project)
    stage(project.commit(), {"g.txt": DIRTY}).git("commit", "-m", "next")
