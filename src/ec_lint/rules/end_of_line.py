"""end-of-line: a line ending other than the declared one."""

from __future__ import annotations

from ec_lint.model import END_OF_LINE, ENDINGS, counted
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_NAMES = {b"\n": "LF", b"\r\n": "CRLF", b"\r": "CR"}


def check(file: SourceFile) -> list[Fault]:
    wanted = ENDINGS[file.settings.end_of_line or "lf"]
    if _has_only(file, wanted) or has_gits_endings(file):
        return []
    first, first_ending, count = -1, b"", 0
    for offset, ending in _wrong_endings(file, wanted):
        if not count:
            first, first_ending = offset, ending
        count += 1
    lone = [cr.start() for cr in compiled(rb"\r").finditer(file.text) if file.scope.allows(END_OF_LINE, cr.start())]
    if not count and not lone:
        return []

    parts = []
    if count:
        verb = "ends" if count == 1 else "end"
        parts.append(f"{counted(count, 'line')} {verb} in {_NAMES.get(first_ending, 'CR CR LF')}")
    if lone:
        parts.append(f"{counted(len(lone), 'CR')} within a line")
    start = min([first] * bool(count) + lone[:1])
    fault = Fault(END_OF_LINE, start, start + 1, f"{' and '.join(parts)}, expected {_NAMES[wanted]}")
    attribute = file.git_context.contradicted.get(END_OF_LINE)
    if attribute and first_ending == ENDINGS[attribute.removeprefix("eol=")]:
        return [fault.unfixable(f".gitattributes asks for {attribute}; make it and .editorconfig agree")]
    if not count:
        return [fault.fixed_by(lambda: ((at, at + 1, wanted) for at in lone), "the CR may be data")]
    risk = file.risk_of_ending(wanted)
    if file.kind.reads_doubled_cr and 0 < file.body.count(b"\r\r\n") < file.body.count(b"\n"):
        risk = file.kind.reads_doubled_cr
    # Where the first wrong ending is in a payload, the script itself is right and the payload has endings of its own.
    risk = risk or file.why_carried(first)
    if file.kind.reads_endings_in_literals:
        # Those in the cells wait until the others are fixed.
        between_rows = [at for at, _ in _wrong_endings(file, wanted) if not file.scan.keeps_whitespace(at, at + 1)]
        if between_rows:
            return [fault.fixed_by(lambda: ((at, at + 1, wanted) for at in between_rows), risk)]
        risk = "the line break is part of a quoted cell"
    return [fault.fixed_by(lambda: ((at, at + 1, wanted) for at, _ in _wrong_endings(file, wanted)), risk)]


def has_gits_endings(file: SourceFile) -> bool:
    ending = file.git_context.checkout_ending
    # git takes UTF-16 for binary, and converts nothing in it.
    return ending is not None and not file.wide and _has_only(file, ENDINGS[ending])


def _has_only(file: SourceFile, wanted: bytes) -> bool:
    body = file.body
    if wanted == b"\n":
        return not file.has_cr
    if wanted == b"\r":
        return LF not in body
    return body.count(b"\r\n") == body.count(b"\n") == body.count(b"\r")


def _wrong_endings(file: SourceFile, wanted: bytes) -> Iterator[tuple[int, bytes]]:
    """Each with its offset in the text."""
    pattern = rb"\n|\r(?<!\r\r)\r*\n" + (rb"|\r" if file.cr_ends_lines else b"")
    allows = file.scope.allows
    dropped = 0
    for found in compiled(pattern).finditer(file.body):
        ending = found[0]
        if ending != wanted and allows(END_OF_LINE, found.start() - dropped):
            yield found.start() - dropped, ending
        dropped += len(ending) - 1
