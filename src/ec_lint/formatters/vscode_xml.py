"""Where VS Code's XML formatter puts a line that starts with an attribute, or with the end of a start tag."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ec_lint.formatters.columns import FARTHEST_WORD
from ec_lint.indent.blocks import CLOSER, MEMBER, Block, Line, Override
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.wanted import Wanted
from ec_lint.text.patterns import compiled

_NAME = rb"<[A-Za-z_:\x80-\xff][^\s/<>]*"
_ATTRIBUTE = rb"""\s+([^\s=/<>]+)\s*=\s*(?:"[^"]*"|'[^']*')"""
_END = rb"\s*(/?>)"


def overrides(excerpt: Excerpt, base_of: Callable[[Block], Line | None]) -> Iterator[Override | None]:
    wanted = excerpt.outline.wanted
    text = excerpt.text
    tag: Line | None = None
    attributes: dict[int, None] = {}
    end, first = -1, None
    for line in excerpt.lines:
        at = line.start + len(line.indentation)
        if tag and (at in attributes or at == end):
            yield _override(tag, attributes, first, at == end, text, wanted)
            first = first or line
            continue
        if override := _of_text(line, excerpt):
            yield override
            continue
        _hang_from_tag(line)
        is_first_comment = tag and not line.code and line.above and line.above.override and line.column >= tag.column
        yield Override(tag, line.column - tag.column, "") if tag and is_first_comment else None
        # Among text the formatter leaves a tag where it is, yet counts the attributes' levels from the top.
        if line.role == MEMBER and (name := compiled(_NAME).match(text, at)):
            tag, attributes, first, at = line, {}, None, name.end()
            while attribute := compiled(_ATTRIBUTE).match(text, at):
                attributes[attribute.start(1)], at = None, attribute.end()
            end = closer.start(1) if (closer := compiled(_END).match(text, at)) else -1


def _of_text(line: Line, excerpt: Excerpt) -> Override | None:
    """In an element that holds nothing but text, the formatter puts each line of it one level in."""
    wanted, block = excerpt.outline.wanted, line.block
    if wanted.placing.get("ec_lint_join_content_lines") != "false" or not (
        block.head and block.opener and wanted.level
    ):
        return None
    if block.bracket != ord("(") or not line.code or not block.opener.code.endswith(b"("):
        return None
    closer = excerpt.text.find(b"<", block.opener.end)
    if not excerpt.text.startswith(b"</", closer):
        return None
    return Override(block.head, 0 if line.role is CLOSER else wanted.level, "joinContentLines")


def _hang_from_tag(line: Line) -> None:
    """An element's content stays with its tag, wherever the attributes go."""
    if line.block.opener and line.block.opener.override:
        line.block.opener = line.block.head


def _override(
    tag: Line, attributes: dict[int, None], first: Line | None, is_end: bool, text: bytes, wanted: Wanted
) -> Override | None:
    """None where the formatter would join the line to the one above. `first` is the tag's second line."""
    written, level = wanted.placing, wanted.level
    split = written.get("ec_lint_split_attributes", "preserve")
    if split == "preserve":
        is_kept = written.get("ec_lint_preserve_attribute_line_breaks") == "true" and attributes
        return Override(tag, 0 if is_end else level, "preserveAttributeLineBreaks") if is_kept and level else None
    if len(attributes) < 2 or (is_end and written.get("ec_lint_closing_bracket_new_line") != "true"):
        return None
    setting = "closingBracketNewLine" if is_end else "splitAttributes"
    if split == "align_with_first_attr":
        at = next(iter(attributes))
        is_beside = at - tag.start < FARTHEST_WORD and text.find(b"\n", tag.start, at) < 0
        return Override(tag, 0, setting, (at, "the first attribute")) if is_beside else None
    if level and (levels := written.get("ec_lint_split_attributes_indent_size")):
        return Override(tag, int(levels) * level, setting if is_end else "splitAttributesIndentSize")
    return Override(first, 0, setting) if first else None
