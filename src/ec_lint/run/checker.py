"""The way of one file: its settings, its bytes, its faults, and the verdict. Each worker process has one Checker.

Most files are clean, and a hook names few. So git is asked, and the code for faults is loaded, only when a file
has one: that takes a third off a hook run.
"""

from __future__ import annotations

from ec_lint.engine.judge import faults_in
from ec_lint.files import reading
from ec_lint.files.reading import Skip
from ec_lint.files.surroundings import Surroundings
from ec_lint.kinds.content import is_binary
from ec_lint.model import CHARSET, EcLintError, GitContext, Settings, own_fault, traceback_of
from ec_lint.rules.source_file import SourceFile
from ec_lint.run.outcome import Outcome, joined
from ec_lint.run.rulebook import Rulebook

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import FileResult
    from ec_lint.run.cache import Cache
    from ec_lint.run.git_facts import GitFacts
    from ec_lint.run.sources import Source
    from ec_lint.run.verdict import Verdict

# Of a larger file the start is read first, since that alone may show it to be binary.
_READ_AT_ONCE = 8 << 20
# Fixes wait for each other, up to so many bytes, because syncing them together is cheaper.
_STORED_AT_ONCE = 4 << 20


class Checker:
    def __init__(self, rulebook: Rulebook, source: Source, git: GitFacts | None = None) -> None:
        """A run that is using git anyway gives `git`, which is then asked about every file before it is read."""
        self.rulebook = rulebook
        self._options = rulebook.options
        self.source = source
        self._git = git
        self._asks_git_first = git is not None or self._options.list_files
        self._plain = GitContext(self._options.assume_encoding)
        self._surroundings = Surroundings()
        self._tracebacks: dict[str, str] = {}
        self._partly_checked: dict[str, str] = {}
        self.cache: Cache | None = None
        self._records: dict[str, str] = {}

    def open_cache(self) -> None:
        """Only where a clean file is clean whatever git says of it."""
        if self._options.uses_cache and not self._asks_git_first and not self.cache:
            from ec_lint.run.cache import Cache  # late: a hook run has no use for it

            self.cache = Cache(self._options)

    def run(self, paths: list[str]) -> Outcome:
        checked, warnings, stored = [], [], []
        skipped, failed = {}, {}
        results: list[FileResult] = []
        fixed: list[FileResult] = []
        waiting, has_rules = 0, False
        self._tracebacks, self._partly_checked, self._records = {}, {}, {}
        if self._asks_git_first:
            self._git_facts().expect(paths)
        for path in paths:
            try:
                settings = self.rulebook.settings_of(path)
                verdict = self._check(path, settings)
            except Skip as skip:
                skipped[path] = str(skip)
            except (OSError, MemoryError, EcLintError) as error:
                failed[path] = _failure(path, error)
            except Exception as error:
                failed[path] = self._note_crash(path, error)
            else:
                checked.append(path)
                has_rules = has_rules or bool(settings.rules)
                if verdict:
                    result, own_warnings = verdict
                    warnings += own_warnings
                    if result and result.fixed:
                        fixed.append(result)
                        waiting += len(result.before or b"")
                    elif result:
                        results.append(result)
                if waiting > _STORED_AT_ONCE:
                    stored.append(self.source.store(fixed))
                    fixed, waiting = [], 0
        if fixed:
            stored.append(self.source.store(fixed))
        catalog = self.rulebook.catalog
        own = Outcome(
            checked=checked,
            results=results,
            skipped=skipped,
            failed=failed,
            partly_checked=self._partly_checked,
            errors=self._tracebacks,
            tracebacks=self._tracebacks,
            warnings=warnings + catalog.new_warnings(),
            has_config=bool(catalog.resolver.configs),
            has_matched=catalog.has_matched,
            has_rules=has_rules,
            records=self._records,
        )
        return joined([own, *stored, self._git.notes() if self._git else Outcome()])

    def _check(self, path: str, settings: Settings) -> Verdict | None:
        """None if the file is clean."""
        is_judged = bool(settings.rules) and not self._options.list_files
        cache = self.cache if is_judged else None
        if cache and cache.has_stamp(path, stamp := cache.stamp_of(path, settings)):
            return None
        git_context = self._ask_git(path, settings) if self._asks_git_first else self._plain
        data = self._read(path, settings, is_judged)
        if cache and cache.has_content(path, digest := cache.digest_of(data, settings)):
            self._records[path] = stamp + digest
            return None
        file = self._file(path, data, settings, git_context)
        faults = faults_in(file) if is_judged else []
        if not (faults or file.has_notes or self._options.list_files):
            if cache:
                self._records[path] = stamp + digest
            return None
        if reason := self.rulebook.excludes.of_content(file):
            raise Skip(reason)
        if not self._asks_git_first and (git_context := self._ask_git(path, settings)) is not self._plain:
            # git converts this file, or only some of its lines count.
            file = self._file(path, file.data, settings, git_context)
            faults = faults_in(file)

        from ec_lint.run.verdict import verdict_on  # late: see the top of this module

        verdict = verdict_on(file, faults, self._options) if is_judged else None
        if why := file.why_unchecked:
            self._partly_checked[path] = why
        if file.crashes:
            self._note_crash(path, file.crashes[0])
        return verdict

    def _file(self, path: str, data: bytes, settings: Settings, git_context: GitContext) -> SourceFile:
        file = SourceFile(path, data, settings, git_context, self._surroundings)
        # git compares the stored bytes, unless it has recoded them.
        if file.wide and git_context.changed_lines and CHARSET not in git_context.contradicted:
            spans = file.lines_of_text([(first, last) for first, last, _ in git_context.changed_lines])
            git_context.changed_lines = [(first, last, False) for first, last in spans]
        return file

    def _note_crash(self, path: str, error: Exception) -> str:
        message = f"{path}: {own_fault(error)}; exclude the file, and please report it with the output of --verbose"
        self._tracebacks[message] = traceback_of(error)
        return message

    def _read(self, path: str, settings: Settings, is_judged: bool) -> bytes:
        """Of a file that is not judged, the start will do."""
        limit = self._options.max_file_size
        try:
            data, size = self.source.read(path, min(limit, _READ_AT_ONCE) if is_judged else 0)
            if is_binary(data, settings.charset):
                raise Skip("binary")
            if is_judged and len(data) < size <= limit:
                data, size = self.source.read(path, limit)
            if is_judged and size > limit:
                start = SourceFile(path, data, settings, self._plain, self._surroundings)
                if reason := self.rulebook.excludes.of_content(start):
                    raise Skip(reason)
                remedy = "exclude it, or raise --max-file-size"
                raise EcLintError(f"{path}: the file is over the limit of {_in_units(limit)}; {remedy}")
        except (OSError, EcLintError):
            self._ask_git(path, settings)  # it is no failure if its attributes rule it out
            raise
        return data

    def _ask_git(self, path: str, settings: Settings) -> GitContext:
        return self._git_facts().git_context_of(path, settings) or self._plain

    def _git_facts(self) -> GitFacts:
        if self._git is None:
            from ec_lint.run.git_facts import GitFacts  # late: see the top of this module

            self._git = GitFacts(self._options)
        return self._git


def _failure(path: str, error: Exception) -> str:
    if isinstance(error, MemoryError):
        return f"{path}: there is too little memory to check it; exclude it"
    return str(reading.unreadable(path, error) if isinstance(error, OSError) else error)


def _in_units(size: int) -> str:
    for unit, name in ((1 << 30, "GiB"), (1 << 20, "MiB"), (1 << 10, "KiB")):
        if size % unit == 0:
            return f"{size // unit} {name}"
    return f"{size} bytes"
