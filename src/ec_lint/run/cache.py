"""Remembers what came of each file, so that the next run need not read it, or even find its settings.

A record holds a file's stamp (its size, times and inode), digests of its settings and its content, and its account.
While no config has changed, the same stamp is enough. Otherwise the settings are compared, and then the stamp or the
content, which lets a cache that CI has restored serve a fresh checkout.
"""

from __future__ import annotations

import json
import os
import time
from collections.abc import Iterable

from ec_lint.files import system
from ec_lint.model import SAFE, Settings
from ec_lint.run import cache_files, digests, records
from ec_lint.run.account import CLEAN, Account
from ec_lint.run.outcome import Outcome, Record
from ec_lint.run.rulebook import Rulebook, answer_about

# A file may change again within one tick of its file system's clock, and keep its stamp. FAT's tick is the longest.
_TICK = 2_000_000_000  # nanoseconds
# On Windows `st_ctime` is the time of creation, so nothing shows an edit that puts the old time back.
_TRUSTS_STAMPS = os.name != "nt"
_MOST_OF_ACCOUNTS = 32 << 20  # characters
_NO_RECORD = ("", "", "", "")


class Cache:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook, self._options = rulebook, rulebook.options
        self._version = digests.of_version(self._options)
        head, self._records = cache_files.load(self._version)
        # What the last run's settings rested on, which files it had, and what it said of their configs.
        self._last = json.loads(head or "{}")
        self._key = digests.of_rulebook(rulebook)
        self._has_same_settings = self._last.get("key") == self._key and all(
            _digest_of(answer_about(path, rulebook.read_settings)) == was for path, was in self._last["premises"]
        )
        self._last_trusted = time.time_ns() - _TICK if _TRUSTS_STAMPS else 0
        # Of this run's files, as they were before they were read, so that a later change cannot hide behind one.
        self._stamps: dict[str, str] = {}

    def take_stamps(self, paths: list[str]) -> None:
        stamps, lstat, last_trusted = self._stamps, system.lstat, self._last_trusted
        for path in paths:
            try:
                status = lstat(path)
            except OSError:
                stamps[path] = ""
                continue
            changed, modified = status.st_ctime_ns, status.st_mtime_ns
            is_trusted = changed <= last_trusted and modified <= last_trusted
            stamps[path] = f"{status.st_size} {modified} {changed} {status.st_ino}" if is_trusted else ""

    def unchanged(self) -> tuple[dict[str, Account], Outcome]:
        """The accounts of the files whose stamps and configs are the last run's, and what was said of those configs."""
        if not self._has_same_settings:
            return {}, Outcome()
        known, accounts = self._records, {}
        for path, stamp in self._stamps.items():
            record = known.get(path, _NO_RECORD)
            if stamp and stamp == record[0] and (account := self._read(path, record) if record[3] else CLEAN):
                accounts[path] = account
        last = self._last
        if last["names"] == self._names():
            warnings, has_config, has_matched = last["notes"]
            return accounts, Outcome(config_warnings=warnings, has_config=has_config, has_matched=has_matched)
        # Of other files the notes are known only if there is nothing to say.
        if last["has_warned"] or not any(one.has_rules and not one.skipped for one in accounts.values()):
            return {}, Outcome()
        return accounts, Outcome(has_config=True, has_matched=True)

    def key_of(self, path: str, settings: Settings) -> str:
        return digests.of_settings(settings, self._rulebook.excludes.has_defaults_for(path))

    def by_stamp(self, path: str, key: str) -> tuple[Account | None, str]:
        """With the digest of the content."""
        stamp, own_key, content, _ = record = self._records.get(path, _NO_RECORD)
        is_hit = stamp and stamp == self._stamps[path] and own_key == key
        return self._read(path, record) if is_hit else None, content

    def by_content(self, path: str, key: str, data: bytes) -> tuple[Account | None, str]:
        record, content = self._records.get(path, _NO_RECORD), digests.digest(data)
        return self._read(path, record) if record[1:3] == (key, content) else None, content

    def record_of(self, path: str, key: str, content: str, account: Account) -> Record | None:
        return (self._stamps[path], key, content, records.written(account)) if self._serves(account) else None

    def _read(self, path: str, record: Record) -> Account | None:
        account = records.read(path, record[3])
        return account if not account.result or self._serves(account) else None

    def _serves(self, account: Account) -> bool:
        """A fix is always made from the file, and a format that lists every finding needs them all."""
        result, options = account.result, self._options
        if result is None:
            return True
        if result.fixed or options.diff or options.keeps_replacements:
            return False
        if options.fix and any(grade == SAFE or (grade and options.unsafe_fixes) for _, grade in result.tally()):
            return False
        return not result.unlisted or options.findings_listed is not None

    def _names(self) -> str:
        return digests.digest("\0".join(self._stamps).encode("utf-8", "surrogatepass"))

    def save(self, outcome: Outcome, is_of_all_files: bool) -> None:
        """After a run over all the files of a project, any other path is gone and is forgotten."""
        old, last = self._records, self._last if self._has_same_settings else {}
        premises = {(path, _digest_of(answer)) for path, answer in outcome.premises}
        head = {
            "key": self._key,
            "premises": sorted(map(list, premises.union(map(tuple, last.get("premises", ()))))),
            "names": self._names(),
            "notes": [sorted(outcome.config_warnings), outcome.has_config, outcome.has_matched],
            "has_warned": bool(outcome.config_warnings or last.get("has_warned")),
        }
        gone = old.keys() - self._stamps.keys() if is_of_all_files else set()
        if not (gone or head != self._last or any(old.get(path) != one for path, one in outcome.records.items())):
            return
        # Under other configs a stamp alone must not count.
        kept = {path: record if last else ("", *record[1:]) for path, record in old.items() if path not in gone}
        kept.update(outcome.records)
        for path in _beyond_the_limit(kept):
            del kept[path]
        cache_files.store(self._version, json.dumps(head), kept)


def _digest_of(answer: bytes | None) -> str:
    return "" if answer is None else digests.digest(answer)


def _beyond_the_limit(kept: dict[str, Record]) -> Iterable[str]:
    """The files with the longest accounts are checked again on each run."""
    room = _MOST_OF_ACCOUNTS
    for length, path in sorted((len(record[3]), path) for path, record in kept.items() if record[3]):
        if (room := room - length) < 0:
            yield path
