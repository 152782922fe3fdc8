"""The sections for a type of file that nearly always has another value than the config gives it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache

from ec_lint import model
from ec_lint.config.glob_writing import escaped, glob_for
from ec_lint.config.parser import Pair
from ec_lint.doctor.demands import demands_on
from ec_lint.files import reading
from ec_lint.files.surroundings import Surroundings
from ec_lint.formatters.formatter import INDENTATION
from ec_lint.infer.observing import observe
from ec_lint.infer.sections import Addition, File, Scope
from ec_lint.kinds.naming import kind_of
from ec_lint.languages.table import language_named
from ec_lint.run.git_facts import GitFacts
from ec_lint.run.rulebook import Rulebook

# Trailing whitespace is no convention, however common it is.
_KEYS = {
    model.CHARSET: "charset",
    model.END_OF_LINE: "end_of_line",
    model.FINAL_NEWLINE: "insert_final_newline",
    model.INDENT_STYLE: "indent_style",
    model.INDENT_SIZE: "indent_size",
}
_NEARLY_ALL = 0.9
# So many files make a convention: of a whole type, and of a type within a folder.
_FEWEST, _FEWEST_IN_A_FOLDER, _FEWEST_BY_A_TOOL = 3, 5, 10
_LARGE = 200  # misplaced lines
_OF_DATA = "Large files of data that are written this way throughout."
_REASON = "Nearly all of these files are written this way."


class Conventions:
    def __init__(self, own_files: list[File], rulebook: Rulebook) -> None:
        self._files, self._rulebook, self._surroundings = own_files, rulebook, Surroundings()
        largest = rulebook.options.max_file_size
        self._seen = cache(lambda file: observe(file.path, reading.read(file.path, largest)[0], with_indentation=True))

    def sections(self) -> Iterator[tuple[Addition, Scope]]:
        found: defaultdict[tuple[str, Scope], dict[str, str]] = defaultdict(dict)
        for rule, key in _KEYS.items():
            failing_types = {file.type for file in self._files if _breaks(file, rule)}
            groups: defaultdict[tuple[str, Pair], list[File]] = defaultdict(list)
            for file in self._files:
                if file.type in failing_types and key in file.pairs and not _is_a_formatters(file, key):
                    groups[file.type, file.pairs[key]].append(file)
            for (glob, pair), files in groups.items():
                config = files[0].config_for(key)
                for folder, pairs in self._within(config, files, rule, pair):
                    found[config, Scope(folder, glob)] |= pairs
        # A section for a folder comes after that for the whole type, which it overrides.
        for (config, scope), pairs in sorted(found.items(), key=lambda item: len(item[0][1].folder)):
            yield Addition(config, _REASON, tuple(pairs.items())), scope
        retyped = [scope for (_, scope), pairs in found.items() if not pairs.keys().isdisjoint(INDENTATION)]
        for addition, scope in self._large_data_files():
            if not any(
                f"{scope.folder}/".startswith(one.folder) and glob_for(scope.names) == one.names for one in retyped
            ):
                yield addition, scope

    def _within(self, top: str, files: list[File], rule: str, pair: Pair) -> Iterator[tuple[str, dict[str, str]]]:
        """The outermost folders in which these files have a value of their own."""
        pending = [(top, files)]
        while pending:
            folder, own = pending.pop()
            failing = [file for file in own if _breaks(file, rule)]
            fewest = _fewest(failing, rule) if folder == top else _FEWEST_IN_A_FOLDER
            if len(failing) < fewest:
                continue
            # A section for just this type says what its authors want.
            is_meant = folder == top and pair.origin == f"[{files[0].type}]"
            is_common = fewest == 1 or 2 * len(failing) > len(own)
            if not is_meant and is_common and (pairs := self._shared(own, pair, fewest)):
                if self._is_harmless(own, pairs):
                    yield folder, pairs
                continue
            below: defaultdict[str, list[File]] = defaultdict(list)
            for file in own:
                if inner := next((one for one in file.folders() if len(one) > len(folder)), None):
                    below[inner].append(file)
            pending += below.items()

    def _is_harmless(self, files: list[File], pairs: dict[str, str]) -> bool:
        """Not if `doctor` would report it. Nor may it change the charset of source code that a safe fix corrects."""
        is_mendable = {finding.fix for file in files for finding in file.findings if finding.rule == model.CHARSET} == {
            model.SAFE
        }
        if "charset" in pairs and is_mendable and files[0].has_statements:
            return False
        git = GitFacts(self._rulebook.options).attributes_by_path([file.path for file in files])
        for file in files:
            # A formatter that follows the config will follow the new values.
            amended = file.written | {key: Pair(key, value, "", 0, "") for key, value in pairs.items()}
            demands = demands_on(self._rulebook.catalog, file.path, amended, git.get(file.path), self._surroundings)
            if any(one.key in pairs and one.is_against(pairs[one.key]) and not one.is_general for one in demands):
                return False
        return True

    def _large_data_files(self) -> Iterator[tuple[Addition, Scope]]:
        """A program that writes such a file again would undo the fix."""
        for file in self._files:
            misplaced = sum(finding.rule in (model.INDENT_SIZE, model.INDENT_STYLE) for finding in file.findings)
            if misplaced < _LARGE or not language_named(kind_of(file.path).language).is_data or file.is_formatted:
                continue
            own = {key: value for key, value in self._seen(file).items() if key in ("indent_style", "indent_size")}
            differing = [key for key, value in own.items() if key in file.pairs and file.pairs[key].value != value]
            if differing and "unset" not in own.values() and self._is_harmless([file], own):
                config = max(map(file.config_for, own), key=len)
                yield Addition(config, _OF_DATA, tuple(own.items())), Scope(file.folder, escaped(file.name), False)

    def _shared(self, files: list[File], pair: Pair, fewest: int) -> dict[str, str]:
        value = self._usual(files, pair.key, fewest)
        if value in (None, pair.value):
            return {}
        pairs = {pair.key: value or ""}
        if value == "space" and (size := self._usual(files, "indent_size", 1)):
            pairs["indent_size"] = size
        return pairs

    def _usual(self, files: list[File], key: str, fewest: int) -> str | None:
        values = Counter(seen[key] for seen in map(self._seen, files) if key in seen)
        value, count = (values.most_common(1) or [("unset", 0)])[0]
        if value == "unset":
            # To go without a final newline is the habit of a tool that writes the files, such as a resource editor.
            is_by_tool = key == "insert_final_newline" and not kind_of(files[0].path).is_source
            fewest = _FEWEST_BY_A_TOOL if is_by_tool else len(files) + 1
        return value if count >= max(fewest, _NEARLY_ALL * values.total()) else None


def _is_a_formatters(file: File, key: str) -> bool:
    if key in INDENTATION and _shows_unread_settings(file):
        return False
    return file.is_formatted and file.formatter is not None and key in file.formatter.settings()


def _shows_unread_settings(file: File) -> bool:
    """Its formatter's config is code, so only the file can tell how that indents. Prose has no blocks to tell by."""
    is_unread = file.formatter is not None and bool(file.formatter.unknown)
    return is_unread and file.is_formatted and not kind_of(file.path).has_paragraphs


def _breaks(file: File, rule: str) -> bool:
    return any(finding.rule == rule for finding in file.findings)


def _fewest(failing: list[File], rule: str) -> int:
    """One file is enough where a formatter wrote it, or its reader needs what it has, as a batch file needs CRLF."""
    if failing and _KEYS[rule] in INDENTATION and all(map(_shows_unread_settings, failing)):
        return 1
    grades = {finding.fix for file in failing for finding in file.findings if finding.rule == rule}
    return 1 if rule in (model.CHARSET, model.END_OF_LINE) and grades == {model.UNSAFE} else _FEWEST
