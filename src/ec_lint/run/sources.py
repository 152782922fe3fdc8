"""Where the bytes of a file come from, and where its fix goes. The third source, the index, is in `staged`."""

from __future__ import annotations

from ec_lint.files import reading
from ec_lint.files.reading import Skip
from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Protocol

    from ec_lint.results import FileResult

    class Source(Protocol):
        def read(self, path: str, most: int) -> tuple[bytes, int]:
            """The bytes and their number. If there are more than `most`, only their start need be given."""

        def store(self, fixed: list[FileResult]) -> Outcome:
            """Takes results that carry their bytes before and after the fix."""


class WorkTree:
    def __init__(self, named: Iterable[str] = ()) -> None:
        self._named = frozenset(named)

    def read(self, path: str, most: int) -> tuple[bytes, int]:
        try:
            return reading.read(path, most)
        except (FileNotFoundError, NotADirectoryError):
            # git lists a tracked file that was deleted; only a file that was named has to be there.
            if path in self._named:
                raise
            raise Skip("it is gone from disk") from None

    def store(self, fixed: list[FileResult]) -> Outcome:
        from ec_lint.files import writing  # late: it loads `signal`, 7% of a hook run

        unfixed = writing.replace_all([(result.path, result.before or b"", result.after or b"") for result in fixed])
        return Outcome(results=[result._replace(before=None, after=None) for result in fixed], unfixed=unfixed)


class Input:
    """Standard input."""

    def __init__(self, data: bytes) -> None:
        self._data = data

    def read(self, path: str, most: int) -> tuple[bytes, int]:
        return self._data, len(self._data)

    def store(self, fixed: list[FileResult]) -> Outcome:
        return Outcome(results=fixed)
