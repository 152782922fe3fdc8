"""The end of a long report, and its length on a terminal."""

import os
import subprocess

import pytest
from support import CLEAN, DIRTY, EC_LINT, ROOT, TRIM


@pytest.fixture
def many(project):
    return project.configure(TRIM).write({"a.txt": CLEAN, **{f"data/{n}.txt": DIRTY * 5 for n in range(6)}})


def test_a_long_report_ends_with_its_hotspots_and_the_ways_on_as_the_manual_shows(many):
    hotspots, steps, summary = many.run().stdout.decode().split("\n\n")[-3:]
    assert f"```text\n{hotspots}\n```" in (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
    assert all(step in steps for step in ("init --amend", "--fix", "--changed-lines"))
    assert summary == "30 problems in 6 of 8 files. 30 fixable with `--fix`.\n"


def test_findings_are_traced_to_the_section_that_won(many):
    many.write({"lib/.editorconfig": "[*.txt]\ntrim_trailing_whitespace = true\n", "lib/big.txt": DIRTY * 99})
    first = "      99  trailing-whitespace in lib/big.txt\n          set by lib/.editorconfig:2 [*.txt] trim_trailing_"
    assert f"come from:\n{first}" in many.run().stdout.decode()


@pytest.mark.parametrize("arguments", ["data/1.txt data/2.txt", "--quiet", "--format concise", "--statistics", "--fix"])
def test_a_short_report_and_one_for_programs_have_no_advice(many, arguments):
    done = many.run(*arguments.split())
    assert (done.returncode, b"come from" in done.stdout + done.stderr) == (1, False)


@pytest.mark.skipif(os.name != "posix", reason="needs a terminal")
def test_a_terminal_gets_twenty_files_and_a_pipe_or_a_file_gets_all(project):
    project.configure(TRIM).write({f"{number}.txt": DIRTY for number in range(25)})
    reader, terminal = os.openpty()
    command = [EC_LINT, "--color", "never", "--output-file", "../report"]
    with subprocess.Popen(command, cwd=project.root, env=project.env, stdout=terminal), open(reader, "rb") as screen:
        shown = [screen.readline()]
        while b"25 problems" not in shown[-1]:
            shown.append(screen.readline())
    os.close(terminal)
    assert (b"".join(shown).count(b".txt:1:2"), b"5 more files not shown" in b"".join(shown)) == (20, True)
    assert project.run().stdout.count(b".txt:1:2") == project.read("../report").count(b".txt:1:2") == 25
