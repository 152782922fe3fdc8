"""How often git is started, and the commands that stay running."""

import pytest
from support import CLEAN, TRIM, Project

from ec_lint.git import dialogue, index
from ec_lint.git.repository import Repository


def calls(project, *arguments):
    trace = project.root.with_suffix(".trace")
    trace.write_bytes(b"")
    assert project.run(*arguments, env={"GIT_TRACE": str(trace)}).returncode < 2
    started = [line.split("built-in: git ")[1] for line in trace.read_text().splitlines() if "built-in: git " in line]
    # fast-import starts this one itself, for few objects.
    return sorted(name for command in started if (name := command.split()[0]) != "unpack-objects")


def with_faults(root, count):
    project = Project(root).init().configure(f"{TRIM}\nend_of_line = lf")
    names = [f"folder-{n}/f.txt" for n in range(count)]
    project.write(dict.fromkeys(names, CLEAN)).commit().git("config", "core.autocrlf", "true")
    project.write({name: f"{name} \r\n" for name in names}).git("add", "-A")
    return project


@pytest.mark.parametrize(
    "arguments", ["", "--fix", "--since HEAD", "--changed-lines --fix", "--staged", "--staged --changed-lines --fix"]
)
def test_git_is_called_as_often_for_thirty_files_as_for_one(tmp_path, arguments):
    one, thirty = (calls(with_faults(tmp_path / str(count), count), *arguments.split()) for count in (1, 30))
    assert one == thirty != []


@pytest.mark.parametrize("options", [[], ["--fix"], ["--changed-lines"]])
def test_git_is_not_called_for_clean_named_files(project, options):
    project.init().configure(TRIM).write({"a.txt": CLEAN, "sub/b.txt": CLEAN})
    assert calls(project, "check", *options, "a.txt", "sub/b.txt") == []


def test_a_reply_that_was_read_only_in_part_is_not_taken_for_the_next(project):
    project.init().write({"a": b"first\n", "b": b"second\n"})
    first, second = project.git("hash-object", "-w", "a", "b").decode().split()
    repository = Repository(str(project.root))
    with pytest.raises(MemoryError), dialogue.asking(repository, ("cat-file", "--batch"), f"{first}\n".encode()):
        raise MemoryError
    assert index.blob(repository, second, most=100) == (b"second\n", 7)
