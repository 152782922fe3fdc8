"""Traces many findings back to the settings that ask for them, since one wrong section can account for thousands."""

from __future__ import annotations

from collections import Counter, defaultdict

from ec_lint import model
from ec_lint.config.parser import Pair
from ec_lint.files.paths import shown
from ec_lint.results import Hotspot
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import Rulebook

_MOST_HOTSPOTS = 5
# The first of these that a file has is the one that the rule goes by.
_KEYS = {
    model.CHARSET: ("charset",),
    model.END_OF_LINE: ("end_of_line",),
    model.INDENT_STYLE: ("indent_style",),
    model.INDENT_SIZE: ("indent_size", "tab_width", "indent_style"),
    model.TRAILING_WHITESPACE: ("trim_trailing_whitespace",),
    model.FINAL_NEWLINE: ("insert_final_newline",),
    model.MAX_LINE_LENGTH: ("max_line_length",),
    model.BLANK_LINES: ("ec_lint_max_blank_lines", "ec_lint_trim_final_newlines"),
}
_MOSTLY = 0.8


def hotspots_of(outcome: Outcome, rulebook: Rulebook) -> list[Hotspot]:
    """The largest groups of findings that share a rule, a type of file and a setting."""
    by_type: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for result in outcome.results:
        for (rule, _), count in result.tally().items():
            by_type[rule, _type_of(result.path)][result.path] += count
    groups: defaultdict[tuple[str, str, Pair | None], Counter[str]] = defaultdict(Counter)
    # Looking a setting up costs about as much as checking the file did, so the small groups are spared it.
    for rule, glob in sorted(by_type, key=lambda key: (-by_type[key].total(), key))[:_MOST_HOTSPOTS]:
        for path, count in by_type[rule, glob].items():
            pairs = {pair.key: pair for pair in rulebook.catalog.pairs(path)}
            groups[rule, glob, next((pairs[key] for key in _KEYS[rule] if key in pairs), None)][path] = count
    hotspots = []
    all_paths = "/" + "\0/".join(outcome.checked) + "\0"
    for (rule, glob, pair), files in sorted(groups.items(), key=lambda group: -group[1].total())[:_MOST_HOTSPOTS]:
        ending = f"{glob[1:]}\0" if glob.startswith("*.") else f"/{glob}\0"
        of_type = all_paths.count(ending)
        setting = f"{shown(pair.path)}:{pair.line} {pair.origin} {pair.key} = {pair.value}" if pair else ""
        worst = files.most_common(1)[0][0]
        hotspots.append(Hotspot(rule, files.total(), glob, len(files), of_type, _place_of_most(files), worst, setting))
    return hotspots


def _type_of(path: str) -> str:
    name = path.rpartition("/")[2]
    stem, _, extension = name.rpartition(".")
    return f"*.{extension}" if stem else name


def _place_of_most(files: Counter[str]) -> str:
    """The deepest folder, or the file, that holds most of the findings. Empty if they are spread out."""
    place, enough = "", _MOSTLY * files.total()
    while True:
        below: Counter[str] = Counter()
        for path, count in files.items():
            if path.startswith(place):
                part, slash, _ = path[len(place) :].partition("/")
                below[place + part + slash] += count
        deeper, count = below.most_common(1)[0]
        if count < enough:
            return place
        if not deeper.endswith("/"):
            return deeper
        place = deeper
