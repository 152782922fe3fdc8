"""Parses a section name into the nodes of a glob."""

from __future__ import annotations

from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # A kind from the list below, and what a node of that kind holds.
    Node = tuple[int, Any]

MOST_NESTED_BRACES = 64
_MOST_DIGITS = 1000  # int() refuses some longer numbers

TEXT = 0  # the text
ONE = 1  # ?
STAR = 2  # *
ANYTHING = 3  # **
FOLDERS = 4  # **/
SET = 5  # (negated, [(lowest, highest character)])
RANGE = 6  # (lowest, highest number)
CHOICE = 7  # [the nodes of each alternative]


def parse(pattern: str) -> list[Node]:
    tokens = _tokens(pattern)
    if not _balanced([token for token in tokens if token in ("{", "}")]):
        tokens = [(TEXT, token) if isinstance(token, str) else token for token in tokens]
    # For each open brace, its alternatives so far; the outermost entry is the glob itself.
    open_choices: list[list[list[Node]]] = [[[]]]
    for token in tokens:
        if token == "{":
            if len(open_choices) > MOST_NESTED_BRACES:
                raise EcLintError(f"braces are nested over {MOST_NESTED_BRACES} deep, the limit; flatten the list")
            open_choices.append([[]])
        elif token == "}":
            closed = _close(open_choices.pop())
            open_choices[-1][-1] += closed
        elif token == "," and len(open_choices) > 1:
            open_choices[-1].append([])
        else:
            open_choices[-1][-1].append((TEXT, token) if isinstance(token, str) else token)
    return joined(open_choices[0][0])


def joined(nodes: list[Node]) -> list[Node]:
    """The same nodes, with each run of text as one."""
    result: list[Node] = []
    run: list[str] = []
    for node in (*nodes, (ONE, "")):
        if node[0] == TEXT:
            run.append(node[1])
            continue
        if run:
            result.append((TEXT, "".join(run)))
            run = []
        result.append(node)
    return result[:-1]


def _tokens(pattern: str) -> list[Node | str]:
    """Nodes, except that braces and commas are left as strings."""
    tokens: list[Node | str] = []
    at = 0
    no_set_before = 0
    while at < len(pattern):
        char = pattern[at]
        at += 1
        if char == "\\" and at < len(pattern):
            tokens.append((TEXT, pattern[at]))
            at += 1
        elif char == "*":
            first = at
            while pattern.startswith("*", at):
                at += 1
            if at > first and pattern.startswith("/", at):
                tokens.append((FOLDERS, None))
                at += 1
            else:
                tokens.append((ANYTHING if at > first else STAR, None))
        elif char == "?":
            tokens.append((ONE, None))
        elif char == "[" and at > no_set_before:
            node, end = _character_set(pattern, at)
            tokens.append(node or (TEXT, char))
            if node:
                at = end
            else:
                no_set_before = end
        else:
            tokens.append(char if char in "{}," else (TEXT, char))
    return tokens


def _character_set(pattern: str, at: int) -> tuple[Node | None, int]:
    """The set that starts after a `[`, or None if the bracket is text; and how far that took to tell."""
    negated = pattern.startswith("!", at)
    at += negated
    spans: list[tuple[str, str]] = []
    in_span = False
    while at < len(pattern) and pattern[at] != "/":
        char = pattern[at]
        at += 1
        if char == "]" and spans:
            return (SET, (negated, spans)), at
        if char == "-" and spans and not in_span and not pattern.startswith("]", at):
            in_span = True
            continue
        if char == "\\" and at < len(pattern):
            char = pattern[at]
            at += 1
        spans.append((spans.pop()[0] if in_span else char, char))
        in_span = False
    return None, at


def _balanced(braces: list[Node | str]) -> bool:
    depth = 0
    for brace in braces:
        depth += 1 if brace == "{" else -1
        if depth < 0:
            return False
    return depth == 0


def _close(alternatives: list[list[Node]]) -> list[Node]:
    if len(alternatives) > 1:
        # One empty alternative does for all, and each costs the glob only a comma.
        empty: list[list[Node]] = [] if all(alternatives) else [[]]
        return [(CHOICE, [joined(nodes) if nodes[1:] else nodes for nodes in alternatives if nodes] + empty)]
    only = alternatives[0]
    if len(only) <= 2 * _MOST_DIGITS + 4 and all(kind == TEXT for kind, _ in only):
        low, _, high = "".join(held for _, held in only).partition("..")
        if _is_integer(low) and _is_integer(high) and int(low) <= int(high):
            return [(RANGE, (int(low), int(high)))]
    return [(TEXT, "{"), *only, (TEXT, "}")]


def _is_integer(text: str) -> bool:
    digits = text[1:] if text.startswith(("-", "+")) else text
    return digits.isascii() and digits.isdigit() and len(digits) <= _MOST_DIGITS
