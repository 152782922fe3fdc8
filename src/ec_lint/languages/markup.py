"""XML and HTML. In the mask an element is a statement that ends in `;`, and its tags are brackets."""

from __future__ import annotations

import re
from collections import Counter

from ec_lint.languages import styles
from ec_lint.languages.css import CSS, SCSS
from ec_lint.languages.javascript import JAVASCRIPT, TYPESCRIPT, WITHOUT_JSX
from ec_lint.languages.language import Language
from ec_lint.languages.tags import TAG_END, with_attribute_brackets
from ec_lint.model import EMPTY_ELEMENTS
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, CLOSE, COMMENT, ELEMENT, LITERAL
from ec_lint.text.patterns import compiled, end_of

PRESERVED = frozenset(
    {"pre", "textarea", "xsl:text", "xsl:comment", "xsl:processing-instruction", "xd:pre"}
    | {"literallayout", "programlisting", "screen", "synopsis"}
)
_VOID = frozenset(b"area base br col embed hr img input link meta param source track wbr".split())
_ELEMENT_OR_OTHER = rb"<(?:!--|!\[CDATA\[|\?|![A-Za-z]|(/?)([A-Za-z_:\x80-\xff][^\s/<>{]*))"
_FOREIGN_BLOCK = rb"""\slang\s*=\s*["']?(?:pug|jade|haml|slm|ya?ml|md|markdown|toml|gql|graphql)\b"""
_SCRIPT_TYPES = rb"""\s(?:type|lang)\s*=\s*["']?([^\s"'>]*)"""


class _Element:
    def __init__(self, name: bytes, start: int, content_start: int, preserves: bool) -> None:
        self.name = name
        self.start = start
        self.content_start = content_start
        self.preserves = preserves
        self.has_text = False


