"""Brings into a CI job's shallow clone the commits that a comparison needs."""

from __future__ import annotations

from ec_lint.git.changes import commit_of, is_shallow
from ec_lint.git.repository import GitError, Repository

_DEPTHS = ("--depth=50", "--depth=1000", "--unshallow")


def parents_of_head(repository: Repository) -> list[str]:
    """From the commit itself, since to every other command a shallow clone's HEAD has none."""
    headers = repository.run("cat-file", "commit", "HEAD").partition(b"\n\n")[0].splitlines()
    return [header.split()[1].decode() for header in headers if header.startswith(b"parent ")]


def default_branch(repository: Repository) -> str | None:
    try:
        words = repository.run("ls-remote", "--symref", "origin", "HEAD").decode().split()
    except GitError:
        return None
    return words[1].removeprefix("refs/heads/") if words[:1] == ["ref:"] else None


def fetch(repository: Repository, ref: str) -> str | None:
    """The commit that an id or a branch of origin's stands for; None if it cannot be had."""
    if commit := commit_of(repository, ref.replace("refs/heads/", "refs/remotes/origin/", 1)):
        return commit
    depth = ["--depth=1"] if is_shallow(repository) else []
    return commit_of(repository, "FETCH_HEAD") if _fetched(repository, depth, ref) else None


def merge_base_by_deepening(repository: Repository, commit: str) -> str | None:
    if commit in parents_of_head(repository):
        return commit
    for depth in _DEPTHS:
        base = repository.answer("merge-base", commit, "HEAD")
        head = commit_of(repository, "HEAD") or "HEAD"
        if base or not is_shallow(repository) or not _fetched(repository, [depth], commit, head):
            return base
    return repository.answer("merge-base", commit, "HEAD")


def _fetched(repository: Repository, options: list[str], *refs: str) -> bool:
    try:
        repository.run("fetch", "--quiet", "--no-tags", "--no-recurse-submodules", *options, "--", "origin", *refs)
    except GitError:
        return False
    return True
