"""The paths that Windows takes only in its literal form, which starts with `\\\\?\\`."""

from __future__ import annotations

import ntpath

_LITERAL, _LITERAL_SHARE, _DEVICE = "\\\\?\\", "\\\\?\\UNC\\", "\\\\.\\"
_LONGEST_PATH = 247  # of a folder; a file's may be 12 longer
_RESERVED = frozenset(
    {"CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"}
    | {port + digit for port in ("COM", "LPT") for digit in "123456789¹²³"}
)


def literal(path: str, here: str) -> str:
    """The form in which Windows takes a path as it stands, if it would refuse or misread the usual one.

    Git and WSL make such files: `aux.c`, which is otherwise a device, and `a.`, which is otherwise `a`.
    """
    if path.startswith((_LITERAL, _DEVICE)):
        return path
    # `abspath` would do the very misreading.
    full = ntpath.normpath(ntpath.join(here, path))
    if not ntpath.isabs(full) or (len(full) <= _LONGEST_PATH and not any(map(is_misread, full.split("\\")))):
        return path
    return _LITERAL_SHARE + full[2:] if full.startswith("\\\\") else _LITERAL + full


def usual(path: str) -> str:
    """Takes off what `literal` puts on."""
    if path.upper().startswith(_LITERAL_SHARE):
        return "\\\\" + path[len(_LITERAL_SHARE) :]
    return path[len(_LITERAL) :] if path.startswith(_LITERAL) and path[5:6] == ":" else path


def is_misread(name: str) -> bool:
    return name.endswith((".", " ")) or name.partition(".")[0].rstrip(" ").upper() in _RESERVED
