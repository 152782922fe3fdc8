"""The table of template dialects."""

from __future__ import annotations

from ec_lint.text.patterns import Pattern


class Dialect:
    """The patterns for a tag are matched against what is between its delimiters, without padding and trim signs."""

    def __init__(
        self,
        name: str,
        delimiters: dict[bytes, bytes],
        *,
        sign: bytes = b"",
        comments: tuple[bytes, ...] = (),
        printing: bytes = b"",
        swallowing: tuple[bytes, ...] = (),
        strings: bytes = b"",
        literals: bytes = b"",
        bare_tags: bytes = b"",
        opens: bytes = b"",
        opens_literal: bytes = b"",
        divides: bytes = b"",
        closes: bytes = b"",
        raw: tuple[bytes, bytes] = (b"", b""),
        code: str = "",
        skips_scripts: bool = False,
        preamble: bytes = b"",
    ) -> None:
        self.name = name
        # Each opener with its closer. A tag whose closer is `}` ends at the brace that pairs with its own.
        self.delimiters = delimiters
        # What shows this dialect in a file whose name does not.
        self.sign = Pattern(sign)
        # Which of the openers start a comment.
        self.comments = comments
        # The opener of the tags that only print a value, whatever word they start with.
        self.printing = printing
        # The ends of tags after which a newline may not be printed.
        self.swallowing = swallowing
        # The strings within a tag, in which its closer closes nothing.
        self.strings = strings
        # Strings of several lines in code that stands outside any delimiters.
        self.literals = literals
        # Whole tags that have no delimiters:  `@if (ready)`
        self.bare_tags = bare_tags
        # The tags that open a block of markup, and those whose body is data. So is the body of any other tag that
        # is closed by its `name`.
        self.opens, self.opens_literal = Pattern(opens), Pattern(opens_literal)
        self.divides = Pattern(divides)
        self.closes = Pattern(closes)
        # A tag in whose body there are no tags, and the whole of the tag that ends it.
        self.raw, self.raw_end = Pattern(raw[0]), raw[1]
        # The language within a tag.
        self.code = code
        # Whether `<script>` and `<style>` hold no tags.
        self.skips_scripts = skips_scripts
        # A start of the file that holds none either.
        self.preamble = preamble


# `(a, f(b), "c)")`, over several lines too.
_ARGUMENTS = rb"""(?:[^()'"]|'[^'\n]{0,400}'|"[^"\n]{0,400}")"""
for _ in range(4):
    _ARGUMENTS = rb"""(?:[^()'"]|'[^'\n]{0,400}'|"[^"\n]{0,400}"|\(%s{0,2000}\))""" % _ARGUMENTS
_CALL = rb"\(%s{0,4000}\)" % _ARGUMENTS
_LINE_START, _LINE_END = rb"(?<![^\n])[ \t]{0,200}(?P<tag>", rb")(?=[ \t]*(?:\n|\Z))"
# Code that leaves a brace open, and code that starts by closing one.
_OPEN_BRACE = rb"(?s:.*\{\s*(?:(?://|/\*)[^\n]*)?\Z)"
_CLOSE_BRACE = rb"\}"
_STRING = rb"""(?s:"(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.){0,2000}')"""
# Before a helper that takes a body: it is not one that prints a `pre` or a `textarea`, or that reads Markdown.
_TAKES_MARKUP = (
    rb"(?!(?is:.{0,200}?(?:markdown|highlight|text_?area|javascript_tag|code_?block"
    rb"|(?:\A|[ .:_(\"']|begin)(?:pre|code)(?:_tag)?(?![\w=:-]))))"
)

