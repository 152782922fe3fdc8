"""indent-style and indent-size: the searches that clear most files without scanning them."""

from __future__ import annotations

from functools import cache

from ec_lint.kinds.kind import Kind
from ec_lint.model import INDENT_SIZE, INDENT_STYLE, Settings
from ec_lint.rules.subject import Fault, Subject
from ec_lint.syntax import suspects
from ec_lint.syntax.languages import BY_NAME, CODE, Language
from ec_lint.text.columns import USUAL_TAB_WIDTH, indentation
from ec_lint.text.document import line_end
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import WHOLLY, compiled

_ANY_TAB = rb" *\t"
_SPACES = rb"\t*%s +%s" % (WHOLLY, WHOLLY)
_SPACE_BEFORE_TAB = _SPACES + rb"\t"
_DEEPEST_LEVEL = 64  # bounds the memory of a repeated group; anything deeper is a suspect


class Wanted:
    """The indentation that a file's settings ask for, in its language."""

    def __init__(self, settings: Settings, kind: Kind) -> None:
        language = BY_NAME[kind.language]
        is_checked = not kind.dictates_indentation and not (kind.forbids_tabs and settings.indent_style == "tab")
        self.style = settings.indent_style if is_checked and INDENT_STYLE in settings.rules else None
        self.checks_size = is_checked and language.indentation == CODE and INDENT_SIZE in settings.rules
        self.has_width = settings.tab_width is not None
        self.tab_width = settings.tab_width or USUAL_TAB_WIDTH
        self.size = settings.indent_size or self.tab_width
        self.uses_tabs = settings.indent_style == "tab"
        self.levels_are_tabs = self.uses_tabs and self.size % self.tab_width == 0
        self.one_level = self.indentation(self.size)
        suspect = self._suspect(language)
        self.suspect = compiled(rb"\n(?:%s)" % suspect) if suspect else None

    def indentation(self, column: int) -> bytes:
        return indentation(column, self.tab_width if self.uses_tabs else None)

    def is_never_right(self, blanks: bytes) -> bool:
        """Whether these are wrong at the start of any line outside a literal."""
        return TAB in blanks if self.style == "space" else self.style == "tab" and b" \t" in blanks

    def _suspect(self, language: Language) -> bytes:
        """A pattern for the start of every line that may be a finding."""
        if language.indentation != CODE:
            under_tab = rb"%s| {%d}" % (_SPACE_BEFORE_TAB, self.tab_width)
            return {"space": _ANY_TAB, "tab": under_tab, None: b""}[self.style]
        patterns = [_ANY_TAB] if self.style == "space" else []
        if self.style == "tab":
            # The look-ahead turns most lines away before any alternative is tried, which is three times as fast.
            patterns.append(
                rb"(?=\t*%s (?!\*[ \n/]))(?:%s|%s)"
                % (WHOLLY, suspects.statement_with(_SPACES, language), _SPACE_BEFORE_TAB)
            )
        if self.checks_size and self.style != "space" and self.tab_width % self.size:
            patterns.append(_ANY_TAB)
        elif self.checks_size and self.style is None:
            patterns.append(rb"%s|\t+ " % _SPACE_BEFORE_TAB)
        if self.checks_size and self.style != "tab" and self.size > 1:
            off_level = rb"(?:%s){0,%d} {1,%d}" % (b" " * self.size, _DEEPEST_LEVEL, self.size - 1)
            patterns += (suspects.statement_with(off_level, language), rb" {%d}" % (self.size * _DEEPEST_LEVEL))
            past_levels = rb"(?:%s){0,%d}%s" % (b" " * self.size, _DEEPEST_LEVEL, WHOLLY)
            return rb"(?=%s(?:\t| (?!\*[ \n/])))(?:%s)" % (past_levels, b"|".join(patterns))
        return b"|".join(patterns)


wanted_for = cache(Wanted)


def check(subject: Subject) -> list[Fault]:
    text, settings = subject.text, subject.settings
    if settings.indent_style == "space" and INDENT_SIZE not in settings.rules and TAB not in text:
        return []
    language = subject.language
    wanted = wanted_for(settings, subject.kind)
    starts = []
    if wanted.suspect and (wanted.style != "space" or wanted.checks_size or TAB in text):
        starts = suspects.starts_of(wanted.suspect, text, language)
        if text.startswith((b" ", b"\t")) and wanted.suspect.match(b"\n" + text[: line_end(text, 0) + 1]):
            starts.insert(0, 0)
    may_be_wider = wanted.checks_size and suspects.may_have_wider_levels(text, language, wanted.one_level)
    # In a file with no tab at all, the items of lists count too.
    if starts and language.is_like_c and (wanted.style != "tab" or TAB in text):
        from ec_lint.rules.indentation_alibis import is_cleared

        # Once one suspect calls for the scanner, it judges the rest as fast as these tests would.
        starts = [] if all(is_cleared(text, wanted, start) for start in starts) else starts
    if not starts and not may_be_wider:
        return []
    from ec_lint.rules import indentation_faults

    return indentation_faults.find(subject, wanted, starts, may_be_wider)
