"""What comes of a run, or of any part of one. Each step makes its own, and they are joined; none is changed."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping

    from ec_lint.results import FileResult, Hotspot

# For the cache: a file's stamp, digests of its settings and of its content, and its account.
Record = tuple[str, str, str, str]
# A file or folder that settings were looked for in, and what was found there.
Premise = tuple[str, bytes | None]


class Outcome:
    def __init__(
        self,
        *,
        checked: Iterable[str] = (),
        results: Iterable[FileResult] = (),
        skipped: Mapping[str, str] | None = None,
        failed: Mapping[str, str] | None = None,
        partly_checked: Mapping[str, str] | None = None,
        unfixed: Mapping[str, str] | None = None,
        errors: Iterable[str] = (),
        tracebacks: Mapping[str, str] | None = None,
        warnings: Iterable[str] = (),
        config_warnings: Iterable[str] = (),
        git_trouble: str | None = None,
        has_config: bool = False,
        has_matched: bool = False,
        has_rules: bool = False,
        hotspots: Iterable[Hotspot] = (),
        records: Mapping[str, Record] | None = None,
        premises: Iterable[Premise] = (),
    ) -> None:
        self.checked = tuple(checked)
        # Of the checked files that have something to report.
        self.results = tuple(sorted(results, key=lambda result: result.path))
        # Why each of these files was not checked, or could not be.
        self.skipped = skipped or {}
        self.failed = failed or {}
        # Why the levels of each of these checked files were not all checked.
        self.partly_checked = partly_checked or {}
        # Why the fix of each of these could not be stored.
        self.unfixed = unfixed or {}
        self.errors = frozenset(errors).union(self.failed.values(), self.unfixed.values())
        # For each error that is a fault of ec-lint's own.
        self.tracebacks = tracebacks or {}
        self.config_warnings = frozenset(config_warnings)
        self.warnings = self.config_warnings.union(warnings)
        # Why the run went on without git. Only the first cause is kept, since the others follow from it.
        self.git_trouble = git_trouble
        # Whether any config was found, any section matched a file, and any file had a rule to be judged by.
        self.has_config = has_config
        self.has_matched = has_matched
        self.has_rules = has_rules
        self.hotspots = tuple(hotspots)
        # For the cache.
        self.records = records or {}
        self.premises = tuple(premises)

    def with_results(self, results: Iterable[FileResult]) -> Outcome:
        return Outcome(**{**vars(self), "results": results})


def joined(outcomes: Iterable[Outcome]) -> Outcome:
    parts = list(outcomes)
    return Outcome(
        checked=[path for part in parts for path in part.checked],
        results=[result for part in parts for result in part.results],
        skipped={path: reason for part in parts for path, reason in part.skipped.items()},
        failed={path: error for part in parts for path, error in part.failed.items()},
        partly_checked={path: why for part in parts for path, why in part.partly_checked.items()},
        unfixed={path: error for part in parts for path, error in part.unfixed.items()},
        errors=[error for part in parts for error in part.errors],
        tracebacks={error: lines for part in parts for error, lines in part.tracebacks.items()},
        warnings=[warning for part in parts for warning in part.warnings],
        config_warnings=[warning for part in parts for warning in part.config_warnings],
        git_trouble=next((part.git_trouble for part in parts if part.git_trouble), None),
        has_config=any(part.has_config for part in parts),
        has_matched=any(part.has_matched for part in parts),
        has_rules=any(part.has_rules for part in parts),
        records={path: record for part in parts for path, record in part.records.items()},
        premises=[premise for part in parts for premise in part.premises],
        hotspots=[hotspot for part in parts for hotspot in part.hotspots],
    )
