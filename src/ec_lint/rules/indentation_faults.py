"""indent-style and indent-size, for a file that has a suspect line."""

from __future__ import annotations

from itertools import islice

from ec_lint.rules import indentation_strays, indentation_unit
from ec_lint.rules.indentation import Wanted
from ec_lint.rules.indentation_lines import LineJudge
from ec_lint.rules.subject import Fault, Subject


def find(subject: Subject, wanted: Wanted, suspects: list[int], may_be_wider: bool) -> list[Fault]:
    judge = LineJudge(subject, wanted)
    lines = [judge.outline.line(start) for start in suspects]
    faults = ((line, fault) for line in lines if (fault := judge.fault_of(line)))
    # One fault is enough to ask whether the whole file is in another unit.
    found = [*islice(faults, 1)]
    has_no_tab = wanted.style == "tab" and b"\t" not in subject.text
    if judge.is_code and (found or may_be_wider or has_no_tab) and (unit := indentation_unit.other_unit(judge)):
        return indentation_unit.faults_of(judge, unit, lines)
    found += faults
    if found and not subject.scope.is_whole:
        found = [(line, fault) for line, fault in found if subject.scope.allows(fault.rule, line.start)]
    if found:
        indentation_strays.fix(judge, found)
    return [fault for _, fault in found]
