"""Masks a template: the host language reads the text with the tags taken out, and then their marks go in."""

from __future__ import annotations

from ec_lint.languages.language import Language
from ec_lint.languages.table import language_named
from ec_lint.syntax import marks
from ec_lint.syntax.forms import first_on_line
from ec_lint.syntax.lexer import Lexer
from ec_lint.templates.dialects import Dialect
from ec_lint.templates.tags import Tag, Tags
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled, end_of

_STAND_IN, _BLANK = b"x", b" "
# Where no lexer reads a tag: a line with a quote that it does not close, or with anything else that may start a literal.
_MAY_START_A_LITERAL = (
    rb"""(?m)^(?:[^'"\n]|"[^"\n]*"|'[^'\n]*'){0,400}['"](?:(?<=")[^"\n]*|(?<=')[^'\n]*)$|`|<pre|<textarea"""
)
_LITERALS = bytes(sorted(marks.KEEPS_INDENTATION))
_ONLY_LITERALS = bytes(marks.LITERAL if byte in _LITERALS else marks.DIRECTIVE for byte in range(256))


def read_template(lexer: Lexer, dialect: Dialect, host: Language) -> None:
    text = lexer.text
    found = Tags(text, dialect, end_of(dialect.preamble, text, 0))
    alone = _alone_on_their_lines(text, found.tags)
    # To the host a tag is a word, or else it is not there at all.
    blank = alone | {tag for tag in found.tags if _prints_nothing_here(text, tag, host)}
    hosted = bytearray(text)
    for tag in found.tags:
        hosted[tag.start : tag.end] = (_BLANK if tag in blank else _STAND_IN) * (tag.end - tag.start)
    lexer.text, lexer.code = bytes(hosted), hosted
    if host.lexer:
        lexer.run(host.lexer)
    for tag in found.tags:
        if lexer.code[tag.start] not in marks.KEEPS_INDENTATION and lexer.code[tag.start] != marks.COMMENT:
            _mark(lexer, text, tag, dialect, tag in blank)
    done = 0
    for start, end in sorted(found.literals):
        _mark_literal(lexer, max(start, done), end)
        done = max(done, end)
    lexer.shows_depth &= found.are_paired and host.is_markup


def _alone_on_their_lines(text: bytes, tags: list[Tag]) -> set[Tag]:
    """Alone but for other tags."""
    alone: set[Tag] = set()
    run: list[Tag] = []
    for tag in tags:
        if run and text[run[-1].end : tag.start].strip(b" \t"):
            run = []
        if run or first_on_line(text, tag.start):
            run.append(tag)
            if compiled(rb"[ \t]*(?:\n|\Z)").match(text, tag.end):
                alone.update(run)
                run = []
    return alone


def _prints_nothing_here(text: bytes, tag: Tag, host: Language) -> bool:
    if host.is_markup:
        return tag.mark != marks.DIRECTIVE
    #   labels: {{- toYaml .labels | nindent 4 }}
    #     tier: web
    is_whole_value = text.endswith(b": ", 0, tag.start) and text[tag.end : tag.end + 1] in (b"\n", b"")
    return is_whole_value and host.indentation_is_syntax


def _mark(lexer: Lexer, text: bytes, tag: Tag, dialect: Dialect, is_blank: bool) -> None:
    start, end = tag.start, tag.end
    has_lines = text.find(b"\n", start, end) >= 0
    inner = _mask_of_code(text, tag, dialect) if has_lines and tag.mark != marks.COMMENT else None
    if inner is not None and _may_stay_code(lexer, text, tag, inner):
        lexer.code[start:end] = b"(" + inner + b")"
        return
    if is_blank or has_lines:
        # What the host has made of a tag that stands for a word keeps its first two bytes, which may hold a bracket.
        lexer.fill(
            start if is_blank else start + 2, end, marks.COMMENT if tag.mark == marks.COMMENT else marks.DIRECTIVE
        )
    if is_blank and tag.mark != marks.COMMENT:
        lexer.code[start] = tag.mark
    if inner is not None:
        lexer.code[slice(*tag.content)] = (
            lexer.code[tag.content[0] : tag.content[0] + 2] + inner.translate(_ONLY_LITERALS)[2:]
        )


def _mask_of_code(text: bytes, tag: Tag, dialect: Dialect) -> bytearray:
    content = text[slice(*tag.content)]
    reader = language_named(dialect.code).code_lexer if dialect.code else None
    inner = Lexer(content, ())
    if reader:
        inner.run(reader)
    if inner.lost_at is not None or compiled(rb"<pre|<textarea" if reader else _MAY_START_A_LITERAL).search(content):
        inner.fill(0, len(content), marks.LITERAL)
    return inner.code


def _may_stay_code(lexer: Lexer, text: bytes, tag: Tag, inner: bytearray) -> bool:
    """An expression in plain braces is read in its own language, as in JSX."""
    is_in_braces = tag.content == (tag.start + 1, tag.end - 1) and text[tag.start] == ord("{")
    return is_in_braces and tag.mark == marks.DIRECTIVE and lexer.code[tag.start + 1] != marks.CLOSE


def _mark_literal(lexer: Lexer, start: int, end: int) -> None:
    """The elements within it drop out of the outline, and may leave their other ends unpaired."""
    if start < end and LF in lexer.text[start:end]:
        lexer.fill(start, end, marks.LITERAL)
