"""What one formatter does with one file."""

from __future__ import annotations

import os
from collections.abc import Mapping
from copy import copy
from typing import NamedTuple

from ec_lint.formatters.formatter import Formatter
from ec_lint.formatters.project import Found, Project, matches, relative, strings

WRITTEN, FOLLOWED, DEFAULT = "written", "followed", "default"


class Setting(NamedTuple):
    key: str
    # None if what is written makes no sense.
    value: str | None
    # One of the three above. FOLLOWED is what the formatter takes from `.editorconfig`.
    source: str
    path: str
    line: int
    # The formatter's own name for it.
    name: str


class Use:
    def __init__(
        self, formatter: Formatter, project: Project, path: str, properties: Mapping[str, str], config: Found | None
    ) -> None:
        self.formatter, self.project, self.config = formatter, project, config
        # The file's absolute path, and its properties in `.editorconfig`.
        self.path, self.properties = path, properties
        # What shows that the formatter is used.
        self.sign = config.path if config else ""
        self.is_sign_weak = False
        # Its entry in `.pre-commit-config.yaml`.
        self.hook: Found | None = None
        # False if it turns out not to be for this file at all.
        self.applies = True
        # The file that tells it to skip this one.
        self.skipped_by = ""
        # The config whose settings are code, or stand in a package.
        self.unknown = config.path if config and not isinstance(config.get(), dict) else ""
        self.reads = () if config and formatter.reads_only_without_config else formatter.reads
        self.defaults = formatter.defaults or {}
        # In the order in which they override each other.
        self.written: list[Setting] = []

    def is_in(self, globs: object, config: Found, *, is_anchored: bool = False) -> bool:
        return matches(strings(globs), relative(self.path, config.folder), is_anchored=is_anchored)

    def take(self, table: Found) -> None:
        """Takes the settings that the formatter's row names from a table of a config."""
        for name, (key, meanings) in (self.formatter.settings or {}).items():
            keys = name.split(".")
            if table.document and (written := table.get(*keys)) is not None:
                value = meanings.get(str(written).lower()) if meanings else str(written)
                line = table.document.line_of(*table.keys, *keys)
                self.written.append(Setting(key, value, WRITTEN, table.path, line, name))
        if (off := self.formatter.off) and table.get(off[0]) == off[1]:
            self.skipped_by = table.path

    def take_all(self, config: Found) -> None:
        """With its lists of what to skip, and the overrides that match the file."""
        self.take(config)
        if any(self.is_in(config.get(*key.split(".")), config) for key in self.formatter.ignore_keys.split()):
            self.skipped_by = config.path
        for override in tables_in(config, self.formatter.overrides):
            if self.is_in(override.get("files"), config) and not self.is_in(override.get("excludeFiles"), config):
                self.take(override.within("options") if override.get("options") else override)

    def configs(self) -> list[Found]:
        """The configs that its config builds on, and then that. One that is no file here makes the settings unknown."""
        configs = [self.config] if self.config else []
        for one in configs:
            for name in reversed(strings(one.get(self.formatter.extends))):
                path = os.path.normpath(os.path.join(os.path.dirname(one.path), name))
                above = self.project.find(self.formatter.configs, os.path.dirname(one.folder)) if name == "//" else None
                document = above.document if above else self.project.document(path)
                if document is None:
                    self.unknown = one.path
                elif all(document.path != known.path for known in configs):
                    keys = ("tool", self.formatter.name) if path.endswith("pyproject.toml") else ()
                    configs.append(above or Found(path, one.folder, keys, document))
        return configs[::-1]

    def under(self, properties: Mapping[str, str]) -> Use:
        """The same, had the file these properties."""
        other = copy(self)
        other.properties = properties
        return other

    def settings(self) -> dict[str, Setting]:
        """By property: what it writes, as far as that is known."""
        found = {key: Setting(key, value, DEFAULT, self.sign, 1, "") for key, value in self.defaults.items()}
        found |= {key: Setting(key, value, FOLLOWED, self.sign, 1, "") for key, value in self._followed().items()}
        return found | {setting.key: setting for setting in self.written}

    def _followed(self) -> dict[str, str]:
        given = {key: value for key, value in self.properties.items() if value != "unset"}
        followed = {key: given[key] for key in self.reads if key in given}
        # Under tabs, one tab is one level.
        if "indent_size" in self.reads and given.get("indent_style") != "space" and "tab_width" in given:
            followed["indent_size"] = given["tab_width"]
        if followed.get("indent_size") == "tab":
            del followed["indent_size"]
        own = tuple(f"{self.formatter.sign_keys} {self.formatter.keys}".split())
        return followed | {key: value for key, value in given.items() if self.reads and key.startswith(own)}


def tables_in(config: Found, key: str) -> list[Found]:
    tables = config.get(key) if key else None
    return [config.within(key, index) for index in range(len(tables))] if isinstance(tables, list) else []
