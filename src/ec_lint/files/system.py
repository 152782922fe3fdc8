"""The calls on files that need more care on Windows. Elsewhere they are the system's own."""

from __future__ import annotations

import os
import sys

__all__ = ["lstat", "native", "open", "rename", "usual"]

if sys.platform == "win32":
    from ec_lint.files.windows import lstat, native, open, rename, usual
else:
    from os import lstat, open

    rename = os.replace

    def native(path: str) -> str:
        return path

    def usual(path: str) -> str:
        return path
