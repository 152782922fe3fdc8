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
from ec_lint.run.account import CLEAN, WITHOUT_RULES, Account, outcome_of
from ec_lint.run.outcome import Outcome, Record, joined
from ec_lint.run.rulebook import Rulebook

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import FileResult
    from ec_lint.run.cache import Cache
    from ec_lint.run.git_facts import GitFacts
    from ec_lint.run.sources import Source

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
        self.cache: Cache | None = None
        self._records: dict[str, Record] = {}
        # Of the file in hand: what git said of it, and the digests of its settings and its content.
        self._git_said: str | None = None
        self._key = self._content = ""

    def open_cache(self) -> Cache | None:
        """Only where a clean file is clean whatever git says of it."""
        if self._options.uses_cache and not self._asks_git_first and not self.cache:
            from ec_lint.run.cache import Cache  # late: a hook run has no use for it

            self.cache = Cache(self.rulebook)
        return self.cache

    def run(self, paths: list[str]) -> Outcome:
        accounts: dict[str, Account] = {}
        failed, stored = {}, []
        fixed: list[FileResult] = []
        waiting = 0
        self._tracebacks, self._records = {}, {}
        if self._asks_git_first:
            self._git_facts().expect(paths)
        for path in paths:
            try:
                account = accounts[path] = self._account_of(path)
            except (OSError, MemoryError, EcLintError) as error:
                failed[path] = _failure(path, error)
            except Exception as error:
                failed[path] = self._note_crash(path, error)
            else:
                if account.result and account.result.fixed:
                    fixed.append(account.result)
                    waiting += len(account.result.before or b"")
                    account.result = None
                if waiting > _STORED_AT_ONCE:
                    stored.append(self.source.store(fixed))
                    fixed, waiting = [], 0
        if fixed:
            stored.append(self.source.store(fixed))
        catalog, premises = self.rulebook.catalog, self.rulebook.new_premises()
        own = Outcome(
            failed=failed,
            errors=self._tracebacks,
            tracebacks=self._tracebacks,
            config_warnings=catalog.new_warnings(),
            has_config=bool(catalog.resolver.configs),
            has_matched=catalog.has_matched,
            records=self._records,
            premises=premises if self.cache else (),
        )
        return joined([outcome_of(accounts), own, *stored, self._git.notes() if self._git else Outcome()])

    def recall(self, paths: list[str]) -> tuple[Outcome, list[str]]:
        """What the cache knows without a look at the files or their settings, and the paths that are left."""
        if not self.cache:
            return Outcome(), paths
        accounts, notes = self.cache.unchanged()
        if asked := [path for path, account in accounts.items() if account.git_said is not None]:
            self._git_facts().expect(asked)
        for path in asked:
            if not self._still_holds(path, accounts[path]):
                del accounts[path]
        known = joined([outcome_of(accounts), notes, self._git.notes() if self._git else Outcome()])
        return known, [path for path in paths if path not in accounts]

    def _still_holds(self, path: str, account: Account) -> bool:
        """Asks git and the file's surroundings again. Only a file that git was asked about has asked those."""
        if account.git_said is None:
            return True
        try:
            self._ask_git(path, account.git_said.partition(" ")[0] or None)
        except Skip:
            pass
        except (OSError, EcLintError):
            return False
        return self._git_said == account.git_said and self._surroundings.would_say(path, account.surroundings_said)

    def _account_of(self, path: str) -> Account:
        self._git_said, self._key, self._content, crashes = None, "", "", len(self._tracebacks)
        try:
            account = self._check(path, self.rulebook.settings_of(path))
        except Skip as skip:
            account = Account(skipped=str(skip))
            account.git_said = self._git_said
        cache = self.cache if crashes == len(self._tracebacks) else None
        if cache and (record := cache.record_of(path, self._key, self._content, account)):
            self._records[path] = record
        return account

    def _check(self, path: str, settings: Settings) -> Account:
        is_judged = bool(settings.rules) and not self._options.list_files
        if cache := self.cache:
            self._key = cache.key_of(path, settings)
            known, content = cache.by_stamp(path, self._key)
            if known and self._still_holds(path, known):
                self._content = content
                return known
        git_context = self._ask_git(path, settings.end_of_line) if self._asks_git_first else self._plain
        data = self._read(path, settings, is_judged)
        if cache and is_judged:
            known, self._content = cache.by_content(path, self._key, data)
            if known and self._still_holds(path, known):
                return known
        file = self._file(path, data, settings, git_context)
        faults = faults_in(file) if is_judged else []
        if not (faults or file.has_notes or self._options.list_files):
            return CLEAN if settings.rules else WITHOUT_RULES
        if reason := self.rulebook.excludes.of_content(file):
            raise Skip(reason)
        if not self._asks_git_first and (git_context := self._ask_git(path, settings.end_of_line)) is not self._plain:
            # git converts this file, or only some of its lines count.
            file = self._file(path, file.data, settings, git_context)
            faults = faults_in(file)

        from ec_lint.run.verdict import verdict_on  # late: see the top of this module

        account = Account(bool(settings.rules))
        if is_judged:
            account.result, account.warnings = verdict_on(file, faults, self._options)
        account.why_unchecked = file.why_unchecked
        account.git_said, account.surroundings_said = self._git_said, self._surroundings.said_of(path)
        if file.crashes:
            self._note_crash(path, file.crashes[0])
        return account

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
            self._ask_git(path, settings.end_of_line)  # it is no failure if its attributes rule it out
            raise
        return data

    def _ask_git(self, path: str, end_of_line: str | None) -> GitContext:
        question = f"{end_of_line or ''} "
        try:
            git_context = self._git_facts().git_context_of(path, end_of_line)
        except Skip as skip:
            self._git_said = f"{question}{skip}"
            raise
        self._git_said = question + (ascii(vars(git_context)) if git_context else "")
        return git_context or self._plain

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
