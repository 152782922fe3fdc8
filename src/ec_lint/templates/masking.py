"""Masks a template: the host language reads the text with the tags taken out, and then their marks go in."""

from __future__ import annotations

from ec_lint.languages.language import Language
from ec_lint.languages.table import language_named
from ec_lint.syntax import marks
from ec_lint.syntax.brackets import first_unpaired
from ec_lint.syntax.forms import first_on_line
from ec_lint.syntax.lexer import Lexer
from ec_lint.templates.dialects import Dialect
from ec_lint.templates.tags import Tag, Tags
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled, end_of

_STAND_IN, _BLANK = b"x", b" "
# Where no lexer reads a tag: a line with a quote that it does not close, or anything else that may start a literal.
_MAY_START_A_LITERAL = (
    rb"""(?m)^(?:[^'"\n]|"[^"\n]*"|'[^'\n]*'){0,400}['"](?:(?<=")[^"\n]*|(?<=')[^'\n]*)$|`|<pre|<textarea"""
)
_LONGEST_LINE, _LONGEST_NAME = 2000, 40
# `<div{{ attributes }}>` prints attributes, but `<h{{ level }}>` and `<my-{{ name }}>` print a part of the name.
_WHOLE_NAME = rb"<(?!h\Z)[A-Za-z][\w-]*(?<!-)\Z"
_LINE_END = rb"[ \t]*(?:\n|\Z)"
# PHP's `while ($more):` and `endwhile;`, which may pair with another tag.
_OPENS_A_BLOCK = rb"\)\s*:\s*(?:\n|\Z)|\bend(?:if|for|foreach|while|switch)\b"
_PRINTS = rb"\{\{(?!--)|\{!!|<[?%]=|<\?php\s+(?:echo|print)"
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
    nests = found.are_paired and host.is_markup and _nest_with_elements(lexer.code, text, found.tags, alone)
    _close_within_lines(text, found.tags)
    for tag in found.tags:
        if lexer.code[tag.start] not in marks.KEEPS_INDENTATION and lexer.code[tag.start] != marks.COMMENT:
            _mark(lexer, text, tag, dialect, tag in blank, bool(dialect.code) and host.is_markup and tag in alone)
    done = 0
    for start, end in sorted(found.literals):
        _mark_literal(lexer, max(start, done), end)
        done = max(done, end)
    lexer.shows_depth &= nests
    _mark_swallowed_newlines(lexer, text, found.tags, dialect, alone, host)


def _mark_swallowed_newlines(
    lexer: Lexer, text: bytes, tags: list[Tag], dialect: Dialect, alone: set[Tag], host: Language
) -> None:
    """Only a blank after the tag, or the indentation below it, parts the line's last word from the next."""
    #   port = {% if tls %}443{% else %}80{% endif %}
    #   user = web
    if not dialect.swallowing:
        return
    # Outside a page, a tag's own indentation is added to what is printed next. In a loop that may be a line above.
    prints_indentation = not host.is_markup and any(
        text.endswith((b" ", b"\t"), 0, tag.start)
        and text[tag.start + 2 : tag.start + 3] != b"-"
        and text.endswith(dialect.swallowing, 0, tag.end)
        for tag in alone
    )
    has_output, done = False, 0
    for tag in tags:
        has_output = has_output and text.find(b"\n", done, tag.start) < 0
        has_output = has_output or tag not in alone or compiled(_PRINTS).match(text, tag.start) is not None
        done = tag.end
        if (
            (has_output or prints_indentation)
            and text.endswith(dialect.swallowing, 0, done)
            and (rest := compiled(_LINE_END).match(text, done))
        ):
            lexer.carry(done, done + len(rest[0].rstrip(b"\n")), "without it the tag swallows the line break")
            lexer.joined.update([rest.end()] if rest[0] == b"\n" else [])


def _nest_with_elements(code: bytearray, text: bytes, tags: list[Tag], alone: set[Tag]) -> bool:
    """Where the template's blocks cut across the elements, the levels are a matter of taste."""
    #   {% if wide %}<div>{% endif %}          <td>{% if a %}
    #   ...                                    ...
    #   {% if wide %}</div>{% endif %}         {% endif %}</td>
    depth = done = 0
    depths: list[int] = []
    for tag in tags:
        between = code[done : tag.start]
        depth += between.count(marks.ELEMENT) + between.count(marks.TAG) - between.count(marks.CLOSE)
        done = tag.start
        if tag.mark in (marks.ELSE, marks.END_IF) and depths:
            is_before_end_tag = tag not in alone and text.startswith(b"</", tag.end) and first_on_line(text, tag.start)
            if is_before_end_tag or depths.pop() != depth:
                return False
        if tag.mark in (marks.IF, marks.ELSE):
            depths.append(depth)
    return True


def _alone_on_their_lines(text: bytes, tags: list[Tag]) -> set[Tag]:
    """Alone but for other tags."""
    alone: set[Tag] = set()
    run: list[Tag] = []
    for tag in tags:
        if run and text[run[-1].end : tag.start].strip(b" \t"):
            run = []
        if run or first_on_line(text, tag.start):
            run.append(tag)
            if compiled(_LINE_END).match(text, tag.end):
                alone.update(run)
                run = []
    return alone


