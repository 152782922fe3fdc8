"""Names the programs that ec-lint starts, so that nothing in the checked folder can stand in for one."""

from __future__ import annotations

import os
import sys
from functools import cache

from ec_lint.files.paths import real


@cache
def find(name: str) -> str | None:
    """The program's absolute path, from `PATH` alone.

    Given a bare name, Windows tries the working directory first, and so does `shutil.which`.
    """
    # A batch file will not do: cmd.exe would read the names of checked files as commands.
    file = f"{name}.exe" if os.name == "nt" else name
    for entry in os.get_exec_path():
        folder = entry.strip('"') if os.name == "nt" else entry
        program = os.path.join(folder, file)
        if _is_rooted(folder) and os.path.isfile(program) and os.access(program, os.X_OK) and not _is_here(folder):
            return program
    return None


def _is_rooted(folder: str) -> bool:
    # Before Python 3.13, `isabs` lets `\tools` pass, which depends on the current drive.
    return os.path.isabs(folder) and (os.name != "nt" or bool(os.path.splitdrive(folder)[0]))


def _is_here(folder: str) -> bool:
    return os.path.normcase(real(folder)) == os.path.normcase(real("."))


def python(code: str) -> list[str]:
    """The command that runs `code`, which must itself take the working directory off `sys.path` for Python 3.10.

    That is too late for Python 3.13, which imports `linecache` before it runs the first line.
    """
    return [sys.executable, *["-P"] * (sys.version_info >= (3, 11)), "-c", code]
