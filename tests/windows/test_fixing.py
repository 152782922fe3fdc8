"""A fix on Windows loses nothing, whatever else has the file."""

import json
import os
import stat
import subprocess
import sys

import pytest
from support import CLEAN, DIRTY, TRIM

pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows")

# Runs the command with a hook on what it does, so that a test needs no timing.
LAUNCHER = """
import _winapi, os, signal, sys
from ec_lint.cli.main import run
seen = []
{setup}
def strike(event, arguments):
    seen.append(event)
    if {when}:
        {action}
sys.addaudithook(strike)
run()
"""
HOLD = "held = _winapi.CreateFile('a.txt', _winapi.GENERIC_READ, {sharing}, 0, _winapi.OPEN_EXISTING, 0, 0)"
NOTHING, READING = 0, 1


@pytest.fixture
def dirty(project):
    return project.configure(TRIM).write({"a.txt": DIRTY, "b.txt": DIRTY})


def fix(project, *arguments, setup="", when="False", action="pass"):
    code = LAUNCHER.format(setup=setup, when=when, action=action)
    done = project.call(sys.executable, "-c", code, "--fix", *arguments)
    assert list(project.root.rglob("*.tmp")) == []
    return done


@pytest.mark.parametrize("sharing", [NOTHING, READING])
def test_a_file_that_is_held_open_is_named_with_the_cause(dirty, sharing):
    done = fix(dirty, setup=HOLD.format(sharing=sharing))
    assert done.returncode == 2
    assert done.stderr == b"ec-lint: error: a.txt: another program holds the file open; close it there and run again\n"
    assert (dirty.read("a.txt"), dirty.read("b.txt")) == (DIRTY, CLEAN)


@pytest.mark.parametrize("sharing", [NOTHING, READING])
def test_a_file_that_is_held_for_an_instant_is_fixed(dirty, sharing):
    setup = f"{HOLD.format(sharing=sharing)}; import time; time.sleep = lambda _: sys.audit('pause')"
    when = "event == 'pause' and seen.count(event) == 3"
    done = fix(dirty, setup=setup, when=when, action="_winapi.CloseHandle(held)")
    assert (done.returncode, done.stderr, dirty.read("a.txt")) == (1, b"", CLEAN)


def test_ctrl_c_lets_the_write_finish(dirty):
    done = fix(dirty, "a.txt", when="event == 'os.rename'", action="signal.raise_signal(signal.SIGINT)")
    assert (done.returncode, done.stderr, dirty.read("a.txt")) == (130, b"", CLEAN)


def test_a_read_only_file_is_left_alone(dirty):
    (dirty.root / "a.txt").chmod(stat.S_IREAD)
    assert b"a.txt: the file is read-only" in fix(dirty).stderr
    assert (dirty.read("a.txt"), dirty.read("b.txt")) == (DIRTY, CLEAN)


def test_a_hidden_file_stays_hidden(dirty):
    subprocess.run(["attrib", "+h", "a.txt"], cwd=dirty.root, check=True)
    if not (dirty.root / "a.txt").stat().st_file_attributes & stat.FILE_ATTRIBUTE_HIDDEN:
        pytest.skip("this file system hides no file")
    fix(dirty)
    assert dirty.read("a.txt") == CLEAN
    assert (dirty.root / "a.txt").stat().st_file_attributes & stat.FILE_ATTRIBUTE_HIDDEN


def test_workers_need_no_fork_and_import_nothing_from_the_checked_folder(project):
    names = [f"{number}/{other}.txt" for number in range(40) for other in range(50)]
    project.configure(TRIM).write(dict.fromkeys(names, CLEAN) | dict.fromkeys(names[::100], DIRTY))
    project.write({f"{module}.py": "raise SystemExit\n" for module in ("pickle", "linecache")})
    setup = "del sys.path[0]"
    done = fix(
        project,
        "--jobs=2",
        "--format=json",
        setup=setup,
        when="event == 'subprocess.Popen'",
        action="os.write(2, b'@')",
    )
    assert done.stderr == b"@@"
    assert json.loads(done.stdout)["summary"] == {"checked": 2003, "skipped": 0, "fixed": 20}
    assert {project.read(name) for name in names[::100]} == {CLEAN}
