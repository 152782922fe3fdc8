"""A run over the index: what will be committed, under the settings that will be committed."""

from __future__ import annotations

import os

from ec_lint.config.parser import LARGEST_CONFIG
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.files.reading import Skip
from ec_lint.git import attributes, index
from ec_lint.git.index import Entry
from ec_lint.git.repository import GitError, Repository
from ec_lint.model import EcLintError
from ec_lint.run import git_facts
from ec_lint.run.changed import Changed
from ec_lint.run.checker import Checker, Task
from ec_lint.run.options import Options, Outcome
from ec_lint.run.pool import check_all
from ec_lint.run.selection import within
from ec_lint.text.encodings import SNIFFED_BYTES, is_binary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.run.pool import Progress

_SETTINGS_FILES = (CONFIG_NAME, ".swift-format", ".vscode/settings.json")


class StagedSettings:
    """Reads the settings files of a repository from its index, and those above it from disk."""

    def __init__(self, repository: Repository, entries: dict[str, Entry]) -> None:
        self._top = os.path.join(repository.top, "")
        names = [name for name in entries if name.endswith(_SETTINGS_FILES)]
        # A link's target may lie anywhere, so it is followed on disk.
        self._links = {self._full(name) for name in names if entries[name].mode == index.SYMBOLIC_LINK}
        names = [name for name in names if entries[name].mode in index.REGULAR_FILE]
        blobs = index.blobs(repository, [entries[name].blob for name in names])
        self._files = {
            self._full(name): data[: LARGEST_CONFIG + 1] for (data, _), name in zip(blobs, names, strict=True)
        }

    def _full(self, name: str) -> str:
        return os.path.normpath(self._top + name)

    def __call__(self, path: str) -> bytes | None:
        return self._files.get(path) if path.startswith(self._top) and path not in self._links else read_from_disk(path)


def run_staged(options: Options, outcome: Outcome, progress: Progress | None) -> None:
    repository = Repository.required("--staged")
    # This comes first because `git diff` does not say why it refuses a repository.
    entries = index.entries(repository)
    staged, conflicted = index.staged(repository)
    checker = Checker(options, StagedSettings(repository, entries))
    outcome.warnings |= dict.fromkeys(checker.warnings)
    names = dict(zip(repository.paths_of(staged), staged, strict=True))
    for path in options.paths:
        if not os.path.lexists(path) and repository.name_of(path) not in entries:
            outcome.fail(f"{path}: no such file or folder; check the path")
    # With no path named, the whole commit is judged, from whichever folder.
    paths = within(options.paths, [*names]) if options.paths else [*names]
    for path in paths:
        if names[path] in conflicted:
            outcome.fail(f"{path}: it has a merge conflict, so nothing of it is staged; resolve it and `git add` it")
    paths = [path for path in paths if names[path] not in conflicted]

    tasks = _tasks(checker, repository, {path: (names[path], entries[names[path]]) for path in paths}, outcome)
    if options.changed_lines:
        changed = Changed(options, staged=True)
        for task in tasks:
            task.circumstances.changed_lines = changed.lines_of(task.path)
    judged = check_all(checker, tasks, progress)
    fixes = {path: result.after or b"" for path, result in judged.results.items() if result.fixed}
    if fixes:
        try:
            left_out = index.restage(
                repository, {names[path]: (entries[names[path]], data) for path, data in fixes.items()}
            )
        except GitError as error:
            outcome.fail(f"nothing was fixed, because {error}")
            left_out = [names[path] for path in fixes]
        else:
            for path in repository.paths_of(left_out):
                outcome.fail(f"{path}: it was staged anew meanwhile and was not fixed; run again")
        unfixed = set(repository.paths_of(left_out))
        _fix_work_tree(checker, [path for path in fixes if path not in unfixed], outcome)
        if unfixed:
            options.fix = False
            judged.forget(unfixed)
            judged.add(check_all(checker, [task for task in tasks if task.path in unfixed]))
            options.fix = True
    outcome.add(judged)
    if outcome.checked and not outcome.has_config and os.path.isfile(os.path.join(repository.top, CONFIG_NAME)):
        (config,) = repository.paths_of([CONFIG_NAME])
        outcome.warn(f"{config} is not in the index, so nothing was checked; run `git add {config}`")
        outcome.has_config = True  # so that nobody is told to write one


def _tasks(
    checker: Checker, repository: Repository, files: dict[str, tuple[str, Entry]], outcome: Outcome
) -> list[Task]:
    """Reads only the blobs that are not skipped for their names, modes or attributes."""
    options = checker.options
    found, _ = attributes.attributes_of(repository, [name for name, _ in files.values()], staged=True)
    wanted = []
    for (path, (_, entry)), own in zip(files.items(), found, strict=True):
        try:
            if entry.mode not in index.REGULAR_FILE:
                raise Skip("a symbolic link" if entry.mode == index.SYMBOLIC_LINK else "a submodule")
            if own.skip_reason:
                raise Skip(own.skip_reason)
            wanted.append(
                (path, entry.blob, checker.settings_of(path), git_facts.of_blob(own, options.assume_encoding))
            )
        except Skip as skip:
            outcome.skipped[path] = str(skip)
        except EcLintError as error:
            outcome.failed[path] = str(error)
    blobs = index.blobs(repository, [blob for _, blob, _, _ in wanted], options.max_file_size)
    return [
        Task(path, circumstances, data[:SNIFFED_BYTES] if is_binary(data, settings.charset) else data, size)
        for (data, size), (path, _, settings, circumstances) in zip(blobs, wanted, strict=True)
    ]


def _fix_work_tree(checker: Checker, paths: list[str], outcome: Outcome) -> None:
    """Fixes each file as it stands on disk, so its unstaged edits stay in it and stay unstaged."""
    on_disk = Outcome()
    on_disk.deferred = [path for path in paths if os.path.lexists(path)]
    if on_disk.deferred:
        changed = Changed(checker.options) if checker.options.changed_lines else None
        on_disk.add(check_all(checker, git_facts.tasks_after_asking_git(checker, on_disk.deferred, on_disk, changed)))
    outcome.errors |= on_disk.errors | dict.fromkeys(on_disk.failed.values())
