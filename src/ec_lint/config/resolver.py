"""Finds the configs above a file, and the sections in them that match it."""

from __future__ import annotations

import os
import stat

from ec_lint.config.parser import FORGIVING, LARGEST_CONFIG, Config, Pair, Section
from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ec_lint.config.globs import Glob

    # Takes an absolute path; gives None if there is no such file.
    Reader = Callable[[str], bytes | None]

CONFIG_NAME = ".editorconfig"


def read_from_disk(path: str) -> bytes | None:
    """A settings file's bytes, as far as is needed to tell that it is too large."""
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):
            return None
        with open(path, "rb") as file:
            return file.read(LARGEST_CONFIG + 1)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise EcLintError(f"{path}: cannot be read ({error.strerror}); check its permissions") from None


class Folder:
    """The configs that govern one folder, outermost first."""

    def __init__(self, path: str, configs: list[tuple[Config, str]]) -> None:
        self.path = path
        # Each with the way down from its own folder to this one.
        self.configs = configs
        self._sections: list[tuple[Glob, str, Section]] = [
            (section.glob, way, section)
            for config, way in configs
            for section in config.sections
            if section.glob and section.pairs
        ]

    def sections_for(self, name: str) -> tuple[Section, ...]:
        return tuple([section for glob, way, section in self._sections if glob.matches(way, name)])


class Resolver:
    """Parses each config once."""

    def __init__(self, read: Reader = read_from_disk, name: str = CONFIG_NAME, mode: str = FORGIVING) -> None:
        self.read = read
        self._name = name
        self._mode = mode
        self._folders: dict[str, Folder] = {}
        self._refusals: dict[str, EcLintError] = {}
        self.configs: list[Config] = []

    def folder(self, path: str) -> Folder:
        """`path` is absolute and normalised."""
        below: list[tuple[str, Config | None]] = []
        above: Folder | None = self._folders.get(path)
        while above is None:
            config = self._config_in(path)
            below.append((path, config))
            parent = os.path.dirname(path)
            if parent == path or (config and config.is_root):
                above = Folder(parent, [])
            else:
                path = parent
                above = self._folders.get(path)
        for path, config in reversed(below):
            step = os.path.basename(path) + "/"
            configs = [(inherited, way + step) for inherited, way in above.configs]
            above = self._folders[path] = Folder(path, [*configs, (config, "")] if config else configs)
        return above

    def pairs_for(self, path: str) -> list[Pair]:
        """Every pair that applies to a file, in the order in which they override each other."""
        folder, name = os.path.split(os.path.abspath(path))
        return [pair for section in self.folder(folder).sections_for(name) for pair in section.pairs]

    def _config_in(self, folder: str) -> Config | None:
        if folder in self._refusals:
            raise EcLintError(*self._refusals[folder].args)
        path = os.path.join(folder, self._name)
        try:
            data = self.read(path)
            config = None if data is None else Config(path, data, self._mode)
        except EcLintError as refusal:
            self._refusals[folder] = refusal
            raise
        if config:
            self.configs.append(config)
        return config


def with_derived(properties: dict[str, str], *, tab_implies_size: bool = True) -> dict[str, str]:
    """Adds the values that the specification derives from others."""
    derived = dict(properties)
    if tab_implies_size and derived.get("indent_style") == "tab":
        derived.setdefault("indent_size", "tab")
    size = derived.get("indent_size")
    if size == "tab" and "tab_width" in derived:
        derived["indent_size"] = derived["tab_width"]
    elif size is not None and size != "tab":
        derived.setdefault("tab_width", size)
    return derived
