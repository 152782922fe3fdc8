"""What one file shows of the properties that it was written under."""

from __future__ import annotations

from ec_lint.infer import habits
from ec_lint.model import Circumstances, Settings
from ec_lint.rules.subject import Subject
from ec_lint.rules.trailing_blanks import ends_after_blanks
from ec_lint.syntax.scan import Scan
from ec_lint.text.encodings import LF, TAB, is_utf8
from ec_lint.text.patterns import compiled

_READ_FOR_INDENTATION = 16_000
# A file is in one unit although a few of its blocks are astray.
_SHARE_OF_BLOCKS = 0.75


def observe(name: str, data: bytes, with_indentation: bool) -> dict[str, str]:
    """A property is left out if the file fits any value of it."""
    subject = Subject(name, data, Settings(), Circumstances())
    text = subject.text
    if not text:
        return {}
    seen = {
        "charset": _charset(subject),
        "insert_final_newline": "true" if text.endswith(b"\n") else "unset",
        "trim_trailing_whitespace": "false" if ends_after_blanks(text) else "true",
    }
    if LF in text:
        crlf = subject.body.count(b"\r\n")
        seen["end_of_line"] = "cr" if subject.cr_ends_lines else "crlf" if 2 * crlf > text.count(b"\n") else "lf"
    return seen | (_indentation(subject) if with_indentation else {})


def _charset(subject: Subject) -> str:
    if subject.wide:
        return {"utf-16-le": "utf-16le", "utf-16-be": "utf-16be"}.get(subject.wide, "unset")
    if not is_utf8(subject.body):
        return "unset"  # which legacy encoding it is would be a guess
    return "utf-8-bom" if subject.bom else "utf-8"


def _indentation(subject: Subject) -> dict[str, str]:
    grammar = subject.language.grammar
    scan = Scan(subject.text[:_READ_FOR_INDENTATION], subject.language)
    if grammar is None:
        starts = (found.start() + 1 for found in compiled(rb"\n(?:\t|    )").finditer(scan.text))
        kinds = {scan.text[start] for start in starts if not scan.keeps_indentation(start)}
        return {"indent_style": "unset" if len(kinds) > 1 else "tab" if TAB in kinds else "space"} if kinds else {}
    steps = habits.steps_in(scan, grammar)
    if not steps:
        return {}
    if 2 * steps[habits.IN_TABS] > steps.total():
        width = habits.aligned_tab_width(scan, grammar)
        return {"indent_style": "tab"} | ({"tab_width": str(width)} if width else {})
    ((step, blocks),) = steps.most_common(1)
    is_usual = step != habits.IN_TABS and blocks >= _SHARE_OF_BLOCKS * steps.total()
    return {"indent_style": "space", "indent_size": str(step) if is_usual else "unset"}
