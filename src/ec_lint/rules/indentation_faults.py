"""indent-style and indent-size, for a file that has a suspect line."""

from __future__ import annotations

from functools import partial
from itertools import islice

from ec_lint.rules import indentation_alibis
from ec_lint.rules.indentation import Wanted
from ec_lint.rules.indentation_lines import LineJudge
from ec_lint.rules.subject import Fault, Subject
from ec_lint.text.encodings import TAB


def find(subject: Subject, wanted: Wanted, suspects: list[int], may_be_wider: bool) -> list[Fault]:
    pieces = excerpt = None
    if subject.language.name == "C":
        from ec_lint.syntax.pieces import Pieces

        pieces = Pieces.of(subject.text, subject.language, wanted.one_level)
        excerpt = pieces and pieces.excerpt(suspects, partial(indentation_alibis.is_cleared, subject.text, wanted))
    scan, suspects = excerpt or (subject.scan, suspects)
    judge = LineJudge(subject, wanted, scan, None if excerpt else pieces)
    lines = [*map(judge.outline.line, suspects)]
    faults = ((line, fault) for line in lines if (fault := judge.fault_of(line)))
    # One fault is enough to ask whether the whole file is in another unit.
    found = [*islice(faults, 1)]
    is_in_doubt = found or may_be_wider or (wanted.style == "tab" and TAB not in subject.text)
    if not is_in_doubt:
        return []
    from ec_lint.rules import indentation_strays, indentation_unit

    if judge.is_code and not pieces and (unit := indentation_unit.other_unit(judge)):
        return indentation_unit.faults_of(judge, unit, lines)
    found += faults
    if found and not subject.scope.is_whole:
        found = [(line, fault) for line, fault in found if subject.scope.allows(fault.rule, line.start)]
    if found:
        indentation_strays.fix(judge, found)
    return [fault for _, fault in found]
