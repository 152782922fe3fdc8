"""Writes the table of kinds into docs/kinds.md, after the part that is prose."""

from pathlib import Path

from ec_lint.kinds.describing import consequences
from ec_lint.kinds.kind import Kind
from ec_lint.kinds.table import KINDS

PAGE = Path(__file__).resolve().parent.parent / "docs" / "kinds.md"
HEADING = "### Files that tools write\n"


def listing() -> str:
    parts = {
        HEADING: [kind for kind in KINDS if kind.by_tool],
        "### Files that something compares, signs or sums\n": [k for k in KINDS if k.pinned and not k.by_tool],
        "### Formats\n": [kind for kind in KINDS if not kind.is_origin],
    }
    head = "\n| Kind | Files | What follows |\n| --- | --- | --- |\n"
    return "\n".join(heading + head + "".join(map(_row, kinds)) for heading, kinds in parts.items())


def _row(kind: Kind) -> str:
    files = [
        _quoted(kind.patterns),
        kind.tags and f"tagged {', '.join(kind.tags)}",
        kind.where and kind.where.words,
        kind.holds and kind.holds.words,
        kind.beside and f"beside {_quoted(kind.beside)}",
        kind.spares_source and "not source code",
        kind.starts and f"any unknown file that starts with {_quoted([s.decode().strip() for s in kind.starts])}",
    ]
    follows = " ".join(f"{words[0].upper()}{words[1:]}." for words in consequences(kind))
    return f"| {kind.name} | {'; '.join(part for part in files if isinstance(part, str) and part)} | {follows} |\n"


def _quoted(words: list[str]) -> str:
    return " ".join(f"`{word}`" for word in words)


if __name__ == "__main__":
    PAGE.write_bytes((PAGE.read_text(encoding="utf-8").partition(HEADING)[0] + listing()).encode())
