"""Tallies what the files of each type show, and what is demanded of them."""

from __future__ import annotations

import os
from collections import Counter, defaultdict

from ec_lint.doctor.conflicts import glob_for
from ec_lint.doctor.demands import Demand, attributes_by_path, demands_on
from ec_lint.files import reading
from ec_lint.infer.observing import observe
from ec_lint.run.checker import Checker
from ec_lint.run.options import Outcome

# Scanning is the costly part, and this many files settle a type's indentation.
_SAMPLE = 150


class FileType:
    def __init__(self) -> None:
        self.files = 0
        # For each property, how many files show each value.
        self.seen: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.demands: Counter[Demand] = Counter()


def survey(checker: Checker, paths: list[str], outcome: Outcome) -> dict[str, FileType]:
    """By the glob for each type."""
    git = attributes_by_path(paths, outcome)
    by_glob: defaultdict[str, list[str]] = defaultdict(list)
    for path in sorted(paths):
        if os.path.basename(path).isprintable():
            by_glob[glob_for(os.path.basename(path))].append(path)
    types = {}
    for glob, own in by_glob.items():
        kind = types[glob] = FileType()
        kind.files = len(own)
        stride = -(-len(own) // _SAMPLE)
        for index, path in enumerate(own):
            size = reading.size_of(path)
            data = reading.read(path, size, only_start=size > checker.options.max_file_size)
            seen = observe(os.path.basename(path), data, with_indentation=index % stride == 0)
            if path in git and git[path].checkout_ending == seen.get("end_of_line") == "crlf":
                seen["end_of_line"] = git[path].asked_ending or "lf"  # the CR is only this checkout's
            for key, value in seen.items():
                kind.seen[key][value] += stride if key.startswith(("indent", "tab")) else 1
            pairs = {pair.key: pair for pair in checker.catalog.resolver.pairs_for(path)}
            kind.demands.update(demands_on(checker.catalog, path, pairs, git.get(path)))
    outcome.warnings |= checker.catalog.formatters.warnings
    return types
