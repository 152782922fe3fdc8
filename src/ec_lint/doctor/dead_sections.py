"""dead-section: a glob that cannot match what its author meant."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator

from ec_lint.config.globs import Glob
from ec_lint.config.parser import LONGEST_NAME, Config, Mistake

_PLAINLY_GOOD = re.compile(r"\*[\w.]*")


def _as_brace_list(found: re.Match[str]) -> str:
    return "{" + found[1].replace("|", ",") + "}"


def _in_rising_order(found: re.Match[str]) -> str:
    return "{" + "..".join(sorted(found.groups(), key=int)) + "}"


# Each slip: what it is, a pattern for it, and its repair.
_SLIPS: tuple[tuple[str, str, str | Callable[[re.Match[str]], str]], ...] = (
    ("whitespace at the ends of a glob is part of it", r"^\s+|(?<!\s)\s+$", ""),
    ("a blank in a brace list is part of the name", r"(?<=[{,])\s+(?!\s)(?=[^{}]*[{}])|(?<!\s)\s+(?=[,}])", ""),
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
_COMPILED_SLIPS = [(reason, re.compile(pattern), repair) for reason, pattern, repair in _SLIPS]


def find(config: Config, files: list[str]) -> Iterator[Mistake]:
    """`files` are the absolute paths that exist."""
    prefix = os.path.join(os.path.dirname(config.path), "")
    below = [path[len(prefix) :].replace(os.sep, "/").rpartition("/") for path in files if path.startswith(prefix)]
    names = [(folder + slash, name) for folder, slash, name in below]
    repairs = {name: _repair(name, prefix, names) for name in {section.name for section in config.sections}}
    for section in config.sections:
        if section.glob is None:
            continue
        reason, repaired = repairs[section.name]
        if reason is None:
            continue
        # A file that only the glob as written matches shows that it is meant.
        better = Glob(repaired) if repaired else None
        if not any(section.glob.matches(*name) and not (better and better.matches(*name)) for name in names):
            remedy = f"write `[{repaired}]`" if repaired else "remove the section, or name the files that it is for"
            yield Mistake(section.line, "dead-section", f"{reason}; {remedy}")


def _repair(name: str, folder: str, names: list[tuple[str, str]]) -> tuple[str | None, str]:
    """The first slip in a section's name, if there is one, and the name with every slip fixed."""
    if len(name) > LONGEST_NAME or _PLAINLY_GOOD.fullmatch(name):
        return None, name
    if not name.strip():
        return "an empty glob matches no file", "*"
    if name.startswith(("!", "../")):
        return "a glob cannot be negated" if name[0] == "!" else "a glob cannot reach above its config's folder", ""
    reasons = []
    unclosed = len(re.findall(r"(?<!\\)\{", name)) - len(re.findall(r"(?<!\\)\}", name))
    if unclosed:
        reasons.append("the braces do not pair up, so they are matched as they stand")
        name = name + "}" * unclosed if unclosed > 0 else "".join(name.rsplit("}", -unclosed))
    for reason, pattern, repair in _COMPILED_SLIPS:
        if (fixed := pattern.sub(repair, name)) != name:
            reasons.append(reason)
            name = fixed
    if len(parts := _listed_without_braces(name)) > 1:
        parts = [part for part in parts if part]
        reasons.append("a list needs braces around it" if parts[1:] else "a stray separator is matched as it stands")
        name = "{" + ",".join(parts) + "}" if len(parts) > 1 else "".join(parts)
    elif re.fullmatch(r"[\w./ -]+", name) and os.path.isdir(os.path.join(folder, name.lstrip("/"))):
        reasons.append("this is a folder, and a glob matches files")
        name += "/**"
    elif re.fullmatch(r"\.\w{1,4}", name) and name != ".env" and _is_only_an_ending(name, names):
        reasons.append("this matches only a file of just that name")
        name = f"*{name}"
    return (reasons[0] if reasons else None), name


def _is_only_an_ending(ending: str, names: list[tuple[str, str]]) -> bool:
    found = {name for _, name in names if name.endswith(ending)}
    return bool(found) and ending not in found


def _listed_without_braces(name: str) -> list[str]:
    parts, depth = [""], 0
    for found in re.finditer(r"\\.|\s*[,|;]\s*|\s+|[\w*./]+|.", name):
        token = found[0]
        depth += {"{": 1, "[": 1, "}": -1, "]": -1}.get(token, 0)
        is_gap = token.isspace() and name.startswith("*.", found.end()) and re.search(r"\*\.\w+$", parts[-1])
        if not depth and (token.strip() in (",", "|", ";") or is_gap):
            parts.append("")
        else:
            parts[-1] += token
    # RCS and CVS name their files so.
    return [name] if parts[1:] == ["v"] else parts
