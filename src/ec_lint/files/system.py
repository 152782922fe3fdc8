"""The calls on files that need more care on Windows. Elsewhere they are the system's own."""

from __future__ import annotations

import os
import sys

__all__ = ["exists", "is_folder", "is_link", "lstat", "native", "open", "rename", "unlink", "usual"]

if sys.platform == "win32":
    from ec_lint.files.windows.calls import can_stand_in as can_stand_in
    from ec_lint.files.windows.calls import exists, is_folder, is_link, lstat, native, open, rename, unlink
    from ec_lint.files.windows.names import usual
else:
    from os import lstat, open, unlink

    exists, is_link, rename = os.path.lexists, os.path.islink, os.replace

    def native(path: str) -> str:
        return path

    usual = native

    def is_folder(entry: os.DirEntry[str]) -> bool:
        return entry.is_dir(follow_symlinks=False)
