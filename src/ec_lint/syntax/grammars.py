"""What makes a line a statement in each family of languages. Every pattern reads the mask."""

from __future__ import annotations

from ec_lint.text.patterns import WHOLLY

_WORD = rb"\w+" + WHOLLY
_OPERATOR_START = rb"[.,?:|&=<>^%/)\]]|[-+*]\s|!="
_OPERATOR_END = rb"[,(\[\\.=&|]|(?<![+-])[+-]|\s[*/%^<>?:!~]+|=>|\w<"
_CASE = rb"(?:@unknown\s+)?(?:case\b|default\s*:)"
_ANNOTATION = rb"@\w.*(?<![,(])|\#?\[.*\]|template\s*<.*>"
# A brace after one of these opens a list of values, not a block.
_DATA_BRACE = rb"(?:[=(,\[?|&]|(?<![\w)])\]|[^\s:]:|\breturn|\bdefault)\s*\{"


class Grammar:
    """No named tuple, since importing `typing` would add a tenth to a hook run that has to scan."""

    # Whether a statement runs on until `;`, `{` or `}`. If not, it ends with its line.
    terminated: bool = False
    # The brackets directly within which statements may stand.
    blocks: bytes = b"{"
    # A line is a continuation if it starts like this, or if the code before it ends like that.
    loose_start: bytes = _OPERATOR_START
    loose_end: bytes = _OPERATOR_END
    label: bytes = rb"(?!)"
    # A whole line after which a statement follows although nothing terminates it.
    header: bytes = rb"(?!)"
    # Whether the items of a list are statements, as they are in data formats.
    items_are_statements: bool = False
    # Whether a statement can stand within an expression, and so hang from a column of its own.
    inline_blocks: bool = True
    # Keywords that open a block in the middle of a line, with which its other lines may align.
    hanging_keyword: bytes = b""
    lexer_marks_statements: bool = False
    # Whether the text after a leading dash sets the column for the lines below.
    dashes_nest: bool = False
    # Whether a continuation is aligned unless it is in a list, as SQL's clauses are.
    aligns_continuations: bool = False
    # The brackets that hold lists, whose items are indented a level.
    lists: bytes = b"[{"

    def __init__(self, like: Grammar | None = None, **differences: bytes | bool) -> None:
        for name, value in ((vars(like) if like else {}) | differences).items():
            assert hasattr(self, name), name
            setattr(self, name, value)


C = Grammar(
    terminated=True,
    loose_start=rb"[.,?|&=<>^%/)\]]|:(?!:)|[-+*]\s|!=",
    loose_end=_DATA_BRACE + rb"|[\w>]\{",
    label=_CASE + rb"|(?:%s|(?:public|protected|private)\s+\w+)\s*:(?!:)|@(?:public|private|protected)\b" % _WORD,
    header=rb"(?:\}\s*)?(?:(?:else\s*)?(?:if|for|foreach|while|elseif|using|lock)\s*\(.*\):?|else:?|do)|" + _ANNOTATION,
)
RUST = Grammar(C, label=rb"(?!)", header=rb"\#!?\[.*\]", hanging_keyword=rb"if|match")
PERL = Grammar(
    C, loose_start=rb"[.,?:|=<>^/)\]]|&&|[-+*]\s|->|(?:or|and|x)\s", label=rb"[A-Z_]+\s*:(?!:)", header=rb"(?!)"
)
CSS = Grammar(terminated=True, loose_start=rb"[,)\]]", loose_end=rb"\#\{", inline_blocks=False, lists=b"")
SQL = Grammar(
    terminated=True, blocks=b"", header=rb"(?i:begin)", inline_blocks=False, aligns_continuations=True, lists=b"("
)

