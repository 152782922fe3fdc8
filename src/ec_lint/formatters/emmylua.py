"""Where EmmyLuaCodeStyle's settings put a line: the sum of what each span around it adds."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise

from ec_lint.formatters import lua_reading as spans
from ec_lint.formatters.columns import FARTHEST_WORD, column_of
from ec_lint.formatters.lua_reading import Reading, Span, read
from ec_lint.indent.blocks import CLOSER, Block, Line, Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.wanted import Wanted
from ec_lint.text.columns import width

# For each kind of span, the keys that decide about it, the newer first.
_KEYS = {
    spans.ARGUMENT: ("align_call_args",),
    spans.ARGUMENTS: ("align_call_args",),
    spans.PARAMETER: ("align_function_params", "align_function_define_params"),
    spans.FIELD: ("align_table_field_to_first_field",),
    spans.LINK: ("align_chain_expr",),
    spans.BRANCH_COMMENT: ("never_indent_comment_on_if_branch",),
}
_ALIGNING = (spans.ARGUMENT, spans.PARAMETER, spans.FIELD, spans.LINK)
_USUAL_LINE_LENGTH, _USUAL_CONTINUATION = 120, 4
_AT_MARGIN = "allow_non_indented_comments"
_FLUSH_CONDITION = ("never_indent_before_if_condition", "align_if_branch")
_CONTINUING = (spans.IN_EXPRESSION, spans.IN_TABLE, spans.BEFORE_BLOCK)


def overrides(excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Iterator[Override | None]:
    """Where it wraps a long line, the formatter's first run differs from its second. Either will do."""
    wanted = excerpt.outline.wanted
    second_run = _Places(excerpt, wanted, read(excerpt.outline.scan))
    wraps = _wraps(excerpt, int(wanted.placing.get("max_line_length", _USUAL_LINE_LENGTH)))
    first_run = _Places(excerpt, wanted, read(excerpt.outline.scan, wraps) if wraps else None)
    for line in excerpt.lines:
        override, alternative = second_run.of(line), first_run.of(line)
        if override and not (line.code or line.column or override.setting):
            override.setting = _AT_MARGIN
        if override and (override.setting or _hangs_from_overridden(line, override)):
            is_met = alternative and column_of(alternative, excerpt) == line.column
            yield alternative if is_met else override
        else:
            yield None


def _wraps(excerpt: Excerpt, most: int) -> set[int]:
    """The starts of the code on those lines that would not fit on the one above."""
    text = excerpt.text
    return {
        line.start + len(line.indentation)
        for above, line in pairwise(excerpt.lines)
        if width(text[above.start : above.end] + text[line.start : line.end].lstrip(), excerpt.tab_width) >= most
    }


def _hangs_from_overridden(line: Line, override: Override) -> bool:
    """Or would be taken to, since it stands below one that moves."""
    return bool(
        (override.parent and override.parent.override) or (line.parent and line.parent.override and line.parent.group)
    )


class _Places:
    def __init__(self, excerpt: Excerpt, wanted: Wanted, reading: Reading | None) -> None:
        self._spans = reading.spans if reading else {}
        self._text = excerpt.text
        self._lines = {line.start: line for line in excerpt.lines}
        self._written = wanted.placing
        # Under tabs the formatter's level is one tab, whatever indent_size says.
        self._level = wanted.tab_width if wanted.uses_tabs else wanted.level
        # The latest line that started directly in each span.
        self._latest: dict[Span, Line] = {}

    def of(self, line: Line) -> Override | None:
        if not (innermost := self._spans.get(line.start + len(line.indentation))):
            return None
        span = self._counting(innermost)
        override = None if self._is_excepted(line, span) else self._sum(span)
        if line.code and (line.role != CLOSER or line.code.startswith((b"else", b"until"))):
            self._latest[span] = line
        return override

    def _is_excepted(self, line: Line, span: Span) -> bool:
        if not line.code:
            return not line.column and self._written.get(_AT_MARGIN) != "false"
        # Settings for the spaces inside a line pad these too.
        follows_operator = line.above is not None and line.above.code.endswith((b"and", b"or", b"if"))
        return line.code.startswith(b"=") or (follows_operator and self._written.get("align_if_branch") == "true")

    def _counting(self, span: Span) -> Span:
        """The innermost span that may add something."""
        while span.outer and (not span.kind or (span.kind == spans.LINK and not self._is_aligned(span))):
            span = span.outer
        return span

    def _is_aligned(self, link: Span) -> bool:
        chains = self._written.get("align_chain_expr")
        return chains == "always" or bool(chains and link.outer and link.outer.kind == spans.IN_EXPRESSION)

    def _value(self, *keys: str) -> tuple[str, str]:
        return next(((key, self._written[key]) for key in keys if key in self._written), ("", ""))

    def _sum(self, span: Span) -> Override | None:
        """From the nearest line in a span further out. None if that passes a span that nothing written decides."""
        offset, setting = 0, ""
        if not span.outer and span in self._latest:
            return Override(self._latest[span], offset, setting)
        while span.outer:
            key, value = self._value(*_KEYS.get(span.kind, ()))
            if span.kind in _ALIGNING and value not in ("", "false"):
                start = self._text.rfind(b"\n", max(span.first - FARTHEST_WORD, 0), span.first) + 1
                parent = self._lines.get(start) if span.first - start < FARTHEST_WORD else None
                return (
                    Override(parent, offset, setting or key, (span.first, f"the first {span.kind}")) if parent else None
                )
            step, key = self._step(span.kind, setting)
            if step is None:
                return None
            offset, setting = offset + step, setting or key
            span = self._counting(span.outer)
            if parent := self._latest.get(span):
                return Override(parent, offset, setting)
        return None

    def _step(self, kind: str, unaligned_by: str = "") -> tuple[int | None, str]:
        """The columns that a span adds, and the setting that says so. `unaligned_by` is a key that makes them hang."""
        if kind == spans.CONDITION:
            flush = [key for key in _FLUSH_CONDITION if self._written.get(key) == "true"]
            return (0, flush[0]) if flush else self._step(spans.BEFORE_BLOCK)
        if kind in _CONTINUING:
            key, value = self._value(f"continuation_indent.{kind}", "continuation_indent")
            if not key and kind == spans.BEFORE_BLOCK and unaligned_by:
                return _USUAL_CONTINUATION, unaligned_by
            return (int(value) or self._level, key) if key else (None, "")
        if kind == spans.LEVEL:
            return self._level, ""
        key, value = self._value(*_KEYS.get(kind, ()))
        if not key:
            return None, ""
        is_flush = value == "true" if kind == spans.BRANCH_COMMENT else kind in (spans.ARGUMENT, spans.PARAMETER)
        return 0 if is_flush else self._level, key
