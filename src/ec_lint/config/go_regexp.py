"""Rewrites Go's regular expressions, in which editorconfig-checker's `Exclude` is written, as Python's."""

from __future__ import annotations

import re
import sys
import unicodedata
from functools import cache
from itertools import groupby

# The first and last code point of each run.
_Ranges = list[tuple[int, int]]

# Each pair of characters is a run. In Go all of these are ASCII.
_CLASSES = {
    "alnum": "09AZaz",
    "alpha": "AZaz",
    "ascii": "\0\x7f",
    "blank": "\t\t  ",
    "cntrl": "\0\x1f\x7f\x7f",
    "digit": "09",
    "graph": "!~",
    "lower": "az",
    "print": " ~",
    "punct": "!/:@[`{~",
    "space": "\t\r  ",
    "upper": "AZ",
    "word": "09AZ__az",
    "xdigit": "09AFaf",
    "d": "09",
    "s": "\t\n\f\r  ",
    "w": "09AZ__az",
}
_CONTROLS = dict(zip("afnrtv", "\a\f\n\r\t\v", strict=True))
_ANCHORS = {"A": r"\A", "z": r"\Z", "b": r"(?a:\b)", "B": r"(?a:\B)"}
_NAMED_CLASS = re.compile(r"\[:(\^?)([a-z]+):\]|\\([dswDSW])|\\([pP])(?:\{(\^?)(\w*)\}|(\w))")
_CHARACTER = re.compile(r"(?s)\\x\{([0-9a-fA-F]+)\}|\\x([0-9a-fA-F]{2})|\\(0[0-7]{0,2}|[1-7][0-7]{1,2})|\\(.)|([^\\])")
_FLAGS = re.compile(r"\(\?([imsU]*)(?:-([imsU]+))?([:)])")
# Go has no look-around, but what it means is plain.
_OPENER = re.compile(r"(\(\?<?[=!])|\((?:\?P?<\w+>)?")
_REPEAT = re.compile(r"(?:[*+?]|\{\d+(?:,\d*)?\})\??")


class Translator:
    """Takes the patterns of one list in their order. They are joined with `|` there, so a flag lasts into the next."""

    def __init__(self) -> None:
        # For each open group.
        self._flags: list[set[str]] = [set()]
        self._pattern = ""
        self._at = 0

    def compiled(self, pattern: str) -> re.Pattern[str]:
        """Raises ValueError for a pattern that is wrong, or that has no exact translation."""
        del self._flags[1:]
        self._pattern, self._at = pattern, 0
        parts = []
        while self._at < len(pattern):
            parts.append(self._part())
        try:
            return re.compile("".join(parts))
        except re.error as error:
            raise ValueError(error.msg) from None
        except (RecursionError, OverflowError):
            raise ValueError("it is too large") from None

    def _take(self, token: re.Pattern[str]) -> re.Match[str] | None:
        if found := token.match(self._pattern, self._at):
            self._at = found.end()
        return found

    def _takes(self, text: str) -> bool:
        is_next = self._pattern.startswith(text, self._at)
        self._at += len(text) * is_next
        return is_next

    def _part(self) -> str:
        if found := self._take(_FLAGS):
            flags = self._flags[-1].union(found[1]).difference(found[2] or "")
            if found[3] == ")":
                self._flags[-1] = flags
                return ""
            self._flags.append(flags)
            return "(?:"
        if found := self._take(_OPENER):
            self._flags.append(self._flags[-1])
            return found[1] or "(?:"
        if self._takes(")"):
            del self._flags[max(len(self._flags) - 1, 1) :]
            return ")"
        if found := self._take(_REPEAT):
            return found[0]
        flags = self._flags[-1]
        dot, start, end = "(?s:.)" if "s" in flags else ".", *(("(?m:^)", "(?m:$)") if "m" in flags else ("^", r"\Z"))
        for sign, meaning in {"|": "|", ".": dot, "^": start, "$": end}.items():
            if self._takes(sign):
                return meaning
        for letter, anchor in _ANCHORS.items():
            if self._takes(f"\\{letter}"):
                return anchor
        if self._takes(r"\Q"):
            quoted, closer, _ = self._pattern[self._at :].partition(r"\E")
            self._at += len(quoted + closer)
            return "".join(self._cased(re.escape(char)) for char in quoted)
        if self._takes("["):
            return self._cased(self._bracketed())
        if (ranges := self._named_class()) is not None:
            return self._cased(f"[{_written(ranges)}]")
        return self._cased(re.escape(chr(self._character())))

    def _cased(self, atom: str) -> str:
        return f"(?i:{atom})" if "i" in self._flags[-1] else atom

    def _bracketed(self) -> str:
        negation = "^" * self._takes("^")
        ranges: _Ranges = []
        while not ranges or not self._takes("]"):
            if (named := self._named_class()) is not None:
                ranges += named
            else:
                first = self._character()
                is_range = not self._pattern.startswith("-]", self._at) and self._takes("-")
                ranges.append((first, self._character() if is_range else first))
        return f"[{negation}{_written(ranges)}]"

    def _named_class(self) -> _Ranges | None:
        found = self._take(_NAMED_CLASS)
        if found is None:
            return None
        if found[4]:
            ranges, is_negated = _of_category(found[6] or found[7] or ""), (found[4] == "P") != bool(found[5])
        else:
            bounds = [ord(char) for char in _CLASSES.get(found[2] or found[3].lower(), "")]
            ranges, is_negated = [*zip(bounds[::2], bounds[1::2], strict=True)], bool(found[1] or found[0].isupper())
        if not ranges:
            raise ValueError(f"ec-lint does not know the class {found[0]}")
        return _complement(ranges) if is_negated else ranges

    def _character(self) -> int:
        found = self._take(_CHARACTER)
        if found is None:
            raise ValueError("it ends too early")
        if digits := found[1] or found[2] or found[3]:
            return ord(chr(min(int(digits, 8 if found[3] else 16), sys.maxunicode)))
        if found[4] and found[4].isalnum() and found[4] not in _CONTROLS:
            raise ValueError(f"Go has no escape {found[0]}")
        return ord(found[5] or _CONTROLS.get(found[4], found[4]))


def _written(ranges: _Ranges) -> str:
    return "".join(f"\\U{first:08x}-\\U{last:08x}" for first, last in ranges)


def _complement(ranges: _Ranges) -> _Ranges:
    starts, ends = [0, *(last + 1 for _, last in ranges)], [*(first - 1 for first, _ in ranges), sys.maxunicode]
    return [(first, last) for first, last in zip(starts, ends, strict=True) if first <= last]


def _of_category(name: str) -> _Ranges:
    """Empty for a script such as Greek, since Python has no table of those."""
    if name == "Any":
        return [(0, sys.maxunicode)]
    return [(first, last) for category, first, last in _categories() if name in (category, category[0])]


@cache
def _categories() -> list[tuple[str, int, int]]:
    runs, first = [], 0
    for category, run in groupby(map(unicodedata.category, map(chr, range(sys.maxunicode + 1)))):
        length = len(list(run))
        runs.append((category, first, first + length - 1))
        first += length
    return runs
