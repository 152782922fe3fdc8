"""What one file shows of the properties that it was written under."""

from __future__ import annotations

from ec_lint.config.settings import settings_from
from ec_lint.indent.habits import IN_TABS, Habits
from ec_lint.indent.outline import Outline
from ec_lint.indent.wanted import wanted_for
from ec_lint.model import GitContext, Settings
from ec_lint.rules.source_file import SourceFile
from ec_lint.rules.trailing_whitespace import ends_after_whitespace
from ec_lint.text.columns import TAB_WIDTHS
from ec_lint.text.encodings import LF, TAB, is_utf8
from ec_lint.text.patterns import compiled

_READ_OF_PROSE = 16_000
_WITH_WIDE_TABS = settings_from({"tab_width": "8"})
# A file is in one unit although a few of its blocks are astray.
_SHARE_OF_BLOCKS = 0.75


def observe(name: str, data: bytes, with_indentation: bool) -> dict[str, str]:
    """A property is left out if the file fits any value of it."""
    file = SourceFile(name, data, Settings(), GitContext())
    text = file.text
    if not text:
        return {}
    seen = {
        "charset": _charset(file),
        "insert_final_newline": "true" if text.endswith(b"\n") else "unset",
        "trim_trailing_whitespace": "false" if ends_after_whitespace(text) else "true",
    }
    if LF in text:
        crlf = file.body.count(b"\r\n")
        seen["end_of_line"] = "cr" if file.cr_ends_lines else "crlf" if 2 * crlf > text.count(b"\n") else "lf"
    return seen | (_indentation(file) if with_indentation else {})


def _charset(file: SourceFile) -> str:
    if file.wide:
        return {"utf-16-le": "utf-16le", "utf-16-be": "utf-16be"}.get(file.wide, "unset")
    if not is_utf8(file.body):
        return "unset"  # which legacy encoding it is would be a guess
    return "utf-8-bom" if file.bom else "utf-8"


def _indentation(file: SourceFile) -> dict[str, str]:
    language, scan = file.language, file.scan
    if not language.has_blocks:
        lines = compiled(rb"\n(?:\t|    )").finditer(scan.text, 0, _READ_OF_PROSE)
        kinds = {scan.text[start] for line in lines if not scan.keeps_indentation(start := line.start() + 1)}
        return {"indent_style": "unset" if len(kinds) > 1 else "tab" if TAB in kinds else "space"} if kinds else {}
    habits = Habits(Outline(scan, language, wanted_for(_WITH_WIDE_TABS, file.kind, False)))
    steps = habits.steps
    if not steps:
        return {}
    if habits.has_tabs:
        return {"indent_style": "tab"} | _aligned_tab_width(habits, scan.text)
    ((step, blocks),) = steps.most_common(1)
    is_usual = step != IN_TABS and blocks >= _SHARE_OF_BLOCKS * steps.total()
    return {"indent_style": "space", "indent_size": str(step) if is_usual else "unset"}


def _aligned_tab_width(habits: Habits, text: bytes) -> dict[str, str]:
    """The width at which the most lines are aligned with an open bracket, if there is one."""
    if b"\t " not in text:
        return {}
    (most, best), (second, _) = sorted(((habits.aligned_lines(one), one) for one in TAB_WIDTHS), reverse=True)[:2]
    return {"tab_width": str(best)} if most > second else {}
