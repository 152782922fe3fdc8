"""The files and lines that --since and --changed-lines narrow a run to."""

from __future__ import annotations

import os

from ec_lint.files.paths import shown
from ec_lint.git import changes, index, listing
from ec_lint.git.changes import Lines
from ec_lint.git.repository import Repository, repository_around, required_repository
from ec_lint.model import EcLintError
from ec_lint.run.options import Options

_NOTHING_CHANGED = (
    "no line differs from the last commit, so --changed-lines had nothing to judge; "
    "to judge the lines of a branch, as in CI, add --since REF"
)


class Difference:
    """How one repository differs from its bases. With no base, all of it is new."""

    def __init__(self, repository: Repository, bases: list[str], options: Options) -> None:
        self.bases = bases
        top = repository.paths_of(["."])
        untracked = None if options.staged else listing.Untracked(repository, top)
        entries = index.Entries(repository)
        paths = entries.path_by_name
        self._tracked = set(paths.values())
        by_name: dict[str, Lines] = dict.fromkeys(paths)
        if bases and options.changed_lines:
            by_name = changes.changed_lines(repository, bases, options.staged)
        elif bases:
            by_name = changes.changed_files(repository, bases[0])
        left_out = () if options.staged else entries.without_file
        self.lines = {
            paths[name]: lines for name, lines in by_name.items() if name in paths and paths[name] not in left_out
        }
        new, self.unreadable = untracked.wait() if untracked else ([], {})
        self.lines |= dict.fromkeys(new)

    def has(self, path: str) -> bool:
        """Nothing says that a file is old if it is ignored."""
        return path in self.lines or path not in self._tracked


class Changes:
    """Asks each repository once, when one of its files first matters."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._home = required_repository("--since" if options.since else "--changed-lines").top
        # By the top of each repository. A failure is kept, so that it is not met again for every file.
        self._known: dict[str, Difference | str] = {}

    @property
    def warnings(self) -> list[str]:
        """On a clean checkout, as every CI job has, a run with no base passes whatever the files hold."""
        options = self._options
        if options.since or options.base or options.staged or "PRE_COMMIT_FROM_REF" in os.environ:
            return []
        is_idle = all(isinstance(known, Difference) and not known.lines for known in self._known.values())
        return [_NOTHING_CHANGED] if self._known and is_idle else []

    def lines_of(self, path: str) -> Lines:
        repository = repository_around(os.path.dirname(path))
        if repository is None:
            return None
        difference = self.of(repository)
        path = path if path in difference.lines else repository.own_path(path)
        return difference.lines.get(path) if difference.has(path) else []

    def of(self, repository: Repository) -> Difference:
        if repository.top not in self._known:
            try:
                self._known[repository.top] = Difference(repository, self._bases(repository), self._options)
            except EcLintError as error:
                self._known[repository.top] = str(error)
        known = self._known[repository.top]
        if isinstance(known, str):
            raise EcLintError(known)
        return known

    def _bases(self, repository: Repository) -> list[str]:
        options = self._options
        if repository.top != self._home and not options.staged:
            return self._bases_of_submodule(repository)
        if options.base:
            return [options.base]
        return [changes.merge_base(repository, options.since)] if options.since else changes.default_bases(repository)

    def _bases_of_submodule(self, repository: Repository) -> list[str]:
        """The commits that the bases of the repository around it record. Any other repository has none."""
        is_below_home = repository.top.startswith(os.path.join(self._home, ""))
        outer = repository_around(os.path.dirname(repository.top)) if is_below_home else None
        if outer is None:
            return []
        recorded = (
            changes.recorded_commit(outer, base, outer.name_of(repository.top)) for base in self.of(outer).bases
        )
        commits = list(filter(None, recorded))
        for commit in commits:
            if changes.commit_of(repository, commit) is None:
                folder = shown(repository.top)
                raise EcLintError(
                    f"{folder}: the submodule lacks its base commit; run `git fetch origin {commit}` there"
                )
        return commits
