"""What git's attributes say of a file: whether to skip it, and how git converts it."""

from __future__ import annotations

import os
from functools import cache

from ec_lint.git import dialogue
from ec_lint.git.repository import Repository, fields_of
from ec_lint.git.settings import settings_of

_ASKED = ("binary", "filter", "linguist-generated", "text", "crlf", "eol", "working-tree-encoding", "ident")
_UNSTATED = ("unspecified", "unset", "set", "")
# Only a pattern for every file matches this name.
_ANY_FILE = "~"


class Attributes:
    def __init__(self, repository: Repository, values: tuple[str, ...], is_text_unset_for_all: bool) -> None:
        settings = settings_of(repository)
        binary, filter_name, generated, text, crlf, eol, encoding, ident = values
        skips = {
            "binary": binary == "set",
            "filter=lfs": filter_name == "lfs",
            "linguist-generated": generated in ("set", "true"),
        }
        self.skip_reason = next((f"its git attributes say {name}" for name, is_set in skips.items() if is_set), None)
        text = crlf if text == "unspecified" else text  # the attribute's old name
        # The `eol` attribute, where it has an effect.
        self.asked_ending = eol if eol in ("lf", "crlf") and text != "unset" else None
        # What a checkout here makes of LF: "lf" or "crlf". None if git does not convert the file.
        self.checkout_ending = self.asked_ending
        if not self.asked_ending and text != "unset":
            native = settings.native_ending if text in ("set", "auto") else None
            self.checkout_ending = "lf" if text == "input" else settings.automatic_ending or native
        self.is_unconverted = text == "unset" and not is_text_unset_for_all
        self.encoding = None if encoding in _UNSTATED or encoding.lower() in ("utf-8", "utf8") else encoding
        self.expands_ident = ident == "set"
        named_filter = None if filter_name in _UNSTATED else filter_name
        # The filter through which git stores the file, or that it would use if this clone had it.
        self.filter = named_filter if named_filter in settings.filters else None
        self.missing_filter = None if self.filter else named_filter


def attributes_of(repository: Repository, name: str, staged: bool = False) -> Attributes:
    return _shared(repository, _values(repository, name, staged), _is_text_unset_for_all(repository, staged))


_shared = cache(Attributes)


@cache
def _is_text_unset_for_all(repository: Repository, staged: bool) -> bool:
    return Attributes(repository, _values(repository, _ANY_FILE, staged), False).is_unconverted


def _values(repository: Repository, name: str, staged: bool) -> tuple[str, ...]:
    command = ("check-attr", "-z", "--stdin", *["--cached"] * staged, *_ASKED)
    reply = b""
    with dialogue.asking(repository, command, os.fsencode(name) + b"\0") as replies:
        while reply.count(0) < 3 * len(_ASKED):
            if not (more := replies.read1()):
                raise dialogue.stopped(command)
            reply += more
    return tuple(fields_of(reply)[2::3])
