"""What a rule is given, and what it gives back."""

from __future__ import annotations

from ec_lint.model import SAFE, UNSAFE, Circumstances, Settings
from ec_lint.syntax.languages import Language, language_of
from ec_lint.text.document import Document

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from ec_lint.syntax.scan import Scan
    from ec_lint.text.scope import Scope

# A span of the document's text, and the bytes to store in its place.
Edit = tuple[int, int, bytes]

LOST_FOOTING = "an unclosed string or unpaired bracket above makes it uncertain what is code"


class Subject(Document):
    """A document with its name and settings. Whatever is costly is worked out on first use."""

    _language: Language | None = None
    _scan: Scan | None = None
    _scope: Scope | None = None

    def __init__(self, name: str, data: bytes, settings: Settings, circumstances: Circumstances) -> None:
        Document.__init__(self, data, settings.charset, settings.end_of_line)
        self.name = name
        self.settings = settings
        self.circumstances = circumstances

    @property
    def language(self) -> Language:
        if self._language is None:
            self._language = language_of(self.name, self.text)
        return self._language

    @property
    def scan(self) -> Scan:
        if self._scan is None:
            from ec_lint.syntax.scan import Scan

            self._scan = Scan(self.text, self.language, self.settings.preserve_space)
        return self._scan

    @property
    def scope(self) -> Scope:
        if self._scope is None:
            from ec_lint.text.scope import Scope

            self._scope = Scope(self, self.circumstances.changed_lines)
        return self._scope

    @property
    def has_marker_warnings(self) -> bool:
        """Markers are read only in a file that has something for them to silence."""
        return self._scope is not None and bool(self._scope.warnings)

    @property
    def is_script(self) -> bool:
        return self.text.startswith(b"#!") or self.language.name == "Shell"

    def risk_of_removing(self, start: int, end: int) -> str | None:
        """Why it might change the file's meaning to remove these blanks, if it might."""
        if not self.language.lexer:
            return None
        scan = self.scan
        if scan.keeps_blanks(start, end):
            return _WHY_BLANKS_COUNT.get(self.language.name, "it is inside a literal")
        return None if scan.is_sure_at(start) else LOST_FOOTING


_WHY_BLANKS_COUNT = {
    "Markdown": "it is a hard line break or literal text",
    "TSV": "a tab at the end is an empty cell",
    "Makefile": "it is part of a variable's value",
    "Properties": "it is part of the value",
}


class Fault:
    """A violation at a span of the document's text. It has no fix until it is given one."""

    __slots__ = ("edits", "end", "grade", "message", "recoding", "replacement", "rule", "start")

    def __init__(self, rule: str, start: int, end: int, message: str) -> None:
        self.rule = rule
        self.start = start
        self.end = end
        self.message = message
        self.grade: str | None = None
        # What to store in place of the span itself, if that is the whole fix.
        self.replacement: bytes | None = None
        # Other edits are made on demand: a check needs only the grade, and a file may need millions.
        self.edits: Callable[[], Iterable[Edit]] | None = None
        # For a change of encoding: the source codec or None for the document's own, the target codec, and its BOM.
        self.recoding: tuple[str | None, str, bytes] | None = None

    def fixed_by(self, edits: Callable[[], Iterable[Edit]] | None, risk: str | None = None) -> Fault:
        """`risk` is why the fix is unsafe, if it is."""
        self.edits = edits
        self.grade = UNSAFE if risk else SAFE
        if risk:
            self.message += f" (the fix is unsafe: {risk})"
        return self

    def replaced_with(self, new: bytes, risk: str | None = None) -> Fault:
        self.replacement = new
        return self.fixed_by(None, risk)

    def unfixable(self, reason: str) -> Fault:
        self.message += f" (no fix: {reason})"
        return self
