"""Finishes a file that has faults: fixes it if asked, and records what the reports need."""

from __future__ import annotations

from ec_lint.engine import fix
from ec_lint.engine.locate import located
from ec_lint.results import FileResult, Tally
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.run.options import Options
from ec_lint.text.encodings import LF

# The result, unless all that is wrong is a marker; and the warnings.
Verdict = tuple[FileResult | None, list[str]]


def verdict_on(file: SourceFile, faults: list[Fault], options: Options) -> Verdict:
    """A fixed file's result carries its bytes, which are yet to be stored."""
    path = file.path
    warnings = [f"{path}:{file.text.count(LF, 0, at) + 1}: {warning}" for at, warning in file.scope.warnings]
    if not faults:
        return None, warnings
    if not (options.fix or options.diff or options.keeps_replacements):
        return _result(file, faults, options), warnings

    fixed = fix.fix(file, faults, options.unsafe_fixes and (options.fix or options.diff))
    if fixed.refusal:
        warnings.append(f"{path}: {fixed.refusal}")
    before, after = file.data, fixed.file.data
    if options.fix and before != after:
        result = _result(fixed.file, fixed.remaining, options)
        return result._replace(fixed=True, before=before, after=after), warnings
    result = _result(file, faults, options)
    if options.diff or options.keeps_replacements:
        replacements = fix.replacements(file, faults, after) if options.keeps_replacements else result.replacements
        result = result._replace(before=before, after=after, replacements=replacements)
    return result, warnings


def _result(file: SourceFile, faults: list[Fault], options: Options) -> FileResult:
    """Locates only the faults that will be listed, since each takes some microseconds."""
    listed, unlisted = _listed(faults, options.findings_listed)
    result = FileResult(file.path, *located(file, listed), unlisted=unlisted or None, held_as=file.held_as)
    if options.fixed_apart:
        asked = [index for index, one in enumerate(result.findings) if one.fix and one.line in options.fixed_apart]
        return result._replace(replacements={index: fix.replacements_of_one(file, listed[index]) for index in asked})
    return result


def _listed(faults: list[Fault], most: int | None) -> tuple[list[Fault], Tally]:
    if most is None or len(faults) <= most:
        return faults, {}
    listed = []
    seen: dict[str, int] = {}
    unlisted: Tally = {}
    for fault in faults:
        if seen.get(fault.rule, 0) < most:
            seen[fault.rule] = seen.get(fault.rule, 0) + 1
            listed.append(fault)
        else:
            key = (fault.rule, fault.grade)
            unlisted[key] = unlisted.get(key, 0) + 1
    return listed, unlisted
