"""conflict: a pair that contradicts what else is required of a file that exists."""

from __future__ import annotations

import os

from ec_lint.config.catalog import Catalog
from ec_lint.config.parser import Mistake, Pair
from ec_lint.doctor.demands import Demand, attributes_by_path, demands_on
from ec_lint.model import counted
from ec_lint.run.options import Outcome
from ec_lint.syntax.languages import language_of

_MOST_GLOBS_NAMED = 6


def find(catalog: Catalog, paths: list[str], outcome: Outcome) -> dict[str, list[Mistake]]:
    """By the path of the config."""
    git = attributes_by_path(paths, outcome)
    contradicted: dict[Pair, dict[Demand, list[str]]] = {}
    for path in paths:
        if path in git and git[path].skip_reason:
            continue
        own = {pair.key: pair for pair in catalog.resolver.pairs_for(path)}
        for demand in demands_on(catalog, path, own, git.get(path)):
            if demand.key in own and demand.is_against(own[demand.key].value):
                contradicted.setdefault(own[demand.key], {}).setdefault(demand, []).append(path)
    outcome.warnings |= catalog.formatters.warnings
    found: dict[str, list[Mistake]] = {}
    for pair, demands in contradicted.items():
        message = "; also, ".join(_message(pair, demand, files) for demand, files in demands.items())
        found.setdefault(pair.path, []).append(Mistake(pair.line, "conflict", message))
    return found


def _message(pair: Pair, demand: Demand, files: list[str]) -> str:
    which = min(files) + (f" and {counted(len(files) - 1, 'other file')}" if files[1:] else "")
    globs = sorted({glob_for(os.path.basename(path)) for path in files})
    header = f"[{globs[0]}]" if len(globs) == 1 else "[{" + ",".join(globs) + "}]"
    where = f" under {header}" if header != pair.origin and len(globs) <= _MOST_GLOBS_NAMED else ""
    return f"this applies to {which}, but {demand.reason}; write `{demand.key} = {demand.value}`{where}"


def glob_for(name: str) -> str:
    """The glob that a person would write for files like this one."""
    stem, _, extension = name.rpartition(".")
    is_known_by_name = not stem or language_of(name) is not language_of(f"x.{extension}")
    plain = "".join(
        f"\\{char}" if char in "\\*?[]{},#; " else char for char in (name if is_known_by_name else extension)
    )
    return plain if is_known_by_name else f"*.{plain}"
