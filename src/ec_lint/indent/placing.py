"""Gives each line of an excerpt its place, from the top down. Each place follows from that of a line above."""

from __future__ import annotations

from ec_lint.indent import arguments, comments, continuations, levels, tags
from ec_lint.indent.blocks import (
    ARGUMENTS,
    BRACE,
    CLOSER,
    CONTINUATION,
    CONTINUATIONS,
    DIRECTIVE,
    LABEL,
    LISTS,
    LITERAL,
    MEMBER,
)
from ec_lint.indent.context import Context
from ec_lint.indent.formatters import overrides
from ec_lint.indent.frames import Frame
from ec_lint.indent.lines import Body, Line, nearest_outside


class Rule:
    def __init__(self, text: str, before: str, after: str) -> None:
        self.text = text
        # JavaScript at `indent_size = 4`, and the same after the fix.
        self.before, self.after = before, after


RULES = (
    Rule(
        "All members of a block are one level deeper than its opener, or than the first line of the opener's"
        " statement.",
        "if (ready) {\nload();\n      start();\n}\n",
        "if (ready) {\n    load();\n    start();\n}\n",
    ),
    Rule(
        "A closer has the indentation of the line that starts its block. So has an opening brace on a line of its own.",
        "if (ready) {\n    start();\n    }\n",
        "if (ready) {\n    start();\n}\n",
    ),
    Rule(
        "When each argument or operand has a line of its own, they all start at the same column. That may be any"
        " column.",
        "send(\n    name,\n     price,\n    count,\n);\n",
        "send(\n    name,\n    price,\n    count,\n);\n",
    ),
    Rule(
        "A comment moves with the statement below it, if both had the same indentation.",
        "if (ready) {\n// Only once.\nstart();\n}\n",
        "if (ready) {\n    // Only once.\n    start();\n}\n",
    ),
    Rule(
        "Any other continuation may start at any column. When its statement moves, it stays aligned with the same word,"
        " or as many levels deeper as it was.",
        "if (ready) {\nsend(name,\n     price);\n}\n",
        "if (ready) {\n    send(name,\n         price);\n}\n",
    ),
)


class Placing:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._frames: dict[Body, Frame] = {}

    def run(self) -> None:
        context, excerpt = self._context, self._context.excerpt
        by_formatter = overrides.of_each_line(excerpt, lambda body: self._frame(body).base)
        last: Line | None = None
        # Comments and directives wait for the code below them.
        waiting: list[Line] = []
        for line, override in zip(excerpt.lines, by_formatter, strict=False):
            line.parent = nearest_outside(last, line.column)
            if line.role is LITERAL:
                continue
            if override and not context.ignored.holds(line.row):
                overrides.apply(line, override, waiting, excerpt)
            elif line.code:
                _place_code(line, self._frame(line.body))
            else:
                waiting.append(line)
                continue
            line.unit = self._frame(line.body).unit
            if line.is_finding and continuations.has_strayed_alone(line, self._frame(line.body)):
                line.origin = line.target
            self._place_waiting(waiting, line)
            if line.code and line.role is not LABEL and not _is_placed_apart(line):
                # From here on its parent is strictly further out, which keeps each chain of parents short.
                line.parent, last = nearest_outside(last, line.origin - 1), line
        self._place_waiting(waiting, None)

    def _place_waiting(self, waiting: list[Line], below: Line | None) -> None:
        for line in waiting:
            frame = self._frame(line.body)
            if not (line.role is DIRECTIVE and tags.place(line, below, frame)):
                comments.place(line, below, frame)
        waiting.clear()

    def _frame(self, body: Body) -> Frame:
        if body not in self._frames:
            missing = [body]
            while (outer := missing[-1].outer) and outer not in self._frames:
                missing.append(outer)
            for one in reversed(missing):
                self._frames[one] = Frame(one, self._frames.get(one.outer or one), self._context)
        return self._frames[body]


def _place_code(line: Line, frame: Frame) -> None:
    body = line.body
    if line.role is CONTINUATION or body.kind is CONTINUATIONS or (line.role is BRACE and _may_hang(line)):
        if not arguments.place_stray_operand(line, frame):
            continuations.follow(line, frame, continuations.parent_of(line))
    elif line.role is BRACE:
        levels.place_brace(line, frame)
    elif body.opener is None and body.block.outer:
        pass  # it starts the excerpt, and is in place
    elif line.role is LABEL:
        levels.place_label(line, frame)
    elif body.kind is not ARGUMENTS:
        levels.place_member_or_closer(line, frame)
    elif line.role is MEMBER:
        arguments.place_argument(line, frame)
    else:
        arguments.place_closer(line, frame)


def _may_hang(brace: Line) -> bool:
    """A brace has no level if it starts a value, or stands below a later line of its statement."""
    #   var point = new Point              list
    #       {                                  .ForEach(delegate
    #           X = 1,                         {
    parent = brace.parent
    is_below_later_line = parent is not None and parent.row > brace.head.row and parent.origin == brace.column
    return (brace.opens is not None and brace.opens.kind in LISTS) or (
        is_below_later_line and brace.column != brace.head.origin
    )


def _is_placed_apart(line: Line) -> bool:
    """Nothing hangs from a continuation or an attribute that a formatter's setting has placed, nor from its closer."""
    placed = line.body.opener if line.role is CLOSER and line.body.opener else line
    return placed.override is not None and (placed.head is not placed or placed.body.kind is ARGUMENTS)
