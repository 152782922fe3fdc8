"""Replaces a file's content so that it is wholly old or wholly new, whatever happens meanwhile."""

from __future__ import annotations

import errno
import os
import signal
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ec_lint.model import EcLintError

_REMEDIES = {
    errno.ENOSPC: "free some space",
    errno.EFBIG: "raise the limit on file sizes",
    getattr(errno, "EDQUOT", errno.ENOSPC): "free some space",
}


def replace(path: str, old: bytes, new: bytes) -> None:
    """Refuses if the file no longer holds `old`."""
    try:
        status = os.lstat(path)
        if not status.st_mode & 0o222 or not os.access(path, os.W_OK):
            raise EcLintError(f"{path}: the file is read-only and was not fixed; make it writable and run again")
        with _signals_held(), _temporary_copy(path, new) as temporary:
            takes_its_place = status.st_nlink == 1 and _took_attributes(temporary, path, status)
            with open(path, "rb") as file:
                is_unchanged = file.read(len(old) + 1) == old and _identity(os.lstat(path)) == _identity(status)
            if not is_unchanged or not stat.S_ISREG(status.st_mode):
                raise EcLintError(f"{path}: the file changed after it was read and was not fixed; run again")
            if takes_its_place:
                os.replace(temporary, path)
            else:
                _overwrite(path, old, new)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno or 0, "check that the file exists and that it and its folder are writable")
        raise EcLintError(f"{path}: the fix cannot be written ({error.strerror}); {remedy}") from None


def _identity(status: os.stat_result) -> tuple[int, ...]:
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_mode


@contextmanager
def _signals_held() -> Iterator[None]:
    """An interrupt waits until the write is over, and so leaves nothing behind."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def _temporary_copy(path: str, data: bytes) -> Iterator[str]:
    temporary = os.path.join(os.path.dirname(path), f".ec-lint-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(data)
        yield temporary
    finally:
        with suppress(OSError):
            os.unlink(temporary)


def _took_attributes(temporary: str, path: str, status: os.stat_result) -> bool:
    """False if the owner cannot be passed on, which only the file itself can then keep."""
    own = os.lstat(temporary)
    if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
        try:
            os.chown(temporary, status.st_uid, status.st_gid)
        except OSError:
            return False
    if hasattr(os, "listxattr"):
        with suppress(OSError):
            for name in os.listxattr(path):
                with suppress(OSError):
                    os.setxattr(temporary, name, os.getxattr(path, name))
    os.chmod(temporary, stat.S_IMODE(status.st_mode))
    return True


def _overwrite(path: str, old: bytes, new: bytes) -> None:
    """Keeps hard links. The temporary copy stands by meanwhile, in case the process is killed."""
    with open(path, "r+b", buffering=0) as file:

        def put(data: bytes, offset: int) -> None:
            file.seek(offset)
            rest = memoryview(data)[offset:]
            while rest:
                rest = rest[file.write(rest) :]

        try:
            # Growing first meets a full disk while the old content is still whole.
            put(new, min(len(old), len(new)))
            put(new, 0)
            file.truncate(len(new))
        except OSError:
            file.truncate(len(old))
            put(old, 0)
            raise
