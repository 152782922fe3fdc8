"""Reads one `.editorconfig` into sections and pairs, each with its line."""

from __future__ import annotations

from ec_lint.config import values
from ec_lint.config.globs import Glob
from ec_lint.model import LARGEST_CONFIG, EcLintError
from ec_lint.text.encodings import decode_settings

# Of a section. The specification promises no more; longer ones are matched, but the doctor passes them by.
LONGEST_NAME = 1024

# How to read: as the specification says, as it said before 0.15.0, or as the checker does.
STRICT, LEGACY, FORGIVING = "strict", "legacy", "forgiving"

# shfmt's sections, which match scripts by their language. They are outside the specification.
SHELL_HEADERS = ("[[shell]]", "[[bash]]", "[[zsh]]")

INVALID_LINE = "invalid-line"
LEGACY_SYNTAX = "legacy-syntax"
INVALID_VALUE = "invalid-value"
MISPLACED_PAIR = "misplaced-pair"


class Pair:
    def __init__(self, key: str, value: str, path: str, line: int, origin: str) -> None:
        self.key = key
        self.value = value
        self.path = path
        self.line = line
        # The section's header, or the name of another tool's setting.
        self.origin = origin


class Section:
    def __init__(self, name: str, line: int, glob: Glob | None) -> None:
        self.name = name
        self.header = f"[{name}]"
        self.line = line
        self.glob = glob  # None if the header is broken, or names a language
        self.pairs: list[Pair] = []


class Mistake:
    """A line that is ignored, or honoured only by leniency."""

    def __init__(self, line: int, rule: str, message: str) -> None:
        self.line = line
        self.rule = rule
        self.message = message


class Config:
    def __init__(self, path: str, data: bytes, mode: str = FORGIVING) -> None:
        if len(data) > LARGEST_CONFIG:
            raise EcLintError(
                f"{path}: the file is over 1 MiB, the limit for a config; shorten it or split it by folder"
            )
        self.path = path
        self.mode = mode
        self.is_root = False
        self.preamble: list[Pair] = []
        self.sections: list[Section] = []
        self.for_shells: list[Section] = []
        self.mistakes: list[Mistake] = []
        self._globs: dict[str, Glob] = {}
        text = decode_settings(data).replace("\r\r\n", "\n").replace("\r\n", "\n")
        self.lines = (text.replace("\r", "\n") if mode == FORGIVING else text).split("\n")
        for number, written in enumerate(self.lines, 1):
            # Joining two files leaves a BOM in the middle.
            line = written.strip().lstrip("\ufeff").lstrip()
            if line.startswith("["):
                self._read_header(line, number)
            elif line and line[0] not in "#;":
                self._read_pair(line, number)

    def _note(self, line: int, rule: str, message: str) -> None:
        self.mistakes.append(Mistake(line, rule, message))

    def _read_header(self, line: str, number: int) -> None:
        bare = _without_comment(line)
        if self.mode != STRICT and bare != line and bare.endswith("]"):
            self._note(number, LEGACY_SYNTAX, f"some editors take no comment after a header; write `{bare}`")
            line = bare
        if line in SHELL_HEADERS and self.mode == FORGIVING:
            self.sections.append(Section(line[1:-1], number, None))
            self.for_shells.append(self.sections[-1])
        elif line.endswith("]"):
            name = line[1:-1]
            try:
                self._globs[name] = self._globs.get(name) or Glob(name)
                self.sections.append(Section(name, number, self._globs[name]))
            except EcLintError as error:
                raise EcLintError(f"{self.path}:{number}: {error}") from None
        elif self.mode == FORGIVING:
            # Its pairs were not meant for the section above.
            self.sections.append(Section(line[1:], number, None))
            repaired = line[: line.rindex("]") + 1] if "]" in line else f"{bare}]"
            self._note(number, INVALID_LINE, f"a broken header, so its section is ignored; write `{repaired}`")

    def _read_pair(self, line: str, number: int) -> None:
        key, separator, value = line.partition("=")
        old_key, colon, old_value = line.partition(":")
        has_colon = bool(colon) and len(old_key) < len(key) and self._takes_old_forms(old_key)
        if has_colon:
            key, separator, value = old_key, colon, old_value
        key = key.strip().lower()
        if not separator or not key:
            words = line.split(None, 1)
            repaired = (
                f"{words[0]} = {words[1]}" if words[0].lower() in values.KNOWN_KEYS and words[1:] else f"# {line}"
            )
            self._note(number, INVALID_LINE, f"this line is no `key = value` pair and is ignored; write `{repaired}`")
            return
        bare = _without_comment(value) if self._takes_old_forms(key) else value
        has_comment = bare != value
        value = bare.strip().lower() if key in values.CASELESS_KEYS else bare.strip()
        if has_colon or has_comment:
            form = "`:` for `=`" if has_colon else "a comment after a value"
            self._note(
                number, LEGACY_SYNTAX, f"{form} is an old form that some editors ignore; write `{key} = {value}`"
            )
        origin = self.sections[-1].header if self.sections else ""
        self._place(Pair(key, value, self.path, number, origin))

    def _takes_old_forms(self, key: str) -> bool:
        return self.mode == LEGACY or (self.mode == FORGIVING and key.strip().lower() in values.KNOWN_KEYS)

    def _place(self, pair: Pair) -> None:
        written = f"`{pair.key} = {pair.value}`"
        if not self.sections and pair.key != "root":
            self.preamble.append(pair)
            if pair.key in values.KNOWN_KEYS:
                self._note(pair.line, MISPLACED_PAIR, f"{written} is in no section and is ignored; put `[*]` above it")
        elif self.sections and pair.key == "root" and self.mode == FORGIVING:
            self._note(pair.line, MISPLACED_PAIR, f"{written} is ignored inside a section; move it above the first one")
        elif self.mode == FORGIVING and (wanted := values.expectation(pair.key, pair.value)):
            self._reject(pair, wanted)
        elif self.sections:
            self.sections[-1].pairs.append(pair)
        else:
            self.is_root = pair.value == "true"

    def _reject(self, pair: Pair, wanted: str) -> None:
        from ec_lint.config.spelling import repaired_value  # spares a hook run `difflib`

        bad = pair.value
        if allowed := values.names_for(pair.key):
            # The names that are right still count.
            names = values.items(pair.value)
            bad = ", ".join(name for name in names if name not in allowed)
            if good := ", ".join(name for name in names if name in allowed):
                self.sections[-1].pairs.append(Pair(pair.key, good, pair.path, pair.line, pair.origin))
        repaired = repaired_value(pair.key, pair.value)
        remedy = f"write `{pair.key} = {repaired}`" if repaired else f"it takes {wanted}"
        self._note(pair.line, INVALID_VALUE, f"`{bad}` is no value for {pair.key} and is ignored; {remedy}")


def _without_comment(text: str) -> str:
    starts = [at for mark in (" #", " ;", "\t#", "\t;") if (at := text.find(mark)) >= 0]
    return text[: min(starts)].rstrip() if starts else text
