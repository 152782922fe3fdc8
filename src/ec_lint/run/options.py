"""What a run is asked to do, and what comes of it."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.git.repository import GitError
    from ec_lint.results import FileResult

LARGEST_FILE = 256 << 20


class Options:
    def __init__(self) -> None:
        self.paths: list[str] = []
        self.fix = False
        self.unsafe_fixes = False
        # Work the fix out and keep the bytes, but write nothing.
        self.diff = False
        # Keep each safe fix as replacements, for the formats that carry them.
        self.keeps_replacements = False
        # Of each rule in a file, only so many findings are listed; the rest are counted.
        self.findings_listed: int | None = None
        self.switched_off: frozenset[str] = frozenset()
        self.exclude: list[str] = []
        self.default_excludes = True
        self.assume_encoding: str | None = None
        self.staged = False
        self.since: str | None = None
        # A commit to compare with as it is, where `since` looks for a merge base.
        self.base: str | None = None
        self.changed_lines = False
        self.list_files = False
        self.max_file_size = LARGEST_FILE
        self.jobs: int | None = None


class Outcome:
    """Of a whole run, or of one batch of its files."""

    def __init__(self) -> None:
        self.results: dict[str, FileResult] = {}
        self.checked: list[str] = []
        # Why each of these files was not checked, or could not be.
        self.skipped: dict[str, str] = {}
        self.failed: dict[str, str] = {}
        # Files with faults that were not worked out further, because git is yet to be asked about them.
        self.deferred: list[str] = []
        # Dictionaries keep the order and drop repeats.
        self.warnings: dict[str, None] = {}
        self.errors: dict[str, None] = {}
        self.has_config = False
        self.has_matched = False

    def add(self, other: Outcome) -> None:
        self.results |= other.results
        self.checked += other.checked
        self.skipped |= other.skipped
        self.failed |= other.failed
        self.deferred += other.deferred
        self.warnings |= other.warnings
        self.errors |= other.errors
        self.has_config |= other.has_config
        self.has_matched |= other.has_matched

    def forget(self, paths: set[str]) -> None:
        """For files that are to be judged again."""
        self.checked = [path for path in self.checked if path not in paths]
        for path in paths:
            self.results.pop(path, None)
            self.failed.pop(path, None)

    def warn(self, message: str) -> None:
        self.warnings[message] = None

    def go_on_without_git(self, error: GitError) -> None:
        """Says so once. Being in no repository is no failure."""
        lead = "going on without git, because "
        if not error.means_no_repository and not any(warning.startswith(lead) for warning in self.warnings):
            self.warn(f"{lead}{error}")

    def fail(self, message: str) -> None:
        self.errors[message] = None

    def sorted_results(self) -> list[FileResult]:
        return [self.results[path] for path in sorted(self.results)]

    def all_errors(self) -> list[str]:
        return sorted({*self.errors, *self.failed.values()})
