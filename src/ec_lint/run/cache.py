"""Remembers which files had no fault, so that the next run need not read them.

A record holds a file's stamp (its size, times and inode, and a digest of its settings) and a digest of its content.
The same stamp is a hit. So is the same content, which lets a cache that CI has restored serve a fresh checkout.
"""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from hashlib import sha256

import identify

import ec_lint
from ec_lint.files import system
from ec_lint.model import Settings
from ec_lint.run import cache_files
from ec_lint.run.options import Options

# A file may change again within one tick of its file system's clock, and keep its stamp. FAT's tick is the longest.
_TICK = 2_000_000_000  # nanoseconds
# On Windows `st_ctime` is the time of creation, so nothing shows an edit that puts the old time back.
_TRUSTS_STAMPS = os.name != "nt"
_NO_STAMP = "-"
_DEPENDENCIES = ("identify-", "pathspec-", "pygments-", "pyyaml-")


class Cache:
    def __init__(self, options: Options) -> None:
        self._version = _digest(_code(), repr((sys.version, options.max_file_size, options.assume_encoding)).encode())
        # By path.
        self._records = cache_files.load(self._version)
        self._last_trusted = time.time_ns() - _TICK if _TRUSTS_STAMPS else 0

    def stamp_of(self, path: str, settings: Settings) -> str:
        """Taken before the file is read, so that a later change cannot hide behind it."""
        try:
            status = system.lstat(path)
        except OSError:
            return _NO_STAMP
        changed, modified = status.st_ctime_ns, status.st_mtime_ns
        if changed > self._last_trusted or modified > self._last_trusted:
            return _NO_STAMP
        return f"{status.st_size} {modified} {changed} {status.st_ino} {_digest_of(settings)} "

    def has_stamp(self, path: str, stamp: str) -> bool:
        return stamp != _NO_STAMP and self._records.get(path, "").startswith(stamp)

    def has_content(self, path: str, digest: str) -> bool:
        return self._records.get(path, "").endswith(digest)

    @staticmethod
    def digest_of(data: bytes, settings: Settings) -> str:
        return _digest(_digest_of(settings).encode(), data)

    def save(self, new_records: Mapping[str, str], all_paths: tuple[str, ...] | None) -> None:
        """After a run over `all_paths` of a project, any other path is gone and is forgotten."""
        old = self._records
        has_news = any(old.get(path) != record for path, record in new_records.items())
        if has_news or (all_paths is not None and len(old) > len(all_paths)):
            kept = old if all_paths is None else {path: old[path] for path in all_paths if path in old}
            cache_files.store(self._version, {**kept, **new_records})


def _digest(first: bytes, second: bytes = b"") -> str:
    digest = sha256(first)
    digest.update(second)
    return digest.hexdigest()[:24]


@cache
def _digest_of(settings: Settings) -> str:
    values = {name: sorted(value) if isinstance(value, frozenset) else value for name, value in vars(settings).items()}
    return _digest(ascii(values).encode())[:16]


def _code() -> bytes:
    """All of ec-lint's source and of identify's tables, and the versions of the other dependencies.

    The times of these files would be cheaper, but they are new with each installation, as in every run of CI.
    """
    parts = [ec_lint.__version__.encode()]
    for package in (ec_lint, identify):
        for folder, subfolders, names in os.walk(package.__path__[0]):
            subfolders[:] = sorted(set(subfolders) - {"__pycache__", "vendor"})
            for name in sorted(names):
                with suppress(OSError), open(f"{folder}/{name}", "rb", buffering=0) as file:
                    parts.append(file.read())
    installed = os.listdir(os.path.dirname(identify.__path__[0]))
    return b"\0".join(parts + sorted(os.fsencode(name) for name in installed if name.lower().startswith(_DEPENDENCIES)))
