"""Finishes a file that has faults: fixes it if asked, and records what the reports need."""

from __future__ import annotations

from ec_lint.engine.locate import located
from ec_lint.model import EcLintError
from ec_lint.results import FileResult, Tally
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
        outcome.results[path] = _result(path, subject, faults, options)
        return

    from ec_lint.engine import fix

    fixed = fix.fix(subject, faults, options.unsafe_fixes and (options.fix or options.diff))
    if fixed.refusal:
        outcome.warn(f"{path}: {fixed.refusal}")
    before, after = subject.data, fixed.subject.data
    if not options.fix or before == after:
        replacements = fix.replacements(subject, faults, after) if options.keeps_replacements else None
        outcome.results[path] = _result(path, subject, faults, options)._replace(
            before=before, after=after, replacements=replacements
        )
    elif not writes:
        outcome.results[path] = _result(path, fixed.subject, fixed.remaining, options)._replace(
            fixed=True, before=before, after=after
        )
    else:
        from ec_lint.files import writing

        try:
            writing.replace(path, before, after)
            outcome.results[path] = _result(path, fixed.subject, fixed.remaining, options)._replace(fixed=True)
        except EcLintError as error:
            outcome.fail(str(error))
            outcome.results[path] = _result(path, subject, faults, options)


def _result(path: str, subject: Subject, faults: list[Fault], options: Options) -> FileResult:
    """Locates only the faults that will be listed, since each takes some microseconds."""
    most = options.findings_listed
    if most is None or len(faults) <= most:
        return FileResult(path, *located(subject, faults))
    listed = []
    seen: dict[str, int] = {}
    unlisted: Tally = {}
    for fault in faults:
        if seen.get(fault.rule, 0) < most:
            seen[fault.rule] = seen.get(fault.rule, 0) + 1
            listed.append(fault)
        else:
            kind = (fault.rule, fault.grade)
            unlisted[kind] = unlisted.get(kind, 0) + 1
    return FileResult(path, *located(subject, listed), unlisted=unlisted)
