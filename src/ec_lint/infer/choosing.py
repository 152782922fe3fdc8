"""Chooses the properties of the `[*]` section, and those in which a type of file differs from it."""

from __future__ import annotations

import math
from collections import Counter, defaultdict

from ec_lint.config.values import GAPS, PLACING
from ec_lint.infer.survey import Group

Properties = dict[str, str]

_FORMATTERS_KEYS = (*(key for keys in PLACING.values() for key in keys), *GAPS)
# In the order of writing. The style comes before the widths, which depend on it.
KEYS = (
    *("charset", "end_of_line", "insert_final_newline", "trim_trailing_whitespace"),
    *("indent_style", "indent_size", "tab_width", "max_line_length"),
    *("ec_lint_max_blank_lines", "ec_lint_trim_final_newlines", "ec_lint_preserve_space"),
    *_FORMATTERS_KEYS,
)
OFF = ("unset", "false")
_USUAL = {"charset": "utf-8", "end_of_line": "lf", "insert_final_newline": "true", "trim_trailing_whitespace": "true"}
_CLEAR_MAJORITY = 0.7
# A type that is split has a check switched off only if this many files, and this share of its own, would fail.
_SEVERAL, _NOTABLE_SHARE = 5, 0.2


class Difference:
    def __init__(self) -> None:
        self.properties: Properties = {}
        # About how many files would fail without it.
        self.spared = 0
        # Whether git, a formatter or the format itself calls for it.
        self.is_required = False


def general_properties(types: list[Group]) -> Properties:
    general: Properties = {}
    for key in KEYS:
        settings = {group.setting(key) for group in types}
        if len(settings) == 1 and None not in settings:
            value = settings.pop()
        else:
            value = _by_vote(types, key) if _shows_in_files(key, general) else None
        if value and not _is_off(key, value):
            general[key] = value
    return general


def difference_of(group: Group, inherited: Properties) -> Difference:
    difference = Difference()
    for key in KEYS:
        before = inherited.get(key, "unset")
        value, spared = before, 0
        if setting := group.setting(key):
            value = setting
        elif _shows_in_files(key, inherited | difference.properties):
            value, spared = _as_seen(group, key, before)
        if key == "indent_size" and difference.properties.get("indent_style") == "unset" and group.seen[key]:
            value = "unset"  # with tabs and spaces mixed there is no one size
        value = group.allowed(key, value)
        if value != before and not (_is_off(key, value) and _is_off(key, before)):
            difference.properties[key] = value
            difference.spared = max(difference.spared, spared)
            difference.is_required |= bool(setting) or group.allowed(key, before) != before
    return difference


def _is_off(key: str, value: str) -> bool:
    """A formatter's `false` is enforced like its `true`."""
    return value == "unset" if key in _FORMATTERS_KEYS else value in OFF


def off(key: str) -> str:
    # `insert_final_newline = false` would forbid the newline.
    return "false" if key == "trim_trailing_whitespace" else "unset"


def _shows_in_files(key: str, chosen: Properties) -> bool:
    """Files show a size under spaces, and under tabs at most how wide a tab is."""
    if key == "indent_size":
        return chosen.get("indent_style") == "space"
    if key == "tab_width":
        return chosen.get("indent_style") == "tab" and "indent_size" not in chosen
    return key == "indent_style" or key in _USUAL


def _by_vote(types: list[Group], key: str) -> str | None:
    votes: defaultdict[str, float] = defaultdict(float)
    for group in types:
        setting = group.setting(key)
        seen = Counter({setting: group.files}) if setting else group.seen[key]
        # The main language sets the indentation. For the rest, a heap of generated files must not outvote all others.
        weight = 1 / math.sqrt(seen.total() or 1) if key in _USUAL else 1
        for value, files in seen.items():
            if key in _USUAL or value != "unset":
                votes[value] += files * weight
    return max(sorted(votes), key=lambda value: (votes[value], value == _USUAL.get(key)), default=_USUAL.get(key))


def _as_seen(group: Group, key: str, inherited: str) -> tuple[str, int]:
    """The value that fits the group's files, and how many of them do not fit the inherited one."""
    seen = group.seen[key]
    files = seen.total()
    failing = files - seen[inherited]
    if not failing or (key in _USUAL and inherited in OFF):
        return inherited, 0
    value, most = seen.most_common(1)[0]
    if value != inherited and most >= _CLEAR_MAJORITY * files:
        return value, failing
    if 2 * failing > files or (failing >= _SEVERAL and failing > _NOTABLE_SHARE * files):
        return off(key), failing
    return inherited, 0
