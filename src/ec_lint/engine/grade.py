"""Gives each fix its final grade, from the rule's own verdict, the file's origin and `ec_lint_fix`."""

from __future__ import annotations

from ec_lint.model import FIX_ALL, FIX_NONE, SAFE, UNSAFE
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile


def grade(file: SourceFile, faults: list[Fault]) -> None:
    fixable = [fault for fault in faults if fault.grade]
    allowed = file.settings.fix
    hold = file.hold if fixable and allowed == SAFE else None
    for fault in fixable:
        if allowed == FIX_ALL:
            fault.grade = SAFE
        elif allowed == FIX_NONE:
            fault.grade = None
            fault.unfixable("ec_lint_fix is none here")
        elif risk := hold or fault.risk:
            fault.grade = UNSAFE
            fault.message += f" (the fix is unsafe: {risk})"
