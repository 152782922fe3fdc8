"""Writes the marker that silences a finding, in a comment of the file's language."""

from __future__ import annotations

import re

from ec_lint.languages.table import COMMENTS
from ec_lint.lsp.text import Text
from ec_lint.lsp.wire import Message
from ec_lint.model import GitContext, Settings
from ec_lint.results import Finding
from ec_lint.rules.source_file import SourceFile
from ec_lint.syntax import marks

_MARKER = "ec-lint-disable-next-line"
# These count only on the first lines.
_AT_THE_TOP = re.compile(r"\ufeff|#!|<\?|---\s*\Z|#.*(?:coding[:=]|\b(?:syntax|escape)=)")


def silencing(finding: Finding, text: Text, path: str) -> Message | None:
    """The edit. None where a comment would be no comment, or would change what the file means."""
    number = text.position_of(text.span_of(finding)[0])["line"]
    line, above = text.line(number), text.line(number - 1) if number else ""
    start = text.offset_of({"line": number, "character": 0})
    if _MARKER in above:
        at = text.written.rindex(_MARKER, 0, start) + len(_MARKER)
        return {"range": text.range_of(at, at), "newText": f" {finding.rule}"}
    if above.rstrip().endswith(("\\", "`")) or "-next-line" in above or (number < 2 and _AT_THE_TOP.match(line)):
        return None
    before = _file(path, text.written)
    indentation = line[: len(line) - len(line.lstrip(" \t"))] if line.strip() else ""
    for comment in COMMENTS.get(before.language.name, ()):
        new = indentation + comment % f"{_MARKER} {finding.rule}" + text.ending
        after = _file(path, text.written[:start] + new + text.written[start:])
        if _is_a_comment(after, finding.line, above) and _has_same_meaning(before, after):
            return {"range": text.range_of(start, start), "newText": new}
    return None


def _file(path: str, written: str) -> SourceFile:
    return SourceFile(path.replace("\\", "/"), Text(written).data, Settings(), GitContext())


def _is_a_comment(file: SourceFile, line: int, above: str) -> bool:
    mark = file.scan.code[file.text.index(_MARKER.encode(), file.line_starts()[line - 1])]
    # In prose the mask shows no comment, and one would cut a paragraph in two.
    return (mark == marks.FREE and not above.strip()) if file.kind.has_paragraphs else mark == marks.COMMENT


def _has_same_meaning(before: SourceFile, after: SourceFile) -> bool:
    from ec_lint.rules.yaml_proof import has_same_meaning  # late: PyYAML takes 20 ms to load

    return not before.kind.is_proved_by_parser or has_same_meaning(before.text, after.text)
