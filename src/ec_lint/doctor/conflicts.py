"""conflict: a pair that contradicts what else is required of a file that exists."""

from __future__ import annotations

import os
from collections import Counter

from ec_lint.config.catalog import Catalog
from ec_lint.config.glob_writing import escaped, glob_for, header_for
from ec_lint.config.parser import Mistake, Pair
from ec_lint.doctor.demands import Demand, demands_on
from ec_lint.files.surroundings import Surroundings
from ec_lint.model import counted
from ec_lint.run.git_facts import GitFacts

_MOST_GLOBS_NAMED = 6


def find(catalog: Catalog, paths: list[str], facts: GitFacts) -> dict[str, list[Mistake]]:
    """By the path of the config."""
    git = facts.attributes_by_path(paths)
    surroundings = Surroundings()
    contradicted: dict[Pair, dict[Demand, list[str]]] = {}
    # For each type of file, how many there are, and how many of them each demand is made of.
    of_type = Counter[str]()
    demanded = Counter[tuple[str, Demand]]()
    for path in paths:
        if path in git and git[path].skip_reason:
            continue
        own = {pair.key: pair for pair in catalog.resolver.pairs_for(path)}
        glob = glob_for(os.path.basename(path))
        of_type[glob] += 1
        for demand in demands_on(catalog, path, own, git.get(path), surroundings):
            demanded[glob, demand] += 1
            if demand.key in own and _contradicts(own[demand.key], demand):
                contradicted.setdefault(own[demand.key], {}).setdefault(demand, []).append(path)
    of_whole_types = {(glob, demand) for (glob, demand), files in demanded.items() if files == of_type[glob]}
    found: dict[str, list[Mistake]] = {}
    for pair, demands in contradicted.items():
        message = "; also, ".join(_message(pair, demand, files, of_whole_types) for demand, files in demands.items())
        found.setdefault(pair.path, []).append(Mistake(pair.line, "conflict", message))
    return found


def _contradicts(pair: Pair, demand: Demand) -> bool:
    is_for_one_kind = pair.origin[1:-1].rpartition("/")[2].strip("*.") != ""
    return demand.is_against(pair.value) and not (demand.is_general and is_for_one_kind)


def _message(pair: Pair, demand: Demand, files: list[str], of_whole_types: set[tuple[str, Demand]]) -> str:
    which = min(files) + (f" and {counted(len(files) - 1, 'other file')}" if files[1:] else "")
    globs = {glob_for(os.path.basename(path)) for path in files}
    if not all((glob, demand) in of_whole_types for glob in globs):
        # A section for the type would be wrong for its other files.
        ways = (os.path.relpath(path, os.path.dirname(pair.path)).replace(os.sep, "/") for path in files)
        globs = {escaped(way) for way in ways}
    header = header_for(globs)
    where = "" if header == pair.origin else f" under {header}"
    if len(globs) > _MOST_GLOBS_NAMED:
        where = " for them"
    return f"this applies to {which}, but {demand.reason}; write `{demand.key} = {demand.value}`{where}"
