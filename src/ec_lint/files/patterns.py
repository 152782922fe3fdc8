"""Patterns in the syntax of `.gitignore`, from such a file or from `--exclude`."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from ec_lint.files import paths
from ec_lint.model import EcLintError


class Patterns:
    def __init__(self, lines: Iterable[str], ignores_case: bool) -> None:
        from pathspec import GitIgnoreSpec  # late: it takes 40 ms to load, and most runs have no patterns

        self._ignores_case = ignores_case
        self._spec = GitIgnoreSpec.from_lines(map(str.lower, lines) if ignores_case else lines, backend="simple")

    def verdict(self, path: str) -> bool | None:
        """True if the path is ruled out, False if it is brought back, and None if no pattern matches."""
        return self._spec.check_file(path.lower() if self._ignores_case else path).include


def is_valid(pattern: str, ignores_case: bool) -> bool:
    try:
        Patterns([pattern], ignores_case)
    except (ValueError, re.error):
        return False
    return True


def typed(patterns: list[str]) -> Patterns:
    """Those of `--exclude`, which may be written as the shell completes a path."""
    ignores_case = paths.ignores_case(os.curdir)
    lines = [_as_line(pattern) for pattern in patterns]
    for pattern, line in zip(patterns, lines, strict=True):
        if not is_valid(line, ignores_case):
            raise EcLintError(f"--exclude {pattern}: not a valid pattern; write it as in a .gitignore file")
    return Patterns(lines, ignores_case)


def _as_line(pattern: str) -> str:
    negation = "!" * pattern.startswith("!")
    body = paths.slashed(pattern.removeprefix("!"))
    if os.path.splitdrive(body)[0]:
        return f"{negation}/{paths.shown(body)}"
    return negation + (body[1:] if body.startswith("./") else body)
