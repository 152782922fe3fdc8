"""Writes the config: one `[*]` section, and exceptions only where a type really differs."""

from __future__ import annotations

from collections import Counter

from ec_lint.infer.survey import FileType

_ORDER = (
    *("charset", "end_of_line", "insert_final_newline", "trim_trailing_whitespace"),
    *("indent_style", "indent_size", "tab_width", "max_line_length"),
    *("ec_lint_max_blank_lines", "ec_lint_trim_final_newlines", "ec_lint_preserve_space"),
)
_WITHOUT_EVIDENCE = {
    "charset": "utf-8",
    "end_of_line": "lf",
    "insert_final_newline": "true",
    "trim_trailing_whitespace": "true",
}
_CLEAR_MAJORITY = 0.7
# A type that is split gets an exception only if this many files, and this share of its own, would fail.
_SEVERAL, _NOTABLE_SHARE = 5, 0.15
# An exception that spares fewer than this share of all files is not worth its lines.
_WORTH_A_LINE = 0.001
_MOST_LINES = 38
_LONGEST_HEADER = 100

Properties = dict[str, str]


def draft(types: dict[str, FileType]) -> str:
    general = _general(list(types.values()))
    total = sum(kind.files for kind in types.values())
    # For each set of properties, the globs that need it, how many files it spares, and whether it is demanded.
    groups: dict[tuple[tuple[str, str], ...], tuple[list[str], int, bool]] = {}
    for glob, kind in sorted(types.items(), key=lambda item: (-item[1].files, item[0])):
        properties, spared, is_demanded = _exception(kind, general)
        key = tuple(sorted(properties.items(), key=lambda item: _ORDER.index(item[0])))
        globs, so_far, was_demanded = groups.get(key, ([], 0, False))
        fits = len(_header([*globs, glob])) <= _LONGEST_HEADER
        if key and (is_demanded or (fits and spared >= total * _WORTH_A_LINE)):
            groups[key] = ([*globs, glob], so_far + spared, was_demanded or is_demanded)

    lines = ["root = true", "", "[*]", *(f"{key} = {general[key]}" for key in _ORDER if key in general)]
    room = _MOST_LINES - len(lines)
    sections = []
    for key, (globs, _, is_demanded) in sorted(groups.items(), key=lambda item: (not item[1][2], -item[1][1])):
        if is_demanded or len(key) + 2 <= room:
            room -= len(key) + 2
            sections.append((globs, key))
    # Whole names come last, so that CMakeLists.txt outranks *.txt.
    for globs, key in sorted(sections, key=lambda section: any(not glob.startswith("*") for glob in section[0])):
        lines += ["", _header(globs), *(f"{name} = {value}" for name, value in key)]
    return "\n".join(lines) + "\n"


def _demanded(kind: FileType, key: str) -> str | None:
    """The value that a formatter's setting gives to every file of the type."""
    values = Counter[str]()
    for demand, files in kind.demands.items():
        if demand.key == key and demand.is_setting:
            values[demand.value] += files
    return next((value for value, files in values.items() if files == kind.files), None)


def _general(types: list[FileType]) -> Properties:
    general: Properties = {}
    for key in _ORDER:
        votes = Counter[str]()
        for kind in types:
            if value := _demanded(kind, key):
                votes[value] += kind.files
            elif _is_observed(key, general.get("indent_style")):
                votes.update(kind.seen[key])
            else:
                votes["unset"] += kind.files
        if key.startswith("indent_") and len(votes) > 1 and _is_observed(key, general.get("indent_style")):
            del votes["unset"]
        value = max(sorted(votes), key=lambda value: (votes[value], value == _WITHOUT_EVIDENCE.get(key)), default=None)
        value = value or _WITHOUT_EVIDENCE.get(key, "unset")
        if value not in ("unset", "false"):
            general[key] = value
    return general


def _is_observed(key: str, style: str | None) -> bool:
    """Files show a size under spaces, and under tabs at most how wide a tab is."""
    return (
        key in _WITHOUT_EVIDENCE
        or key == "indent_style"
        or key == {"space": "indent_size", "tab": "tab_width"}.get(style or "")
    )


def _exception(kind: FileType, general: Properties) -> tuple[Properties, int, bool]:
    """The properties in which a type differs, how many files they spare, and whether any is demanded."""
    own: Properties = {}
    spared, is_demanded = 0, False
    for key in _ORDER:
        inherited = general.get(key, "unset")
        value = _demanded(kind, key) or inherited
        is_demanded |= value != inherited
        if not _demanded(kind, key) and _is_observed(key, own.get("indent_style", general.get("indent_style"))):
            value, files = _observed(kind.seen[key], inherited)
            value = "false" if (key, value) == ("trim_trailing_whitespace", "unset") else value
            spared = max(spared, files)
        if against := [demand for demand in kind.demands if demand.key == key and demand.is_against(value)]:
            is_agreed = not any(demand.key == key and demand.is_against(against[0].value) for demand in kind.demands)
            value = against[0].value if is_agreed and kind.demands[against[0]] * 2 >= kind.files else "unset"
            is_demanded = True
        if value != inherited and (key in general or value not in ("unset", "false")):
            own[key] = value
    if own.get("indent_style") == "unset" and "indent_size" in general and kind.seen["indent_size"]:
        own["indent_size"] = "unset"
    return own, spared, is_demanded


def _observed(seen: Counter[str], inherited: str) -> tuple[str, int]:
    """The value for a type, and how many of its files would fail under the inherited one."""
    files = seen.total()
    failing = files - seen[inherited]
    if not failing:
        return inherited, 0
    value, most = seen.most_common(1)[0]
    if value != inherited and most >= _CLEAR_MAJORITY * files:
        return value, failing
    if 2 * failing > files or (failing >= _SEVERAL and failing > _NOTABLE_SHARE * files):
        return "unset", failing
    return inherited, 0


def _header(globs: list[str]) -> str:
    if len(globs) == 1:
        return f"[{globs[0]}]"
    if all(glob.startswith("*.") for glob in globs):
        return "[*.{" + ",".join(sorted(glob[2:] for glob in globs)) + "}]"
    return "[{" + ",".join(sorted(globs)) + "}]"
