"""Reads a file that is to be checked."""

from __future__ import annotations

import os
import stat

from ec_lint.files import system
from ec_lint.model import EcLintError
from ec_lint.text.encodings import SNIFFED_BYTES

_NO_LINK = getattr(os, "O_NOFOLLOW", 0)
_FLAGS = os.O_RDONLY | _NO_LINK | getattr(os, "O_BINARY", 0) | getattr(os, "O_NONBLOCK", 0)


class Skip(Exception):
    """A file is not to be checked. The message says why."""


def read(path: str, most: int) -> tuple[bytes, int]:
    """A file's bytes and its size. Of one that has more than `most` bytes, only the start is read.

    Opening a pipe or a device has effects of its own, so `path` must have been listed or seen as a file or a link.
    Asking for its status again would add a twentieth to a run over many small files. A pipe refuses the seek.
    """
    if not _NO_LINK:
        skip_if_irregular(system.lstat(path))
    try:
        descriptor = system.open(path, _FLAGS)
        try:
            size = os.lseek(descriptor, 0, os.SEEK_END)
            os.lseek(descriptor, 0, os.SEEK_SET)
            if size > most:
                return os.read(descriptor, SNIFFED_BYTES), size
            data = os.read(descriptor, size + 1)
            if len(data) != size:  # it has changed, or its file system gives short reads
                skip_if_irregular(os.fstat(descriptor))
                with open(descriptor, "rb", closefd=False) as file:
                    data += file.read()
            return data, len(data)
        finally:
            os.close(descriptor)
    except OSError:
        skip_if_irregular(system.lstat(path))
        raise


def skip_if_irregular(status: os.stat_result) -> None:
    if not stat.S_ISREG(status.st_mode):
        raise Skip("a symbolic link" if stat.S_ISLNK(status.st_mode) else "not a regular file")


def unreadable(path: str, error: OSError) -> EcLintError:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return EcLintError(f"{path}: no such file or folder; check the path")
    return EcLintError(f"{path}: cannot be read ({error.strerror}); check its permissions, or exclude it")


def closed_folder(folder: str, cause: str | None) -> str:
    return f"{folder}: the folder cannot be read ({cause}); check its permissions, or exclude it"
