"""The sections that give a formatter's files its values, so that neither tool undoes the other.

Some formatters read `.editorconfig`. For those, a new config must also give what the old one gave.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from ec_lint.config import values
from ec_lint.config.glob_writing import escaped
from ec_lint.config.resolver import CONFIG_NAME, with_derived
from ec_lint.doctor.demands import Demand, settings_that_show
from ec_lint.formatters.finding import has_name
from ec_lint.formatters.formatter import LENGTH
from ec_lint.formatters.use import DEFAULT, WRITTEN, Use
from ec_lint.infer.sections import Addition, File, Scope
from ec_lint.kinds.naming import kind_of
from ec_lint.model import INDENT_STYLE, MAX_LINE_LENGTH

_IGNORE = "ec_lint_ignore"


def formatter_sections(files: list[tuple[File, File]]) -> Iterator[tuple[Addition, Scope]]:
    """Takes each file under the old configs and under the new."""
    by_type: defaultdict[str, list[File]] = defaultdict(list)
    additions: dict[File, list[Addition]] = {}
    for old, new in files:
        by_type[new.type].append(new)
        additions[new] = _additions(old, new)
    for own in by_type.values():
        for addition in dict.fromkeys(one for file in own for one in additions[file]):
            needing = {file for file in own if addition in additions[file]}
            minding = {file for file in own if file not in needing and _minds(file, addition)}
            within = [
                file for file in own if (file in needing or file in minding) and addition.config in file.folders()
            ]
            yield from ((addition, scope) for scope in _covering(addition.config, within, needing))


def _additions(old: File, new: File) -> list[Addition]:
    if not (use := old.formatter):
        return []
    if use.skipped_by == CONFIG_NAME and (off := use.formatter.off) and off[0] not in new.pairs:
        return [Addition(new.config_for(off[0]), f"{use.formatter.title} skips these files.", ((off[0], str(off[1])),))]
    if use.skipped_by:
        return []
    by_config: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
    for key, value in _lacking(use, new).items():
        by_config[new.config_for(key)].append((key, value))
    reason = f"{use.formatter.title} formats these files."
    return [Addition(config, reason, tuple(pairs)) for config, pairs in by_config.items()]


def _lacking(use: Use, file: File) -> dict[str, str]:
    kind = kind_of(file.path)
    given = with_derived({key: pair.value for key, pair in file.written.items() if pair.value != "unset"})
    # What the formatter would make of the new configs.
    taken = {key: one.value for key, one in use.under(given).settings().items()}
    wanted = {one.key: one for one in settings_that_show(use, kind) if one.value}
    lacking = {}
    for key, setting in wanted.items():
        value = setting.value or ""
        is_misread = setting.source != WRITTEN and taken.get(key) != value
        is_against = key in given and Demand(
            key, value, "", is_least=(key, setting.source) == (LENGTH, DEFAULT)
        ).is_against(given[key])
        is_moot = key == "indent_style" and kind.forbids_tabs
        if (is_misread or is_against) and not is_moot and not values.expectation(key, value):
            lacking[key] = value
    if "indent_size" in lacking and "tab_width" in file.pairs and "tab_width" not in wanted:
        lacking["tab_width"] = lacking["indent_size"]
    given |= lacking
    is_left_to_it = {
        MAX_LINE_LENGTH: use.formatter.wraps and values.number(given.get(LENGTH)),
        INDENT_STYLE: given.get("indent_style") == "tab" and has_name(use.formatter.spaces_in, file.name),
    }
    ignored = [rule for rule in values.items(given.get(_IGNORE, "")) if rule not in values.NO_CHECK]
    if (
        rules := [rule for rule, is_left in is_left_to_it.items() if is_left and rule not in ignored]
    ) and "all" not in ignored:
        lacking[_IGNORE] = ", ".join(ignored + rules)
    return lacking


def _minds(file: File, addition: Addition) -> bool:
    """Whether the section would change something for a file that does not need it."""
    if file.formatter and not file.is_formatted and not file.pairs.get(_IGNORE):
        return False
    return any(key not in file.written or file.written[key].value != value for key, value in addition.pairs)


def _covering(top: str, files: list[File], needing: set[File]) -> Iterator[Scope]:
    """The widest scopes that hold the files which need a section, and none of the others."""
    pending = [(top, files)]
    while pending:
        folder, own = pending.pop()
        if needing.issuperset(own):
            yield Scope(folder, own[0].type)
            continue
        below: defaultdict[str, list[File]] = defaultdict(list)
        for file in own:
            below[next((one for one in file.folders() if len(one) > len(folder)), folder)].append(file)
        here = below.pop(folder, [])
        names = (
            [here[0].type]
            if here and needing.issuperset(here)
            else [escaped(one.name) for one in here if one in needing]
        )
        yield from (Scope(folder, name, is_deep=False) for name in names)
        pending += [(inner, own) for inner, own in below.items() if not needing.isdisjoint(own)]
