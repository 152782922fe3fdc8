"""Gives each file its settings, sharing one object between the files that resolve alike."""

from __future__ import annotations

import os

from ec_lint.config.parser import Pair, Section
from ec_lint.config.resolver import Resolver, read_from_disk, with_derived
from ec_lint.config.sections import Folder
from ec_lint.config.settings import settings_from
from ec_lint.kinds.naming import kind_of
from ec_lint.model import BLANK_LINES, INDENT_STYLE, MAX_LINE_LENGTH, Settings, counted

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ec_lint.config.borrowing import Formatters
    from ec_lint.config.resolver import Reader

_BORROWING_KEYS = frozenset({"ec_lint_settings_from", "use_tab", "indent", "line_separator"})
_RULES_OF_FORMATTERS = {
    "indent_style": INDENT_STYLE,
    "max_line_length": MAX_LINE_LENGTH,
    "ec_lint_max_blank_lines": BLANK_LINES,
}
_MOST_WARNINGS = 100  # for one config


class Catalog:
    def __init__(
        self,
        read: Reader = read_from_disk,
        switched_off: frozenset[str] = frozenset(),
        exists: Callable[[str], bool] = os.path.lexists,
    ) -> None:
        self.resolver = Resolver(read)
        self._exists = exists
        self._switched_off = switched_off
        self._by_sections: dict[tuple[Section, ...], Settings] = {}
        self._by_values: dict[tuple[frozenset[tuple[str, str]], frozenset[str]], Settings] = {}
        self._formatters: Formatters | None = None
        self._configs_reported = 0
        self.has_matched = False

    @property
    def formatters(self) -> Formatters:
        if self._formatters is None:
            from ec_lint.config.borrowing import Formatters  # spares a hook run `json`

            self._formatters = Formatters(self.resolver.read, self._exists)
        return self._formatters

    def settings(self, folder: Folder, name: str) -> Settings:
        sections = self.resolver.sections_for(folder, name)
        settings = self._by_sections.get(sections)
        if settings is None:
            self.has_matched |= bool(sections)
            own = {pair.key: pair for section in sections for pair in section.pairs}
            borrowed = self.borrowed(folder.path, name, own)
            properties = {pair.key: pair.value for pair in (*own.values(), *borrowed)}
            # Such a rule is the formatter's, and so are its markers and its idea of a line that cannot be wrapped.
            rules = frozenset(_RULES_OF_FORMATTERS[pair.key] for pair in borrowed if pair.key in _RULES_OF_FORMATTERS)
            key = frozenset(properties.items()), rules
            if key not in self._by_values:
                made = self._by_values[key] = settings_from(properties, self._switched_off)
                made.borrowed = rules | {BLANK_LINES} if made.gaps else rules
            settings = self._by_values[key]
            # What other tools add depends on the file's language and folder too.
            if _BORROWING_KEYS.isdisjoint(own):
                self._by_sections[sections] = settings
        return settings

    def pairs(self, path: str) -> list[Pair]:
        """Every pair for a file, other tools' among them, in the order in which they override each other."""
        folder, name = os.path.split(os.path.abspath(path))
        written = self.resolver.pairs_for(path)
        return written + self.borrowed(folder, name, {pair.key: pair for pair in written})

    def borrowed(self, folder: str, name: str, own: dict[str, Pair]) -> list[Pair]:
        """Other tools' settings, for the properties that the file's own pairs leave unset."""
        if _BORROWING_KEYS.isdisjoint(own):
            return []
        offered: list[Pair] = []
        if request := own.get("ec_lint_settings_from"):
            offered += self.formatters.requested(os.path.join(folder, name), own, request)
        if kind_of(name).formatter == "emmylua":
            offered += self.formatters.emmylua_pairs(own)
        stated = with_derived({key: pair.value for key, pair in own.items() if pair.value != "unset"})
        if stated.get("indent_size") == "tab":
            del stated["indent_size"]
        return [pair for pair in offered if pair.key not in stated]

    def new_warnings(self) -> list[str]:
        """About the settings that have been read since the last call."""
        configs = self.resolver.configs[self._configs_reported :]
        self._configs_reported += len(configs)
        warnings = []
        for config in configs:
            told, others = config.mistakes[:_MOST_WARNINGS], config.mistakes[_MOST_WARNINGS:]
            warnings += [f"{config.path}:{mistake.line}: {mistake.message}" for mistake in told]
            if others:
                count = counted(len(others), "more mistake")
                warnings.append(f"{config.path}:{others[0].line}: {count} from here on; `ec-lint doctor` lists them")
        return warnings + list(self._formatters.warnings if self._formatters else ())
