"""What git's attributes say of a file: whether to skip it, and how git converts it."""

from __future__ import annotations

from collections.abc import Iterator

from ec_lint.git import dialogue
from ec_lint.git.memory import remembered
from ec_lint.git.repository import Repository
from ec_lint.git.settings import settings_of
from ec_lint.git.spelling import encoded, fields_of

_ASKED = (
    "binary",
    "filter",
    "linguist-generated",
    "linguist-vendored",
    "text",
    "crlf",
    "eol",
    "working-tree-encoding",
    "ident",
)
_UNSTATED = ("unspecified", "unset", "set", "")
# Only a pattern for every file matches this name.
_ANY_FILE = "~"


class Attributes:
    def __init__(self, repository: Repository, values: tuple[str, ...], is_text_unset_for_all: bool) -> None:
        settings = settings_of(repository)
        binary, filter_name, generated, vendored, text, crlf, eol, encoding, ident = values
        skips = {
            "binary": binary == "set",
            "filter=lfs": filter_name == "lfs",
            "linguist-generated": generated in ("set", "true"),
            "linguist-vendored": vendored in ("set", "true"),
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


def attributes_of(repository: Repository, names: list[str], staged: bool = False) -> list[Attributes]:
    is_text_unset_for_all = is_unconverted_like(repository, "", staged)
    return [_shared(repository, row, is_text_unset_for_all) for row in _rows(repository, names, staged)]


_shared = remembered(Attributes)


@remembered
def is_unconverted_like(repository: Repository, ending: str, staged: bool) -> bool:
    """Whether `-text` holds for every file with this ending."""
    (row,) = _rows(repository, [_ANY_FILE + ending], staged)
    return Attributes(repository, row, False).is_unconverted


def _rows(repository: Repository, names: list[str], staged: bool) -> Iterator[tuple[str, ...]]:
    command = ("check-attr", "-z", "--stdin", *["--cached"] * staged, *_ASKED)
    for request in _requests(names):
        # For each name and attribute, git gives those two and the value.
        parts, missing = [], 3 * len(_ASKED) * request.count(0)
        with dialogue.asking(repository, command, request) as replies:
            while missing:
                parts.append(replies.read1())
                if not parts[-1]:
                    raise dialogue.stopped(command)
                missing -= parts[-1].count(0)
        values = fields_of(b"".join(parts))[2::3]
        yield from (tuple(values[at : at + len(_ASKED)]) for at in range(0, len(values), len(_ASKED)))


def _requests(names: list[str]) -> Iterator[bytes]:
    request = b""
    for name in map(encoded, names):
        if request and len(request) + len(name) >= dialogue.LONGEST_REQUEST:
            yield request
            request = b""
        request += name + b"\0"
    if request:
        yield request
