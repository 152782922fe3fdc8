"""The sections for a type of file that nearly always has another value than the config gives it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache

from ec_lint import model
from ec_lint.config.parser import Pair
from ec_lint.files import reading
from ec_lint.infer.observing import observe
from ec_lint.infer.sections import Addition, File, Scope
from ec_lint.kinds.naming import kind_of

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
_REASON = "Nearly all of these files are written this way."


class Conventions:
    def __init__(self, own_files: list[File], largest: int) -> None:
        self._files = own_files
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
            if not is_meant and 2 * len(failing) > len(own) and (pairs := self._shared(own, pair, fewest)):
                yield folder, pairs
                continue
            below: defaultdict[str, list[File]] = defaultdict(list)
            for file in own:
                if inner := next((one for one in file.folders() if len(one) > len(folder)), None):
                    below[inner].append(file)
            pending += below.items()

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
    return file.is_formatted and file.formatter is not None and key in file.formatter.settings()


def _breaks(file: File, rule: str) -> bool:
    return any(finding.rule == rule for finding in file.findings)


def _fewest(failing: list[File], rule: str) -> int:
    """One file is enough where its reader needs what it has, as a batch file needs CRLF."""
    grades = {finding.fix for file in failing for finding in file.findings if finding.rule == rule}
    return 1 if rule in (model.CHARSET, model.END_OF_LINE) and grades == {model.UNSAFE} else _FEWEST
