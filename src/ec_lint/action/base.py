"""Finds the commit that a workflow's event is to be compared with, and fetches what that takes."""

from __future__ import annotations

import json
import os
from typing import Any

from ec_lint.cli import console
from ec_lint.git import fetching
from ec_lint.git.repository import Repository, required_repository
from ec_lint.model import EcLintError
from ec_lint.reports.escaping import printable
from ec_lint.reports.github import command


def find_base() -> str | None:
    """None if there is nothing to compare with."""
    repository = required_repository("changed")
    event = _event()
    if pull_request := event.get("pull_request"):
        parents = fetching.parents_of_head(repository)
        # GitHub checks out a merge into the base branch as it is now, which may be ahead of the event's base.
        is_trial_merge = parents[1:] == [pull_request.get("head", {}).get("sha")]
        if is_trial_merge and fetching.fetch(repository, parents[0]):
            return parents[0]
        return _fork_point(repository, pull_request["base"]["sha"])
    if merge_group := event.get("merge_group"):
        return _fork_point(repository, merge_group["base_sha"])
    return _base_of_push(repository, event)


def _base_of_push(repository: Repository, event: dict[str, Any]) -> str | None:
    default_branch = event.get("repository", {}).get("default_branch") or fetching.default_branch(repository)
    trunk = f"refs/heads/{default_branch}"
    is_off_trunk = default_branch and (event.get("ref") or os.environ.get("GITHUB_REF")) != trunk
    # A rebased branch differs from its old self by all that others have added to the default branch.
    before = "" if is_off_trunk and event.get("forced") else event.get("before") or ""
    # After a forced push the commit from before may be gone.
    if before.strip("0") and fetching.fetch(repository, before):
        return _fork_point(repository, before)
    if is_off_trunk:
        return _fork_point(repository, trunk)
    _notice("this event has no earlier commit to compare with, so every file counts as changed")
    return None


def _event() -> dict[str, Any]:
    path = os.environ.get("GITHUB_EVENT_PATH")
    if not path:
        raise EcLintError("changed: GITHUB_EVENT_PATH is not set; outside a workflow, use --since")
    with open(path, "rb") as file:
        event: dict[str, Any] = json.load(file)
    return event


def _fork_point(repository: Repository, ref: str) -> str:
    commit = fetching.fetch(repository, ref)
    if commit is None:
        raise EcLintError(f"changed: {ref} cannot be fetched from origin; give actions/checkout `fetch-depth: 0`")
    base = fetching.merge_base_by_deepening(repository, commit)
    if base is None:
        _notice(f"no common history with {ref} could be fetched, so the files are compared with it as it is")
    return base or commit


def _notice(message: str) -> None:
    console.write(command("notice", f"ec-lint: {printable(message)}") + "\n")
