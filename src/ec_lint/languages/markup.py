"""XML and HTML. In the mask an element is a statement that ends in `;`, and its tags are brackets."""

from __future__ import annotations

import re
from collections import Counter

from ec_lint.languages import styles
from ec_lint.languages.css import CSS, SCSS
from ec_lint.languages.families.markup import Markup
from ec_lint.languages.javascript import JAVASCRIPT, TYPESCRIPT
from ec_lint.languages.language import Language
from ec_lint.languages.tags import with_attribute_brackets
from ec_lint.model import EMPTY_ELEMENTS
from ec_lint.syntax import forms
from ec_lint.syntax.lexer import Lexer
from ec_lint.syntax.marks import AS_FREE, BODY, CLOSE, COMMENT, ELEMENT, LITERAL
from ec_lint.text.patterns import compiled

PRESERVED = frozenset(
    {
        "pre",
        "textarea",
        "xmp",
        "listing",
        "plaintext",
        "xsl:text",
        "xsl:comment",
        "xsl:processing-instruction",
        "xd:pre",
    }
    | {"literallayout", "programlisting", "screen", "synopsis"}
)
_VOID = frozenset(b"area base br col embed hr img input link meta param source track wbr".split())
_OPTIONAL_END = frozenset(
    b"html head body p li dt dd tr td th thead tbody tfoot caption colgroup option optgroup".split()
)
# A start tag whose content is data.
_KEEPS_SPACE = rb"""(?x)
      xml:space \s*=\s* ["']preserve
    | white-?space (?:\s*:\s*|-) (?:pre|break-spaces)                # in a style, or as Tailwind's class
    | \s i18n [\s=>]                                                 # Angular looks up its translation
    | \s (?:data-)?markdown (?: [\s>] | =(?!["']?0) )                # <div markdown="1">
"""
# A component that prints a `pre` or a `textarea`, or reads Markdown:  `<x-pre>`, `<el-textarea>`, `<Markdown>`
_PRINTS_ITS_TEXT = rb"(?i)(?:.*[-.:])?pre\Z|.*(?:text-?area\Z|markdown|code-?block\Z|md-block\Z)"
_ELEMENT_OR_OTHER = rb"<(?:!--|!\[CDATA\[|\?|![A-Za-z]|(/?)([A-Za-z_:\x80-\xff][^\s/<>{]*))"
_FOREIGN_BLOCK = rb"""\slang\s*=\s*["']?(?:pug|jade|haml|slm|ya?ml|md|markdown|toml|gql|graphql)\b"""
_TEMPLATE_IN_HTML = rb"""<template(?![^>]*\slang\s*=(?!\s*["']?html))"""
_SCRIPT_BETWEEN_DASHES = rb"(?s)\s*---([ \t]*\n(?:.*?\n)??)---"
_SCRIPT_TYPES = rb"""\s(?:type|lang)\s*=\s*["']?([^\s"'>]*)"""


class _Element:
    def __init__(self, name: bytes, start: int, content_start: int, preserves: bool) -> None:
        self.name = name
        self.start = start
        self.content_start = content_start
        self.preserves = preserves
        self.has_text = False


