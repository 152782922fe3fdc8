"""Reaches files on Windows: those with long paths or reserved names, and those that another program holds."""

from __future__ import annotations

import os
import stat
import sys
import time

from ec_lint.files.windows.names import is_misread, literal
from ec_lint.model import EcLintError

assert sys.platform == "win32"

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")

# Scanners, indexers and editors hold a file for an instant.
_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.3, 0)  # seconds
_SHARING_VIOLATION = 32
_READ, _WRITE, _DELETE = 0x8000_0000, 0x4000_0000, 0x1_0000
_OWN_ATTRIBUTES = stat.FILE_ATTRIBUTE_HIDDEN | stat.FILE_ATTRIBUTE_SYSTEM | stat.FILE_ATTRIBUTE_ENCRYPTED


def native(path: str) -> str:
    form = literal(path, os.getcwd())
    # Unless there is a file of that very name, `NUL` means the device and `a.` means `a`, as in any other program.
    return path if form != path and is_misread(os.path.basename(path)) and not os.path.lexists(form) else form


def exists(path: str) -> bool:
    """`os.path.lexists` finds a file `aux.sig` in every folder, and none at the end of a long path."""
    return os.path.lexists(literal(path, os.getcwd()))


def lstat(path: str) -> os.stat_result:
    return os.lstat(native(path))


def open(path: str, flags: int, mode: int = 0o777) -> int:
    access = _WRITE if flags & (os.O_WRONLY | os.O_RDWR) else _READ
    return _patiently(lambda: os.open(native(path), flags, mode), path, access)


def rename(source: str, target: str) -> None:
    """A scanner may be holding either file."""
    _patiently(lambda: os.replace(native(source), native(target)), target, _DELETE)


def unlink(path: str) -> None:
    _patiently(lambda: os.unlink(native(path)), path, _DELETE)


def is_folder(entry: os.DirEntry[str]) -> bool:
    """A junction is a link, though Python calls it a folder. It may lead out of the tree, or round in a circle."""
    is_junction = entry.stat(follow_symlinks=False).st_reparse_tag == stat.IO_REPARSE_TAG_MOUNT_POINT
    return entry.is_dir(follow_symlinks=False) and not is_junction


def is_link(path: str) -> bool:
    try:
        return lstat(path).st_reparse_tag in (stat.IO_REPARSE_TAG_MOUNT_POINT, stat.IO_REPARSE_TAG_SYMLINK)
    except OSError:
        return False


def can_stand_in(copy: str, path: str) -> bool:
    """Whether a new file beside `path` lacks none of its attributes, and is open to the same people."""
    from ec_lint.files.windows import kernel  # as in `_is_held`

    is_ordinary = not lstat(path).st_file_attributes & _OWN_ATTRIBUTES
    return is_ordinary and kernel.access_list(native(copy)) == kernel.access_list(native(path))


def _patiently(call: Callable[[], T], path: str, access: int) -> T:
    is_held = True
    for pause in _PAUSES:
        try:
            return call()
        except PermissionError as error:
            # The holder may have let go since, so one more try is due. Waiting longer on a barred file is no use.
            was_held = is_held
            is_held = error.winerror == _SHARING_VIOLATION or _is_held(path, access)
            if not (is_held or was_held):
                raise
        time.sleep(pause)
    raise EcLintError(f"{path}: another program holds the file open; close it there and run again")


def _is_held(path: str, access: int) -> bool:
    """Python gives one error for a file in use and for one that is barred. Opening it directly tells them apart."""
    from ec_lint.files.windows import kernel  # ctypes takes 5 ms to load, and a clean hook run has no use for it

    return kernel.is_held(native(path), access)
