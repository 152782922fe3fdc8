"""How git spells a name, which is not always as the disk or the shell does."""

from __future__ import annotations

import os
import sys

IS_GIT_FOR_WINDOWS = os.name == "nt"
_ESCAPE = 0xDC00  # what `surrogateescape` adds to a byte
# Where a name in the index is not UTF-8, Git for Windows writes a stray byte as its Latin-1 letter, or else in hex.
_STRAY_BYTES = {_ESCAPE + byte: chr(byte) if byte >= 0xA0 else f"{byte:x}" for byte in range(0x80, 0x100)}


def decoded(output: bytes) -> str:
    """On Windows `os.fsdecode` would raise for a stray byte."""
    return output.decode(sys.getfilesystemencoding(), "surrogateescape")


def encoded(name: str) -> bytes:
    return name.encode(sys.getfilesystemencoding(), "surrogateescape")


def fields_of(output: bytes) -> list[str]:
    return decoded(output).split("\0")[:-1]


def nul_separated(names: list[str]) -> bytes:
    return encoded("".join(f"{name}\0" for name in names))


def checked_out(names: list[str]) -> list[str]:
    """The names that git gives these files on disk."""
    return [name if name.isascii() else name.translate(_STRAY_BYTES) for name in names] if IS_GIT_FOR_WINDOWS else names


def composed(name: str) -> str:
    """With `é` as one character, where a shell on macOS may give an `e` and an accent."""
    import unicodedata  # late: few names go beyond ASCII

    return unicodedata.normalize("NFC", name)
