"""Replaces a file's content so that it is wholly old or wholly new, whatever happens meanwhile, a power cut too."""

from __future__ import annotations

import errno
import os
import signal
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from ec_lint.files import system
from ec_lint.model import EcLintError

_REMEDIES = {
    errno.ENOSPC: "free some space",
    errno.EFBIG: "raise the limit on file sizes",
    getattr(errno, "EDQUOT", errno.ENOSPC): "free some space",
}
# Copies that go to disk together share the wait for it, which makes a sync cost a third as much.
_GROUP = 16
_INTERRUPTS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_BINARY = getattr(os, "O_BINARY", 0)


def replace(path: str, old: bytes, new: bytes) -> None:
    """Refuses if the file no longer holds `old`."""
    if failures := replace_all([(path, old, new)]):
        raise EcLintError(failures[path])


def replace_all(changes: list[tuple[str, bytes, bytes]]) -> dict[str, str]:
    """Takes each file with its old and its new content. Gives the error message of each that was left as it is."""
    failures: dict[str, str] = {}
    for start in range(0, len(changes), _GROUP):
        with _interrupts_held(), ExitStack() as copies:
            written = []
            for path, old, new in changes[start : start + _GROUP]:
                with _noted_in(failures, path):
                    copy = _Copy(path, old, new)
                    copies.callback(copy.discard)
                    copy.write()
                    written.append(copy)
            # A rename gives the next sync more to wait for, so all syncs come first.
            for step in (_Copy.sync, _Copy.put_in_place):
                for copy in written:
                    if copy.path not in failures:
                        with _noted_in(failures, copy.path):
                            step(copy)
    return failures


@contextmanager
def _noted_in(failures: dict[str, str], path: str) -> Iterator[None]:
    try:
        yield
    except EcLintError as error:
        failures[path] = str(error)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno or 0, "check that the file exists and that it and its folder are writable")
        failures[path] = f"{path}: the fix cannot be written ({error.strerror}); {remedy}"


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """An interrupt waits until the write is over, and so leaves nothing behind. Windows has no mask for signals."""
    held: list[int] = []
    handlers = {number: signal.signal(number, lambda number, _: held.append(number)) for number in _INTERRUPTS}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in held:
            signal.raise_signal(number)


class _Copy:
    """A file's new content, in a temporary file beside it."""

    def __init__(self, path: str, old: bytes, new: bytes) -> None:
        self.path, self._old, self._new = path, old, new
        self._status = system.lstat(path)
        if not self._status.st_mode & 0o222 or not os.access(system.native(path), os.W_OK):
            raise EcLintError(f"{path}: the file is read-only and was not fixed; make it writable and run again")
        self._temporary = os.path.join(os.path.dirname(path), f".ec-lint-{os.urandom(6).hex()}.tmp")
        self._file = os.fdopen(
            system.open(self._temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL | _BINARY, 0o600), "wb"
        )
        self._can_take_its_place = False

    def write(self) -> None:
        self._file.write(self._new)
        self._file.flush()
        self._can_take_its_place = self._status.st_nlink <= 1 and self._took_attributes()
        if sys.platform == "linux":
            with suppress(OSError):  # only a hint, at which Linux starts writing the file out
                os.posix_fadvise(self._file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)

    def sync(self) -> None:
        """The folder needs none: a rename that is lost leaves the old file."""
        with self._file:
            _sync(self._file.fileno())

    def put_in_place(self) -> None:
        with open(self.path, "rb", opener=system.open) as file:
            content = file.read(max(len(self._old), len(self._new)) + 1)
        if content == self._new:  # it was fixed under another of its names
            return
        is_unchanged = content == self._old and _identity(system.lstat(self.path)) == _identity(self._status)
        if not is_unchanged or not stat.S_ISREG(self._status.st_mode):
            raise EcLintError(f"{self.path}: the file changed after it was read and was not fixed; run again")
        if not (self._can_take_its_place and self._renamed()):
            _overwrite(self.path, self._old, self._new)

    def _renamed(self) -> bool:
        """False if the file is a mount point, as one that is mounted into a container is."""
        try:
            system.rename(self._temporary, self.path)
        except OSError as error:
            if error.errno not in (errno.EBUSY, errno.EXDEV):
                raise
            return False
        return True

    def discard(self) -> None:
        with suppress(OSError):
            self._file.close()
        with suppress(OSError, EcLintError):
            system.unlink(self._temporary)

    def _took_attributes(self) -> bool:
        """False if there is something that only the file itself can keep, such as another owner."""
        if sys.platform == "win32":
            return system.can_stand_in(self._temporary, self.path)
        descriptor, status = self._file.fileno(), self._status
        own = os.fstat(descriptor)
        if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
            try:
                os.chown(descriptor, status.st_uid, status.st_gid)
            except OSError:
                return False
        if not _took_extended_attributes(descriptor, self.path):
            return False
        os.chmod(descriptor, stat.S_IMODE(status.st_mode))
        return True


def _took_extended_attributes(descriptor: int, path: str) -> bool:
    """An ACL is one of them, and a new file starts with its folder's default ACL. Python has them only on Linux."""
    if sys.platform != "linux":
        return True
    try:
        wanted, own = ({name: os.getxattr(file, name) for name in os.listxattr(file)} for file in (path, descriptor))
        for name in own.keys() - wanted.keys():
            os.removexattr(descriptor, name)
        for name, value in wanted.items() - own.items():
            os.setxattr(descriptor, name, value)
    except OSError as error:
        return error.errno in (errno.ENOTSUP, errno.ENOSYS)  # the file system has none
    return True


def _identity(status: os.stat_result) -> tuple[int, ...]:
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_mode


def _sync(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.ENOSYS):  # some shared folders have no sync
            raise


def _overwrite(path: str, old: bytes, new: bytes) -> None:
    """Keeps hard links. The temporary copy stands by meanwhile, in case the process is killed."""
    with open(path, "r+b", buffering=0, opener=system.open) as file:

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
            _sync(file.fileno())
        except OSError:
            file.truncate(len(old))
            put(old, 0)
            raise
