"""Tallies what the files of each type show, and what is demanded of them."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from functools import cache

from ec_lint.config.glob_writing import escaped, glob_for
from ec_lint.config.resolver import CONFIG_NAME
from ec_lint.doctor.demands import WITH_BOM, Demand, demands_on
from ec_lint.files import reading
from ec_lint.files.surroundings import Surroundings
from ec_lint.git.attributes import Attributes
from ec_lint.infer.observing import observe
from ec_lint.kinds.kind import UNKNOWN
from ec_lint.kinds.naming import kind_of, origin_of
from ec_lint.run.git_facts import GitFacts
from ec_lint.run.rulebook import Rulebook

# Scanning is the costly part, and this many files show a group's indentation.
_SAMPLE = 150
# A folder holds data if it has this many types of no known language, and they are this share of its files.
_DATA_TYPES, _DATA_SHARE = 10, 0.8


class Group:
    """The files of one type, or of one folder of data."""

    def __init__(self) -> None:
        self.files = 0
        # For each property, how many files show each value.
        self.seen: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.demands: Counter[Demand] = Counter()

    def setting(self, key: str) -> str | None:
        """The value that a formatter's setting gives to every one of the files."""
        values = Counter[str]()
        for demand, files in self.demands.items():
            if demand.key == key and demand.is_setting:
                values[demand.value] += files
        return next((value for value, files in values.items() if files == self.files), None)

    def allowed(self, key: str, value: str) -> str:
        """`value` if no demand is against it; else what is demanded of most of the files; else `unset`."""
        demands = [demand for demand in self.demands if demand.key == key]
        choices = (value, *(demand.value for demand in demands if 2 * self.demands[demand] >= self.files))
        return next((one for one in choices if not any(demand.is_against(one) for demand in demands)), "unset")


class Survey:
    def __init__(self, rulebook: Rulebook, paths: list[str]) -> None:
        self.files = len(paths)
        # Both by their globs.
        self.types: defaultdict[str, Group] = defaultdict(Group)
        self.folders: defaultdict[str, Group] = defaultdict(Group)

        paths = sorted(path for path in paths if os.path.basename(path).isprintable())
        git = GitFacts(rulebook.options).attributes_by_path(paths)
        data = _data_files(paths)
        surroundings = Surroundings()
        pinned = _pinned_folders(paths, surroundings)
        members: defaultdict[Group, list[str]] = defaultdict(list)
        for path in dict.fromkeys([*paths, CONFIG_NAME]):
            folder, _, name = path.rpartition("/")
            group = self.types[glob_for(name)]
            group.files += 1
            pairs = {pair.key: pair for pair in rulebook.catalog.resolver.pairs_for(path)}
            group.demands.update(demands_on(rulebook.catalog, path, pairs, git.get(path), surroundings))
            if name != CONFIG_NAME:
                of_folder = pinned.get(folder) or (f"{escaped(folder)}/*" if path in data else None)
                members[self.folders[of_folder] if of_folder else group].append(path)
        self.types[CONFIG_NAME].demands[Demand("charset", "utf-8", "a config is plain UTF-8", WITH_BOM)] += 1
        for group, own in members.items():
            _look_at(group, own, git, rulebook.options.max_file_size)


def _pinned_folders(paths: list[str], surroundings: Surroundings) -> dict[str, str]:
    """The folders in which no fix is safe, not even of source code, each with a glob that covers it."""

    @cache
    def outermost(folder: str) -> str | None:
        if not folder or not folder.isprintable():
            return None
        origin = origin_of(f"{folder}/any.c", b"", surroundings)
        return outermost(folder.rpartition("/")[0]) or (folder if origin and origin.pinned else None)

    tops = {folder: top for folder in {path.rpartition("/")[0] for path in paths} if (top := outermost(folder))}
    # A name that pins its folder anywhere, such as `fixtures`, needs only one glob however often it occurs.
    nested = Counter(top.rpartition("/")[2] for top in set(tops.values()) if "/" in top)
    shared = {name for name, count in nested.items() if count > 1 and origin_of(f"{name}/any.c", b"", surroundings)}
    return {
        folder: f"**/{escaped(name)}/**" if "/" in top and name in shared else f"{escaped(top)}/**"
        for folder, top in tops.items()
        for name in [top.rpartition("/")[2]]
    }


def _data_files(paths: list[str]) -> set[str]:
    """Test fixtures, mostly: their folder says more about them than their names do."""
    by_folder: defaultdict[str, list[str]] = defaultdict(list)
    for path in paths:
        by_folder[path.rpartition("/")[0]].append(path)
    data: set[str] = set()
    for folder, own in by_folder.items():
        unknown = [path for path in own if kind_of(path) is UNKNOWN]
        # Files that share one extension are a type, though ec-lint does not know their language.
        is_mixed = len({glob_for(os.path.basename(path)) for path in unknown}) >= _DATA_TYPES
        if folder and folder.isprintable() and is_mixed and len(unknown) >= _DATA_SHARE * len(own):
            data.update(unknown)
    return data


def _look_at(group: Group, paths: list[str], git: dict[str, Attributes], largest: int) -> None:
    stride = -(-len(paths) // _SAMPLE)
    for index, path in enumerate(paths):
        content, _ = reading.read(path, largest)
        is_sampled = index % stride == 0 and not kind_of(path, content).dictates_indentation
        seen = observe(path, content, with_indentation=is_sampled)
        if path in git and git[path].checkout_ending == seen.get("end_of_line") == "crlf":
            seen["end_of_line"] = git[path].asked_ending or "lf"  # the CR is only this checkout's
        for key, value in seen.items():
            group.seen[key][value] += stride if key.startswith(("indent", "tab")) else 1
