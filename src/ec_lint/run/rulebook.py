"""Says from a file's path alone whether it is checked, and under which settings."""

from __future__ import annotations

import os

from ec_lint.config.catalog import Catalog
from ec_lint.config.checker_config import CheckerConfig
from ec_lint.config.resolver import read_from_disk
from ec_lint.config.sections import Folder
from ec_lint.files.excludes import Excludes
from ec_lint.files.reading import Skip
from ec_lint.model import Settings
from ec_lint.run.options import Options

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.resolver import Reader


class Rulebook:
    def __init__(self, options: Options, read_settings: Reader = read_from_disk) -> None:
        self.options = options
        self.read_settings = read_settings
        legacy = CheckerConfig(read_settings, options.checker_config)
        self.warnings = legacy.warnings
        self.errors: list[str] = []
        if legacy.not_understood and (options.fix or options.diff):
            self.options = options.but(fix=False, diff=False)
            cause = "ec-lint cannot tell which files it excludes, so nothing was fixed"
            self.errors.append(f"{legacy.not_understood}: {cause}; correct it as the warning says")
        defaults = options.default_excludes and not legacy.ignores_defaults
        self.excludes = Excludes(options.exclude, defaults, legacy.excludes, legacy.folder, options.exclude_expressions)
        self.catalog = Catalog(read_settings, options.switched_off | legacy.switched_off)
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
