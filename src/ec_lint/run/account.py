"""What came of one file, and what beyond its bytes and its settings had a say in that."""

from __future__ import annotations

from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ec_lint.files.surroundings import Answer
    from ec_lint.results import FileResult


class Account:
    def __init__(self, has_rules: bool = True, skipped: str | None = None) -> None:
        self.has_rules = has_rules
        # Why the file was not checked.
        self.skipped = skipped
        self.result: FileResult | None = None
        self.warnings: Sequence[str] = ()
        # Why its levels were not all checked.
        self.why_unchecked: str | None = None
        # If git was asked: the ending that the settings want, and its answer. Then also what lies around the file.
        self.git_said: str | None = None
        self.surroundings_said: Sequence[Answer] = ()


# Most files share one of these.
CLEAN, WITHOUT_RULES = Account(), Account(has_rules=False)


def outcome_of(accounts: dict[str, Account]) -> Outcome:
    own = {path: one for path, one in accounts.items() if one is not CLEAN and one is not WITHOUT_RULES}
    skipped = {path: one.skipped for path, one in own.items() if one.skipped}
    return Outcome(
        checked=[path for path in accounts if path not in skipped],
        results=[one.result for one in own.values() if one.result],
        skipped=skipped,
        partly_checked={path: one.why_unchecked for path, one in own.items() if one.why_unchecked},
        warnings=[warning for one in own.values() for warning in one.warnings],
        has_rules=any(one.has_rules and not one.skipped for one in accounts.values()),
    )
