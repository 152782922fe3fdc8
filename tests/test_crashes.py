"""A fault of ec-lint's own costs one file, and a process may be started in any state."""

import json
import multiprocessing
import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import CLEAN, DIRTY, TRIM

import ec_lint

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and fork")
MANY = [f"{n:03}.txt" for n in range(300)]
# Makes one function fail for `odd.txt`.
BROKEN = """
import {module} as module
from ec_lint.cli.main import run
real = module.{function}
def broken(*arguments):
    if any(getattr(one, "path", one) == "odd.txt" for one in arguments):
        raise IndexError("made up")
    return real(*arguments)
module.{function} = broken
run()
"""


def run_broken(project, function, *arguments):
    module, _, name = function.rpartition(".")
    return project.call(sys.executable, "-c", BROKEN.format(module=f"ec_lint.{module}", function=name), *arguments)


@pytest.mark.parametrize(
    "jobs", ["1", pytest.param("2", marks=pytest.mark.skipif(sys.platform != "linux", reason="fork"))]
)
@pytest.mark.parametrize("function", ["files.reading.read", "rules.trailing_whitespace.check"])
def test_a_crash_names_its_file_and_the_others_are_reported(project, function, jobs):
    project.configure(TRIM).write(dict.fromkeys([*MANY, "odd.txt"], DIRTY))
    done = run_broken(project, function, "--format", "json", "--jobs", jobs)
    (error,) = done.stderr.splitlines()
    assert error.startswith(b"ec-lint: error: odd.txt: a fault in ec-lint itself (IndexError: made up)")
    assert (done.returncode, [found["path"] for found in json.loads(done.stdout)["findings"]]) == (2, MANY)
    assert b"in broken" in run_broken(project, function, "--verbose", "--jobs", jobs).stderr


@pytest.mark.parametrize("function", ["rules.end_of_line.check", "rules.end_of_line._wrong_endings"])
def test_a_rule_that_crashes_holds_back_no_other_fix(project, function):
    project.configure(f"{TRIM}\nend_of_line = lf").write({"odd.txt": b"x \r\n"})
    assert run_broken(project, function, "--fix").returncode == 2
    assert project.read("odd.txt") == b"x\r\n"


def test_a_fix_that_is_refused_holds_back_no_other(monkeypatch):
    monkeypatch.setattr("ec_lint.rules.final_newline._ending_to_add", lambda subject: b"harm\n")
    assert ec_lint.fix(b"a \nb", {"trim_trailing_whitespace": "true", "insert_final_newline": "true"}) == b"a\nb"


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGCHLD"])
def test_workers_end_although_a_signal_is_ignored(project, name):
    project.configure(TRIM).write(dict.fromkeys(MANY, CLEAN))
    done = project.run(
        "--jobs", "2", timeout=60, preexec_fn=lambda: signal.signal(getattr(signal, name), signal.SIG_IGN)
    )
    assert (done.returncode, done.stderr) == (0, b"")


@posix_only
def test_a_failure_of_git_is_seen_although_sigchld_is_ignored(project):
    project.init().configure(TRIM).write({"a.txt": DIRTY}).git("add", "-A")
    project.write({".git/index.lock": ""})
    done = project.run("--staged", "--fix", preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
    assert (done.returncode, b"Fixed" in done.stdout, project.git("show", ":a.txt")) == (2, False, DIRTY)


def fixes(data):
    def fix(_):
        return ec_lint.fix(data, {"trim_trailing_whitespace": "true"}, filename="a.elm")

    with ThreadPoolExecutor(2) as threads:
        return set(threads.map(fix, range(50)))


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork")
def test_forks_and_threads_each_get_their_own_lexers_answer():
    literal, plain = b'x = """a \nb"""\n', b'x = "abc" \ny = 1\n'
    assert fixes(literal) == {literal}
    context = multiprocessing.get_context("fork")
    users = [
        context.Process(target=lambda data, wanted: sys.exit(fixes(data) != {wanted}), args=pair)
        for pair in ((literal, literal), (plain, plain.replace(b" \n", b"\n")))
    ]
    for step in (context.Process.start, context.Process.join):
        for user in users:
            step(user)
    assert [user.exitcode for user in users] == [0, 0]
