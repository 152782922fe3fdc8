"""The sections that switch the checks off for test data, copied code and other files that no fix should touch."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ec_lint.config.glob_writing import escaped
from ec_lint.files.surroundings import Surroundings
from ec_lint.infer.choosing import KEYS, off
from ec_lint.infer.sections import SKIPPED, Addition, File, Scope
from ec_lint.kinds.kind import COPIED_CODE, OTHER_PINNED, TEST_DATA
from ec_lint.kinds.naming import origin_of
from ec_lint.run.rulebook import Rulebook

_REASONS = {
    TEST_DATA: "Test data: a test may depend on every byte.",
    COPIED_CODE: "Copied from other projects: it keeps their style.",
    SKIPPED: "The formatter is told to skip these files, so they keep their style.",
    OTHER_PINNED: "Other tools write these files, or depend on their exact bytes.",
}
# `tab_width` asks for nothing by itself. The last four bring in other tools' settings.
_SWITCHED_OFF = (
    *(key for key in KEYS if key not in ("tab_width", "ec_lint_preserve_space")),
    *("ec_lint_settings_from", "use_tab", "indent", "line_separator"),
)
_NEARLY_ALL, _FILES_FOR_A_HELPER = 0.8, 100


class Exemptions:
    def __init__(self, files: list[File], rulebook: Rulebook, only_skipped: bool) -> None:
        self._rulebook = rulebook
        self._surroundings = Surroundings()
        self._group_of = cache(self._group_by_path)
        self._held = [
            file for file in files if file.findings and file.held_as and (file.held_as == SKIPPED or not only_skipped)
        ]
        wanted = {scope for file in self._held for scope in _scopes_of(file)}
        self._files: defaultdict[Scope, list[File]] = defaultdict(list)
        for file in files:
            for scope in wanted.intersection(_scopes_of(file)):
                self._files[scope].append(file)
        # Configs that are test data or copied themselves, and so cannot be changed.
        self.out_of_reach: set[str] = set()

    def is_own(self, file: File) -> bool:
        return not (file.held_as if file.findings else self._group_of(file.path))

    def sections(self) -> Iterator[tuple[Addition, Scope]]:
        """Each time, the scope that covers the most files that are still open."""
        counts = {scope: sum(bool(file.findings) for file in files) for scope, files in self._files.items()}
        may_exempt = cache(self._may_exempt)
        covered: set[File] = set()
        chosen = (
            (max((one for one in _scopes_of(file) if may_exempt(one)), key=counts.__getitem__), file)
            for file in self._held
        )
        # By config and group. The scopes of one group share their keys, so that they can share a section.
        keys: defaultdict[tuple[str, str, bool], set[str]] = defaultdict(set)
        scopes: defaultdict[tuple[str, str, bool], list[Scope]] = defaultdict(list)
        for scope, file in sorted(chosen, key=lambda pair: -counts[pair[0]]):
            if file not in covered:
                covered.update(self._files[scope])
                # A formatter that reads the config would take an unset key for another style.
                is_read = any(one.is_formatted and one.formatter and one.formatter.reads for one in self._files[scope])
                for config, key in self._in_force(scope):
                    keys[config, file.held_as or "", is_read].add(key)
                    scopes[config, file.held_as or "", is_read].append(
                        scope._replace(folder=max(scope.folder, config, key=len))
                    )
        for (config, group, is_read), own in scopes.items():
            if config and self._group_of(f"{config}/any.c"):
                self.out_of_reach.add(config)
            else:
                pairs = tuple((key, off(key)) for key in _SWITCHED_OFF if key in keys[config, group, is_read])
                pairs = (("ec_lint_ignore", "all"),) if is_read else pairs
                yield from ((Addition(config, _REASONS[group], pairs), scope) for scope in own)

    def _in_force(self, scope: Scope) -> set[tuple[str, str]]:
        """The keys that ask something of its files, each with the folder of the config that sets it."""
        failing = (file for file in self._files[scope] if file.findings)
        asking = ((file, key) for file in failing for key in file.pairs.keys() & _SWITCHED_OFF)
        return {(file.config_for(key), key) for file, key in asking if file.pairs[key].value != off(key)}

    def _may_exempt(self, scope: Scope) -> bool:
        """Not if it would hide a fault of the authors, today or in a file that they are likely to add."""
        files = self._files[scope]
        own = [file for file in files if self.is_own(file)]
        if any(file.findings for file in own):
            return False
        if not scope.is_deep:
            return "*" not in scope.names or (len(files) > 1 and len(own) <= (1 - _NEARLY_ALL) * len(files))
        if scope.names != "*":
            return not own and bool(self._group_of(f"{scope.folder}/{scope.names.replace('*', 'any')}".lstrip("/")))
        # A folder below that of the tests is data if it holds nothing else, but for the odd helper among hundreds.
        is_among_data = (
            _FILES_FOR_A_HELPER * len(own) <= len(files) and self._group_of(f"{scope.folder}.dat") == TEST_DATA
        )
        return bool(scope.folder) and (is_among_data or bool(self._group_of(f"{scope.folder}/any.c")))

    def _group_by_path(self, path: str) -> str | None:
        origin = origin_of(path, b"", self._surroundings)
        if origin and origin.pinned:
            return origin.group
        formatter = File(path, None, self._rulebook).formatter
        return SKIPPED if formatter and formatter.skipped_by else None


def _scopes_of(file: File) -> list[Scope]:
    """From the widest, which wins a tie."""
    stem, dot, endings = file.path.rpartition("/")[2].partition(".")
    by_type = [glob for glob in dict.fromkeys((file.type, f"*{dot}{escaped(endings)}")) if stem and glob[:2] == "*."]
    return [
        *(Scope(folder) for folder in file.folders()),
        *(Scope(folder, names) for names in by_type for folder in file.folders()),
        *(Scope(file.folder, names, False) for names in (*by_type, escaped(file.path.rpartition("/")[2]))),
    ]
