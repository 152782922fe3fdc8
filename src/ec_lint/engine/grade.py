"""Gives each fix its final grade, from the rule's own verdict, the file's origin and `ec_lint_fix`."""

from __future__ import annotations

from ec_lint.model import FIX_ALL, FIX_NONE, SAFE, UNSAFE
from ec_lint.rules.subject import Fault, Subject


def grade(subject: Subject, faults: list[Fault]) -> None:
    fixable = [fault for fault in faults if fault.grade]
    allowed = subject.settings.fix
    hold = subject.hold if fixable and allowed == SAFE else None
    for fault in fixable:
        if allowed == FIX_ALL:
            fault.grade = SAFE
        elif allowed == FIX_NONE:
            fault.grade = None
            fault.unfixable("ec_lint_fix is none here")
        elif hold:
            _hold_back(fault, hold, "ec_lint_ignore = all")
        elif fault.risk:
            _hold_back(fault, fault.risk, fault.setting or f"ec_lint_ignore = {fault.rule}")


def _hold_back(fault: Fault, risk: str, setting: str) -> None:
    fault.grade = UNSAFE
    fault.message += f" (the fix is unsafe: {risk}; for this file write `{setting}`, or `ec_lint_fix = all` to fix it)"
