"""What a file's format, git's attributes and other tools' settings each require of its properties."""

from __future__ import annotations

import os
from typing import NamedTuple

from ec_lint.config import values
from ec_lint.config.catalog import Catalog
from ec_lint.config.parser import Pair
from ec_lint.files import reading
from ec_lint.files.paths import shown
from ec_lint.formatters.formatter import LENGTH
from ec_lint.formatters.use import DEFAULT, FOLLOWED, WRITTEN, Setting, Use
from ec_lint.git.attributes import Attributes
from ec_lint.kinds.content import is_generated, needed_charset
from ec_lint.kinds.kind import NEEDED_WIDE, REFUSED, Kind
from ec_lint.kinds.naming import Surroundings
from ec_lint.model import GitContext, Settings
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.patterns import compiled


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

    # Whether any larger number will do as well.
    is_least: bool = False

    def is_against(self, value: str) -> bool:
        if _is_no_check(self.key, value) or (self.key, value) == ("indent_size", "tab"):
            return False
        if self.key == "ec_lint_preserve_space":
            return False  # two lists of elements do not contradict each other
        if self.is_least:
            return (values.number(value) or 0) < int(self.value)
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


def start_of(path: str, surroundings: Surroundings) -> SourceFile:
    try:
        start = reading.read(path, 0)[0]
    except (OSError, reading.Skip):
        start = b""
    return SourceFile(path, start, _NO_SETTINGS, GitContext(), surroundings)


def _of_format(file: SourceFile) -> list[Demand]:
    kind, demands = file.kind, []
    if kind.indent_style:
        demands.append(Demand("indent_style", kind.indent_style, kind.indent_reason))
    if kind.ending:
        demands.append(Demand("end_of_line", kind.ending, kind.ending_reason))
    elif file.text.startswith(b"#!") and not file.text.startswith(b"#!["):
        demands.append(Demand("end_of_line", "lf", "a CR breaks the first line of a script"))
    if kind.bom == REFUSED:
        demands.append(Demand("charset", "utf-8", kind.bom_reason, WITH_BOM))
    elif needed := needed_charset(kind, file):
        against = ("utf-8", "latin1", "utf-8-bom") if kind.bom == NEEDED_WIDE else ("utf-8", "latin1")
        demands.append(Demand("charset", needed, kind.bom_reason, against))
    # No fix touches test data or a generator's output, and either may be wrong on purpose.
    return [] if demands and (file.origin or is_generated(file.text, kind)) else demands


def formatter_of(catalog: Catalog, file: SourceFile, own: dict[str, Pair]) -> Use | None:
    use = catalog.formatters.of_file(os.path.abspath(file.path), own, file.kind.language)
    if use and use.is_sign_weak and (first := compiled(rb"(?m)^\w.*\{\n([ \t]+)\w").search(file.text)):
        return use if first[1] == b" " * int(use.defaults["indent_size"]) else None
    return use


def settings_that_show(use: Use, kind: Kind) -> list[Setting]:
    """Those of a formatter's settings that are known, and that `.editorconfig` has to agree with."""
    settings = use.settings()
    if use.unknown:
        # Prose shows no size of its own, and the default does no harm whatever the unknown settings are.
        keeps_defaults = kind.has_paragraphs and bool(use.reads)
        return [one for one in settings.values() if one.source == FOLLOWED or keeps_defaults]
    style, size = settings.get("indent_style"), settings.get("indent_size")
    if use.defaults and (not style or style.value != "tab" or kind.forbids_tabs):
        settings.pop("tab_width", None)
    elif use.defaults and size and "tab_width" not in settings and (size.source == WRITTEN or not use.reads):
        del settings["indent_size"]  # a level is one tab, however wide
    return list(settings.values())


def demands_on(
    catalog: Catalog, path: str, own: dict[str, Pair], git: Attributes | None, surroundings: Surroundings
) -> list[Demand]:
    """The stronger come first. `own` holds the file's pairs from `.editorconfig`."""
    file = start_of(path, surroundings)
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
    editor = catalog.formatters.of_editor(os.path.abspath(path))
    pairs = catalog.formatters.pairs(editor, editor.written)
    usual_lengths = []
    if (use := formatter_of(catalog, file, own)) and not use.skipped_by:
        catalog.formatters.warn_if_unknown(use)
        settings = settings_that_show(use, kind)
        pairs += catalog.formatters.pairs(use, (one for one in settings if one.key in values.KNOWN_KEYS))
        usual_lengths = [one.key for one in settings if (one.key, one.source) == (LENGTH, DEFAULT)]
    if kind.formatter == "emmylua":
        pairs += catalog.formatters.emmylua_pairs(own)
        pairs += [pair for key, pair in own.items() if key in values.EMMYLUA_KEYS]
    for pair in {pair.key: pair for pair in pairs}.values():
        is_moot = kind.dictates_indentation and pair.key in ("indent_size", "indent_style")
        if pair.key not in decided and not _is_no_check(pair.key, pair.value) and not is_moot:
            reason = f"{shown(pair.path)}:{pair.line} makes it {pair.value} with {pair.origin}"
            is_general = pair.origin.startswith(("editor.", "files."))  # and not `[language] editor.`
            is_least = pair.key in usual_lengths
            demands.append(Demand(pair.key, pair.value, reason, (), not is_least, is_general, is_least))
    return demands
