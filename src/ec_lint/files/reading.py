"""Reads a file that is to be checked."""

from __future__ import annotations

import os
import stat

from ec_lint.model import EcLintError
from ec_lint.text.encodings import SNIFFED_BYTES

_FLAGS = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_NONBLOCK", 0)
SMALL = 100_000


class Skip(Exception):
    """A file is not to be checked. The message says why."""


def size_of(path: str) -> int:
    """Opens nothing, because opening a pipe or a device has effects of its own."""
    status = os.lstat(path)
    if stat.S_ISREG(status.st_mode):
        return status.st_size
    raise Skip("a symbolic link" if stat.S_ISLNK(status.st_mode) else "not a regular file")


def read(path: str, size: int, *, only_start: bool = False) -> bytes:
    descriptor = os.open(path, _FLAGS)
    try:
        if only_start:
            return os.read(descriptor, SNIFFED_BYTES)
        data = os.read(descriptor, size + 1)
        if len(data) != size:  # it has changed, or its file system gives short reads
            with open(descriptor, "rb", closefd=False) as file:
                data += file.read()
        return data
    finally:
        os.close(descriptor)


def read_if_small(path: str) -> bytes | None:
    """For a path that git lists as a file, this spares the `lstat`, a quarter of the cost of reading a small one.

    None leaves all else to `size_of` and `read`. A pipe that has taken the file's place refuses `pread`.
    """
    try:
        descriptor = os.open(path, _FLAGS)
        try:
            data = os.pread(descriptor, SMALL, 0)
            return data if 0 < len(data) < SMALL and not os.pread(descriptor, 1, len(data)) else None
        finally:
            os.close(descriptor)
    except OSError:
        return None


def unreadable(path: str, error: OSError) -> EcLintError:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return EcLintError(f"{path}: no such file or folder; check the path")
    return EcLintError(f"{path}: cannot be read ({error.strerror}); check its permissions, or exclude it")
