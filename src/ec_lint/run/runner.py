"""The order of a run: select the files, check each, and see to the fixes that a worker could not store.

A hook names its files, and needs neither git nor a listing. What only other runs need is loaded by them,
which takes a quarter off a hook run.
"""

from __future__ import annotations

import os

from ec_lint.config.resolver import read_from_disk
from ec_lint.files.excludes import idle_expressions
from ec_lint.run.checker import Checker
from ec_lint.run.naming import Named
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome, joined
from ec_lint.run.pool import check_all
from ec_lint.run.rulebook import Rulebook
from ec_lint.run.sources import Input, WorkTree

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from ec_lint.config.resolver import Reader
    from ec_lint.run.pool import Progress
    from ec_lint.run.selection import Selection

_WORTH_CACHING = 100  # files
_MANY_FILES, _MANY_FINDINGS = 5, 20


def run(options: Options, progress: Progress | None = None, read_settings: Reader = read_from_disk) -> Outcome:
    if options.staged:
        return _run_on_index(options, progress)
    rulebook, named = Rulebook(options, read_settings), Named(options.paths or ["."])
    if not (named.folders or named.globs or options.since or options.base):
        checker, selections = Checker(rulebook, WorkTree(named.files)), [(named.files, named.outcome)]
        return _finished(checker, _checked(checker, selections, progress))

    from ec_lint.run.selection import from_work_tree  # late: see the top of this module

    found, git = from_work_tree(named, rulebook)
    checker = Checker(rulebook, WorkTree(named.files), git)
    return _finished(checker, _checked(checker, found, progress))


def run_on_input(options: Options, path: str, data: bytes, read_settings: Reader = read_from_disk) -> Outcome:
    """Judges `data` as if it stood at `path`. A fix is handed back in the result."""
    checker = Checker(Rulebook(options, read_settings), Input(data))
    return _finished(checker, checker.run([path]))


def _run_on_index(options: Options, progress: Progress | None) -> Outcome:
    from ec_lint.run.selection import from_index  # late: see the top of this module

    index, rulebook, selections, git = from_index(options)
    checker = Checker(rulebook, index, git)
    outcome = _checked(checker, selections, progress)
    fixed = [result for result in outcome.results if result.fixed]
    unfixed = index.restage(fixed)
    # Each file is also fixed as it stands on disk, so its unstaged edits stay in it and stay unstaged.
    on_disk = Checker(Rulebook(options.but(staged=False), index.read_settings), WorkTree())
    restaged = [result.path for result in fixed if result.path not in unfixed]
    followed = check_all(on_disk, [path for path in restaged if index.has_own_file(path)])
    return _finished(
        checker, joined([outcome, Outcome(unfixed=unfixed, errors=followed.errors, tracebacks=followed.tracebacks)])
    )


def _checked(checker: Checker, selections: Iterable[Selection], progress: Progress | None) -> Outcome:
    parts: list[Outcome] = []
    paths: list[str] = []
    stamped = 0
    for found, notes in selections:
        parts.append(notes)
        paths += found
        if len(paths) >= _WORTH_CACHING and (cache := checker.open_cache()):
            cache.take_stamps(paths[stamped:])  # while git is still looking for untracked files
            stamped = len(paths)
    known, left = checker.recall(paths)
    outcome = joined([*parts, known, check_all(checker, left, progress)])
    if checker.cache:
        checker.cache.save(outcome, not checker.rulebook.options.paths)
    return outcome


def _finished(checker: Checker, outcome: Outcome) -> Outcome:
    rulebook = checker.rulebook
    if outcome.unfixed:
        # The report must tell of what these files still hold, and not of a fix that never reached them.
        plain = Rulebook(rulebook.options.but(fix=False), rulebook.read_settings)
        again = check_all(Checker(plain, checker.source), list(outcome.unfixed))
        outcome = outcome.with_results(
            [one for one in outcome.results if one.path not in outcome.unfixed] + [*again.results]
        )
    hotspots = []
    if rulebook.options.finds_hotspots and _has_many_findings(outcome):
        from ec_lint.run.hotspots import hotspots_of  # late: see the top of this module

        hotspots = hotspots_of(outcome, rulebook)
    options = rulebook.options
    warnings, errors = [*rulebook.warnings, *idle_expressions(options.exclude, outcome.skipped)], list(rulebook.errors)
    has_properties = outcome.has_rules or (outcome.has_matched and bool(options.switched_off))
    if options.requires_config and outcome.checked and not has_properties:
        errors.append("no property of an .editorconfig applies to these files; run `ec-lint init` to write one")
    else:
        warnings += _gaps_in_config(options, outcome)
    return joined([outcome, Outcome(warnings=warnings, errors=errors, hotspots=hotspots)])


def _has_many_findings(outcome: Outcome) -> bool:
    """More than a person would read through: a report shows only the first few of each file."""
    counts = [sum(result.tally().values()) for result in outcome.results if result.findings]
    return len(counts) >= _MANY_FILES and sum(counts) >= _MANY_FINDINGS


def _gaps_in_config(options: Options, outcome: Outcome) -> list[str]:
    if options.stand_in and any(path.startswith("../") or os.path.isabs(path) for path in outcome.checked):
        return ["--config reaches no file outside the working directory; run ec-lint from a folder above them all"]
    # That a commit holds only files which the config says nothing of is no news.
    is_survey = not (options.paths or options.staged or options.since or options.base or options.changed_lines)
    if not outcome.checked or (outcome.has_matched if is_survey else outcome.has_config):
        return []
    if options.stand_in:
        return [f"{options.stand_in[0]}: no section matches these files, so nothing was checked; correct its globs"]
    return ["no .editorconfig applies to these files, so nothing was checked; run `ec-lint init` to write one"]
