"""Runs the rules on one file."""

from __future__ import annotations

from ec_lint.engine.grade import grade
from ec_lint.rules.subject import Fault, Subject
from ec_lint.rules.table import checks_for
from ec_lint.text.encodings import LF


def faults_in(subject: Subject) -> list[Fault]:
    """In order of position, without those that are silenced or on unchanged lines."""
    faults: list[Fault] = []
    if data := subject.data:
        for check in checks_for(subject.settings, data[-1] == LF and not subject.has_cr and data.isascii()):
            try:
                faults += check(subject)
            except MemoryError:
                raise
            except Exception as error:
                subject.crashes.append(error)
    if not faults:
        return faults
    scope = subject.scope
    if not scope.is_whole:
        faults = [fault for fault in faults if scope.allows(fault.rule, fault.start)]
    grade(subject, faults)
    return sorted(faults, key=lambda fault: fault.start)
