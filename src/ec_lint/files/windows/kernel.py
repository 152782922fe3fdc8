"""The calls of Windows' own for which Python has no function."""

from __future__ import annotations

import ctypes
import msvcrt
import sys

assert sys.platform == "win32"

_kernel = ctypes.WinDLL("kernel32", use_last_error=True)
_kernel.CreateFileW.restype = ctypes.c_ssize_t
_security = ctypes.WinDLL("advapi32")

_SHARE_ALL, _OPEN_EXISTING, _NO_HANDLE, _SHARING_VIOLATION = 7, 3, -1, 32
_ACCESS_LIST, _DESCRIPTOR_HEADER = 4, 20
_PROCESSED_OUTPUT, _ESCAPE_CODES = 1, 4


def is_held(path: str, access: int) -> bool:
    handle = _kernel.CreateFileW(path, ctypes.c_ulong(access), _SHARE_ALL, None, _OPEN_EXISTING, 0, None)
    if handle == _NO_HANDLE:
        return ctypes.get_last_error() == _SHARING_VIOLATION
    _kernel.CloseHandle(ctypes.c_void_p(handle))
    return False


def access_list(path: str) -> bytes:
    """Who may do what with the file. Empty where the file system keeps no such list."""
    size = ctypes.c_ulong()
    _security.GetFileSecurityW(path, _ACCESS_LIST, None, 0, ctypes.byref(size))
    descriptor = ctypes.create_string_buffer(size.value)
    _security.GetFileSecurityW(path, _ACCESS_LIST, descriptor, size, ctypes.byref(size))
    return descriptor.raw[_DESCRIPTOR_HEADER:]


def switch_colour_on(descriptor: int) -> bool:
    """False for a console that would print the codes themselves, and for `NUL`, which Python takes for a terminal."""
    handle = ctypes.c_void_p(msvcrt.get_osfhandle(descriptor))
    mode = ctypes.c_ulong()
    is_console = _kernel.GetConsoleMode(handle, ctypes.byref(mode))
    return bool(is_console and _kernel.SetConsoleMode(handle, mode.value | _PROCESSED_OUTPUT | _ESCAPE_CODES))