PYTHON = Grammar(blocks=b"", loose_start=rb"(?!)", loose_end=rb"\\", inline_blocks=False, lists=b"([{")
JAVASCRIPT = Grammar(
    loose_start=_OPERATOR_START + rb"|(?:extends|implements|instanceof|in|as|satisfies|from)\s",
    loose_end=_OPERATOR_END + rb"|:|\b(?:extends|implements|instanceof|in|as|var|let|const)|" + _DATA_BRACE,
    label=_CASE + rb"|\w+:[ \t]*(?:\n|(?:for|while|do|switch)\b)",
)
# Go ends a line within parentheses only after a comma or an operator, unless they group declarations.
GO = Grammar(
    blocks=b"{(",
    loose_start=rb"[)\]]",
    loose_end=rb"[,\[.=&|*/%<>]|(?<![+-])[+-]|(?<!import )(?<!const )(?<!var )(?<!type )\(",
    label=_CASE + rb"|\w+:[ \t]*\n",
)
KOTLIN = Grammar(
    loose_start=_OPERATOR_START + rb"|->|(?:where|by|as|extends|implements|throws)\s",
    loose_end=_OPERATOR_END + rb"|:|\s(?:to|and|or|by|in|as)",
    label=_CASE,
    hanging_keyword=rb"if|when|try",
)
SCALA = Grammar(
    loose_start=_OPERATOR_START + rb"|[-+*]{2}\s|\(|(?:extends|with|derives)\s",
    loose_end=rb"[,(\[\\.=&|+-]|\s[*/%^<>?:!~]+|\s(?:extends|with)",
    hanging_keyword=rb"if|for|try",
)
SWIFT = Grammar(
    loose_start=_OPERATOR_START + rb"|->|(?:where|throws|async|as|else)\b",
    loose_end=_OPERATOR_END + rb"|:|->|\b(?:where|guard|if|while)",
    label=rb"(?:@unknown\s+)?(?:case\b[^\n]*:[ \t\x05]*\n|default\s*:)",
    hanging_keyword=rb"if|switch",
)
RUBY = Grammar(
    loose_start=rb"[.)\]]|&\.",
    loose_end=rb"[,(\[\\.=]|&&|\|\||\s[-+*/%^<>?:&|]+|\w:|=>|\s(?:and|or|not|if|unless)|" + _DATA_BRACE,
    label=rb"(?:when|in|rescue|ensure|private|protected|public)\b(?![:?!])",
    hanging_keyword=rb"if|unless|case|begin|while|until|def|lambda|proc",
)
SHELL = Grammar(
    loose_start=rb"[|&)]|;;",
    loose_end=rb"[\\|(]|&&",
    label=rb"[^\s:(]*(?:[ \t]*\|[ \t]*[^\s:(|]+){0,40}[ \t]*:(?:\s|;)",
    hanging_keyword=rb"if|while|for|case|then|do|else",
    lists=b"(",
)
POWERSHELL = Grammar(
    loose_start=rb"[|,)\]]|-[A-Za-z]",
    loose_end=rb"[`|,(\[=+]|\s-[A-Za-z]{2,9}",
    hanging_keyword=rb"if|switch",
    lists=b"(",
)
# In Lua's mask a table has square brackets, and the keywords of a block are spelt with braces.
LUA = Grammar(
    loose_start=rb"[.,:=<>~^%/*+)\]-]|(?:and|or)\b|(?:the|d)\{",
    loose_end=rb"[,(\[=<>~^%/*+-]|(?<!\.\.)\.|\b(?:and|or|not|in|if|while|local)|\}(?:lseif|ntil)",
    label=rb"::",
    hanging_keyword=rb"\{unction",
)
CMAKE = Grammar(blocks=b"", loose_end=rb"(?!)", inline_blocks=False, lists=b"(")
HCL = Grammar(blocks=b"{[", loose_start=rb"[.,?:|&)]|[-+*] ", loose_end=rb"[=?:&|+]|=>", items_are_statements=True)
JSON = Grammar(
    blocks=b"{[",
    # Numbers in rows are often aligned to the right.
    loose_start=rb"[,:]|-?[\d.]+\s*,[ \t]*[-\d]",
    loose_end=rb"[:=]",
    items_are_statements=True,
)
MARKED = Grammar(lexer_marks_statements=True, inline_blocks=False, lists=b"")
YAML = Grammar(MARKED, inline_blocks=True, dashes_nest=True)
