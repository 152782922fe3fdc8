"""Which files and lines differ from a base commit."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator
from itertools import chain, groupby

from ec_lint.files import system
from ec_lint.git.repository import Repository
from ec_lint.git.spelling import decoded
from ec_lint.model import EcLintError, Run

# None if the whole file is new.
Lines = list[Run] | None

_ONLY_FILES = ("--ignore-submodules", "--diff-filter=d")
# For `diff-index` and `diff-files`. Unlike `git diff`, they neither refresh the index nor heed the user's settings.
_PATCH = (
    *("--patch", "--unified=0", "--text", *_ONLY_FILES),
    # With these, no line of content can be taken for a header.
    *("--output-indicator-new=>", "--output-indicator-old=<"),
)
_HEADER = re.compile(rb"(?:\+\+\+ ([^\t\n]*)|@@ -\S+ \+(\d+)(?:,\d+)? @@)")
_OLD, _NEW = b"<>"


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
    return [head, *being_merged(repository)]  # what a merge brings in is no new work


def being_merged(repository: Repository) -> list[str]:
    """The other parents of the commit that is being made."""
    # The file has a line for each, of which `rev-parse MERGE_HEAD` gives only the first.
    path = os.path.join(repository.top, repository.answer("rev-parse", "--git-path", "MERGE_HEAD") or "")
    if os.path.isfile(system.native(path)):
        with open(path, "rb", opener=system.open) as file:
            named = decoded(file.read()).split()
    else:
        # The pre-merge-commit hook runs before that is written, and has the commits in the names of variables.
        named = [key.removeprefix("GITHEAD_") for key in os.environ if key.startswith("GITHEAD_")]
    return [commit for name in named if (commit := commit_of(repository, name))]


def recorded_commit(repository: Repository, base: str, submodule: str) -> str | None:
    """The commit that a submodule was at in `base`; None if there was no submodule of that name."""
    words = repository.run("ls-tree", "-z", base, "--", submodule).split(maxsplit=3)
    return words[2].decode() if words[1:2] == [b"commit"] else None


def changed_lines(repository: Repository, bases: list[str], staged: bool) -> dict[str, Lines]:
    """By name, the lines of tracked files that differ from every one of the bases."""
    command = ("diff-index", "--find-renames", *["--cached"] * staged)
    first, *others = (_lines_in_patch(repository, *command, base) for base in bases)
    for other in others:
        first = {name: _in_both(lines, other[name]) for name, lines in first.items() if name in other}
    return dict(first)


def changed_files(repository: Repository, base: str) -> dict[str, Lines]:
    """By name. It reads none of the base's blobs, which a partial clone would have to fetch."""
    fields = repository.fields("diff-index", "--cached", "--raw", "-z", "--no-renames", *_ONLY_FILES, base, "--")
    # Each is ":old-mode new-mode old-blob new-blob status", and then the name.
    pairs = zip(map(str.split, fields[::2]), fields[1::2], strict=True)
    in_index = [name for details, name in pairs if details[2] != details[3]]
    # Here a list of names will not do: it would include the files that were only touched.
    return dict.fromkeys([*in_index, *_lines_in_patch(repository, "diff-files", "--no-renames")])


def _lines_in_patch(repository: Repository, command: str, *arguments: str) -> dict[str, list[Run]]:
    changed: dict[str, list[Run]] = {}
    runs: list[Run] = []
    # Of the current hunk: its first line, and the indentation of each line that it removes and adds.
    first, hunk = 0, {_OLD: list[bytes](), _NEW: list[bytes]()}
    with repository.stream(command, *_PATCH, *arguments, "--") as patch:
        for line in chain(patch, [b"@@ -0 +0,0 @@"]):
            if line[0] in hunk:
                hunk[line[0]].append(line[1 : len(line) - len(line[1:].lstrip(b" \t"))])
            elif header := _HEADER.match(line):
                runs += _runs_of(first, hunk[_OLD], hunk[_NEW])
                first, hunk = int(header[2] or 0), {_OLD: [], _NEW: []}
                if header[1]:
                    quoted = header[1].startswith(b'"')
                    name = codecs.decode(header[1][1:-1], "unicode_escape").encode("latin-1") if quoted else header[1]
                    runs = changed.setdefault(decoded(name[len("b/") :]), [])
    return changed


def _runs_of(first: int, old: list[bytes], new: list[bytes]) -> Iterator[Run]:
    """A line has kept its indentation if the line that it replaces had it, counted from either end of the hunk."""
    gained = len(new) - len(old)
    is_kept = (any(0 <= at < len(old) and old[at] == one for at in (row, row - gained)) for row, one in enumerate(new))
    for has_kept, run in groupby(is_kept):
        count = len(list(run))
        yield first, first + count - 1, has_kept
        first += count


def _in_both(ours: list[Run], theirs: list[Run]) -> list[Run]:
    kept = {line: has_kept for first, last, has_kept in ours for line in range(first, last + 1)}
    lines = ((line, has_kept) for first, last, has_kept in theirs for line in range(first, last + 1))
    return [(line, line, has_kept or kept[line]) for line, has_kept in lines if line in kept]
