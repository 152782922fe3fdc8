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


class _Chain:
    """What the folders under the same configs share."""

    def __init__(self, configs: list[Config]) -> None:
        # Each section that sets anything, with the index of its config.
        self.sections: list[tuple[Glob, int, Section]] = [
            (section.glob, index, section)
            for index, config in enumerate(configs)
            for section in config.sections
            if section.glob and section.pairs
        ]
        self.names = {name for glob, _, _ in self.sections for name in glob.names}
        self.clues = {clue for glob, _, _ in self.sections if glob.by_name for clue in glob.clues("")}
        self.by_path = [(glob, index) for glob, index, _ in self.sections if not glob.by_name]
        self.by_extensions: dict[str, tuple[Section, ...]] = {}


class Folder:
    """The configs that govern one folder, outermost first."""

    def __init__(self, path: str, configs: list[tuple[Config, str]], chain: _Chain | None = None) -> None:
        self.path = path
        # Each with the way down from its own folder to this one.
        self.configs = configs
        self._chain = chain or _Chain([config for config, _ in configs])
        self._clues = self._chain.clues
        if own := [clue for glob, index in self._chain.by_path for clue in glob.clues(configs[index][1])]:
            self._clues = self._clues.union(own)

    def below(self, path: str, config: Config | None) -> Folder:
        step = path[path.rfind(os.sep) + 1 :] + "/"
        configs = [(inherited, way + step) for inherited, way in self.configs]
        return Folder(path, [*configs, (config, "")]) if config else Folder(path, configs, self._chain)

    def sections_for(self, name: str) -> tuple[Section, ...]:
        """Most names match by their extensions alone, and the answer for those is kept."""
        chain = self._chain
        if name in chain.names:
            return self._matching(name)
        for clue in self._clues:
            if clue in name:
                return self._matching(name)
        _, dot, extensions = name.partition(".")
        sections = chain.by_extensions.get(dot + extensions)
        if sections is None:
            sections = chain.by_extensions[dot + extensions] = self._matching(name)
        return sections

    def _matching(self, name: str) -> tuple[Section, ...]:
        ways = [way for _, way in self.configs]
        return tuple([section for glob, index, section in self._chain.sections if glob.matches(ways[index], name)])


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
            above = self._folders[path] = above.below(path, config)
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
