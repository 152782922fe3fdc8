"""Keeps the cache's records on disk, in one file for each working directory. Any trouble only means an empty cache.

A file holds a checksum, the version of ec-lint, a head, and then each path with its record, all separated by NUL.
"""

from __future__ import annotations

import os
import sys
import time
from contextlib import suppress
from zlib import crc32

from ec_lint.run.outcome import Record

_ENDING = ".ec-lint-cache"
# They keep the folder out of git and out of backups.
_MARKS = {".gitignore": "*\n", "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n"}
_MOST_FILES = 100
_LONGEST_UNUSED = 60 * 24 * 3600  # seconds


def load(version: str) -> tuple[str, dict[str, Record]]:
    """If this working directory has no file, that of another with the same name serves, as CI may use another path."""
    with suppress(OSError, UnicodeError):
        path = _own_path()
        if not os.path.exists(path):
            start = os.path.basename(path).partition("-")[0]
            path = next((one for one in _newest_first() if os.path.basename(one).startswith(start)), path)
        with open(path, "rb") as file:
            checksum, _, body = file.read().partition(b"\0")
        if checksum == b"%d" % crc32(body) and body.startswith(f"{version}\0".encode()):
            with suppress(OSError):
                os.utime(path)
            fields = body.decode("utf-8", "surrogatepass").split("\0")
            records = zip(fields[3::5], fields[4::5], fields[5::5], fields[6::5], strict=False)
            return fields[1], dict(zip(fields[2::5], records, strict=False))
    return "", {}


def store(version: str, head: str, records: dict[str, Record]) -> None:
    """Of two runs at once, the later one wins whole."""
    fields = (field for path, record in records.items() for field in (path, *record))
    body = "\0".join([version, head, *fields]).encode("utf-8", "surrogatepass")
    path = _own_path()
    temporary = f"{path}.{os.urandom(4).hex()}{_ENDING}"
    with suppress(OSError):
        _make_folder()
        try:
            with open(temporary, "xb") as file:
                file.writelines([b"%d\0" % crc32(body), body])
            os.replace(temporary, path)
        finally:
            with suppress(OSError):
                os.unlink(temporary)
        for rank, other in enumerate(_newest_first()):
            if rank >= _MOST_FILES or time.time() - os.path.getmtime(other) > _LONGEST_UNUSED:
                os.unlink(other)


def _make_folder() -> None:
    """One that was there already is not ours to mark."""
    if not os.path.isdir(folder := _folder()):
        os.makedirs(folder, 0o700, exist_ok=True)
        for name, text in _MARKS.items():
            with open(os.path.join(folder, name), "w", encoding="ascii") as file:
                file.write(text)


def _folder() -> str:
    if given := os.environ.get("EC_LINT_CACHE_DIR"):
        return os.path.expanduser(given)
    variable, usual = {
        "win32": ("LOCALAPPDATA", "~/AppData/Local"),
        "darwin": ("XDG_CACHE_HOME", "~/Library/Caches"),
    }.get(sys.platform, ("XDG_CACHE_HOME", "~/.cache"))
    for base in (os.environ.get(variable, ""), os.path.expanduser(usual)):
        if os.path.isabs(base):  # a relative one would lie in the checkout
            return os.path.join(base, "ec-lint")
    return os.path.join(os.devnull, "ec-lint")


def _own_path() -> str:
    here = os.fsencode(os.getcwd())
    return os.path.join(_folder(), f"{crc32(os.path.basename(here)):08x}-{crc32(here):08x}{_ENDING}")


def _newest_first() -> list[str]:
    """Only our own, since the folder may be shared."""
    paths = [os.path.join(_folder(), name) for name in os.listdir(_folder()) if name.endswith(_ENDING)]
    return sorted(paths, key=os.path.getmtime, reverse=True)
