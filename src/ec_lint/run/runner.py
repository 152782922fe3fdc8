"""A run over the work tree: every file is looked at, then git is asked about the few that have faults."""

from __future__ import annotations

import os

from ec_lint.run.options import Options, Outcome
from ec_lint.run.selection import Selection, within

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.resolver import Reader
    from ec_lint.run.pool import Progress


def run(options: Options, progress: Progress | None = None, read_config: Reader | None = None) -> Outcome:
    outcome = Outcome()
    if options.staged:
        from ec_lint.run.staged import run_staged

        run_staged(options, outcome, progress)
    else:
        _run_on_disk(options, read_config, outcome, progress)
    _warn_if_unconfigured(options, outcome)
    return outcome


def run_on_input(options: Options, path: str, data: bytes) -> Outcome:
    """Judges `data` as if it stood at `path`. A fix is handed back in the result."""
    from ec_lint.run.checker import Checker, Task

    outcome = Outcome()
    checker = Checker(options)
    outcome.warnings |= dict.fromkeys(checker.warnings)
    outcome.add(checker.run([Task(path, checker.plain, data)]))
    if outcome.results:
        from ec_lint.run.git_facts import tasks_after_asking_git

        tasks = tasks_after_asking_git(checker, [path], outcome, None)
        outcome.add(checker.run([Task(path, task.circumstances, data) for task in tasks]))
    _warn_if_unconfigured(options, outcome)
    return outcome


def _run_on_disk(options: Options, read_config: Reader | None, outcome: Outcome, progress: Progress | None) -> None:
    selection = Selection(options.paths, outcome)
    changed = None
    if options.since or options.base or options.changed_lines:
        from ec_lint.run.changed import Changed

        changed = Changed(options)
    else:
        selection.start_listing()
    # Loaded here, so that the imports overlap with git's listing.
    from ec_lint.run.checker import Checker
    from ec_lint.run.pool import check_all

    checker = Checker(options, read_config)
    outcome.warnings |= dict.fromkeys(checker.warnings)
    # A hook's files need no listing, so git is left alone unless one of them has a fault.
    if changed and (options.since or options.base or selection.folders):
        outcome.add(check_all(checker, within(options.paths, changed.paths()), progress))
    else:
        for paths in selection.waves(checker.excludes):
            if selection.source:
                checker.trust_paths()
            outcome.add(check_all(checker, paths, progress))
    _skip_deleted(outcome, set(selection.files))

    suspects = [*outcome.results, *outcome.deferred, *outcome.failed, *(outcome.checked if options.list_files else ())]
    if suspects:
        from ec_lint.run.git_facts import tasks_after_asking_git

        by_line = changed if options.changed_lines else None
        tasks = tasks_after_asking_git(checker, suspects, outcome, by_line, selection.source)
        outcome.add(check_all(checker, tasks, progress))


def _skip_deleted(outcome: Outcome, named: set[str]) -> None:
    """git lists a tracked file that is gone from disk; only a file that was named has to be there."""
    for path in [path for path in outcome.failed if path not in named]:
        try:
            os.lstat(path)
        except (FileNotFoundError, NotADirectoryError):
            del outcome.failed[path]
            outcome.skipped[path] = "it is gone from disk"
        except OSError:
            continue


def _warn_if_unconfigured(options: Options, outcome: Outcome) -> None:
    # That a commit holds only files which the config says nothing of is no news.
    is_survey = not (options.paths or options.staged or options.since or options.base or options.changed_lines)
    if outcome.checked and not (outcome.has_matched if is_survey else outcome.has_config):
        outcome.warn("no .editorconfig applies to these files, so nothing was checked; run `ec-lint init` to write one")