JINJA = Dialect(
    "Jinja, Django, Twig, Nunjucks or Liquid",
    {b"{%": b"%}", b"{{": b"}}", b"{#": b"#}"},
    sign=rb"\{[{%]",
    comments=(b"{#",),
    printing=b"{{",
    swallowing=(b"%}", b"#}"),
    strings=_STRING,
    # Not Twig's `block title page.title`, which has no body.
    opens=rb"(?:if|ifchanged|ifequal|ifnotequal|unless|case|for|with|macro|autoescape|spaceless|cache"
    rb"|language|localize|form|paginate|tablerow|%s(?:call|embed|component|slot|fill))\b(?![^\n]*/\Z)"
    rb"|block\s+[\w-]+(?:\s+scoped|\s+required)*\Z" % _TAKES_MARKUP,
    divides=rb"(?:else|elif|elsif|elseif|empty|when)\b",
    closes=rb"end_?(?P<name>\w+)",
    raw=(rb"(?:raw|verbatim|comment)\b", rb"\{%[-~\s]*end(?:raw|verbatim|comment)\b[^%]*%\}"),
)
GO = Dialect(
    "Go or Helm",
    {b"{{": b"}}"},
    sign=rb"\{\{-?\s*(?:[.$]|/\*|(?:end|range|define|partial|template|include|toYaml)\s+[-}.$\"(]|end\}\})",
    strings=_STRING + rb"|`[^`]*`",
    opens=rb"(?:if|range|with|block|define)\b",
    divides=rb"else\b",
    closes=rb"end\Z",
)
HANDLEBARS = Dialect(
    "Handlebars",
    {b"{{!--": b"--}}", b"{{!": b"}}", b"{{": b"}}"},
    sign=rb"\{\{~?[#/>]\s*\w",
    comments=(b"{{!--", b"{{!"),
    strings=_STRING,
    opens=rb"[#^]\s*(?:if|unless|each|each-in|foreach|with|let|is|has|match|get|post|contentFor)\b|\#>|\^\w",
    opens_literal=rb"\#",
    divides=rb"else\b|\^\Z",
    closes=rb"/",
)
ERB = Dialect(
    "ERB",
    {b"<%#": b"%>", b"<%": b"%>"},
    sign=rb"<%-?\s*end\s*-?%>",
    comments=(b"<%#",),
    swallowing=(b"-%>",),
    opens=rb"(?s:(?:if|unless|case|while|until|for|begin)\b(?!.*\bend\Z)"
    rb"|%s.*(?:\bdo|\{)\s*(?:\|[^|]*\|\s*)?\Z)" % _TAKES_MARKUP,
    opens_literal=rb"(?s:.*(?:\bdo|\{)\s*(?:\|[^|]*\|\s*)?\Z)",
    divides=rb"(?:else|elsif|when|in|rescue|ensure)\b",
    closes=rb"end\b|\}",
    code="Ruby",
)
EJS = Dialect(
    "EJS",
    {b"<%#": b"%>", b"<%": b"%>"},
    sign=rb"<%[-=_\s]",
    comments=(b"<%#",),
    swallowing=(b"-%>",),
    opens=_OPEN_BRACE,
    divides=_CLOSE_BRACE + _OPEN_BRACE,
    closes=_CLOSE_BRACE,
    code="TypeScript",
)
_PHP_DELIMITERS = {b"<?php": b"?>", b"<?=": b"?>", b"<? ": b"?>"}
PHP = Dialect(
    "PHP",
    _PHP_DELIMITERS,
    sign=rb"<\?php",
    swallowing=(b"?>",),
    opens=_OPEN_BRACE + rb"|(?s:.*\b(?:if|for|foreach|while|switch)\s*\(.*\)\s*:\Z)",
    divides=_CLOSE_BRACE + rb"\s*else" + _OPEN_BRACE + rb"|(?:else|case\b|default\b)(?s:.*):\Z",
    closes=_CLOSE_BRACE + rb"|end(?:if|for|foreach|while|switch)\b",
    code="PHP",
)
BLADE = Dialect(
    "Blade",
    {b"{{--": b"--}}", b"{{": b"}}", b"{!!": b"!!}", b"@php\n": b"@endphp", **_PHP_DELIMITERS},
    comments=(b"{{--",),
    swallowing=(b"?>",),
    # `@include('cart')`, but not CSS's `@media` or Alpine's `@click=`
    bare_tags=rb"(?<![\w@])(?P<tag>@(?!media\b|keyframes|import|font|supports|apply)"
    rb"[A-Za-z]+\b(?![.:=/-])(?:[ \t]?%s)?)" % _CALL,
    # Not `@section('title', 'Shop')`, which has no body.
    opens=rb"@(?:if|unless|isset|switch|for|foreach|forelse|while|auth|guest|can|cannot|canany|env|production|error"
    rb"|once|session|hasSection|sectionMissing|fragment)\b|@empty\s*\("
    rb"|@(?:section|push|prepend|slot)\s*\([^,]*\)\Z|@pushOnce\b|%s@component\b" % _TAKES_MARKUP,
    divides=rb"@(?:else\w*|case|default)\b|@empty\Z",
    closes=rb"@end(?P<name>\w+)|@(?:show|stop|append|overwrite)\b",
    raw=(rb"@(?:verbatim|php)\Z", rb"@end(?:verbatim|php)\b"),
    code="PHP",
)
_RAZOR_HEADER = rb"@?(?:if|else|for|foreach|while|do|switch|using|lock|try|catch|finally|section|await foreach)\b"
RAZOR = Dialect(
    "Razor",
    {b"@*": b"*@", b"@{": b"}", b"@code {": b"}", b"@code\n{": b"}", b"@functions {": b"}", b"@functions\n{": b"}"},
    comments=(b"@*",),
    # `var sql = @"select`, `$"""`, but not `href="@"`
    literals=rb"""(?<![\w"'@])(?:\$@|@\$?)"[^"]*(?:""[^"]*){0,1000}"|(?<=[\s=($])"{3}(?s:.*?)"{3}""",
    bare_tags=b"|".join(
        (
            # A line of control flow:  `@if (a)`, `{`, `} else {`, `case 1:`
            _LINE_START
            + rb"(?:\}[ \t]*)?%s(?:[ \t]+if|[ \t]+\w+)?(?:[ \t]*%s)?(?:[ \t]*\{)?|[{}]|(?:case [^\n]*|default):|break;"
            % (_RAZOR_HEADER, _CALL)
            + _LINE_END,
            # An expression with a call, whose quotes and `=>` are not the markup's.
            rb"(?<![\w@])(?P<call>@(?:await )?(?:[\w.?]*%s)+)" % _CALL,
        )
    ),
    opens=rb"(?s:.*\{\Z)|(?:case .*|default):\Z",
    divides=_CLOSE_BRACE + _OPEN_BRACE,
    closes=_CLOSE_BRACE + rb"|break;",
    code="C#",
    skips_scripts=True,
)
ANGULAR = Dialect(
    "Angular",
    {b"{{": b"}}"},
    sign=rb"@(?:if|for|switch|defer) ?[({]",
    bare_tags=_LINE_START
    + rb"(?:\}[ \t]*)?@(?:if|else(?: if)?|for|empty|switch|case|default|defer|placeholder|loading|error)"
    + rb"[ \t]*(?:%s[ \t]*)?\{|\}" % _CALL
    + _LINE_END,
    opens=_OPEN_BRACE,
    divides=_CLOSE_BRACE + _OPEN_BRACE,
    closes=_CLOSE_BRACE,
    skips_scripts=True,
)
VUE = Dialect("Vue", {b"{{": b"}}"}, code="TypeScript", skips_scripts=True)
SVELTE = Dialect(
    "Svelte", {b"{": b"}"}, opens=rb"\#", divides=rb":", closes=rb"/\w+\Z", code="TypeScript", skips_scripts=True
)
ASTRO = Dialect("Astro", {b"{": b"}"}, code="JavaScript", skips_scripts=True, preamble=rb"(?s)\s*---.*?\n---")

# By the names that the table of kinds uses.
DIALECTS = {
    "jinja": JINJA,
    "go": GO,
    "handlebars": HANDLEBARS,
    "erb": ERB,
    "ejs": EJS,
    "php": PHP,
    "blade": BLADE,
    "razor": RAZOR,
    "angular": ANGULAR,
    "vue": VUE,
    "svelte": SVELTE,
    "astro": ASTRO,
}
