"""Black says what it skips with regular expressions."""

from __future__ import annotations

import re
from contextlib import suppress

from ec_lint.formatters.project import relative, strings
from ec_lint.formatters.use import Use

_EXCLUDING = ("exclude", "extend-exclude", "extend_exclude", "force-exclude", "force_exclude")


def read(use: Use) -> None:
    if not (config := use.config):
        return
    use.take(config)
    for pattern in (one for key in _EXCLUDING for one in strings(config.get(key))):
        with suppress(re.error):
            if re.search(pattern, f"/{relative(use.path, config.folder)}", re.VERBOSE if "\n" in pattern else 0):
                use.skipped_by = config.path
