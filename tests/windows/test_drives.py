"""No relative path leads to another drive or to a share. scripts/wine.py sets one of each up."""

import json
import os
import sys
import tempfile
from pathlib import Path

import pytest
from support import CLEAN, DIRTY, TRIM, Project


@pytest.fixture(params=["EC_LINT_OTHER_DRIVE", "EC_LINT_SHARE"])
def elsewhere(request):
    if request.param not in os.environ:
        pytest.skip(f"needs Windows, and a folder in {request.param}")
    with tempfile.TemporaryDirectory(dir=os.environ[request.param]) as folder:
        yield Project(Path(folder)).configure(TRIM).write({"a b.txt": DIRTY})


def test_reports_give_the_absolute_path(project, elsewhere):
    project.write({".git/HEAD": "", "sub/.keep": ""})
    path = elsewhere.root / "a b.txt"
    assert project.findings(elsewhere.root, cwd="sub") == [f"{path.as_posix()}:1:trailing-whitespace"]
    (result,) = json.loads(project.run("--format", "sarif", path, cwd="sub").stdout)["runs"][0]["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"] == {"uri": path.as_uri()}
    assert f"\n--- a/{path.as_posix()}\t\n".encode() in project.run("--diff", path, cwd="sub").stdout


def test_doctor_and_fix_reach_it(project, elsewhere):
    elsewhere.configure(f"{TRIM}\nindent_stlye = tab")
    config = (elsewhere.root / ".editorconfig").as_posix()
    assert project.findings(elsewhere.root, command="doctor") == [f"{config}:4:misspelt-key"]
    project.run("--fix", elsewhere.root)
    assert elsewhere.read("a b.txt") == CLEAN


def test_it_can_be_the_working_directory(project, elsewhere):
    # Wine starts no program in a share.
    code = "import os, sys; from ec_lint.cli.main import run; os.chdir(sys.argv.pop()); run()"
    arguments = ("--list-files", ".", elsewhere.root / "A B.TXT", str(elsewhere.root).upper())
    assert project.call(sys.executable, "-c", code, *arguments).stdout == b".editorconfig\na b.txt\n"
