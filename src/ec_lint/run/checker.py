"""Takes files through selection, settings, the rules and the fix. Each worker process has one."""

from __future__ import annotations

import os

from ec_lint.config.catalog import Catalog
from ec_lint.config.checker_config import CheckerConfig
from ec_lint.config.resolver import read_from_disk
from ec_lint.config.sections import Folder
from ec_lint.engine.judge import faults_in
from ec_lint.files import reading
from ec_lint.files.excludes import Excludes
from ec_lint.files.reading import Skip
from ec_lint.model import Circumstances, EcLintError, Settings
from ec_lint.rules.subject import Fault, Subject
from ec_lint.run.options import Options, Outcome
from ec_lint.text.encodings import is_binary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.resolver import Reader

# Of a larger file the start is read first, since that alone may show it to be binary.
_READ_AT_ONCE = 8 << 20
_START = 32 << 10  # bytes of a large file that are tried first for a fault


class Task:
    """A file of which git has been asked all there is to know."""

    def __init__(self, path: str, circumstances: Circumstances, data: bytes | None = None, size: int = 0) -> None:
        self.path = path
        self.circumstances = circumstances
        # Content that is not on disk. Its fix is handed back, not written.
        self.data = data
        self.size = max(size, len(data or b""))


class Checker:
    def __init__(self, options: Options, read_config: Reader | None = None) -> None:
        self.options = options
        legacy = CheckerConfig()
        self.warnings = legacy.warnings
        defaults = options.default_excludes and not legacy.ignores_defaults
        self.excludes = Excludes(options.exclude, defaults, legacy.excludes, legacy.folder)
        self.catalog = Catalog(read_config or read_from_disk, options.switched_off | legacy.switched_off)
        self.plain = Circumstances(options.assume_encoding)
        # Until git has been asked, a fix is not made and changed lines are not known.
        self._defers = options.fix or options.diff or options.changed_lines
        self._trusts_paths = False
        self._here = os.getcwd()
        self._exclusions: dict[str, str | None] = {}
        self._folders: dict[str, Folder] = {}

    def trust_paths(self) -> None:
        """Says that git has listed the paths to come as files, so that none will be a device."""
        is_whole_read_wanted = not self.options.list_files and self.options.max_file_size >= reading.SMALL
        self._trusts_paths = is_whole_read_wanted and hasattr(os, "pread")

    def run(self, batch: list[str] | list[Task]) -> Outcome:
        outcome = Outcome()
        for item in batch:
            path, task = (item, None) if isinstance(item, str) else (item.path, item)
            try:
                self._check(path, task, outcome)
            except Skip as skip:
                outcome.skipped[path] = str(skip)
            except OSError as error:
                outcome.failed[path] = str(reading.unreadable(path, error))
            except MemoryError:
                outcome.failed[path] = f"{path}: there is too little memory to check it; exclude it"
            except EcLintError as error:
                outcome.failed[path] = str(error)
        outcome.warnings |= dict.fromkeys(self.catalog.new_warnings())
        outcome.has_config = bool(self.catalog.resolver.configs)
        outcome.has_matched = self.catalog.has_matched
        return outcome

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
        if settings.ignores_all:
            raise Skip("ec_lint_ignore = all")
        return settings

    def _check(self, path: str, task: Task | None, outcome: Outcome) -> None:
        settings = self.settings_of(path)
        data = reading.read_if_small(path) if self._trusts_paths and task is None and settings.rules else None
        if data is None or is_binary(data, settings.charset):
            data = self._content(path, task, settings)
        if data is not None:
            subject = Subject(path[path.rfind("/") + 1 :], data, settings, task.circumstances if task else self.plain)
            defers = self._defers and task is None
            faults = (defers and _faults_at_the_start(subject)) or faults_in(subject)
            if faults and defers:
                outcome.deferred.append(path)
            elif faults or subject.has_marker_warnings:
                from ec_lint.run.verdict import conclude

                conclude(path, subject, faults, self.options, outcome, writes=task is not None and task.data is None)
        outcome.checked.append(path)

    def _content(self, path: str, task: Task | None, settings: Settings) -> bytes | None:
        """None if no rule needs it."""
        data = task.data if task else None
        size = task.size if task and data is not None else reading.size_of(path)
        is_needed = bool(settings.rules) and not self.options.list_files
        is_refused = is_needed and size > self.options.max_file_size
        if data is None:
            only_start = not is_needed or is_refused
            if (
                size > _READ_AT_ONCE
                and not only_start
                and is_binary(reading.read(path, size, only_start=True), settings.charset)
            ):
                raise Skip("binary")
            data = reading.read(path, size, only_start=only_start)
        if is_binary(data, settings.charset):
            raise Skip("binary")
        if is_refused:
            limit = _in_units(self.options.max_file_size)
            raise EcLintError(f"{path}: the file is over the limit of {limit}; exclude it, or raise --max-file-size")
        return data if is_needed else None


def _faults_at_the_start(subject: Subject) -> list[Fault]:
    """One fault is enough to put a file off, and a large one may have so many that finding them twice takes seconds."""
    end = subject.data.rfind(b"\n", 0, _START) + 1 if len(subject.data) > 8 * _START and not subject.wide else 0
    return faults_in(Subject(subject.name, subject.data[:end], subject.settings, subject.circumstances)) if end else []


def _in_units(size: int) -> str:
    for unit, name in ((1 << 30, "GiB"), (1 << 20, "MiB"), (1 << 10, "KiB")):
        if size % unit == 0:
            return f"{size // unit} {name}"
    return f"{size} bytes"
