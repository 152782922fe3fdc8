"""What git's attributes and config say of a file: whether to skip it, and how git converts it."""

from __future__ import annotations

import os
from typing import NamedTuple

from ec_lint.git.repository import Repository, nul_separated

_ASKED = ("binary", "filter", "linguist-generated", "text", "crlf", "eol", "working-tree-encoding")
_UNSTATED = ("unspecified", "unset", "set", "")
_TRUE = ("true", "yes", "on", "1", "")


class Attributes(NamedTuple):
    skip_reason: str | None
    # The `eol` attribute, where it has an effect.
    asked_ending: str | None
    # What a checkout here makes of LF: "lf" or "crlf". None if git does not convert the file.
    checkout_ending: str | None
    encoding: str | None


class GitConfig(NamedTuple):
    autocrlf: str
    native_ending: str
    has_symbolic_links: bool


def _config_of(repository: Repository) -> GitConfig:
    listing = repository.answer("config", "--get-regexp", r"^core\.(autocrlf|eol|symlinks)$") or ""
    values = {key: value.lower() for key, _, value in (line.partition(" ") for line in listing.splitlines())}
    autocrlf = values.get("core.autocrlf", "false")
    ending = values.get("core.eol")
    return GitConfig(
        "true" if autocrlf in _TRUE else autocrlf,
        ending if ending in ("lf", "crlf") else "crlf" if os.name == "nt" else "lf",
        values.get("core.symlinks", "true") in _TRUE,
    )


def attributes_of(repository: Repository, names: list[str], staged: bool = False) -> tuple[list[Attributes], GitConfig]:
    source = ["--cached"] if staged else []
    # It loads the index while the config is being read.
    answer = repository.start("check-attr", "-z", "--stdin", *source, *_ASKED)
    config = _config_of(repository)
    values = answer(nul_separated(names))[2::3]
    rows = [tuple(values[at : at + len(_ASKED)]) for at in range(0, len(values), len(_ASKED))]
    meanings = {row: _meaning(config, *row) for row in set(rows)}
    return [meanings[row] for row in rows], config


def _meaning(
    config: GitConfig, binary: str, filter_name: str, generated: str, text: str, crlf: str, eol: str, encoding: str
) -> Attributes:
    skips = {
        "binary": binary == "set",
        "filter=lfs": filter_name == "lfs",
        "linguist-generated": generated in ("set", "true"),
    }
    reason = next((f"its git attributes say {attribute}" for attribute, is_set in skips.items() if is_set), None)
    text = crlf if text == "unspecified" else text  # the attribute's old name
    asked = eol if eol in ("lf", "crlf") and text != "unset" else None
    checkout = asked
    if not asked and text != "unset":
        by_autocrlf = {"true": "crlf", "input": "lf"}.get(config.autocrlf)
        checkout = (
            "lf" if text == "input" else by_autocrlf or (config.native_ending if text in ("set", "auto") else None)
        )
    is_recoded = encoding not in _UNSTATED and encoding.lower() not in ("utf-8", "utf8")
    return Attributes(reason, asked, checkout, encoding if is_recoded else None)
