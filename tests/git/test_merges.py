"""What a merge brings in is not the author's."""

import pytest
from support import DIRTY, TRIM


@pytest.fixture
def branches(project):
    project.init().configure(TRIM).commit()
    for side in "xy":
        project.git("switch", "-qc", side, "main")
        project.write({f"{side}.txt": DIRTY}).commit()
    project.git("switch", "-q", "main")
    return project.write({"own.txt": "own\n"}).commit()


@pytest.mark.parametrize("sides", ["x", "xy"])
@pytest.mark.parametrize("options", [[], ["--changed-lines"]])
def test_only_what_differs_from_every_parent_is_judged_and_fixed(branches, sides, options):
    branches.git("merge", "-q", "--no-commit", *sides)
    branches.write({"own.txt": DIRTY}).git("add", "-A")
    assert branches.findings("--staged", *options) == ["own.txt:1:trailing-whitespace"]
    branches.run("--staged", "--fix", *options)
    assert {branches.git("show", f":{side}.txt") for side in sides} == {DIRTY}


def test_the_installed_hook_lets_the_merge_through(branches):
    branches.run("install")
    branches.git("merge", "-q", "--no-commit", "x")
    assert branches.call("git", "commit", "-qm", "merge").returncode == 0
