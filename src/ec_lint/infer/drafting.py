"""Writes the config: one `[*]` section, and as many of the exceptions as earn their lines."""

from __future__ import annotations

from ec_lint.config.glob_writing import header_for
from ec_lint.infer.choosing import OFF, Difference, Properties, difference_of, general_properties, off
from ec_lint.infer.survey import Group, Survey
from ec_lint.kinds.kind import UNKNOWN
from ec_lint.kinds.naming import kind_of

_MOST_LINES = 39
_LONGEST_HEADER = 100
# With fewer files than this, and than this share of all, what fails is a slip and no convention.
_SEVERAL_FILES, _NOTABLE_SHARE = 3, 0.01
# For each file extension: its language, and how it differs from `[*]`.
_Styles = list[tuple[str, Properties]]


class _Section:
    def __init__(self, properties: Properties) -> None:
        self.properties = properties
        self.globs: list[str] = []
        self.spared = 0
        self.is_required = False

    def add(self, glob: str, difference: Difference) -> None:
        if difference.is_required or not self.globs or len(header_for([*self.globs, glob])) <= _LONGEST_HEADER:
            self.globs.append(glob)
            self.spared += difference.spared
            self.is_required |= difference.is_required

    def lines(self) -> list[str]:
        return ["", header_for(self.globs), *_pairs(self.properties)]


def draft(survey: Survey) -> str:
    general = general_properties(list(survey.types.values()))
    lines = ["root = true", "", "[*]", *_pairs(general)]
    # CMakeLists.txt is a type of its own, but `*.txt` matches it too. So it waits to see what it inherits.
    special = {glob: wider for glob in survey.types if (wider := _by_extension(glob)) != glob and wider in survey.types}
    differences = {glob: difference_of(group, general) for glob, group in survey.types.items() if glob not in special}
    styles = [(kind_of(glob).language, one.properties) for glob, one in differences.items() if glob.startswith("*.")]
    for_types = _sections(differences, survey, styles)
    for_folders = _sections({glob: _loosening(group, general) for glob, group in survey.folders.items()}, survey, [])
    kept = _fitting(for_types + for_folders, _MOST_LINES - len(lines))

    written = {glob: section.properties for section in kept for glob in section.globs}
    differences = {
        glob: difference_of(survey.types[glob], general | written.get(wider, {})) for glob, wider in special.items()
    }
    for_names = _sections(differences, survey, styles)
    kept += _fitting(for_names, _MOST_LINES - len(lines) - sum(len(section.lines()) for section in kept))

    for section in (*for_types, *for_names, *for_folders):
        if section in kept:
            lines += section.lines()
    ending = "\r\n" if general.get("end_of_line") == "crlf" else "\n"
    return ending.join(lines) + ending


def _pairs(properties: Properties) -> list[str]:
    return [f"{key} = {value}" for key, value in properties.items()]


def _by_extension(glob: str) -> str:
    return f"*.{glob.rpartition('.')[2]}" if "." in glob else glob


def _loosening(folder: Group, general: Properties) -> Difference:
    """A folder's section also covers files of other types, so it only switches checks off."""
    difference = Difference()
    for key, value in general.items():
        failing = folder.seen[key].total() - folder.seen[key][value]
        if failing >= _SEVERAL_FILES:
            difference.properties[key] = off(key)
            difference.spared = max(difference.spared, failing)
    return difference


def _sections(differences: dict[str, Difference], survey: Survey, styles: _Styles) -> list[_Section]:
    """Globs that differ in the same way share a section. Those that spare the most files come first."""
    sections: dict[str, _Section] = {}
    for glob, difference in sorted(differences.items(), key=lambda item: (-item[1].spared, item[0])):
        if difference.properties and _is_convention(glob, difference, survey.files, styles):
            sections.setdefault(repr(difference.properties), _Section(difference.properties)).add(glob, difference)
    return list(sections.values())


def _is_convention(glob: str, difference: Difference, all_files: int, styles: _Styles) -> bool:
    kind = kind_of(glob)
    if glob.startswith("*."):
        is_language = kind is not UNKNOWN
    else:  # `.yamllint` is no slip if it is indented as `*.yaml` is
        is_language = bool(kind.language) and (kind.language, difference.properties) in styles
    is_own_style = is_language and not any(value in OFF for value in difference.properties.values())
    is_common = difference.spared >= min(_SEVERAL_FILES, _NOTABLE_SHARE * all_files)
    return difference.is_required or is_own_style or is_common


def _fitting(sections: list[_Section], room: int) -> list[_Section]:
    """Those that are required, then those that spare the most files while there is room."""
    kept = []
    for section in sorted(sections, key=lambda section: (not section.is_required, -section.spared)):
        if section.is_required or len(section.lines()) <= room:
            room -= len(section.lines())
            kept.append(section)
    return kept
