"""dead-section: a glob that cannot match what its author meant."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator

from ec_lint.config.globs import Glob
from ec_lint.config.parser import Config, Mistake

_LONGEST_NAME = 1024  # the specification promises no more


def _as_brace_list(found: re.Match[str]) -> str:
    return "{" + found[1].replace("|", ",") + "}"


def _in_rising_order(found: re.Match[str]) -> str:
    return "{" + "..".join(sorted(found.groups(), key=int)) + "}"


# Each slip: what it is, a pattern for it, and its repair.
_SLIPS: tuple[tuple[str, str, str | Callable[[re.Match[str]], str]], ...] = (
    ("blanks at the ends of a glob are part of it", r"^\s+|\s+$", ""),
    ("a blank in a brace list is part of the name", r"(?<=[{,])\s+(?=[^{}]*[{}])|\s+(?=[,}])", ""),
    ("a path in a glob starts with `/`, not `./`", r"(?<![^{,])\./", "/"),
    ("only `/` separates folders", r"(?<=[\w*])\\(?=[\w]|\*[.*])", "/"),
    ("a glob that ends in `/` matches no file", r"/$", "/**"),
    ("alternatives go in braces", r"\(([\w.*-]+(?:\|[\w.*-]+)+)\)", _as_brace_list),
    ("square brackets match one character", r"(?<=\.)\[(\w{2,}(?:[,|]\w{2,})+)\]", _as_brace_list),
    ("commas separate the alternatives in braces", r"\|(?=[^{}]*\})", ","),
    ("a range goes from the lower number to the higher", r"\{(\d{1,9})\.\.(\d{1,9})\}", _in_rising_order),
    (
        "braces around one name are matched as they stand",
        r"(?<![\\{$])\{(?![-+]?\d+\.\.[-+]?\d+\})([^{},\\]+)\}(?!\})",
        r"\1",
    ),
    ("the dot before the list is doubled", r"(?<=\.)\{[^{}]*\}", lambda found: re.sub(r"(?<=[{,])\.", "", found[0])),
)


def find(config: Config, files: list[str]) -> Iterator[Mistake]:
    """`files` are the absolute paths that exist."""
    prefix = os.path.join(os.path.dirname(config.path), "")
    below = [path[len(prefix) :].replace(os.sep, "/").rpartition("/") for path in files if path.startswith(prefix)]
    names = [(folder + slash, name) for folder, slash, name in below]
    for section in config.sections:
        if section.glob is None or len(section.name) > _LONGEST_NAME:
            continue
        reason, repaired = _repair(section.name, prefix, names)
        if reason is None:
            continue
        # A file that only the glob as written matches shows that it is meant.
        better = Glob(repaired) if repaired else None
        if not any(section.glob.matches(*name) and not (better and better.matches(*name)) for name in names):
            remedy = f"write `[{repaired}]`" if repaired else "remove the section, or name the files that it is for"
            yield Mistake(section.line, "dead-section", f"{reason}; {remedy}")


def _repair(name: str, folder: str, names: list[tuple[str, str]]) -> tuple[str | None, str]:
    """The first slip in a section's name, if there is one, and the name with every slip mended."""
    if not name.strip():
        return "an empty glob matches no file", "*"
    if name.startswith(("!", "../")):
        return "a glob cannot be negated" if name[0] == "!" else "a glob cannot reach above its config's folder", ""
    reasons = []
    unclosed = len(re.findall(r"(?<!\\)\{", name)) - len(re.findall(r"(?<!\\)\}", name))
    if unclosed:
        reasons.append("the braces do not pair up, so they are matched as they stand")
        name = name + "}" * unclosed if unclosed > 0 else "".join(name.rsplit("}", -unclosed))
    for reason, pattern, repair in _SLIPS:
        if (mended := re.sub(pattern, repair, name)) != name:
            reasons.append(reason)
            name = mended
    if len(parts := _listed_without_braces(name)) > 1:
        reasons.append("a list needs braces around it")
        parts = [part for part in parts if part]
        name = "{" + ",".join(parts) + "}" if len(parts) > 1 else "".join(parts)
    elif re.fullmatch(r"[\w./ -]+", name) and os.path.isdir(os.path.join(folder, name.lstrip("/"))):
        reasons.append("this is a folder, and a glob matches files")
        name += "/**"
    elif re.fullmatch(r"\.\w{1,4}", name) and name != ".env" and any(own.endswith(name) for _, own in names):
        reasons.append("this matches only a file of just that name")
        name = f"*{name}"
    return (reasons[0] if reasons else None), name


def _listed_without_braces(name: str) -> list[str]:
    parts, depth = [""], 0
    for token in re.findall(r"\\.|\s*[,|;]\s*|\s+(?=\*\.)|.", name):
        depth += {"{": 1, "[": 1, "}": -1, "]": -1}.get(token, 0)
        if not depth and (
            token.strip() in (",", "|", ";") or (not token.strip() and re.search(r"\*\.\w+$", parts[-1]))
        ):
            parts.append("")
        else:
            parts[-1] += token
    # RCS and CVS name their files so.
    return [name] if parts[1:] == ["v"] else parts
