"""Finds the configs above a file, and the sections in them that match it."""

from __future__ import annotations

import os
import stat

from ec_lint.config.parser import FORGIVING, SHELL_HEADERS, Config, Pair, Section
from ec_lint.config.sections import Folder
from ec_lint.files import system
from ec_lint.kinds.naming import kind_of
from ec_lint.model import LARGEST_CONFIG, EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    # Takes an absolute path; gives None if there is no such file.
    Reader = Callable[[str], bytes | None]

CONFIG_NAME = ".editorconfig"


def read_from_disk(path: str) -> bytes | None:
    """A settings file's bytes, as far as is needed to tell that it is too large."""
    try:
        if not stat.S_ISREG(os.stat(system.native(path)).st_mode):
            return None
        with open(path, "rb", opener=system.open) as file:
            return file.read(LARGEST_CONFIG + 1)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise EcLintError(f"{path}: cannot be read ({error.strerror}); check its permissions") from None


class Resolver:
    """Parses each config once."""

    def __init__(self, read: Reader = read_from_disk, name: str = CONFIG_NAME, mode: str = FORGIVING) -> None:
        self.read = read
        self._name = name
        self._mode = mode
        self._folders: dict[str, Folder] = {}
        self._refusals: dict[str, EcLintError] = {}
        self._stand_in: Config | None = None
        self._base: Resolver | None = None
        self.configs: list[Config] = []

    def stand_in(self, path: str, data: bytes) -> None:
        """From now on this is the only config, and counts as lying in the working directory."""
        self._stand_in = Config(path, data, self._mode)
        self.configs.append(self._stand_in)

    def build_on(self, path: str, data: bytes) -> None:
        """This config comes before all others, whatever `root` says, and counts as lying in the working directory."""
        self._base = Resolver(self.read)
        self._base.stand_in(path, data)
        self.configs += self._base.configs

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
            above = self._folders[path] = above.below(path, os.path.basename(path), config)
        return above

    def pairs_for(self, path: str) -> list[Pair]:
        """Every pair that applies to a file, in the order in which they override each other."""
        folder, name = os.path.split(os.path.abspath(path))
        return [pair for section in self.sections_for(self.folder(folder), name) for pair in section.pairs]

    def sections_for(self, folder: Folder, name: str) -> tuple[Section, ...]:
        sections = folder.sections_for(name)
        if folder.has_shell_sections and (headers := self._shell_headers(os.path.join(folder.path, name))):
            every = (section for config, _ in folder.configs for section in config.sections)
            sections = tuple([one for one in every if one in sections or (one.header in headers and not one.glob)])
        return self._base.sections_for(self._base.folder(folder.path), name) + sections if self._base else sections

    def _shell_headers(self, path: str) -> tuple[str, ...]:
        """A script that names no shell is in bash, as shfmt has it."""
        name = os.path.basename(path)
        if "." in name[1:] and kind_of(name).language != "Shell":
            return ()
        try:
            first = (self.read(path) or b"").partition(b"\n")[0]
        except EcLintError:
            first = b""
        if kind_of(name, first).language != "Shell":
            return ()
        shell, bash, zsh = SHELL_HEADERS
        named = first if first.startswith(b"#!") else name.encode(errors="replace")
        return (shell, zsh) if b"zsh" in named else (shell, bash) if named != first or b"ba" in named else (shell,)

    def _config_in(self, folder: str) -> Config | None:
        if self._stand_in:
            return self._stand_in if folder == os.getcwd() else None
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
