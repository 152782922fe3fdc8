"""The part of git's config that decides what a checkout makes of a blob."""

from __future__ import annotations

import os
import re

from ec_lint.git.memory import remembered
from ec_lint.git.repository import Repository

_KEYS = r"^core\.(autocrlf|eol|symlinks)$|^filter\..*\.(clean|process)$"


class GitSettings:
    def __init__(self, listing: str) -> None:
        # A key that stands without `=` is true, and is listed without a value.
        pairs = (field.partition("\n") for field in listing.split("\0"))
        values = {key: value.lower() if has_value else "true" for key, has_value, value in pairs}
        autocrlf, ending = values.get("core.autocrlf", ""), values.get("core.eol")
        # What core.autocrlf makes of LF in a checkout, if it is on.
        self.automatic_ending = "lf" if autocrlf == "input" else "crlf" if _is_true(autocrlf) else None
        self.native_ending = ending if ending in ("lf", "crlf") else "crlf" if os.name == "nt" else "lf"
        self.has_symbolic_links = _is_true(values.get("core.symlinks", "true"))
        # The filters that change what git stores.
        drivers = (key.removeprefix("filter.") for key, value in values.items() if key.startswith("filter.") and value)
        self.filters = {driver.rpartition(".")[0] for driver in drivers}


@remembered
def settings_of(repository: Repository) -> GitSettings:
    return GitSettings(repository.answer("config", "-z", "--get-regexp", _KEYS) or "")


def _is_true(value: str) -> bool:
    return value not in ("", "false", "no", "off") and not re.fullmatch(r"\s*[-+]?(0x)?0+[kmg]?", value)
