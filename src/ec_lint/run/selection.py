"""Turns what is named into the files to check: all of them, or those that have changed, or those that are staged."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from ec_lint.files.excludes import Excludes
from ec_lint.files.reading import closed_folder
from ec_lint.files.walk import walk
from ec_lint.git import listing
from ec_lint.git.repository import GitError, Repository, repository_around
from ec_lint.run import globbing
from ec_lint.run.changes import Changes
from ec_lint.run.git_facts import GitFacts
from ec_lint.run.naming import Named
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome, joined
from ec_lint.run.rulebook import Rulebook
from ec_lint.run.staged import Index

# Some files, and what was learnt of others in finding them.
Selection = tuple[list[str], Outcome]

_MOST_AT_ONCE = 2  # repositories that look for untracked files in the background; each holds three pipes open


def from_work_tree(named: Named, rulebook: Rulebook) -> tuple[Iterable[Selection], GitFacts | None]:
    """With what git has been asked already, if it chose the files."""
    options, excludes = rulebook.options, rulebook.excludes
    named, notes = _with_globs_expanded(named, excludes)
    if not (options.since or options.base or (options.changed_lines and named.folders)):
        return chain([([], notes)], _every_file(named, excludes)), None
    changes = Changes(options)
    return [([], notes), _changed_files(named, changes, excludes)], GitFacts(options, changes)


def from_index(options: Options) -> tuple[Index, Rulebook, Iterable[Selection], GitFacts]:
    index = Index()
    rulebook = Rulebook(options, index.read_settings)
    # With no path named, the whole commit is judged, from whichever folder.
    named = Named(options.paths or [index.top], index.holds)
    named, notes = _with_globs_expanded(named, rulebook.excludes, index.holds)
    found, left_out = _narrowed(
        named,
        index.staged_in,
        lambda repository, path: repository is not None and path in index.staged_in(repository),
        "no change to it is staged",
    )
    unstaged = [] if options.stand_in else index.unstaged_settings(found)
    # Whoever has only forgotten to add a config is not to be told to write one.
    notes = joined([notes, left_out, Outcome(warnings=unstaged, has_config=bool(unstaged))])
    return index, rulebook, [(found, notes)], GitFacts(options)


def _with_globs_expanded(
    named: Named, excludes: Excludes, is_staged: Callable[[str], bool] = lambda path: False
) -> tuple[Named, Outcome]:
    notes: list[Outcome] = []

    def list_folder(folder: str) -> list[str]:
        selections = list(_listed([folder], excludes))
        notes.extend(outcome for _, outcome in selections)
        return [path for found, _ in selections for path in found]

    expanded = [path for path in named.typed if path not in named.globs]
    for glob in named.globs:
        if found := globbing.expand(glob, list_folder):
            expanded += found
        else:
            but = " that is not ignored" if "**" in glob else ""
            notes.append(Outcome(errors=[f"{glob}: no such file, and as a glob it matches none{but}; check the path"]))
    if named.globs:
        named = Named(expanded, is_staged)
    return named, joined([named.outcome, *notes])


def _every_file(named: Named, excludes: Excludes) -> Iterator[Selection]:
    """Each file once. The first selection comes while git is still looking for untracked files."""
    seen = set(named.skipped)
    first, has_listed = named.files, False
    for found, outcome in _listed(named.folders, excludes):
        new = [path for path in dict.fromkeys([*first, *found]) if path not in seen]
        seen.update(new)
        first, has_listed = [], has_listed or bool(found)
        yield new, outcome
    if named.folders and not has_listed:
        warning = f"{', '.join(named.folders)}: no files were found that git does not ignore; name them to check them"
        yield [], Outcome(warnings=[warning])


def _changed_files(named: Named, changes: Changes, excludes: Excludes) -> Selection:
    found, left_out = _narrowed(
        named,
        lambda repository: changes.of(repository).lines,
        lambda repository, path: repository is None or changes.of(repository).has(path),
        "it has not changed",
    )
    errors = [
        closed_folder(folder, changes.of(repository).unreadable[folder])
        for repository, folders in _by_repository(named.folders).items()
        if repository
        for folder in _within(changes.of(repository).unreadable, repository, folders)
        if not excludes.prunes(folder)
    ]
    return found, joined([left_out, Outcome(warnings=changes.warnings, errors=errors)])


def _narrowed(
    named: Named,
    candidates: Callable[[Repository], Iterable[str]],
    is_wanted: Callable[[Repository | None, str], bool],
    why_not: str,
) -> Selection:
    """Each path is looked up in the repository that it really lies in, which may be a submodule."""
    found, skipped, errors = [], {}, []
    for path in named.files:
        repository = repository_around(os.path.dirname(path))
        own = repository.own_path(path) if repository else path
        if is_wanted(repository, own):
            found.append(own)
        else:
            skipped[own] = why_not
    for repository, folders in _by_repository(named.folders).items():
        if repository:
            found += _within(candidates(repository), repository, folders)
        else:
            errors += [f"{folder}: the folder is in no git repository; check it without git" for folder in folders]
    return list(dict.fromkeys(found)), Outcome(skipped=skipped, errors=errors)


def _listed(folders: list[str], excludes: Excludes) -> Iterator[Selection]:
    """First what git tracks or a walk finds, then what git does not track."""
    found: list[str] = []
    notes = []
    answering: list[tuple[Repository, list[str], listing.Untracked | None]] = []
    for repository, own in _by_repository(folders).items():
        if repository:
            try:
                early = listing.Untracked(repository, own) if len(answering) < _MOST_AT_ONCE else None
                found += listing.tracked(repository, own)
                answering.append((repository, own, early))
                continue
            except GitError as error:
                notes.append(Outcome(git_trouble=error.trouble))
        walked, outcome = _walked(own, excludes)
        found += walked
        notes.append(outcome)
    yield found, joined(notes)
    for repository, own, early in answering:
        try:
            untracked, unreadable = (early or listing.Untracked(repository, own)).wait()
        except GitError as error:  # as where `.git` points to a bare repository, with work trees beside it
            walked, outcome = _walked(own, excludes)
            yield walked, joined([outcome, Outcome(git_trouble=error.trouble)])
            continue
        errors = [
            closed_folder(folder, cause)
            for folder, cause in unreadable.items()
            if not excludes.prunes(folder) and not _fails_anyway(folder, found)
        ]
        yield untracked, Outcome(errors=errors)


def _walked(folders: list[str], excludes: Excludes) -> Selection:
    errors: list[str] = []
    found = [path for folder in folders for path in walk(folder, excludes, errors.append)]
    return found, Outcome(errors=errors)


def _fails_anyway(folder: str, tracked: list[str]) -> bool:
    """Whether the tracked files in a closed folder will each be an error of their own."""
    return not os.access(folder, os.X_OK) and any(path.startswith(f"{folder}/") for path in tracked)


def _by_repository(folders: list[str]) -> dict[Repository | None, list[str]]:
    groups: dict[Repository | None, list[str]] = {}
    for folder in folders:
        groups.setdefault(repository_around(folder), []).append(folder)
    return groups


def _within(candidates: Iterable[str], repository: Repository, folders: list[str]) -> list[str]:
    starts = tuple(os.path.join(os.path.abspath(repository.own_path(f"{folder}/.")), "") for folder in folders)
    return [path for path in candidates if os.path.join(os.path.abspath(path), "").startswith(starts)]
