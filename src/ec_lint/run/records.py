"""Writes an account as text for the cache, and reads it back. That of a clean file is empty."""

from __future__ import annotations

import json

from ec_lint.results import FileResult, Finding
from ec_lint.run.account import CLEAN, WITHOUT_RULES, Account

_WITHOUT_RULES = "-"


def written(account: Account) -> str:
    if account is CLEAN or account is WITHOUT_RULES:
        return "" if account.has_rules else _WITHOUT_RULES
    fields = dict(vars(account))
    if result := account.result:
        unlisted = [[*key, count] for key, count in (result.unlisted or {}).items()]
        fields["result"] = [result.findings, result.excerpts, unlisted, result.held_as]
    return json.dumps(fields, separators=(",", ":"))


def read(path: str, text: str) -> Account:
    if text in ("", _WITHOUT_RULES):
        return WITHOUT_RULES if text else CLEAN
    account, fields = Account(), json.loads(text)
    vars(account).update(fields)
    if fields["result"]:
        findings, excerpts, unlisted, held_as = fields["result"]
        account.result = FileResult(
            path,
            list(map(Finding._make, findings)),
            list(map(tuple, excerpts)),
            unlisted={(rule, grade): count for rule, grade, count in unlisted} or None,
            held_as=held_as,
        )
    return account
