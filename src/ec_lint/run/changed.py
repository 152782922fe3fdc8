"""The files and lines that --since and --changed-lines narrow a run to."""

from __future__ import annotations

from functools import cached_property

from ec_lint.run.options import Options

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.git.changes import Lines
    from ec_lint.git.repository import Repository


class Changed:
    """Calls git only once it is asked something."""

    def __init__(self, options: Options, staged: bool = False) -> None:
        self._options = options
        self._staged = staged

    @cached_property
    def _repository(self) -> Repository:
        from ec_lint.git.repository import Repository

        return Repository.required("--since" if self._options.since else "--changed-lines")

    @cached_property
    def _bases(self) -> list[str]:
        from ec_lint.git import changes

        if self._options.base:
            return [self._options.base]
        if self._options.since:
            return [changes.merge_base(self._repository, self._options.since)]
        return changes.default_bases(self._repository)

    @cached_property
    def _lines(self) -> dict[str, Lines]:
        from ec_lint.git import changes

        return changes.changed_lines(self._repository, self._bases, self._staged)

    @cached_property
    def _tracked(self) -> set[str]:
        from ec_lint.git.listing import TRACKED

        return set(self._repository.fields(*TRACKED))

    def paths(self) -> list[str]:
        from ec_lint.git import changes

        by_line = self._options.changed_lines
        names = self._lines if by_line else changes.changed_files(self._repository, self._bases[0])
        return self._repository.paths_of(list(dict.fromkeys(names)))

    def lines_of(self, path: str) -> Lines:
        name = self._repository.name_of(path)
        if name in self._lines:
            return self._lines[name]
        # Nothing says that a file is old if it is ignored, or is not this repository's.
        return [] if name in self._tracked else None
