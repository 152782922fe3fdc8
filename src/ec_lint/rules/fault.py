"""What a rule gives back."""

from __future__ import annotations

from ec_lint.model import SAFE, UNSAFE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

# A span of the document's text, and the bytes to store in its place.
Edit = tuple[int, int, bytes]


class Fault:
    """A violation at a span of the document's text. It has no fix until it is given one."""

    __slots__ = ("carrier", "edits", "end", "grade", "message", "recoding", "replacement", "risk", "rule", "start")

    def __init__(self, rule: str, start: int, end: int, message: str) -> None:
        self.rule = rule
        self.start = start
        self.end = end
        self.message = message
        self.grade: str | None = None
        # Why the fix is unsafe.
        self.risk: str | None = None
        # What to store in place of the span itself, if that is the whole fix.
        self.replacement: bytes | None = None
        # Other edits are made on demand: a check needs only the grade, and a file may need millions.
        self.edits: Callable[[], Iterable[Edit]] | None = None
        # The fault that has the edits, where several are fixed only together.
        self.carrier: Fault | None = None
        # For a change of encoding: the source codec or None for the document's own, the target codec, and its BOM.
        self.recoding: tuple[str | None, str, bytes] | None = None

    def fixed_by(self, edits: Callable[[], Iterable[Edit]] | None, risk: str | None = None) -> Fault:
        self.edits = edits
        self.grade = UNSAFE if risk else SAFE
        self.risk = risk
        return self

    def replaced_with(self, new: bytes, risk: str | None = None) -> Fault:
        self.replacement = new
        return self.fixed_by(None, risk)

    def unfixable(self, reason: str) -> Fault:
        self.message += f" (no fix: {reason})"
        return self
