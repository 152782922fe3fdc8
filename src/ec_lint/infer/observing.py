"""What one file shows of the properties that it was written under."""

from __future__ import annotations

from collections import Counter

from ec_lint.model import Circumstances, Settings
from ec_lint.rules.subject import Subject
from ec_lint.rules.trailing_blanks import ends_after_blanks
from ec_lint.syntax import units
from ec_lint.syntax.alignment import Alignment
from ec_lint.syntax.languages import CODE, PROSE
from ec_lint.syntax.outline import CONTINUATION, Outline
from ec_lint.syntax.scan import Scan
from ec_lint.text.encodings import LF, TAB, is_utf8
from ec_lint.text.patterns import compiled

_READ_FOR_INDENTATION = 16_000
_TAB_WIDTHS = (2, 4, 8)
_PROBING_TAB_WIDTH = 8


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
    language = subject.language
    head = subject.text[:_READ_FOR_INDENTATION]
    if language.indentation not in (CODE, PROSE):
        return {}
    outline = Outline(Scan(head, language), _PROBING_TAB_WIDTH)
    if language.indentation == PROSE:
        starts = (found.start() + 1 for found in compiled(rb"\n(?:\t|    )").finditer(head))
        kinds = {head[start] for start in starts if not outline.scan.keeps_indentation(start)}
        return {"indent_style": "unset" if len(kinds) > 1 else "tab" if TAB in kinds else "space"} if kinds else {}
    statements = units.indented_statements(outline) or units.list_items(outline)
    if not statements:
        return {}
    if 2 * sum(b"\t" in line.indentation for line in statements) > len(statements):
        width = _tab_width(outline.scan)
        return {"indent_style": "tab"} | ({"tab_width": str(width)} if width else {})
    unit = units.unit_of(outline, statements)
    return {"indent_style": "space", "indent_size": str(unit.columns) if unit else "unset"}


def _tab_width(scan: Scan) -> int | None:
    """The width at which the most continuation lines are aligned with an open bracket."""
    aligned: Counter[int] = Counter()
    starts = [found.start() + 1 for found in compiled(rb"\n(?<=[,&|]\n)\t+ ").finditer(scan.text)]
    for width in _TAB_WIDTHS if starts else ():
        outline = Outline(scan, width)
        alignment = Alignment(outline, width)
        for line in map(outline.line, starts):
            above = outline.previous(line)
            if (
                above
                and outline.role(line) == CONTINUATION
                and line.indentation.count(TAB) > above.indentation.count(TAB)
            ):
                aligned[width] += alignment.is_aligned_in_bracket(line, above)
    (best, most), (_, second) = (aligned.most_common(2) + [(0, 0)] * 2)[:2]
    return best if most > second else None
