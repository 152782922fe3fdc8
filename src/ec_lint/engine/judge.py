"""Runs the rules on one file."""

from __future__ import annotations

from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.rules.table import checks_for
from ec_lint.text.encodings import LF


def faults_in(file: SourceFile) -> list[Fault]:
    """In order of position, without those that are silenced or on unchanged lines."""
    faults: list[Fault] = []
    if data := file.data:
        for check in checks_for(file.settings, data[-1] == LF and not file.has_cr and data.isascii()):
            try:
                faults += check(file)
            except MemoryError:
                raise
            except Exception as error:
                file.crashes.append(error)
    if not faults:
        return faults
    from ec_lint.engine.grade import grade  # late: most files are clean

    if file.settings.borrowed and file.language.has_blocks:
        from ec_lint.rules.indentation import outside_markers  # late: few configs borrow a setting

        faults = outside_markers(file, faults)
    scope = file.scope
    if not scope.is_whole:
        faults = [fault for fault in faults if scope.allows(fault.rule, fault.start)]
    grade(file, faults)
    return sorted(faults, key=lambda fault: fault.start)
