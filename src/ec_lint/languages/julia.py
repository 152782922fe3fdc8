"""Julia."""

from __future__ import annotations

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.syntax import forms
from ec_lint.syntax.forms import PAIRS, Quote, delimited, string, triple_quoted
from ec_lint.syntax.lexer import Forms
from ec_lint.syntax.marks import CLOSE, LITERAL, OPEN
from ec_lint.text.patterns import compiled

_HOLE = rb"\$\("
_FORMS: Forms = (
    *forms.nested_comment(rb"\#=", rb"=\#"),
    *forms.HASH_COMMENT,
    # A string with a prefix, such as `r"$("`, has no interpolation.
    *delimited(rb'"""(?<=\w""")', Quote(b'"""')),
    *triple_quoted(b'"', _HOLE),
    *delimited(rb'"(?<=\w")', Quote(b'"')),
    *string(b'"', multiline=True, hole=_HOLE),
    *triple_quoted(b"`"),
    *string(b"`", multiline=True),
    # After an operand an apostrophe transposes.
    (rb"'(?<![\w)\]}'\x80-\xff]')(?:[^'\\\n]|[\x80-\xff]{2,4}|\\[^\n][^'\n]{0,9})'", LITERAL),
)
_OPENERS = b"function macro if for while let do begin try struct module baremodule quote type".split()
_DIVIDERS = b"elseif else catch finally".split()
_STOPS = rb"[()\[\]{}]|(?<![\w.:@\x80-\xff])(?:%s|end)(?![\w!\x80-\xff])|(?<=[\w)]:)end\b" % b"|".join(
    _OPENERS + _DIVIDERS
)


def _with_keywords(mask: bytes) -> bytes:
    """Within brackets a keyword may open no block:  `[f(x) for x in a if x > 0]`, `a[begin:end]`"""
    mask_with_brackets = bytearray(mask)
    opened: list[bytes] = []
    for stop in compiled(_STOPS).finditer(mask):
        word, inner = stop[0], opened[-1] if opened else b""
        if word in PAIRS:
            opened.append(word)
        elif word in (b")", b"]", b"}"):
            del opened[-1:]
        elif word == b"end" or word in _DIVIDERS:
            if inner not in PAIRS:
                mask_with_brackets[stop.start()] = CLOSE
                if word == b"end":
                    del opened[-1:]
                else:
                    mask_with_brackets[stop.end() - 1] = OPEN
        elif _opens_a_block(word, mask[max(stop.start() - 200, 0) : stop.start()].rstrip(), opened):
            mask_with_brackets[stop.end() - 1] = OPEN
            opened.append(word)
    return bytes(mask_with_brackets)


def _opens_a_block(word: bytes, before: bytes, opened: list[bytes]) -> bool:
    if word == b"type":
        return before.endswith((b"abstract", b"primitive"))
    if not opened or opened[-1] not in PAIRS:
        return True
    if word == b"begin":
        return b"[" not in opened[-2:] or before.endswith((b"->", b"="))
    return word not in (b"for", b"if") or before.endswith((b"(", b"[", b",", b"=", b"->", b"=>", b";"))


JULIA = Language(
    "Julia",
    _FORMS,
    LineEnds(
        rb"[,?]|\|[|>]|&&",
        closing=rb"(?<=\w)!|'|\.\.\.",
        keywords="const export import in isa return using where",
        # An arrow or a mathematical operator, such as `≅`.
        may_trail=rb"\s\xe2[\x86-\x8b][\x80-\xbf]",
    ),
    keywords=_with_keywords,
    # A matrix has its rows one to a line, at any column.
    lists=b"",
    free_brackets=b"{",
    lone_opener=b"",
    parameters=rb"%s(?<!%s)(?<!%s)(?<!\b%s).*"
    % (tokens.OPENS, tokens.divider(b"else"), tokens.opener(b"begin"), tokens.opener(b"try")),
    label=rb"@label\b",
    container=rb"(?:bare)?module\b",
    styles=(styles.FLUSH_CONTAINER, *styles.BASIC, styles.GROUPED_ARGUMENTS),
)
