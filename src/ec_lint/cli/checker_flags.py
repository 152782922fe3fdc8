"""Translates editorconfig-checker's command line. Whatever has a meaning to ec-lint keeps it.

Its flags follow Go's rules: one dash or two, `-flag=value` or `-flag value`, and `-flag=false`.
"""

from __future__ import annotations

import os
from collections.abc import Collection

from ec_lint.config.checker_keys import FORMATS, RULES_OF_CHECKS

# What each switch becomes.
_SWITCHES = {
    **{name: [f"--{name}"] for name in ("help", "version", "verbose", "fix")},
    "debug": ["--verbose"],
    "dry-run": ["--list-files"],
    "ignore-defaults": ["--no-default-excludes"],
    "color": ["--color=always"],
    "no-color": ["--color=never"],
    **{f"disable-{check}": [f"--ignore={','.join(rules)}"] for check, rules in RULES_OF_CHECKS.items()},
}
_WITH_A_VALUE = ("config", "exclude", "format", "f", "cpuprofile")
_FALSE = ("0", "f", "false")
_COLOURS = ("auto", "always", "never")


class Translation:
    """`ours` are ec-lint's own options that take a value."""

    def __init__(self, arguments: list[str], ours: Collection[str]) -> None:
        self.arguments: list[str] = []
        self.config: str | None = None
        self.excludes: list[str] = []
        self.asks_for_init = self._is_theirs = False
        self._format = ""
        pending = arguments[::-1]
        while pending and pending[-1] != "--":
            self._take(pending.pop(), pending, ours)
        if self._is_theirs:
            self.arguments = [argument for argument in self.arguments if argument]  # it passes over an empty one
            has_format = self._format or any(one.startswith(("--format", "--diff")) for one in self.arguments)
            self._format = "github" if os.environ.get("GITHUB_ACTIONS") == "true" and not has_format else self._format
        if self._format and "--list-files" not in self.arguments:
            self.arguments.append(f"--format={self._format}")
        self.arguments += pending[::-1]

    def _take(self, argument: str, pending: list[str], ours: Collection[str]) -> None:
        flag, has_value, value = argument.partition("=")
        name = flag.removeprefix("-").removeprefix("-")
        following = value if has_value else pending[-1] if pending else ""
        # There `--color` takes no value, and `--format` has other names.
        is_bare = not following or following.startswith("-") or os.path.lexists(following)
        is_bare_colour = flag == "--color" and is_bare and following not in _COLOURS
        is_shared = is_bare_colour or (flag == "--format" and following in FORMATS)
        if flag in ours and not is_shared:
            self.arguments += [argument, *(pending.pop() for _ in pending[: not has_value])]
        elif name == flag or os.path.lexists(argument) or (argument in ("--fix", "--help", "--version", "--verbose")):
            self.arguments.append(argument)
        elif name in _SWITCHES or name == "init":
            is_on = value.lower() not in _FALSE
            self.arguments += _SWITCHES.get(name, []) * is_on
            self.asks_for_init |= name == "init" and is_on
            self._is_theirs = True
        elif name in _WITH_A_VALUE and (has_value or pending):
            self._take_value(name, value if has_value else pending.pop())
            self._is_theirs = True
        else:
            self.arguments.append(argument)

    def _take_value(self, name: str, value: str) -> None:
        if name == "config":
            self.config = value or None
        elif name == "exclude":
            self.excludes += [value] * bool(value)
        elif name != "cpuprofile":
            self._format = FORMATS.get(value, value)
