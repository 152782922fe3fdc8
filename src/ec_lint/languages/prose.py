"""The code blocks of Markdown and reStructuredText, and Markdown's hard line breaks."""

from __future__ import annotations

from ec_lint.languages.language import Language
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, SAMPLE
from ec_lint.syntax.quotes import quoted_spans
from ec_lint.text.document import line_end
from ec_lint.text.patterns import compiled

_FENCE = rb"[ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*\Z)|~{3,})[ \t{.]*(\w*)"
# R Markdown and Quarto run these blocks, so their strings are real.
_CHUNK = rb"[ \t]*`{3,}[ \t]*\{[A-Za-z]"
_LIST_ITEM = rb"[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?=\S)|[ \t]|\Z)"
_HEADING = rb" {0,3}\#{1,6}(?:\s|\Z)"
_RST_DIRECTIVE = rb"[ \t]*\.\. +([\w:-]+)::[ \t]*(\w*)"
_RST_CODE = frozenset(b"code code-block sourcecode parsed-literal raw doctest testcode testoutput math".split())
_DIFFS = (b"diff", b"patch", b"udiff")
_MARKDOWN_TAB, _RST_TAB = 4, 8


def _column(line: bytes, tab_width: int) -> int:
    return len(line[: len(line) - len(line.lstrip(b" \t"))].expandtabs(tab_width))


def _read_markdown(lexer: Lexer) -> None:
    text = lexer.text
    lexer.code[:] = text.translate(AS_FREE)
    item_columns = [0]  # where the content of each open list item starts
    at, in_paragraph = 0, False
    while at < len(text):
        end = line_end(text, at)
        line = text[at:end]
        if not line.strip():
            at, in_paragraph = end + 1, False
            continue
        column = _column(line, _MARKDOWN_TAB)
        item = compiled(_LIST_ITEM).match(line)
        while item_columns[-1] > column and (item or not in_paragraph):
            item_columns.pop()
        if column >= item_columns[-1] + 4 and not in_paragraph:
            end = lexer.fill(at, _indented_end(text, end, item_columns[-1] + 4, _MARKDOWN_TAB), SAMPLE)
        elif fence := compiled(_FENCE).match(line):
            start = end
            end, in_paragraph = _fenced_end(lexer, end, fence[1], BODY if fence[2].lower() in _DIFFS else SAMPLE), False
            if compiled(_CHUNK).match(line):
                for first, last in quoted_spans(text[start:end].rstrip(b"`").decode("latin-1")):
                    lexer.fill(start + first, start + last, BODY)
        elif compiled(rb"[ \t]*<(?i:pre|textarea)\b").match(line):
            closer = compiled(rb"</(?i:pre|textarea)>").search(text, at)
            content_end = lexer.fill(at + line.index(b"<"), closer.end() if closer else len(text), BODY)
            end = line_end(text, content_end)
        else:
            in_paragraph = not compiled(_HEADING).match(line)
            if in_paragraph and line.endswith(b"  ") and _paragraph_goes_on(text, end):
                lexer.fill(at + len(line.rstrip(b" \t")), end, BODY)
        if item and column < item_columns[-1] + 4:
            item_columns.append(len(item[0].expandtabs(_MARKDOWN_TAB)))
        at = end + 1


def _paragraph_goes_on(text: bytes, end: int) -> bool:
    return compiled(rb"\n[ \t]*[^ \t\n]").match(text, end) is not None


def _fenced_end(lexer: Lexer, opener_end: int, fence: bytes, mark: int) -> int:
    text = lexer.text
    for closer in compiled(rb"\n[ \t>]*(`{3,}|~{3,})[ \t]*(?![^\n])").finditer(text, opener_end):
        if closer[1].startswith(fence):
            lexer.fill(opener_end + 1, closer.start() + 1, mark)
            return closer.end()
    return lexer.fill(min(opener_end + 1, len(text)), len(text), mark)


def _indented_end(text: bytes, end: int, column: int, tab_width: int) -> int:
    """The end of the last of the following lines that start at `column` or beyond."""
    for line in compiled(rb"\n([ \t]*)[^ \t\n][^\n]*").finditer(text, end):
        if len(line[1].expandtabs(tab_width)) < column:
            break
        end = line.end()
    return end


def _read_rst(lexer: Lexer) -> None:
    text = lexer.text
    lexer.code[:] = text.translate(AS_FREE)
    at = 0
    while (found := text.find(b"::", at)) >= 0:
        at = line_end(text, found)
        line = text[text.rfind(b"\n", 0, found) + 1 : at]
        directive = compiled(_RST_DIRECTIVE).match(line)
        if directive[1] in _RST_CODE if directive else line.rstrip().endswith(b"::"):
            item = compiled(_LIST_ITEM).match(line)
            column = len(item[0].expandtabs(_RST_TAB)) if item else _column(line, _RST_TAB)
            end = _indented_end(text, at, column + 1, _RST_TAB)
            if end > at:
                at = lexer.fill(at + 1, end, BODY if directive and directive[2] in _DIFFS else SAMPLE)


MARKDOWN = Language(
    "Markdown", _read_markdown, table=rb"\n(?=[^\n]*\|)[ \t>]*\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t:|-]*)?(?=\n|\Z)"
)
RST = Language("reStructuredText", _read_rst)
TEXT = Language("Text")
