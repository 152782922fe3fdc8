"""What Git for Windows and git on macOS answer, tried where the answer comes in."""

import os
import sys

import pytest
from support import CLEAN, DIRTY, TRIM

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a disk that takes any name")
LAUNCHER = "from ec_lint.git import repository, spelling; from ec_lint.cli.main import run; {}; run()"
AS_ON_WINDOWS = "spelling.IS_GIT_FOR_WINDOWS = True"
# A disk that ignores case, and holds each name in small letters.
CASELESS = "repository.ignores_case = lambda folder: True; repository.on_disk = lambda ways: [*map(str.lower, ways)]"


@pytest.fixture
def repository(project):
    return project.init().configure(TRIM).commit()


def run(project, setup, *arguments):
    done = project.call(sys.executable, "-c", LAUNCHER.format(setup), "--format", "concise", "--quiet", *arguments)
    assert done.stderr == b""
    return [line.partition(":")[0] for line in done.stdout.decode().splitlines()]


def stage(project, name, data):
    blob = project.git("hash-object", "-w", "--stdin", input=data).strip()
    project.git("update-index", "-z", "--index-info", input=b"100644 %s\t%s\0" % (blob, name))


def test_a_name_that_is_not_utf8_is_found_under_its_spelling_on_disk(repository):
    stage(repository.write({"café80.txt": DIRTY}), b"caf\xe9\x80.txt", DIRTY)
    assert run(repository, AS_ON_WINDOWS) == run(repository, AS_ON_WINDOWS, "--staged") == ["café80.txt"]
    run(repository, AS_ON_WINDOWS, "--staged", "--fix")
    assert repository.git("show", os.fsdecode(b":caf\xe9\x80.txt")) == repository.read("café80.txt") == CLEAN


def test_git_for_windows_is_always_told_to_take_long_paths(repository):
    trace = repository.root.with_suffix(".trace")
    repository.env |= {"GIT_TRACE2": str(trace), "GIT_TRACE2_CONFIG_PARAMS": "core.longpaths"}
    assert run(repository.write({"a.txt": DIRTY}), AS_ON_WINDOWS, "--changed-lines") == ["a.txt"]
    assert trace.read_text().count("core.longpaths=true") >= 2 * trace.read_text().count(" start ") > 0


@pytest.mark.parametrize("options", [[], ["--changed-lines"]])
def test_of_two_entries_that_differ_in_case_the_staged_one_is_judged_and_fixed(repository, options):
    stage(repository.write({"notes.txt": b"old \n"}).commit(), b"Notes.txt", DIRTY)
    assert run(repository, CASELESS, "--staged", *options) == ["Notes.txt"]
    run(repository, CASELESS, "--staged", "--fix", *options)
    assert repository.git("show", ":Notes.txt") == CLEAN
    assert repository.git("show", ":notes.txt") == repository.read("notes.txt") == b"old \n"


def test_a_name_typed_in_decomposed_form_matches_gits_composed_one(repository):
    repository.write({"caf\xe9.txt": DIRTY}).git("add", "-A")
    repository.git("config", "core.precomposeUnicode", "true")
    os.link(repository.root / "caf\xe9.txt", repository.root / "cafe\u0301.txt")
    assert repository.findings("--staged", "cafe\u0301.txt") == ["caf\xe9.txt:1:trailing-whitespace"]
