"""Asks git about the files that have faults, so that what git did is not blamed on their author."""

from __future__ import annotations

import os

from ec_lint.files.reading import Skip
from ec_lint.git import attributes, index
from ec_lint.git.attributes import Attributes
from ec_lint.git.repository import GitError, Repository
from ec_lint.model import CHARSET, END_OF_LINE, Circumstances, EcLintError, Settings
from ec_lint.run.checker import Checker, Task
from ec_lint.run.options import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.run.changed import Changed


def tasks_after_asking_git(
    checker: Checker, paths: list[str], outcome: Outcome, changed: Changed | None, source: Repository | None = None
) -> list[Task]:
    """Takes back from the outcome the files that git has a bearing on, and gives those that are to be judged again.

    `source` is the repository that has listed them all, if one has.
    """
    facts = _GitFacts(checker, paths, outcome, source)
    again = [path for path in dict.fromkeys([*outcome.deferred, *facts.circumstances]) if path not in facts.skipped]
    outcome.forget({*again, *facts.skipped})
    outcome.skipped |= facts.skipped
    tasks = [
        Task(path, facts.circumstances.get(path) or Circumstances(checker.options.assume_encoding)) for path in again
    ]
    if changed:
        for task in tasks:
            task.circumstances.changed_lines = changed.lines_of(task.path)
    return tasks


class _GitFacts:
    """For files in the work tree. Each repository is asked a fixed number of questions."""

    def __init__(self, checker: Checker, paths: list[str], outcome: Outcome, source: Repository | None) -> None:
        self._checker = checker
        self.skipped: dict[str, str] = {}
        # Only for the files on which git has a bearing.
        self.circumstances: dict[str, Circumstances] = {}
        # At the top of the repository that listed them, paths are names, and no folder has to be resolved.
        if source and not source.name_of(""):
            groups = [(source, dict(zip(paths, paths, strict=True)))]
        else:
            groups = [(one, {path: one.name_of(path) for path in own}) for one, own in by_repository(paths)]
        for repository, names in groups:
            try:
                self._ask(repository, names)
            except GitError as error:
                outcome.go_on_without_git(error)

    def _ask(self, repository: Repository, names: dict[str, str]) -> None:
        each_found, config = attributes.attributes_of(repository, [*names.values()])
        # Files whose endings on disk differ from the declared ones if they are git's own.
        converted = []
        for path, found in zip(names, each_found, strict=True):
            if found.skip_reason:
                self.skipped[path] = found.skip_reason
            elif (found.checkout_ending or found.encoding) and (settings := self._settings_of(path)):
                if found.encoding:
                    self._of(path).contradicted[CHARSET] = f"working-tree-encoding={found.encoding}"
                if settings.end_of_line and found.checkout_ending not in (None, settings.end_of_line):
                    if found.asked_ending:
                        self._of(path).contradicted[END_OF_LINE] = f"eol={found.asked_ending}"
                    else:
                        converted.append((path, found.checkout_ending))
        if not converted and config.has_symbolic_links:
            return
        entries = index.entries(repository, set(names.values()))
        for path, name in names.items():
            if name in entries and entries[name].mode == index.SYMBOLIC_LINK and not config.has_symbolic_links:
                self.skipped[path] = "a symbolic link that git checked out as a file"
        tracked = [
            path for path, _ in converted if names[path] in entries and entries[names[path]].mode in index.REGULAR_FILE
        ]
        blobs = index.blobs(
            repository, [entries[names[path]].blob for path in tracked], self._checker.options.max_file_size
        )
        has_crlf_blob = {path for (data, _), path in zip(blobs, tracked, strict=True) if b"\r\n" in data}
        for path, ending in converted:
            if path not in has_crlf_blob:
                self._of(path).checkout_ending = ending

    def _of(self, path: str) -> Circumstances:
        return self.circumstances.setdefault(path, Circumstances(self._checker.options.assume_encoding))

    def _settings_of(self, path: str) -> Settings | None:
        try:
            return self._checker.settings_of(path)
        except (Skip, EcLintError):
            return None


def of_blob(found: Attributes, assumed_encoding: str | None) -> Circumstances:
    """A blob is in git's own form: LF if git converts the file's endings, UTF-8 if it converts its encoding."""
    circumstances = Circumstances(assumed_encoding)
    if found.checkout_ending:
        circumstances.checkout_ending = "lf"
    circumstances.is_recoded = found.encoding is not None
    return circumstances


def by_repository(paths: list[str]) -> list[tuple[Repository, list[str]]]:
    tops: dict[str, str | None] = {}
    groups: dict[str, list[str]] = {}
    for path in paths:
        folder = os.path.dirname(path)
        if folder not in tops:
            tops[folder] = Repository.top_around(folder)
        if top := tops[folder]:
            groups.setdefault(top, []).append(path)
    return [(Repository(top), own_paths) for top, own_paths in groups.items()]
