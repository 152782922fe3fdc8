"""Finds the tags of a template, and pairs those that open and close a block."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from functools import cache, cached_property

from ec_lint.languages.table import language_named
from ec_lint.syntax import marks
from ec_lint.syntax.lexer import Lexer
from ec_lint.templates.dialects import Dialect
from ec_lint.text.patterns import compiled, end_of

_SCRIPT_OR_COMMENT = rb"<(?P<element>script|style)\b[^>]{0,400}>|<!--"
# The rest of a tag whose own braces may look like its end:  `field({attr: {id: 1}}) }}`
_WITH_BRACES = rb"[^{}]"
for _ in range(4):
    _WITH_BRACES = rb"(?:[^{}]|\{%s{0,1000}\})" % _WITH_BRACES
_WITH_BRACES += rb"{0,2000}\}\}"
# Around a tag's content:  `{%- if a -%}`, `<%= a %>`, `{{~#if a}}`
_PADDING = b" \t\n-~+=_"
_LONGEST_CONTENT = 2000  # of a longer tag only the two ends are looked at


class Tag:
    def __init__(self, start: int, end: int, content: tuple[int, int], mark: int = marks.DIRECTIVE) -> None:
        self.start, self.end = start, end
        # What stands between its delimiters.
        self.content = content
        # IF, ELSE or END_IF if it opens, divides or closes a block; else DIRECTIVE or COMMENT.
        self.mark = mark


class Tags:
    def __init__(self, text: bytes, dialect: Dialect, start: int = 0) -> None:
        self._text = text
        self._dialect = dialect
        self.tags: list[Tag] = []
        # The bodies that are data.
        self.literals: list[tuple[int, int]] = []
        self.are_paired = True
        self._find(start)
        self._pair()

    def _find(self, at: int) -> None:
        text, dialect, search = self._text, self._dialect, _starts_of(self._dialect)
        # Each search for a closer that is not there reads to the end of the text, so it is made once.
        missing: set[bytes] = set()
        while found := search(text, at):
            at = found.end()
            if found.lastgroup in ("tag", "call"):
                span = found.span(found.lastgroup)
                tag = Tag(*span, span)
            elif found.lastgroup == "literal":
                self.literals.append(found.span())
                continue
            elif found.lastgroup == "opener":
                end = self._end_of_tag(found, missing)
                if end is None:
                    continue
                closer, is_comment = dialect.delimiters[found[0]], found[0] in dialect.comments
                content = (at, end - len(closer) * text.endswith(closer, at, end))
                tag = Tag(found.start(), end, content, marks.COMMENT if is_comment else marks.DIRECTIVE)
            else:
                at = self._after(b"</" + found["element"] if found["element"] else b"-->", at, missing) or at
                continue
            self.tags.append(tag)
            at = tag.end
            if (
                tag.mark != marks.COMMENT
                and dialect.raw.match(self._content_of(tag))
                and dialect.raw_end not in missing
            ):
                if closing := compiled(dialect.raw_end).search(text, at):
                    self.literals.append((at, closing.start()))
                    self.tags.append(Tag(*closing.span(), closing.span(), marks.COMMENT))
                    tag.mark, at = marks.COMMENT, closing.end()
                else:
                    missing.add(dialect.raw_end)

    def _after(self, closer: bytes, at: int, missing: set[bytes]) -> int | None:
        found = -1 if closer in missing else self._text.find(closer, at)
        if found < 0:
            missing.add(closer)
        return found + len(closer) if found >= 0 else None

    def _end_of_tag(self, opener: re.Match[bytes], missing: set[bytes]) -> int | None:
        closer = self._dialect.delimiters[opener[0]]
        if closer == b"}":
            return self._end_of_code(opener.end())
        if closer == b"?>":
            return self._end_of_php(opener.end())
        nested = compiled(_WITH_BRACES).match(self._text, opener.end()) if closer == b"}}" else None
        end = nested.end() if nested else self._after(closer, opener.end(), missing)
        if end and self._dialect.strings and opener[0] not in self._dialect.comments:
            return self._past_strings(opener.end(), end, closer)
        return end

    def _past_strings(self, at: int, end: int, closer: bytes) -> int:
        """`{{ printf "a }} b" }}` goes on after its first `}}`."""
        if compiled(rb"[-\s]*/\*").match(self._text, at):  # Go's comment
            return end
        while quote := compiled(rb"""(?<!\w)["'`]""").search(self._text, at, end):
            at = max(end_of(self._dialect.strings, self._text, quote.start()), quote.end())
            if at >= end and (later := self._text.find(closer, at, at + _LONGEST_CONTENT)) >= 0:
                end = later + len(closer)
        return end

    def _end_of_php(self, at: int) -> int:
        """In a string, `?>` closes nothing. The last tag need not be closed."""
        first = self._text.find(b"?>", at)
        if first >= 0 and not compiled(rb"""["'<*]""").search(self._text, at, first):
            return first + 2
        while (first := self._text.find(b"?>", at)) >= 0 and self._php_mask[first] in (marks.LITERAL, marks.COMMENT):
            at = first + 2
        return first + 2 if first >= 0 else len(self._text)

    @cached_property
    def _php_mask(self) -> bytearray:
        lexer = Lexer(self._text, ())
        lexer.run(language_named("PHP").lexer or ())
        return lexer.code

    def _end_of_code(self, at: int) -> int:
        if simple := compiled(rb"""[^{}'"`/]*\}|/\w+\}""").match(self._text, at):
            return simple.end()
        return self._lexer.read(end_of(rb"[#:]?", self._text, at), b"{}")

    @cached_property
    def _lexer(self) -> Lexer:
        forms = language_named(self._dialect.code).lexer
        assert isinstance(forms, tuple)
        return Lexer(self._text, forms)

    def _content_of(self, tag: Tag) -> bytes:
        if self._dialect.printing and self._text.startswith(self._dialect.printing, tag.start):
            return b""
        content = self._text[slice(*tag.content)].strip(_PADDING)
        half = _LONGEST_CONTENT // 2
        return content if len(content) <= _LONGEST_CONTENT else content[:half] + content[-half:]

    def _pair(self) -> None:
        dialect = self._dialect
        contents = [(tag, self._content_of(tag)) for tag in self.tags if tag.mark != marks.COMMENT]
        closers = {tag: found for tag, content in contents if (found := dialect.closes.match(content))}
        self._closed_names = {name.lower() for found in closers.values() if (name := found.groupdict().get("name"))}
        # Each with its name, and whether its body is markup.
        opened: list[tuple[Tag, bytes, bool]] = []
        counts = Counter[bytes]()
        for tag, content in contents:
            name = content[: end_of(rb"@?\w*", content, 0)].lstrip(b"@").lower()
            if dialect.divides.match(content):
                tag.mark = marks.ELSE if opened else tag.mark
            elif tag in closers:
                self._close(tag, (closers[tag].groupdict().get("name") or b"").lower(), opened, counts)
            elif (
                (is_markup := bool(dialect.opens.match(content)))
                or name in self._closed_names
                or dialect.opens_literal.match(content)
            ):
                opened.append((tag, name, is_markup))
                counts[name] += 1
        self.are_paired &= not any(is_markup for _, _, is_markup in opened)

    def _close(self, tag: Tag, name: bytes, opened: list[tuple[Tag, bytes, bool]], counts: Counter[bytes]) -> None:
        """A tag that may have a body and has none here, as `{% set a = 1 %}`, is passed over."""
        while opened:
            opener, own_name, is_markup = opened.pop()
            counts[own_name] -= 1
            # Blade closes `@hasSection` with `@endif`, and ERB everything with `end`.
            if (
                own_name == name
                or (is_markup and (not counts[name] or not name))
                or not (name or own_name in self._closed_names)
            ):
                opener.mark, tag.mark = marks.IF, marks.END_IF
                if not is_markup:
                    self.literals.append((opener.end, tag.start))
                return
            self.are_paired &= not is_markup
        self.are_paired = False


@cache
def _starts_of(dialect: Dialect) -> Callable[[bytes, int], re.Match[bytes] | None]:
    openers = b"(?P<opener>%s)" % b"|".join(map(re.escape, sorted(dialect.delimiters, key=len, reverse=True)))
    literals = dialect.literals and b"(?P<literal>%s)" % dialect.literals
    alternatives = (openers, literals, dialect.bare_tags, _SCRIPT_OR_COMMENT * dialect.skips_scripts)
    return re.compile(b"|".join(filter(None, alternatives))).search
