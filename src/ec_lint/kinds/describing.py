"""Puts a row of the table into words, for `explain` and for the manual."""

from __future__ import annotations

from ec_lint.kinds.kind import NEEDED_BEYOND_ASCII, NEEDED_WIDE, REFUSED, TAKEN, TAKEN_WIDE, Kind

_BOM = {
    REFUSED: "no BOM",
    TAKEN: "may have a BOM",
    TAKEN_WIDE: "may have a BOM or be UTF-16",
    NEEDED_BEYOND_ASCII: "keeps its BOM if it goes beyond ASCII",
    NEEDED_WIDE: "stays in UTF-16",
}


def consequences(kind: Kind) -> list[str]:
    """What follows for a file of this kind, beyond what holds for all."""
    said = [
        kind.by_tool and "skipped, as a tool writes it",
        kind.pinned and f"no fix is safe: {kind.pinned}",
        kind.ending and f"needs {kind.ending.upper()}: {kind.ending_reason}",
        kind.bom and _BOM[kind.bom] + (f": {kind.bom_reason}" if kind.bom_reason else ""),
        kind.indent_style and f"needs {kind.indent_style}s: {kind.indent_reason}",
        kind.dictates_indentation and "indentation is not checked",
        *(f"a trailing blank stays where {reason}" for _, reason in kind.reads),
        kind.reads_final_newline and f"its last line stays as it ends: {kind.reads_final_newline}",
        kind.reads_doubled_cr and f"CR CR LF stays: {kind.reads_doubled_cr}",
    ]
    return [words for words in said if isinstance(words, str) and words]
