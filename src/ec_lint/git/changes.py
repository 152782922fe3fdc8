"""Which files and lines differ from a base commit."""

from __future__ import annotations

import codecs
import os
import re

from ec_lint.git.repository import Repository
from ec_lint.model import EcLintError

# The first and last line of each changed run; None if the whole file is new.
Lines = list[tuple[int, int]] | None

# Unlike `git diff`, this neither refreshes the index nor lets the user's settings change the shape of its output.
_DIFF = (
    *("diff-index", "--patch", "--unified=0", "--text", "--ignore-submodules", "--diff-filter=d"),
    # With these, no line of content can be taken for a header.
    *("--output-indicator-new=>", "--output-indicator-old=<"),
)
_HEADER = re.compile(rb"(?:\+\+\+ ([^\t\n]*)|@@ -\S+ \+(\d+)(?:,(\d+))? @@)")


def commit_of(repository: Repository, ref: str) -> str | None:
    return repository.answer("rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}")


def is_shallow(repository: Repository) -> bool:
    return repository.answer("rev-parse", "--is-shallow-repository") == "true"


def empty_tree(repository: Repository) -> str:
    return repository.run("hash-object", "-t", "tree", "--stdin").decode().strip()


def merge_base(repository: Repository, ref: str, other: str = "HEAD") -> str:
    commit = commit_of(repository, ref)
    if commit is None:
        repository.refuse_old_git()
        remotes = (repository.answer("remote") or "").split()
        fetch = f", or run `{_fetch_command(repository, ref, remotes)}`" if remotes else ""
        raise EcLintError(f"git knows no commit called {ref}; check the name{fetch}")
    base = repository.answer("merge-base", commit, other)
    if base is not None:
        return base
    if is_shallow(repository):
        raise EcLintError(f"this clone is too shallow to show where it left {ref}; run `git fetch --unshallow`")
    raise EcLintError(f"{ref} and {other} have no history in common; name a commit that this branch grew from")


def _fetch_command(repository: Repository, ref: str, remotes: list[str]) -> str:
    deepen = " --unshallow" if is_shallow(repository) else ""
    usual = "origin" if "origin" in remotes else remotes[0]
    if re.search(r"[~^]|^[0-9a-f]{7,}$", ref):
        return f"git fetch{deepen} {usual}"
    remote, _, branch = ref.partition("/")
    if remote in remotes:
        return f"git fetch{deepen} {remote} {branch}:refs/remotes/{ref}"
    return f"git fetch{deepen} {usual} {ref}:{ref}"


def default_bases(repository: Repository) -> list[str]:
    """What a line must differ from to count as changed, when no ref is named."""
    if from_ref := os.environ.get("PRE_COMMIT_FROM_REF"):
        return [merge_base(repository, from_ref, os.environ.get("PRE_COMMIT_TO_REF") or "HEAD")]
    head = commit_of(repository, "HEAD")
    if head is None:
        repository.refuse_old_git()
    # pre-commit names a remote and no range when a whole new history is pushed.
    if head is None or "PRE_COMMIT_REMOTE_NAME" in os.environ:
        return [empty_tree(repository)]
    # What a merge brings in is no new work.
    if merged := commit_of(repository, "MERGE_HEAD"):
        return [head, merged]
    # The pre-merge-commit hook runs before MERGE_HEAD is written, and has the commits in the names of variables.
    named = [commit_of(repository, key.removeprefix("GITHEAD_")) for key in os.environ if key.startswith("GITHEAD_")]
    return [head, *filter(None, named)]


def recorded_commit(repository: Repository, base: str, submodule: str) -> str | None:
    """The commit that a submodule was at in `base`; None if there was no submodule of that name."""
    words = repository.run("ls-tree", "-z", base, "--", submodule).split(maxsplit=3)
    return words[2].decode() if words[1:2] == [b"commit"] else None


def changed_lines(repository: Repository, bases: list[str], *, staged: bool, follows_renames: bool) -> dict[str, Lines]:
    """By path, the lines of tracked files that differ from every one of the bases.

    Where only the paths matter, a list of names will not do: it would include the files that were only touched.
    """
    options = ("--find-renames" if follows_renames else "--no-renames", *["--cached"] * staged)
    first, *others = (_lines_since(repository, base, *options) for base in bases)
    for other in others:
        first = {name: _in_both(lines, other[name]) for name, lines in first.items() if name in other}
    return dict(zip(repository.paths_of([*first]), first.values(), strict=True))


def _lines_since(repository: Repository, base: str, *options: str) -> dict[str, list[tuple[int, int]]]:
    changed: dict[str, list[tuple[int, int]]] = {}
    runs: list[tuple[int, int]] = []
    with repository.stream(*_DIFF, *options, base, "--") as patch:
        for header in filter(None, map(_HEADER.match, patch)):
            if header[1]:
                quoted = header[1].startswith(b'"')
                name = codecs.decode(header[1][1:-1], "unicode_escape").encode("latin-1") if quoted else header[1]
                runs = changed.setdefault(os.fsdecode(name[len("b/") :]), [])
            elif header[3] != b"0":
                runs.append((int(header[2]), int(header[2]) + int(header[3] or 1) - 1))
    return changed


def _in_both(ours: list[tuple[int, int]], theirs: list[tuple[int, int]]) -> list[tuple[int, int]]:
    common = {line for first, last in ours for line in range(first, last + 1)}
    return [(line, line) for first, last in theirs for line in range(first, last + 1) if line in common]
