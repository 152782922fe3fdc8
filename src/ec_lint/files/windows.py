"""Reaches files on Windows: those with long paths or reserved names, and those that another program holds."""

from __future__ import annotations

import ntpath
import os
import sys
import time

from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")

_LITERAL, _LITERAL_SHARE, _DEVICE = "\\\\?\\", "\\\\?\\UNC\\", "\\\\.\\"
_LONGEST_PATH = 247  # of a folder; a file's may be 12 longer
_RESERVED = frozenset(
    {"CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"}
    | {port + digit for port in ("COM", "LPT") for digit in "123456789¹²³"}
)
# Scanners, indexers and editors hold a file for an instant.
_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.3, 0)  # seconds
_SHARING_VIOLATION = 32
_READ, _WRITE, _DELETE = 0x8000_0000, 0x4000_0000, 0x1_0000
_SHARE_ALL, _OPEN_EXISTING = 7, 3


def literal(path: str, here: str) -> str:
    """The form in which Windows takes a path as it stands, if it would refuse or misread the usual one.

    Git and WSL make such files: `aux.c`, which is otherwise a device, and `a.`, which is otherwise `a`.
    """
    if path.startswith((_LITERAL, _DEVICE)):
        return path
    # `abspath` would do the very misreading.
    full = ntpath.normpath(ntpath.join(here, path))
    if not ntpath.isabs(full) or (len(full) <= _LONGEST_PATH and not any(map(_is_misread, full.split("\\")))):
        return path
    return _LITERAL_SHARE + full[2:] if full.startswith("\\\\") else _LITERAL + full


def usual(path: str) -> str:
    """Takes off what `literal` puts on."""
    if path.upper().startswith(_LITERAL_SHARE):
        return "\\\\" + path[len(_LITERAL_SHARE) :]
    return path[len(_LITERAL) :] if path.startswith(_LITERAL) and path[5:6] == ":" else path


def _is_misread(name: str) -> bool:
    return name.endswith((".", " ")) or name.partition(".")[0].rstrip(" ").upper() in _RESERVED


def native(path: str) -> str:
    return literal(path, os.getcwd())


def lstat(path: str) -> os.stat_result:
    return os.lstat(native(path))


def open(path: str, flags: int, mode: int = 0o777) -> int:
    access = _WRITE if flags & (os.O_WRONLY | os.O_RDWR) else _READ
    return _patiently(lambda: os.open(native(path), flags, mode), path, access)


def rename(source: str, target: str) -> None:
    """A scanner may be holding either file."""
    _patiently(lambda: os.replace(native(source), native(target)), target, _DELETE)


def _patiently(call: Callable[[], T], path: str, access: int) -> T:
    is_held = True
    for pause in _PAUSES:
        try:
            return call()
        except PermissionError as error:
            # The holder may have let go since, so one more try is due. Waiting longer on a barred file is no use.
            was_held = is_held
            is_held = getattr(error, "winerror", None) == _SHARING_VIOLATION or _is_held(path, access)
            if not (is_held or was_held):
                raise
        time.sleep(pause)
    raise EcLintError(f"{path}: another program holds the file open; close it there and run again")


def _is_held(path: str, access: int) -> bool:
    """Python gives one error for a file in use and for one that is barred. Opening it directly tells them apart."""
    if sys.platform == "win32":
        # Only a failure needs it, so a hook run is spared the import.
        import ctypes

        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = ctypes.c_ssize_t
        handle = kernel.CreateFileW(native(path), ctypes.c_ulong(access), _SHARE_ALL, None, _OPEN_EXISTING, 0, None)
        if handle == -1:
            return ctypes.get_last_error() == _SHARING_VIOLATION
        kernel.CloseHandle(ctypes.c_void_p(handle))
    return False
