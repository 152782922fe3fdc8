"""indent-style and indent-size: the searches that clear most files without scanning them."""

from __future__ import annotations

from functools import cache
from itertools import islice

from ec_lint.model import INDENT_SIZE, INDENT_STYLE, Settings
from ec_lint.rules.subject import Fault, Subject
from ec_lint.syntax.languages import CODE, DICTATED, Language
from ec_lint.text.columns import USUAL_TAB_WIDTH, indentation
from ec_lint.text.patterns import compiled

_NOT_A_COMMENT_STAR = rb"(?!\*[ \t\n/*])"
# Where statements end in `;`, a line after one of these is a continuation.
_NOT_CONTINUED = rb"(?<![,&|=+\\]\n)"
_SPACE_BEFORE_TAB = rb"\t* +\t"
_AFTER_A_BRACE = rb"\{\n+([ \t]+)[^\s]"
_AFTER_THE_MARGIN = rb"\n[^\s][^\n]*(?<![,(\\])\n+([ \t]+)[^\s*]"
# The first few blocks may be samples in a comment or a string; this many hardly are.
_BLOCKS_TRIED = 8
_HEAD = 65536
_DEEPEST_LEVEL = 64  # bounds the memory of a repeated group; anything deeper is a suspect


class Wanted:
    """The indentation that a file's settings ask for, in its language."""

    def __init__(self, settings: Settings, language: Language) -> None:
        is_checked = language.indentation != DICTATED and not (
            language.name == "YAML" and settings.indent_style == "tab"
        )
        self.style = settings.indent_style if is_checked and INDENT_STYLE in settings.rules else None
        self.checks_size = is_checked and language.indentation == CODE and INDENT_SIZE in settings.rules
        self.has_width = settings.tab_width is not None
        self.tab_width = settings.tab_width or USUAL_TAB_WIDTH
        self.size = settings.indent_size or self.tab_width
        self.uses_tabs = settings.indent_style == "tab"
        self.levels_are_tabs = self.uses_tabs and self.size % self.tab_width == 0
        self.one_level = self.indentation(self.size)
        suspect = self._suspect(language)
        self.first_suspect = compiled(suspect).match if suspect else None
        self.later_suspects = compiled(rb"\n(?:%s)" % suspect).finditer if suspect else None
        self.needs_a_tab = self.style == "space" and not self.checks_size

    def indentation(self, column: int) -> bytes:
        return indentation(column, self.tab_width if self.uses_tabs else None)

    def _suspect(self, language: Language) -> bytes:
        """A pattern for the start of every line that may be a finding."""
        if language.indentation != CODE:
            spaces_only = rb" {%d}" % self.tab_width
            return {"space": rb" *\t", "tab": _SPACE_BEFORE_TAB + b"|" + spaces_only, None: b""}[self.style]
        may_be_statement = _NOT_CONTINUED if language.has_semicolons else b""
        patterns = []
        if self.style == "space":
            patterns.append(rb" *\t")
        if self.style == "tab":
            patterns += (_SPACE_BEFORE_TAB, may_be_statement + rb"\t* +(?=[^ \t\n])" + _NOT_A_COMMENT_STAR)
        if self.checks_size:
            if self.style is None or (self.uses_tabs and self.tab_width % self.size):
                patterns.append(rb" *\t" if self.tab_width % self.size else rb"\t* +\t|\t+ ")
            if self.style != "tab" and self.size > 1:
                off_level = rb"(?:%s){0,%d} {1,%d}(?=[^ \t\n])" % (b" " * self.size, _DEEPEST_LEVEL, self.size - 1)
                too_deep = rb" {%d}" % (self.size * _DEEPEST_LEVEL)
                patterns += (may_be_statement + off_level + _NOT_A_COMMENT_STAR, too_deep)
        return b"|".join(patterns)


wanted_for = cache(Wanted)


def check(subject: Subject) -> list[Fault]:
    wanted = wanted_for(subject.settings, subject.language)
    text = subject.text
    suspects = []
    if wanted.first_suspect and wanted.later_suspects and not (wanted.needs_a_tab and 9 not in text):
        suspects = [0] if wanted.first_suspect(text) else []
        suspects += [found.start() + 1 for found in wanted.later_suspects(text)]
    if not suspects and not (wanted.checks_size and _may_be_in_a_wider_unit(subject, wanted)):
        return []
    from ec_lint.rules import indentation_faults

    return indentation_faults.find(subject, wanted, suspects)


def _may_be_in_a_wider_unit(subject: Subject, wanted: Wanted) -> bool:
    """Such a file has no line off its level, but its outermost blocks are too deep."""
    text = subject.text
    if subject.language.has_semicolons:
        brace = text.find(b"{")
        block = compiled(_AFTER_A_BRACE).search(text, brace) if brace >= 0 else None
        if block is None:
            return False
        is_in_comment = text.rfind(b"/*", 0, block.start()) > text.rfind(b"*/", 0, block.start())
        return block[1] != wanted.one_level or is_in_comment
    blocks = islice(compiled(_AFTER_THE_MARGIN).finditer(b"\n" + text[:_HEAD]), _BLOCKS_TRIED)
    return any(block[1] != wanted.one_level for block in blocks)
