"""Finishes a file that has faults: fixes it if asked, and records what the reports need."""

from __future__ import annotations

from ec_lint.engine.locate import located
from ec_lint.model import EcLintError
from ec_lint.results import FileResult
from ec_lint.rules.subject import Fault, Subject
from ec_lint.run.options import Options, Outcome


def conclude(
    path: str, subject: Subject, faults: list[Fault], options: Options, outcome: Outcome, writes: bool
) -> None:
    for offset, warning in subject.scope.warnings:
        line = subject.text.count(b"\n", 0, offset) + 1
        outcome.warn(f"{path}:{line}: {warning}")
    if not faults:
        return
    if not (options.fix or options.diff or options.keeps_replacements):
        outcome.results[path] = FileResult(path, *located(subject, faults))
        return

    from ec_lint.engine import fix

    fixed = fix.fix(subject, faults, options.unsafe_fixes and (options.fix or options.diff))
    if fixed.refusal:
        outcome.warn(f"{path}: {fixed.refusal}")
    before, after = subject.data, fixed.subject.data
    if not options.fix or before == after:
        replacements = fix.replacements(subject, faults, after) if options.keeps_replacements else None
        outcome.results[path] = FileResult(path, *located(subject, faults), False, before, after, replacements)
    elif not writes:
        outcome.results[path] = FileResult(path, *located(fixed.subject, fixed.remaining), True, before, after)
    else:
        from ec_lint.files import writing

        try:
            writing.replace(path, before, after)
            outcome.results[path] = FileResult(path, *located(fixed.subject, fixed.remaining), True)
        except EcLintError as error:
            outcome.fail(str(error))
            outcome.results[path] = FileResult(path, *located(subject, faults))