def _close_within_lines(text: bytes, tags: list[Tag]) -> None:
    """A block that ends on its own line gives no other line a level:  `{% block title %}Shop{% endblock %}`"""
    opened: list[list[Tag]] = []
    for tag in tags:
        if tag.mark == marks.IF:
            opened.append([tag])
        elif tag.mark == marks.ELSE and opened:
            opened[-1].append(tag)
        elif tag.mark == marks.END_IF and opened:
            block = [*opened.pop(), tag]
            if tag.end - block[0].start < _LONGEST_LINE and text.find(b"\n", block[0].start, tag.end) < 0:
                for one in block:
                    one.mark = marks.DIRECTIVE


def _prints_nothing_here(text: bytes, tag: Tag, host: Language) -> bool:
    if host.is_markup:
        before = text[max(tag.start - _LONGEST_NAME, 0) : tag.start]
        return tag.mark != marks.DIRECTIVE or compiled(_WHOLE_NAME).search(before) is not None
    #   labels: {{- toYaml .labels | nindent 4 }}
    #     tier: web
    is_whole_value = text.endswith(b": ", 0, tag.start) and text[tag.end : tag.end + 1] in (b"\n", b"")
    return is_whole_value and host.indentation_is_syntax


def _mark(lexer: Lexer, text: bytes, tag: Tag, dialect: Dialect, is_blank: bool, may_be_code: bool) -> None:
    start, end = tag.start, tag.end
    has_lines = text.find(b"\n", start, end) >= 0
    inner = _mask_of_code(text, tag, dialect) if has_lines and tag.mark != marks.COMMENT else None
    if inner is not None and tag.mark == marks.DIRECTIVE and lexer.code[start + 1] != marks.CLOSE:
        if tag.content == (start + 1, end - 1) and text[start] == ord("{"):  # an expression in braces, as in JSX
            lexer.code[start:end] = b"(" + inner + b")"
            return
        if may_be_code and _keep_as_code(lexer, text, tag, dialect, bytes(inner)):
            return
    if is_blank or has_lines:
        # What the host has made of a tag that stands for a word keeps its first two bytes, which may hold a bracket.
        filler = marks.COMMENT if tag.mark == marks.COMMENT else marks.DIRECTIVE
        lexer.fill(start if is_blank else start + 2, end, filler)
    if is_blank and tag.mark != marks.COMMENT:
        lexer.code[start] = tag.mark
    if inner is not None:
        # A string within one line needs no mark, and with one the tag would count as code.
        first = tag.content[0]
        for run in compiled(b"%c+" % marks.LITERAL).finditer(inner.translate(_ONLY_LITERALS), 2):
            is_here_document = inner[run.end() - 1] != marks.LITERAL
            if is_here_document or LF in text[first + run.start() : first + run.end()]:
                lexer.fill(first + run.start(), first + run.end(), marks.LITERAL)


def _mask_of_code(text: bytes, tag: Tag, dialect: Dialect) -> bytearray:
    content = text[slice(*tag.content)]
    reader = language_named(dialect.code).code_lexer if dialect.code else None
    inner = Lexer(content, ())
    if reader:
        inner.run(reader)
    if inner.lost_at is not None or compiled(rb"<pre|<textarea" if reader else _MAY_START_A_LITERAL).search(content):
        inner.fill(0, len(content), marks.LITERAL)
    return inner.code


def _keep_as_code(lexer: Lexer, text: bytes, tag: Tag, dialect: Dialect, inner: bytes) -> bool:
    """A tag of several lines is a statement of its own, if its brackets pair up."""
    language, (first, last) = language_named(dialect.code), tag.content
    inner = language.keywords(inner) if language.keywords else inner
    is_paired = sum(map(inner.count, marks.OPENERS)) == sum(map(inner.count, marks.CLOSERS))
    if not is_paired or first_unpaired(bytearray(inner)) is not None or compiled(_OPENS_A_BLOCK).search(inner):
        return False
    if marks.LITERAL in inner[-1:]:  # an unclosed string has swallowed the code
        return False
    opener = text[tag.start : first].rstrip()
    is_block = bool(opener) and compiled(_LINE_END).match(text, tag.start + len(opener)) is not None
    if is_block and (b"\n" in opener or last == tag.end or not first_on_line(text, last)):
        return False
    #   @include('cart', [
    #       'total' => $total,
    #   ])
    code = lexer.code
    code[tag.start : tag.end] = text[tag.start : tag.end].translate(marks.AS_FREE)
    code[first:last], code[tag.start] = inner, marks.STATEMENT
    if last == tag.end and inner.endswith(b")"):
        code[first + inner.index(b"(")] = marks.FREE
    code[tag.end - 1] = ord(";")
    if is_block:
        #   <?php
        #   $total = 0;
        #   ?>
        code[tag.start + len(opener) - 1], code[last] = marks.ELEMENT, marks.CLOSE
        lexer.regions[tag.start] = language.name
    return True


def _mark_literal(lexer: Lexer, start: int, end: int) -> None:
    """The elements within it drop out of the outline, and may leave their other ends unpaired."""
    if start < end and LF in lexer.text[start:end]:
        lexer.fill(start, end, marks.LITERAL)
