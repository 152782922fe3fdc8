"""Writes the parts of the manual that come from tables in the source. A comment in the page marks each part."""

import re
from pathlib import Path

from ec_lint.config.key_help import KEY_HELP, what_it_takes
from ec_lint.formatters.table import FORMATTERS, SOURCES
from ec_lint.kinds.describing import consequences
from ec_lint.kinds.kind import Kind
from ec_lint.kinds.table import KINDS
from ec_lint.languages.table import MODULES, language_named
from ec_lint.reports.rule_help import RULE_HELP, description

DOCS = Path(__file__).resolve().parent.parent / "docs"
PART = re.compile(r"(?s)(<!-- scripts/write_docs.py: (\w+) -->\n).*?(<!-- end -->)")


def rules_of_check() -> str:
    return _rules(rule for rule, entry in RULE_HELP.items() if entry.properties)


def rules_of_doctor() -> str:
    return _rules(rule for rule, entry in RULE_HELP.items() if not entry.properties)


def _rules(rules) -> str:
    return "\n".join(f"### `{rule}`\n\n{description(rule, tells_how_to_silence=False)}" for rule in rules)


def keys() -> str:
    rows = (f"| `{key}` | {meaning} | {what_it_takes(key)} |\n" for key, meaning in KEY_HELP.items())
    return "| Key | Meaning | It takes |\n| --- | --- | --- |\n" + "".join(rows)


def languages() -> str:
    def judged(language):
        if all(kind.dictates_indentation for kind in KINDS if kind.language == language.name):
            return "not checked"
        by_statement = "by statement" if language.checks_depth else "any multiple of the size"
        return by_statement if language.has_blocks else "as prose"

    rows = (
        f"| {one.name} | {judged(one)} | {', '.join(sorted(one.styles))} |\n" for one in map(language_named, MODULES)
    )
    return "| Language | Indentation | [Styles](styles.md) |\n| --- | --- | --- |\n" + "".join(rows)


def kinds() -> str:
    parts = {
        "### Files that tools write\n": [kind for kind in KINDS if kind.by_tool],
        "### Files that a safe fix does not change\n": [kind for kind in KINDS if kind.pinned and not kind.by_tool],
        "### Formats\n": [kind for kind in KINDS if not kind.is_origin],
    }
    head = "\n| Kind | Files | What follows |\n| --- | --- | --- |\n"
    return "\n".join(heading + head + "".join(map(_row, rows)) for heading, rows in parts.items())


def formatters() -> str:
    head = (
        "| Formatter | In `ec_lint_settings_from` | Its files | Found by | Its markers hold |\n" + "| --- " * 5 + "|\n"
    )
    rows = (
        (
            one.title,
            _quoted([one.name] * (one.name in SOURCES)),
            _quoted(one.files.split()).replace("`@", "`"),
            _quoted(f"{one.configs * one.config_is_a_sign} {one.signs} {one.weak_signs} {one.sign_keys}".split())
            + (f" the hook {_quoted(one.hooks.split())}" if one.hooks else ""),
            _quoted([*dict.fromkeys(markers.hint.strip() for markers in one.markers)]),
        )
        for one in FORMATTERS
    )
    return head + "".join(f"| {' | '.join(cell.strip() for cell in row)} |\n" for row in rows)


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


def up_to_date(page: str) -> str:
    writers = {one.__name__: one for one in (rules_of_check, rules_of_doctor, keys, languages, kinds, formatters)}
    return PART.sub(lambda part: f"{part[1]}\n{writers[part[2]]()}\n{part[3]}", page)


if __name__ == "__main__":
    for path in DOCS.rglob("*.md"):
        path.write_bytes(up_to_date(path.read_text(encoding="utf-8")).encode())
