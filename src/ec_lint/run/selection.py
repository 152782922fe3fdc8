"""Turns the paths of a command line into the files to look at."""

from __future__ import annotations

import os
import stat

from ec_lint.files import reading
from ec_lint.files.paths import shown
from ec_lint.run.options import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ec_lint.files.excludes import Excludes
    from ec_lint.git.listing import Listing
    from ec_lint.git.repository import Repository


class Selection:
    """The named files and folders that exist. Those that do not are errors of the outcome."""

    def __init__(self, paths: list[str], outcome: Outcome) -> None:
        self.files: list[str] = []
        self.folders: list[str] = [] if paths else ["."]
        # The one repository whose listing has given every file, if there is one.
        self.source: Repository | None = None
        self._outcome = outcome
        self._listings: list[Listing] | None = None
        for path in paths:
            try:
                is_folder = stat.S_ISDIR(os.lstat(path).st_mode)
            except OSError as error:
                outcome.fail(str(reading.unreadable(path, error)))
            else:
                (self.folders if is_folder else self.files).append(shown(path))

    def start_listing(self) -> list[Listing]:
        """Sets git to work, which it does while the caller gets ready."""
        if self._listings is None and self.folders:
            from ec_lint.git.listing import listings_of

            self._listings = listings_of(self.folders)
        return self._listings or []

    def every_file(self, excludes: Excludes) -> list[str]:
        return [path for wave in self.waves(excludes) for path in wave]

    def waves(self, excludes: Excludes) -> Iterator[list[str]]:
        """Each file once. The first wave can be checked while git is still looking for untracked files."""
        listed: list[str] = []
        answering = []
        for listing in self.start_listing():
            from ec_lint.git.repository import GitError

            try:
                listed += listing.tracked()
                answering.append(listing)
            except GitError as error:
                self._outcome.go_on_without_git(error)
        covered = {folder for listing in answering for folder in listing.folders}
        if walked := [folder for folder in self.folders if folder not in covered]:
            from ec_lint.files.walk import walk

            listed += [path for folder in walked for path in walk(folder, excludes, self._outcome.fail)]
        elif len(answering) == 1 and not self.files:
            self.source = answering[0].repository
        seen = dict.fromkeys([*self.files, *listed])
        yield list(seen)
        for listing in answering:
            listed += (more := listing.untracked())
            yield [path for path in more if path not in seen]
        if self.folders and not listed:
            remedy = "name them to check them"
            self._outcome.warn(f"{', '.join(self.folders)}: no files were found that git does not ignore; {remedy}")


def within(paths: list[str], candidates: list[str]) -> list[str]:
    """The candidates that are named, or lie in a named folder. No path means the working directory."""
    named = {os.path.abspath(shown(path)) for path in paths or ["."]}
    folders = tuple(os.path.join(path, "") for path in named if not os.path.isfile(path))
    return [path for path in candidates if (full := os.path.abspath(path)) in named or full.startswith(folders)]
