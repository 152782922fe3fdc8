"""Says from a file's path alone whether it is checked, and under which settings."""

from __future__ import annotations

import os

from ec_lint.config.catalog import Catalog
from ec_lint.config.checker_config import CheckerConfig
from ec_lint.config.resolver import read_from_disk
from ec_lint.config.sections import Folder
from ec_lint.files.excludes import Excludes
from ec_lint.files.reading import Skip
from ec_lint.model import EcLintError, Settings
from ec_lint.run.options import Options
from ec_lint.run.outcome import Premise

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.resolver import Reader


def answer_about(path: str, read_settings: Reader) -> bytes | None:
    """What a premise about this path would say now."""
    if os.path.basename(path) == ".git":
        return b"" if os.path.lexists(path) else None
    try:
        return read_settings(path)
    except EcLintError as error:
        return str(error).encode(errors="replace")


class Rulebook:
    def __init__(self, options: Options, read_settings: Reader = read_from_disk) -> None:
        self.options = options
        self.read_settings = read_settings
        self._premises: list[Premise] = []
        legacy = CheckerConfig(self._read, options.checker_config)
        self.own_premises = self.new_premises()
        self.warnings = legacy.warnings
        self.errors: list[str] = []
        if legacy.not_understood and (options.fix or options.diff):
            self.options = options.but(fix=False, diff=False)
            cause = "ec-lint cannot tell which files it excludes, so nothing was fixed"
            self.errors.append(f"{legacy.not_understood}: {cause}; correct it as the warning says")
        defaults = options.default_excludes and not legacy.ignores_defaults
        self.excludes = Excludes(options.exclude, defaults, legacy.excludes, legacy.folder, options.exclude_expressions)
        self.catalog = Catalog(self._read, options.switched_off | legacy.switched_off, self._exists)
        if options.stand_in:
            self.catalog.resolver.stand_in(*options.stand_in)
        if options.base_config:
            self.catalog.resolver.build_on(*options.base_config)
        self._here = os.getcwd()
        self._exclusions: dict[str, str | None] = {}
        self._folders: dict[str, Folder] = {}

    def __reduce__(self) -> tuple[type[Rulebook], tuple[Options, Reader]]:
        """A spawned worker reads the configs itself."""
        return Rulebook, (self.options, self.read_settings)

    def _read(self, path: str) -> bytes | None:
        try:
            data = self.read_settings(path)
        except EcLintError as error:
            self._premises.append((path, str(error).encode(errors="replace")))
            raise
        self._premises.append((path, data))
        return data

    def _exists(self, path: str) -> bool:
        self._premises.append((path, answer := answer_about(path, self.read_settings)))
        return answer is not None

    def new_premises(self) -> list[Premise]:
        """What has been looked up on disk since the last call. The cache asks it again."""
        premises, self._premises = self._premises, []
        return premises

    def settings_of(self, path: str) -> Settings:
        """Raises Skip if the path alone rules the file out."""
        folder, _, name = path.rpartition("/")
        if folder not in self._exclusions:
            self._exclusions[folder] = self.excludes.of_folder(folder)
        if reason := self.excludes.of_file(path, name, self._exclusions[folder]):
            raise Skip(reason)
        if folder not in self._folders:
            self._folders[folder] = self.catalog.resolver.folder(os.path.normpath(os.path.join(self._here, folder)))
        settings = self.catalog.settings(self._folders[folder], name)
        if reason := self.excludes.of_settings(path, settings):
            raise Skip(reason)
        return settings
