"""What a run is asked to do."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re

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
        # For an editor: the lines whose findings each get their own fix as replacements, safe or not.
        self.fixed_apart = range(0)
        # Of each rule in a file, only so many findings are listed; the rest are counted.
        self.findings_listed: int | None = None
        # Whether to say where the findings come from, if there are many.
        self.finds_hotspots = False
        # The path and the bytes of a config that stands in for every `.editorconfig`.
        self.stand_in: tuple[str, bytes] | None = None
        # Likewise one that is read before them all, and editorconfig-checker's own.
        self.base_config: tuple[str, bytes] | None = None
        self.checker_config: tuple[str, bytes] | None = None
        self.requires_config = False
        # Go's regular expressions, from editorconfig-checker's `-exclude`.
        self.exclude_expressions: list[re.Pattern[str]] = []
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
        self.uses_cache = False
        self.jobs: int | None = None

    def but(self, **changes: object) -> Options:
        other = Options()
        vars(other).update(vars(self), **changes)
        return other