class _Reader:
    def __init__(self, lexer: Lexer, html: bool, starts_with_script: bool, is_component: bool) -> None:
        self.lexer = lexer
        self.text = lexer.text
        self.html = html
        self.starts_with_script = starts_with_script
        self.is_component = is_component
        # The embedding elements whose end tag has been looked for in vain.
        self.unclosed: set[bytes] = set()
        names = (name.encode("utf-8", "replace") for name in PRESERVED | lexer.preserved)
        self.preserved = {name.lower() if html else name for name in names}
        self.open = [_Element(b"", 0, 0, False)]
        self.open_names: Counter[bytes] = Counter()
        # The scripts and style sheets, which stay in the mask as code.
        self.embedded: list[tuple[int, int]] = []
        # The content of the outermost elements in which whitespace is data.
        self.literals: list[tuple[int, int]] = []
        # The start tags that have several lines.
        self.long_tags: list[tuple[int, int]] = []
        # What the mask gets in place of the first or last byte of a tag.
        self.spelling: dict[int, int] = {}

    def read(self) -> None:
        lexer, text = self.lexer, self.text
        search = compiled(_ELEMENT_OR_OTHER).search
        at = self.read_script_between_dashes()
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
        if token[0] == b"<![CDATA[":
            return forms.mask_until(self.lexer, token, b"]]>", LITERAL)
        return self.end_statement(self.tag_end(token.end(), rb"""[>\["']"""))

    def end_statement(self, end: int) -> int:
        if self.text[end - 1] == ord(">"):
            self.spelling[end - 1] = ord(";")
        return end

    def tag_end(self, at: int, stops: bytes) -> int:
        start = at
        while stop := compiled(stops).search(self.text, at):
            if stop[0] in (b">", b"["):
                return stop.end()
            quote = compiled(rb"""["']""").search(self.text, stop.start()) or stop
            at = forms.mask_until(self.lexer, quote, quote[0], LITERAL)
        return self.lexer.unclosed(start)

    def read_tag(self, token: re.Match[bytes]) -> int:
        start = token.start()
        # `<INPUT>` is an input, but `<Input>` is a component.
        name = token[2].lower() if self.html and token[2].isupper() else token[2]
        end = self.tag_end(token.end(), rb""">|=\s*["']""")
        if token[1]:
            self.close(name, start)
            return self.end_statement(end)
        if self.text.find(b"\n", start, end) >= 0:
            self.long_tags.append((start, end))
        if self.text.startswith(b"/>", end - 2) or (self.html and name in _VOID):
            return self.end_statement(end)
        tag = self.text[start:end]
        keeps_space = end - token.end() > 1 and compiled(_KEEPS_SPACE).search(tag) is not None
        self.open.append(_Element(name, start, end, keeps_space or self.is_preserved(name)))
        self.open_names[name] += 1
        # A component's block in Pug is no markup either, and nor is a block of its own, such as Vue's `<i18n>`.
        is_at_the_top = self.html and len(self.open) == 2
        is_foreign = is_at_the_top and (
            compiled(_FOREIGN_BLOCK).search(tag) or (self.is_component and not compiled(_TEMPLATE_IN_HTML).match(tag))
        )
        if is_foreign or name.lower() in (b"script", b"style", b"textarea", b"xmp"):
            return self.read_embedded(name, tag, end)
        return end

    def is_preserved(self, name: bytes) -> bool:
        if self.html:
            return name.lower() in self.preserved or compiled(_PRINTS_ITS_TEXT).match(name) is not None
        return name in self.preserved or (name in (b"string", b"key") and self.open_names[b"plist"] > 0)

    def close(self, name: bytes, start: int) -> None:
        if not self.open_names[name]:
            if not self.html:
                self.lexer.doubt(start)
            # As in a page's footer, whose start tags are in another file. A template may print a `<form>` itself.
            self.lexer.shows_depth &= name == b"form"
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
        self.lexer.shows_depth &= element.name in _OPTIONAL_END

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
        """XML keeps the whitespace of text, and text that starts beside its tag was not laid out to be trimmed."""
        return element.has_text and not self.html and not compiled(rb"[ \t]*\n").match(self.text, element.content_start)

    def read_embedded(self, name: bytes, tag: bytes, start: int) -> int:
        closer = (
            compiled(rb"</(?i:%s)\b" % re.escape(name)).search(self.text, start) if name not in self.unclosed else None
        )
        if closer is None:
            self.unclosed.add(name)
            return self.lexer.unclosed(start) if self.html else start
        end = closer.start()
        declared = compiled(_SCRIPT_TYPES).search(tag)
        language = _EMBEDDED.get((name.lower(), declared[1].lower().rpartition(b"/")[2] if declared else b""))
        if not self.html:
            # Android's `<style>` holds elements, and Jenkins's `<script>` Groovy.
            if compiled(rb"\s*<(?!!\[CDATA)").match(self.text, start):
                return start
            is_known = declared or self.open_names[b"svg"] or self.open_names[b"html"]
            language = language if is_known and self.text.find(b"<", start, end) < 0 else None
        return self.embed(language, start, end) if language else self.lexer.fill(start, end, BODY)

    def read_script_between_dashes(self) -> int:
        """That of an Astro page. Its dashes are tags to the outline."""
        found = compiled(_SCRIPT_BETWEEN_DASHES).match(self.text) if self.starts_with_script else None
        if not found:
            return 0
        start, end = found.span(1)
        self.spelling |= {start - 1: ELEMENT, end: CLOSE, found.end() - 1: ord(";")}
        self.embed(TYPESCRIPT, start, end)
        return found.end()

    def embed(self, language: Language, start: int, end: int) -> int:
        """The code is read as a file of its own would be."""
        inner = Lexer(self.text[start:end], ())
        inner.run(language.lexer or ())
        self.lexer.code[start:end] = inner.code
        self.lexer.regions[start] = language.name
        self.embedded.append((start, end))
        if inner.lost_at is not None:
            self.lexer.doubt(start + inner.lost_at)
        return end


# By element, and by the end of its `type` or `lang`.
_EMBEDDED = {
    **{(b"script", kind): JAVASCRIPT for kind in (b"", b"module", b"javascript", b"ecmascript", b"js", b"jsx", b"tsx")},
    **{(b"script", kind): TYPESCRIPT for kind in (b"ts", b"typescript", b"json", b"ld+json", b"importmap")},
    **{(b"style", kind): CSS for kind in (b"", b"css", b"postcss")},
    **{(b"style", kind): SCSS for kind in (b"scss", b"less")},
}


def _language(
    name: str,
    html: bool,
    in_braces: Language | None = None,
    starts_with_script: bool = False,
    is_component: bool = False,
) -> Language:
    of_html = (styles.FRAGMENT, styles.OPEN_TAG) if html else ()
    language = Language(
        name,
        lambda lexer: _Reader(lexer, html, starts_with_script, is_component).read(),
        Markup(),
        is_markup=True,
        is_data=not html,
        free_brackets=b"(",
        container=rb"<(?i:html|head|body|script|style|plist|svg|xsl:stylesheet)\b"
        rb"|<template(?: lang=\S+)?>|---|<[?%]|@php",
        styles=(
            styles.FLUSH_CONTAINER,
            *styles.BASIC,
            styles.CONDITIONAL,
            styles.TEMPLATE_TAG,
            styles.FLUSH_CHILDREN,
            styles.GROUPED_ARGUMENTS,
            *of_html,
        ),
    )
    language.in_brackets = in_braces or language
    return language


XML = _language("XML", html=False)
HTML = _language("HTML", html=True)
VUE = _language("Vue", html=True, is_component=True)
SVELTE = _language("Svelte", html=True, in_braces=TYPESCRIPT)
ASTRO = _language("Astro", html=True, in_braces=JAVASCRIPT, starts_with_script=True)
