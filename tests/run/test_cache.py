"""The cache can save time, and can change nothing else."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from support import CLEAN, DIRTY, EC_LINT, TRIM

import ec_lint
from ec_lint.git import memory
from ec_lint.run import cache, checker, runner
from ec_lint.run.options import Options
from ec_lint.run.rulebook import Rulebook

FILES = 120


@pytest.fixture
def many(project):
    return project.configure(TRIM).write({f"src/{number}.c": CLEAN for number in range(FILES)})


def stored(project):
    folder = Path(project.env["EC_LINT_CACHE_DIR"])
    return sorted(folder.glob("*.ec-lint-cache")) if folder.exists() else []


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
        memory.forget()
        outcome = runner.run(Options().but(uses_cache=uses_cache, jobs=1, **more))
        report = (sorted(outcome.checked), outcome.results, outcome.skipped, outcome.partly_checked, outcome.errors)
        return report, list(read), list(judged)

    yield run
    memory.forget()


def test_a_second_run_judges_only_what_has_changed(many, run):
    many.write({"dirty.c": DIRTY})
    first, _, judged = run()
    assert len(judged) == FILES + 2
    many.write({"src/7.c": b"y\n"})
    second, read, judged = run()
    assert (second, judged) == (first, ["src/7.c"])
    assert os.name == "nt" or read == judged


@pytest.mark.skipif(os.name == "nt", reason="Windows has no stamp to trust")
def test_while_no_config_changes_no_settings_are_looked_up(many, run, monkeypatch):
    many.write({"dirty.c": DIRTY})
    run()
    asked, settings_of = [], Rulebook.settings_of
    monkeypatch.setattr(Rulebook, "settings_of", lambda self, path: asked.append(path) or settings_of(self, path))
    many.write({"new.c": CLEAN})
    run()
    assert asked == ["new.c"]
    many.write({"src/.editorconfig": "# nothing\n"})
    assert run()[2] == ["src/.editorconfig"]
    assert len(asked) > FILES


@pytest.mark.parametrize("other", [{"tests/a.stderr": "error\n"}, {".gitattributes": "tests/a.rs -text\n"}])
def test_what_else_decided_a_grade_is_asked_again(many, run, other):
    many.init().write({"tests/a.rs": DIRTY})
    grades = [run()[0][1][0].findings[0].fix]
    many.write(other)
    assert [*grades, run()[0][1][0].findings[0].fix] == ["safe", "unsafe"]


def test_a_fix_is_made_from_the_file(many, run):
    many.write({"dirty.c": DIRTY})
    run()
    assert run(fix=True)[2] == ["dirty.c"]
    assert many.read("dirty.c") == CLEAN


def test_beyond_its_limit_the_longest_accounts_are_not_kept(many, run, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_OF_ACCOUNTS", 2000)
    many.write({"few.c": DIRTY, "lots.c": DIRTY * 100})
    first = run()[0]
    assert run()[::2] == (first, ["lots.c"])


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
    assert (stored(many), foreign.exists()) == ([own], True)
    assert b"src/77.c" not in own.read_bytes()


def test_a_folder_that_it_makes_is_kept_out_of_git_and_of_backups(many, tmp_path):
    many.run(env={"EC_LINT_CACHE_DIR": "~/own", "HOME": str(tmp_path), "USERPROFILE": str(tmp_path)})
    assert {".gitignore", "CACHEDIR.TAG"} < {path.name for path in (tmp_path / "own").iterdir()}
