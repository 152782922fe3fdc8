"""What every format is given."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ec_lint.results import FileResult, Finding, Hotspot

# How many findings of one rule in one file the text format shows.
SHOWN_OF_A_RULE = 3


class Report:
    def __init__(self, results: list[FileResult], checked: int, skipped: int, failures: int = 0) -> None:
        self.results = results
        self.checked = checked
        self.skipped = skipped
        self.failures = failures
        self.fixed = sum(result.fixed for result in results)
        self.tallies = [result.tally() for result in results]
        self.total = sum(count for tally in self.tallies for count in tally.values())
        # From the top of the repository down to the working directory: empty, or ending in a slash.
        self.way_from_top = ""
        # The command that applies the safe fixes.
        self.fix_flags = "--fix"
        # False if no rule applied to any file, so that finding nothing says nothing.
        self.has_rules = True
        # In how many files some levels of indentation could not be checked.
        self.partly_checked = 0
        self.is_of_changed_lines = False
        # What to do once a hook has fixed a file.
        self.next_step = ""
        # Where the findings come from, if there are many.
        self.hotspots: list[Hotspot] = []
        # How many files the text format shows, if not all.
        self.most_files: int | None = None
        self.uses_colour = False
        self.is_ascii = False
        self.is_quiet = False
        # What a format had to leave out, for the user to be told.
        self.omissions: list[str] = []

    def findings(self) -> Iterator[tuple[FileResult, int, Finding]]:
        """Each with its file and its index there."""
        for result in self.results:
            for index, finding in enumerate(result.findings):
                yield result, index, finding

    def from_top(self, path: str) -> str:
        """A path on another drive is absolute, and stays so."""
        if not self.way_from_top or os.path.isabs(path):
            return path
        return os.path.normpath(self.way_from_top + path).replace(os.sep, "/")
