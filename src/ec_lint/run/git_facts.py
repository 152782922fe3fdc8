"""Asks git about a file, so that what git did to it is not blamed on its author."""

from __future__ import annotations

import os
from contextlib import suppress
from itertools import accumulate

from ec_lint.files import system
from ec_lint.files.reading import Skip
from ec_lint.git import index
from ec_lint.git.attributes import Attributes, attributes_of, is_unconverted_like
from ec_lint.git.memory import remembered
from ec_lint.git.repository import GitError, Repository, repository_around
from ec_lint.git.settings import settings_of
from ec_lint.kinds.naming import kind_of
from ec_lint.model import CHARSET, END_OF_LINE, GitContext
from ec_lint.run.changes import Changes
from ec_lint.run.options import Options
from ec_lint.run.outcome import Outcome

_entries, _is_link = remembered(index.Entries), remembered(system.is_link)


@remembered
def _first_link(folder: str) -> str | None:
    """The outermost part of this path that is a link."""
    ways = accumulate(folder.split("/"), "{}/{}".format)
    return next(filter(_is_link, ways), None)


class GitFacts:
    def __init__(self, options: Options, changes: Changes | None = None) -> None:
        self._options = options
        self._changes = (changes or Changes(options)) if options.changed_lines else None
        # The repositories that git has refused, each with what is to be said of it.
        self._refused: dict[str, str | None] = {}
        self._expected: dict[str, Attributes] = {}
        self._warnings: set[str] = set()

    def notes(self) -> Outcome:
        return Outcome(
            warnings=self._warnings.union(self._changes.warnings if self._changes else ()),
            git_trouble=next(filter(None, self._refused.values()), None),
        )

    def git_context_of(self, path: str, end_of_line: str | None) -> GitContext | None:
        """None if git has no bearing on the file. Raises Skip if git rules it out."""
        plain, own = (GitContext(self._options.assume_encoding) for _ in range(2))
        if not self._options.staged and self._is_listed_through_link(path):
            raise Skip("its folder has become a symbolic link")
        if self._changes:
            own.changed_lines = self._changes.lines_of(path)
        if found := self._expected.get(path) or self.attributes_by_path([path]).get(path):
            if found.skip_reason:
                raise Skip(found.skip_reason)
            if found.filter and (self._options.staged or own.changed_lines):
                raise self._skip_filtered(found.filter)
            own.is_unconverted = found.is_unconverted and not self._is_language_unconverted(path)
            own.missing_filter = found.missing_filter
            if self._options.staged:
                # A blob is in git's own form: LF if git converts the file's endings, UTF-8 if its encoding.
                own.checkout_ending = "lf" if found.checkout_ending else None
                own.is_recoded = found.encoding is not None
            else:
                self._add_what_checkout_did(own, path, found, end_of_line)
        return None if vars(own) == vars(plain) else own

    def expect(self, paths: list[str]) -> None:
        """Each of these is about to be asked about, which git answers faster for many at once."""
        with suppress(GitError):  # it is met again for each file
            self._expected = self.attributes_by_path(paths)

    def attributes_by_path(self, paths: list[str]) -> dict[str, Attributes]:
        """Without those that lie in no repository, or in one that git refuses."""
        by_repository: dict[Repository, list[str]] = {}
        for path in paths:
            if repository := repository_around(os.path.dirname(path)):
                by_repository.setdefault(repository, []).append(path)
        found: dict[str, Attributes] = {}
        for repository, own in by_repository.items():
            try:
                if repository.top not in self._refused:
                    names = [repository.name_of(path) for path in own]
                    found.update(zip(own, attributes_of(repository, names, self._options.staged), strict=True))
            except GitError as error:
                if self._options.staged:
                    raise
                self._refused[repository.top] = error.trouble
        return found

    def _is_language_unconverted(self, path: str) -> bool:
        """`*.cs -text` only turns conversion off, and singles no file out."""
        repository, ending = repository_around(os.path.dirname(path)), os.path.splitext(path)[1]
        assert repository
        return kind_of(path).is_source and is_unconverted_like(repository, ending, self._options.staged)

    def _is_listed_through_link(self, path: str) -> bool:
        """git goes on listing a tracked file whose folder has become a link, and a hook then names it."""
        link = _first_link(os.path.dirname(path))
        repository = repository_around(os.path.dirname(link)) if link else None
        if link is None or repository is None:
            return False
        try:
            return _entries(repository).get(repository.own_path(link) + path[len(link) :]) is not None
        except GitError:  # then git has listed nothing either
            return False

    def _skip_filtered(self, name: str) -> Skip:
        """The index holds what the filter printed, which may be ciphertext, and git's diff counts the lines of that."""
        option = "--staged" if self._options.staged else "--changed-lines"
        self._warnings.add(
            f"{option} skips the files that git stores through the filter {name} (--verbose lists them); "
            f"check them without {option}"
        )
        return Skip(f"git stores it through the filter {name}")

    def _add_what_checkout_did(self, own: GitContext, path: str, found: Attributes, end_of_line: str | None) -> None:
        repository = repository_around(os.path.dirname(path))
        assert repository
        if not settings_of(repository).has_symbolic_links:
            entry = _entries(repository).get(repository.own_path(path))
            if entry and entry.mode == index.SYMBOLIC_LINK:
                raise Skip("a symbolic link that git checked out as a file")
        own.expands_ident = found.expands_ident
        if found.encoding:
            own.contradicted[CHARSET] = f"working-tree-encoding={found.encoding}"
        if end_of_line and found.checkout_ending not in (None, end_of_line):
            if found.asked_ending:
                own.contradicted[END_OF_LINE] = f"eol={found.asked_ending}"
            elif not self._has_crlf_blob(repository, path):
                own.checkout_ending = found.checkout_ending

    def _has_crlf_blob(self, repository: Repository, path: str) -> bool:
        entry = _entries(repository).get(repository.own_path(path))
        if entry is None or entry.mode not in index.REGULAR_FILE:
            return False
        return b"\r\n" in index.blob(repository, entry.blob, self._options.max_file_size)[0]
