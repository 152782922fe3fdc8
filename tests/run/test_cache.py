"""The cache can save time, and can change nothing else."""

import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import CLEAN, DIRTY, EC_LINT, TRIM

import ec_lint
from ec_lint.run import cache, checker, runner
from ec_lint.run.options import Options

FILES = 120
CONTENTS = (b"a\nb\n", b"a \nb", b"a\r\nb", b"f(\n\n\n", b"\ta\nb\n", b"\0\0\0\0")
CONFIGS = (
    TRIM,
    "end_of_line = lf",
    f"{TRIM}\nindent_style = space\nindent_size = 2",
    "insert_final_newline = true",
    "",
)


@pytest.fixture
def many(project):
    return project.configure(TRIM).write({f"src/{number}.c": CLEAN for number in range(FILES)})


def stored(project):
    folder = Path(project.env["EC_LINT_CACHE_DIR"])
    return sorted(folder.iterdir()) if folder.exists() else []


def forget_working_directory():
    """A command runs in one folder, so what it learns of relative paths is kept for the life of its process."""
    for name, module in list(sys.modules.items()):
        for member in vars(module).values() if name.startswith(("ec_lint.git", "ec_lint.files")) else ():
            getattr(member, "cache_clear", lambda: None)()


@pytest.fixture
def run(many, monkeypatch):
    """Runs in this process, with no wait for the clock. Gives the report, and the files that were read and judged."""
    monkeypatch.chdir(many.root)
    monkeypatch.setenv("EC_LINT_CACHE_DIR", many.env["EC_LINT_CACHE_DIR"])
    monkeypatch.setattr(cache, "_TICK", 0)
    read, judged = [], []
    real_read, real_judge = checker.reading.read, checker.faults_in
    monkeypatch.setattr(checker.reading, "read", lambda path, most: read.append(path) or real_read(path, most))
    monkeypatch.setattr(checker, "faults_in", lambda file: judged.append(file.path) or real_judge(file))

    def run(uses_cache=True, **more):
        del read[:], judged[:]
        forget_working_directory()
        outcome = runner.run(Options().but(uses_cache=uses_cache, jobs=1, **more))
        report = (sorted(outcome.checked), outcome.results, outcome.skipped, outcome.partly_checked, outcome.errors)
        return report, list(read), list(judged)

    yield run
    forget_working_directory()


def test_a_second_run_judges_only_what_has_changed_or_has_faults(many, run):
    many.write({"dirty.c": DIRTY})
    assert len(run()[2]) == FILES + 2
    many.write({"src/7.c": b"y\n"})
    _, read, judged = run()
    assert sorted(judged) == ["dirty.c", "src/7.c"]
    assert os.name == "nt" or sorted(read) == sorted(judged)


def test_a_restored_cache_serves_a_fresh_checkout_elsewhere(many, run, tmp_path, monkeypatch):
    run()
    monkeypatch.chdir(shutil.copytree(many.root, tmp_path / "runner" / "project"))
    assert run()[2] == []


def test_a_change_of_an_option_or_of_the_code_misses(run, monkeypatch):
    run()
    assert len(run(max_file_size=1 << 20)[2]) > FILES
    run()
    monkeypatch.setattr(ec_lint, "__version__", "99")
    assert len(run()[2]) > FILES


def test_random_edits_give_the_same_report_with_and_without_it(many, run, monkeypatch):
    monkeypatch.setattr(cache, "_TICK", 20_000_000)
    chance = random.Random(0)
    for _ in range(60):
        path = many.root / f"src/{chance.randrange(8)}.c"
        edit = chance.randrange(4)
        if edit == 0:
            many.write({chance.choice((".editorconfig", "src/.editorconfig")): f"[*]\n{chance.choice(CONFIGS)}\n"})
        elif edit == 1:
            shutil.copy2(many.root / f"src/{chance.randrange(8, 16)}.c", path)
        else:
            before = path.stat()
            path.write_bytes(chance.choice(CONTENTS))
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
        switched_off = frozenset(chance.choice([(), (), ["trailing-whitespace"]]))
        assert run(switched_off=switched_off)[0] == run(False, switched_off=switched_off)[0]


def test_an_edit_straight_after_a_run_is_found(many):
    assert many.findings() == []
    before = (many.root / "src/1.c").stat()
    many.write({"src/1.c": b" \n"})
    os.utime(many.root / "src/1.c", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert many.findings() == ["src/1.c:1:trailing-whitespace"]


@pytest.mark.parametrize("arguments", ["--no-cache", "src/1.c src/2.c", "--list-files"])
def test_some_runs_do_not_touch_it(many, arguments):
    assert many.run(*arguments.split()).returncode == 0
    assert stored(many) == []


@pytest.mark.parametrize("damage", [lambda data: data[:-99], lambda data: b"\xff" * 50, lambda data: b""])
def test_a_damaged_one_costs_only_time(many, damage):
    many.run()
    (file,) = stored(many)
    file.write_bytes(damage(file.read_bytes()))
    done = many.write({"src/1.c": DIRTY}).run("--format", "concise")
    assert (done.returncode, done.stdout.count(b"\n"), done.stderr) == (1, 1, b"")


def test_one_that_cannot_be_written_costs_only_time(many):
    done = many.run(env={"EC_LINT_CACHE_DIR": str(many.root / "src" / "1.c" / "cache")})
    assert (done.returncode, done.stderr) == (0, b"")


def test_runs_at_once_leave_one_whole_file(many):
    runs = [subprocess.Popen([EC_LINT, "-q"], cwd=many.root, env=many.env) for _ in range(4)]
    assert [one.wait() for one in runs] == [0] * 4
    assert len(stored(many)) == 1


def test_it_forgets_deleted_files_and_unused_projects_and_nothing_else(many):
    many.run()
    (own,) = stored(many)
    old, foreign = own.with_name(f"0-0{own.suffix}"), own.with_name("notes.txt")
    for file in (old, foreign):
        file.write_bytes(b"")
        os.utime(file, (400_000_000, 400_000_000))
    (many.root / "src/77.c").unlink()
    many.run()
    assert stored(many) == sorted([own, foreign])
    assert b"src/77.c" not in own.read_bytes()
