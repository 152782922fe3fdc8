"""Finds the types of file whose authors do not indent by depth, for which `init` switches that check off."""

from __future__ import annotations

from collections import Counter

from ec_lint.config.glob_writing import glob_for
from ec_lint.infer.sections import Addition, Scope
from ec_lint.model import INDENT_SIZE
from ec_lint.run.outcome import Outcome

WITHOUT_DEPTH = ("ec_lint_check_depth", "false")
# Fewer files than this, or a smaller share of their type, are slips.
_SEVERAL, _NOTABLE_SHARE = 5, 0.2


def misindented(outcome: Outcome) -> set[str]:
    results = (result for result in outcome.results if not result.held_as)
    return {result.path for result in results if any(finding.rule == INDENT_SIZE for finding in result.findings)}


def sections_without_depth(with_depth: Outcome, without: Outcome) -> list[tuple[Addition, Scope]]:
    files = Counter(map(_type_of, with_depth.checked))
    spared = Counter(map(_type_of, misindented(with_depth) - misindented(without)))
    globs = [glob for glob, count in spared.items() if count >= max(_SEVERAL, _NOTABLE_SHARE * files[glob])]
    addition = Addition("", "Many of these files do not indent each block by one level.", (WITHOUT_DEPTH,))
    return [(addition, Scope("", glob)) for glob in globs]


def _type_of(path: str) -> str:
    return glob_for(path.rpartition("/")[2])
