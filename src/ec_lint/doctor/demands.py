"""What a file's format, git's attributes and other tools' settings each require of its properties."""

from __future__ import annotations

import os
from typing import NamedTuple

from ec_lint.config import values
from ec_lint.config.catalog import Catalog
from ec_lint.config.parser import Pair
from ec_lint.files import reading
from ec_lint.files.paths import shown
from ec_lint.git.attributes import Attributes
from ec_lint.kinds.content import is_generated, needed_charset
from ec_lint.kinds.kind import NEEDED_WIDE, REFUSED
from ec_lint.kinds.naming import Surroundings
from ec_lint.model import GitContext, Settings
from ec_lint.rules.source_file import SourceFile


class Demand(NamedTuple):
    key: str
    value: str
    reason: str
    # The values that contradict it, if not every other one does.
    only_against: tuple[str, ...] = ()
    # Whether it is a formatter's setting, which a new config takes over.
    is_setting: bool = False
    # Whether it is an editor's default for all files, which yields to a section for one kind.
    is_general: bool = False

    def is_against(self, value: str) -> bool:
        if _is_no_check(self.key, value) or (self.key, value) == ("indent_size", "tab"):
            return False
        if self.key == "ec_lint_preserve_space":
            return False  # two lists of elements do not contradict each other
        return value in self.only_against if self.only_against else value != self.value


WITH_BOM = ("utf-8-bom", "utf-16le", "utf-16be")
_NO_SETTINGS = Settings()
_ENCODINGS = {
    "utf16le": "utf-16le",
    "utf16lebom": "utf-16le",
    "utf16be": "utf-16be",
    "iso88591": "latin1",
    "latin1": "latin1",
}


def _is_no_check(key: str, value: str) -> bool:
    return value in values.NO_CHECK or (value == "0" and key in ("indent_size", "tab_width", "max_line_length"))


def _start_of(path: str) -> bytes:
    try:
        return reading.read(path, 0)[0]
    except (OSError, reading.Skip):
        return b""


def _of_format(file: SourceFile) -> list[Demand]:
    kind, demands = file.kind, []
    if kind.indent_style:
        demands.append(Demand("indent_style", kind.indent_style, kind.indent_reason))
    if kind.ending:
        demands.append(Demand("end_of_line", kind.ending, kind.ending_reason))
    if kind.bom == REFUSED:
        demands.append(Demand("charset", "utf-8", kind.bom_reason, WITH_BOM))
    elif needed := needed_charset(kind, file):
        against = ("utf-8", "latin1", "utf-8-bom") if kind.bom == NEEDED_WIDE else ("utf-8", "latin1")
        demands.append(Demand("charset", needed, kind.bom_reason, against))
    # No fix touches test data or a generator's output, and either may be wrong on purpose.
    return [] if demands and (file.origin or is_generated(file.text, kind)) else demands


def demands_on(
    catalog: Catalog, path: str, own: dict[str, Pair], git: Attributes | None, surroundings: Surroundings
) -> list[Demand]:
    """The stronger come first. `own` holds the file's pairs from `.editorconfig`."""
    folder, name = os.path.split(os.path.abspath(path))
    file = SourceFile(path, _start_of(path), _NO_SETTINGS, GitContext(), surroundings)
    kind = file.kind
    demands = []
    if git and git.asked_ending:
        demands.append(Demand("end_of_line", git.asked_ending, f".gitattributes says eol={git.asked_ending}"))
    if git and git.encoding:
        spelt = git.encoding.lower().replace("-", "")
        against = ("utf-8", "utf-8-bom", "latin1") if spelt == "utf16" else ()
        reason = f".gitattributes says working-tree-encoding={git.encoding}"
        demands.append(Demand("charset", _ENCODINGS.get(spelt, "unset"), reason, against))
    demands += _of_format(file)
    # A setting that the file cannot follow anyway is not the config's fault.
    decided = {demand.key for demand in demands if not demand.only_against}
    pairs = [pair for source in reversed(values.SOURCES) for pair in catalog.formatters.pairs(source, folder, name)]
    if kind.formatter == "emmylua":
        pairs += catalog.formatters.emmylua_pairs(own)
        pairs += [pair for key, pair in own.items() if key in values.EMMYLUA_KEYS]
    for pair in {pair.key: pair for pair in pairs}.values():
        is_moot = kind.dictates_indentation and pair.key in ("indent_size", "indent_style")
        if pair.key not in decided and not _is_no_check(pair.key, pair.value) and not is_moot:
            reason = f"{shown(pair.path)}:{pair.line} makes it {pair.value} with {pair.origin}"
            is_general = pair.origin.startswith(("editor.", "files."))  # and not `[language] editor.`
            demands.append(Demand(pair.key, pair.value, reason, is_setting=True, is_general=is_general))
    return demands
