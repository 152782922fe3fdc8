"""What a rule is given."""

from __future__ import annotations

from functools import cached_property

from ec_lint.kinds import content
from ec_lint.kinds.kind import NO_STRINGS, OTHER_PINNED, Kind
from ec_lint.kinds.naming import Surroundings, kind_of, origin_of
from ec_lint.languages.language import Language
from ec_lint.languages.table import language_named
from ec_lint.model import ENDINGS, SAFE, GitContext, Settings
from ec_lint.syntax.marks import UNCERTAIN
from ec_lint.text.document import Document, line_start
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.syntax.scan import Scan
    from ec_lint.templates.template import Template
    from ec_lint.text.scope import Scope

_FRONT_MATTER = rb"(?s)---[ \t]*\n(?=[\w#\"'-]|\n)(?=.{0,400}?:\s).*?\n(?=---[ \t]*(?:\n|\Z))"
_NOWHERE = Surroundings()


class SourceFile(Document):
    """A document with its path and settings. Whatever is costly is worked out on first use."""

    _kind: Kind | None = None
    _scan: Scan | None = None
    _scope: Scope | None = None
    # The offset of an unclosed string or unpaired bracket, if that has kept some levels from being checked.
    unchecked_from: int | None = None

    def __init__(
        self,
        path: str,
        data: bytes,
        settings: Settings,
        git_context: GitContext,
        surroundings: Surroundings = _NOWHERE,
    ) -> None:
        Document.__init__(self, data, settings.charset, settings.end_of_line)
        self.path = path
        self.settings = settings
        self.git_context = git_context
        self._surroundings = surroundings
        # What a rule or a fix has raised. The other rules go on, and the caller reports these.
        self.crashes: list[Exception] = []

    def with_data(self, data: bytes) -> SourceFile:
        other = SourceFile(self.path, data, self.settings, self.git_context, self._surroundings)
        other.crashes = self.crashes
        return other

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def kind(self) -> Kind:
        """How the file is read."""
        if self._kind is None:
            self._kind = kind_of(self.path, self.text)
        return self._kind

    @cached_property
    def origin(self) -> Kind | None:
        """Where the file comes from, unless a person writes it and nothing depends on its bytes."""
        return origin_of(self.path, self.text, self._surroundings)

    @cached_property
    def hold(self) -> str | None:
        """Why no change to the file is safe, if none is."""
        if self.origin and self.origin.pinned:
            return self.origin.pinned
        if self.git_context.is_unconverted:
            return ".gitattributes singles it out with -text"
        if missing := self.git_context.missing_filter:
            return f"it may hold what the git filter {missing} stored, which is not set up here"
        return content.why_maybe_binary(self.name, self.kind, self)

    @property
    def held_as(self) -> str | None:
        """The group that the summary counts it in, if no change to it is safe."""
        if self.settings.fix != SAFE or not self.hold:
            return None
        return self.origin.group if self.origin else OTHER_PINNED

    @cached_property
    def template(self) -> Template | None:
        kind = self.kind
        if not kind.dialects or (kind.tag_sign and not compiled(kind.tag_sign).search(self.text)):
            return None
        from ec_lint.templates.template import template_of  # late: most files have no tag

        return template_of(self.path, kind, self.text)

    @property
    def output_kind(self) -> Kind:
        """For a template, the kind that it produces."""
        return self.template.host if self.template else self.kind

    @property
    def indentation_risk(self) -> str | None:
        """Why it is unsafe to re-indent the file, if it is."""
        if self.template:
            return None if self.template.host.ignores_printed_whitespace else "a template prints its indentation"
        return self.kind.indentation_risk

    @cached_property
    def front_matter(self) -> SourceFile | None:
        """It starts where the file does, so their offsets are the same."""
        found = self.kind.has_front_matter and self.text.startswith(b"---") and compiled(_FRONT_MATTER).match(self.text)
        if not found:
            return None
        part = SourceFile("front-matter.yml", found[0], self.settings, self.git_context)
        part._scope = self.scope
        return part

    @property
    def language(self) -> Language:
        return self.template.language if self.template else language_named(self.kind.language)

    @property
    def scan(self) -> Scan:
        if self._scan is None:
            from ec_lint.syntax.scan import Scan  # a hook run on clean files scans none

            reader = self.template.read if self.template else self.language.lexer
            front_matter = self.front_matter.scan if self.front_matter else None
            preserved, carries = self.settings.preserve_space, self.kind.carries
            self._scan = Scan(self.text, reader, self.language.has_blocks, preserved, front_matter, carries)
        return self._scan

    @property
    def scope(self) -> Scope:
        if self._scope is None:
            from ec_lint.text.scope import Scope  # a hook run on clean files reads no markers

            self._scope = Scope(self, self.git_context.changed_lines)
        return self._scope

    @property
    def why_unchecked(self) -> str | None:
        if self.unchecked_from is None:
            return None
        line = self.text.count(b"\n", 0, self.unchecked_from) + 1
        return f"some levels were not checked, because of an unclosed string or an unpaired bracket at line {line}"

    @property
    def has_notes(self) -> bool:
        """Whether there is more to say of it than its faults. Markers are read only where they may silence one."""
        return bool(self.crashes or self.unchecked_from is not None or (self._scope and self._scope.warnings))

    @cached_property
    def _open_lines(self) -> set[int]:
        """The starts of the lines at whose end a string may be open."""
        from ec_lint.syntax.long_tail import open_lines  # a hook run on clean files is spared 15 ms

        starts = self.line_starts()
        return {starts[line] for line in open_lines(self.name, self.text.decode(errors="replace"), self.kind)}

    def risk_of_ending(self, ending: bytes) -> str | None:
        """Why the file's reader may not take this line ending."""
        kind = self.kind
        if ending != b"\n" and self.text.startswith(b"#!"):
            return "a CR breaks a script"
        return kind.ending_reason if kind.ending and ending != ENDINGS[kind.ending] else None

    def why_carried(self, offset: int) -> str | None:
        """Why this byte of a script is data, if it is in a text of another kind. Prose may end its lines in any way."""
        return self.scan.why_carried(offset) if self.kind.is_source and self.language.lexer else None

    def risk_of_removing(self, start: int, end: int) -> str | None:
        """Why it might change the file's meaning to remove this whitespace, if it might."""
        if (self.template or self.language.lexer or self.kind.carries) and self.scan.keeps_whitespace(start, end):
            return self.scan.why_carried(start) or self.output_kind.literal
        if self.language.lexer:
            return None if self.scan.is_sure_at(start) else UNCERTAIN
        if self.output_kind.strings == NO_STRINGS:
            return None
        return "a string may be open there" if line_start(self.text, start) in self._open_lines else None
