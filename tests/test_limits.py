"""Hostile sizes end, within a memory cap, with the right findings. The benchmark times them."""

import hostile_inputs
import pytest

resource = pytest.importorskip("resource")

CASES = hostile_inputs.CASES | hostile_inputs.with_findings(hostile_inputs.MANY // 10)
HUNG = 120  # seconds; only to end a run that would never end


@pytest.mark.parametrize("case", CASES)
def test_a_hostile_file_is_checked_under_a_memory_cap(project, case):
    name, make = CASES[case]
    project.configure(hostile_inputs.PAIRS).write({name: make()})
    done = project.run("--statistics", name, timeout=HUNG, preexec_fn=hostile_inputs.cap_memory)
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"trailing-whitespace" in done.stdout


def test_a_text_file_over_the_limit_is_refused_and_a_binary_one_is_skipped(project):
    project.configure("charset = utf-8").write({"big.txt": b"a" * 9000, "big.dat": b"\0"})
    for name in ("big.txt", "big.dat"):
        with (project.root / name).open("r+b") as file:
            file.truncate((256 << 20) + 1)
    done = project.run()
    assert done.returncode == 2
    assert done.stderr.count(b"\n") == 1
    assert b"big.txt: the file is over the limit of 256 MiB" in done.stderr
