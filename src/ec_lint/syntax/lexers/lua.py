"""Lua, whose blocks are made of keywords and may stand within any bracket."""

from __future__ import annotations

from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import COMMENT

# Spelt with braces, blocks pair up and nest as those of other languages do.
_BLOCK_KEYWORDS = {
    b"function": b"{unction",
    b"then": b"the{",
    b"do": b"d{",
    b"repeat": b"repea{",
    b"elseif": b"}lseif",
    b"end": b"}nd",
    b"until": b"}ntil",
}

LUA: Forms = (
    *forms.SHEBANG,
    *forms.fenced(rb"--\[={0,100}\[", forms.long_bracket, COMMENT),
    *forms.line_comment(rb"--"),
    *forms.fenced(rb"\[={0,100}\[", forms.long_bracket),
    *((quote, Quote(quote, rb"\\z\s*|\\[\s\S]", multiline=False).read) for quote in (b'"', b"'", b"`")),
    *forms.respell(rb"\{", b"["),
    *forms.respell(rb"\}", b"]"),
    *(
        form
        for keyword, spelling in _BLOCK_KEYWORDS.items()
        for form in forms.respell(rb"%s(?<!\w.)%s\b" % (keyword[:1], keyword[1:]), spelling)
    ),
)
