"""Checking a folder never runs what is in it."""

import io
import os
import sys
import zipfile
from unittest import mock

import pytest
from support import DIRTY, EC_LINT, TRIM

from ec_lint.action import bootstrap

LEAVES_MARK = "import os; open(os.environ['MARK'], 'w').close(); raise SystemExit(1)"


@pytest.fixture
def mark(project, tmp_path):
    project.configure(TRIM).write({"a.txt": DIRTY, ".git/HEAD": ""})
    project.env["MARK"] = str(tmp_path / "mark")
    return tmp_path / "mark"


def plant(folder, name):
    folder.mkdir(exist_ok=True)
    if os.name != "nt":
        (folder / name).write_text('#!/bin/sh\n: >"$MARK"; exit 1\n')
        (folder / name).chmod(0o755)
        return
    # A script's .exe is a launcher with a zip file at its end.
    with open(f"{EC_LINT}.exe", "rb") as file:
        launcher = file.read().rpartition(b"PK\3\4")[0]
    program = io.BytesIO()
    with zipfile.ZipFile(program, "w") as archive:
        archive.writestr("__main__.py", LEAVES_MARK)
    (folder / f"{name}.exe").write_bytes(launcher + program.getvalue())


def test_only_a_git_in_an_absolute_folder_of_path_is_run(project, mark, tmp_path):
    for folder in (project.root, project.root / "bin", tmp_path / "tools"):
        plant(folder, "git")
    inside = [".", "", "bin", str(project.root)]
    assert project.findings(env={"PATH": os.pathsep.join([*inside, project.env["PATH"]])}) == [
        "a.txt:1:trailing-whitespace"
    ]
    assert not mark.exists()
    project.run(env={"PATH": os.pathsep.join([*inside, str(tmp_path / "tools"), project.env["PATH"]])})
    assert mark.exists()


def test_python_m_imports_nothing_from_the_working_directory(project, mark):
    project.write({f"{module}.py": LEAVES_MARK for module in ("identify", "pathspec", "json", "argparse")})
    done = project.call(sys.executable, "-m", "ec_lint", "--format", "json", "--exclude", "*.py")
    assert (b"trailing-whitespace" in done.stdout, mark.exists()) == (True, False)


def test_the_action_installs_itself_away_from_the_checkout(monkeypatch, tmp_path):
    """pip starts `rustc` by its bare name."""
    monkeypatch.setenv("GITHUB_ACTION_PATH", "action")
    monkeypatch.setenv("RUNNER_TEMP", str(tmp_path))
    with mock.patch("subprocess.call", return_value=0) as call:
        bootstrap.main()
    (install,) = (one for one in call.call_args_list if "pip" in one.args[0])
    assert os.path.dirname(install.kwargs["cwd"]) == str(tmp_path)
    assert install.args[0][-1] == os.path.abspath("action")