class _Reader:
    def __init__(self, lexer: Lexer, html: bool, code_opener: bytes) -> None:
        self.lexer = lexer
        self.text = lexer.text
        self.html = html
        self.code_opener = code_opener
        names = (name.encode("utf-8", "replace") for name in PRESERVED | lexer.preserved)
        self.preserved = {name.lower() if html else name for name in names}
        self.open = [_Element(b"", 0, 0, False)]
        self.open_names: Counter[bytes] = Counter()
        # The scripts and style sheets, which stay in the mask as code.
        self.embedded: list[tuple[int, int]] = []
        # The content of the outermost elements in which blanks are data.
        self.literals: list[tuple[int, int]] = []
        # The start tags that have several lines.
        self.long_tags: list[tuple[int, int]] = []
        # What the mask gets in place of the first or last byte of a tag.
        self.spelling: dict[int, int] = {}

    def read(self) -> None:
        lexer, text = self.lexer, self.text
        search = compiled(_ELEMENT_OR_OTHER + (b"|" + re.escape(self.code_opener) if self.code_opener else b"")).search
        at = 0
        while token := search(text, at):
            if text[at : token.start()].strip():
                self.open[-1].has_text = True
            at = self.read_tag(token) if token[2] else self.read_other(token)
        while len(self.open) > 1:
            self.close_unclosed(len(text))
        at = 0
        for start, end in (*self.embedded, (len(text), len(text))):
            lexer.code[at:start] = lexer.code[at:start].translate(AS_FREE)
            at = end
        for offset, byte in self.spelling.items():
            lexer.code[offset] = byte
        for start, end in self.long_tags:
            lexer.code[start:end] = with_attribute_brackets(lexer.code[start:end])
        for start, end in self.literals:
            lexer.fill(start, end, LITERAL)

    def read_other(self, token: re.Match[bytes]) -> int:
        if token[0] == b"<!--":
            return forms.mask_until(self.lexer, token, b"-->", COMMENT)
        if token[0] == b"<?":
            return self.end_statement(forms.mask_until(self.lexer, token, b"?>", LITERAL))
        if token[0] == self.code_opener:
            self.open[-1].has_text = True
            return self.code_end(token.start())
        if token[0] == b"<![CDATA[":
            return forms.mask_until(self.lexer, token, b"]]>", LITERAL)
        return self.end_statement(self.tag_end(token.end(), rb"""[>\["']"""))

    def end_statement(self, end: int) -> int:
        if self.text[end - 1] == ord(">"):
            self.spelling[end - 1] = ord(";")
        return end

    def code_end(self, start: int) -> int:
        """Steps over a template's expression, and keeps only its literals."""
        lexer = self.lexer
        if self.code_opener == b"{{":
            end = self.text.find(b"}}", start)
            end = len(self.text) if end < 0 else end + 2
            holds_literal = self.text.find(b"`", start, end) >= 0
            return lexer.fill(start, end, LITERAL) if holds_literal else end
        # Svelte's {/if} starts no regular expression.
        return lexer.read(end_of(rb"/(?=\w)", self.text, start + 1), b"{}")

    def tag_end(self, at: int, stops: bytes) -> int:
        start = at
        while stop := compiled(stops).search(self.text, at):
            if stop[0] in (b">", b"["):
                return stop.end()
            if stop[0] == b"{":
                at = self.code_end(stop.start())
            elif self.code_opener == b"{":
                at = forms.Quote(stop[0][-1:], None, hole=rb"\{").read(self.lexer, stop)
            else:
                quote = compiled(rb"""["']""").search(self.text, stop.start()) or stop
                at = forms.mask_until(self.lexer, quote, quote[0], LITERAL)
        return self.lexer.unclosed(start)

    def read_tag(self, token: re.Match[bytes]) -> int:
        start = token.start()
        name = token[2].lower() if self.html else token[2]
        end = self.tag_end(token.end(), rb""">|\{|["']""" if self.code_opener == b"{" else rb""">|=\s*["']""")
        if token[1]:
            self.close(name, start)
            return self.end_statement(end)
        if self.text.find(b"\n", start, end) >= 0:
            self.long_tags.append((start, end))
        if self.text.startswith(b"/>", end - 2) or (self.html and name in _VOID):
            return self.end_statement(end)
        tag = self.text[start:end]
        keeps_space = b"xml:space" in tag and compiled(rb"""\sxml:space\s*=\s*["']preserve""").search(tag) is not None
        element = _Element(name, start, end, keeps_space or name in self.preserved)
        self.open.append(element)
        self.open_names[name] += 1
        # A component's block in Pug or YAML is no markup either.
        is_foreign = self.code_opener and len(self.open) == 2 and compiled(_FOREIGN_BLOCK).search(tag)
        if self.html and (is_foreign or name in (b"script", b"style", b"textarea")):
            return self.read_embedded(name, tag, end)
        return end

    def close(self, name: bytes, start: int) -> None:
        if not self.open_names[name]:
            if not self.html:
                self.lexer.doubt(start)
            return
        while self.open[-1].name != name:
            self.close_unclosed(start)
        element = self.pop(start)
        # Among XML's text no line has a level, as none has within parentheses that do not end their line.
        is_mixed = element.has_text and not self.html
        self.spelling[element.content_start - 1] = ord("(") if is_mixed else ELEMENT
        self.spelling[start] = ord(")") if is_mixed else CLOSE

    def close_unclosed(self, at: int) -> None:
        """HTML lets many end tags be left out."""
        element = self.pop(at)
        self.spelling[element.content_start - 1] = ord(",")
        if element.preserves or not self.html:
            self.lexer.doubt(element.start)

    def pop(self, content_end: int) -> _Element:
        element = self.open.pop()
        self.open_names[element.name] -= 1
        is_kept_empty = (
            EMPTY_ELEMENTS in self.lexer.preserved and self.text[element.content_start : content_end].isspace()
        )
        if element.preserves or is_kept_empty or self.is_running_text(element):
            while self.literals and self.literals[-1][0] > element.start:
                self.literals.pop()
            self.literals.append((element.content_start, content_end))
        return element

    def is_running_text(self, element: _Element) -> bool:
        """XML hands text over with its blanks, and text that starts beside its tag was not laid out to be trimmed."""
        return element.has_text and not self.html and not compiled(rb"[ \t]*\n").match(self.text, element.content_start)

    def read_embedded(self, name: bytes, tag: bytes, start: int) -> int:
        lexer = self.lexer
        closer = compiled(rb"</(?i:%s)\b" % re.escape(name)).search(self.text, start)
        if closer is None:
            return lexer.unclosed(start)
        end = closer.start()
        declared = compiled(_SCRIPT_TYPES).search(tag)
        kind = declared[1].lower().rpartition(b"/")[2] if declared else b""
        if (name, kind) not in _EMBEDDED:
            return lexer.fill(start, end, BODY)
        language = _EMBEDDED[name, kind]
        inner = Lexer(self.text[start:end], ())
        inner.run(language.lexer or ())
        lexer.code[start:end] = inner.code
        lexer.regions[start] = language.name
        self.embedded.append((start, end))
        if inner.lost_at is not None:
            lexer.doubt(start + inner.lost_at)
        return end


# By element, and by the end of its `type` or `lang`.
_EMBEDDED = {
    **{(b"script", kind): JAVASCRIPT for kind in (b"", b"module", b"javascript", b"js", b"jsx", b"tsx")},
    **{(b"script", kind): TYPESCRIPT for kind in (b"ts", b"typescript", b"json", b"ld+json")},
    **{(b"style", kind): CSS for kind in (b"", b"css", b"postcss")},
    **{(b"style", kind): SCSS for kind in (b"scss", b"less")},
}


def _language(name: str, html: bool, code_opener: bytes = b"") -> Language:
    def read(lexer: Lexer) -> None:
        lexer.forms = WITHOUT_JSX
        _Reader(lexer, html, code_opener).read()

    of_html = (styles.FLUSH_CONTAINER, styles.FLUSH_CHILDREN, styles.OPEN_TAG) if html else ()
    return Language(
        name,
        read,
        has_semicolons=True,
        free_brackets=b"(",
        continuing_start=TAG_END,
        container=rb"<(?i:html|head|body|script|style|template)\b",
        styles=(styles.ALIGNED, styles.CONDITIONAL, *of_html),
    )


XML = _language("XML", html=False)
HTML = _language("HTML", html=True)
VUE = _language("Vue", html=True, code_opener=b"{{")
SVELTE = _language("Svelte", html=True, code_opener=b"{")
