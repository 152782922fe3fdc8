"""What opens, closes and continues a level in each language. The patterns read the mask, unless they say otherwise."""

from __future__ import annotations

from ec_lint.syntax import marks

_FREE = bytes([marks.FREE])
_OPERATOR = rb"[,)\]]|&&|\|\||[-+*/%^?:=|&<>] |[=!<>]=|<<|>>|->|\*$"
_OPERATOR_START = rb"[.,?:|&=<>^%/{]|[-+*]\s|!="
_OPERATOR_END = rb"[(\[\\.=&|]|(?<![+-])[+-]|\s[*/%^<>?:!~]+|=>|\w<"
_CONTROL = rb"(?:\}\s*)?(?:else\s*)?(?:if|elseif|for|foreach|while|using|lock|fixed)\s*(?:constexpr\s*|await\s*)?\("
_CASE = rb"(?:@unknown\s+)?(?:case\b|default\s*(?::|->))"
_VALUE = rb"[=(,\[?|&]|[^\s:]:|\breturn|\benum\b[^{}()]*"


class Grammar:
    """No named tuple, since importing `typing` would add a tenth to a hook run."""

    # Keywords that open and close a block, as brackets do. One may do both.
    openers = b""
    closers = b""
    # The brackets that hold statements, and those whose items stand a level in. Any other holds arguments.
    blocks = b"{"
    lists = b"["
    # What stands before a block's bracket when it holds a list instead.
    before_list = _VALUE
    # Whether a list may stand in by several levels, as a continuation may.
    has_deep_lists = False
    # The brackets in which a line break separates items, as a comma does.
    commaless = b""

    # Whether a statement runs on until `;`, `{` or `}`. If not, it ends with its line.
    is_terminated = False
    # A line continues the one above if it starts with an operator; or, but for an item or after a `;`, if it starts
    # loosely or the code above ends so.
    operator = _OPERATOR
    loose_start = _OPERATOR_START
    loose_end = _OPERATOR_END
    # A whole line that belongs to the statement below, and is level with it.
    annotation = b""
    # In the text itself: a look back from the end of a line that no other steps in from, and of one that may open a
    # block; and the start of a line that has no level, if that is more than an operator.
    settled = rb"(?<=[;,}])"
    opens = rb"(?<![(,])"
    free = b""

    # The start of a statement whose body needs no brackets.
    header = b""
    # The statement that has arms, and the start of an arm.
    switch = b""
    arm = b""
    label = b""
    # The end of a line whose block lasts while the lines are deeper, and a sign that starts one within a line.
    suite = b""
    bullet = b""
    indentation_is_syntax = False
    has_directives = False
    # Whether continuations are aligned by habit, as the clauses of SQL are.
    aligns_clauses = False
    # Whether a line that is just `}` ends every string and block, so that a file can be read a piece at a time.
    has_pieces = False
    # The ends of a comment that may span lines, where no literal that does can pass for one.
    comment: tuple[bytes, ...] = ()
    has_semicolons = False

    def __init__(self, like: Grammar | None = None, **differences: bytes | bool | tuple[bytes, ...]) -> None:
        for name, value in ((vars(like) if like else {}) | differences).items():
            assert hasattr(self, name), name
            setattr(self, name, value)
        # Markup is terminated too, but only in the mask.
        self.has_semicolons = self.is_terminated and bool(self.operator)


JAVA = Grammar(
    is_terminated=True,
    before_list=_VALUE + rb"|\[\]",
    has_deep_lists=True,
    loose_start=rb"[.?|&=<>^%/]|:(?!:)",
    annotation=rb"@(?!interface)[\w.]+(?:\(.*|\s+@.*)?",
    header=_CONTROL,
    switch=rb"\bswitch\b",
    arm=_CASE,
    label=rb"\w+\s*:(?!:)",
)
C = Grammar(
    JAVA,
    before_list=_VALUE + rb"|\w\]|@|(?<!else)(?<!do)(?<!try)[\w>](?=\{)",
    annotation=rb"template\s*<.*>|\[\[.*\]\]|@end",
    label=rb"(?:\w+|(?:public|protected|private)\s+\w+)\s*:(?!:)|@(?:public|private|protected)\b",
    has_directives=True,
    has_pieces=True,
    comment=(b"/*", b"*/"),
)
DART = Grammar(JAVA, before_list=_VALUE + rb"|\bconst|>")
CSHARP = Grammar(
    JAVA,
    has_directives=True,
    has_deep_lists=False,
    before_list=_VALUE + rb"|\[\]|\bswitch|\bnew\b[^;{}]*",
    annotation=rb"\[.*",
)
PHP = Grammar(
    JAVA, before_list=rb"\bmatch\b.*", annotation=rb"\#\[.*", suite=rb"^(?:if|else|elseif|for|foreach|while)\b.*:"
)
RUST = Grammar(
    is_terminated=True, before_list=rb"\b(?:match|struct|enum|use)\b[^{}]*|[A-Z]\w*|::", annotation=rb"\#!?\[.*"
)
PERL = Grammar(
    is_terminated=True,
    before_list=rb"[=(,\[?|+]|=>|\breturn",
    loose_start=rb"[.?:|=<>^/]|->|(?:or|and|x)\s|(?:if|unless|for)\s(?!.*[{(]$)",
    label=rb"[A-Z_]+\s*:(?!:)",
)
CSS = Grammar(
    is_terminated=True, before_list=b"", lists=b"", operator=rb"[,)\]]|\*(?: |$)", loose_start=b"", settled=rb"(?<=;)"
)
SQL = Grammar(
    aligns_clauses=True,
    is_terminated=True,
    blocks=b"",
    lists=b"",
    loose_start=rb"(?i:end|exception|els)",
    suite=rb"^(?i:begin)",
)

PYTHON = Grammar(
    blocks=b"",
    lists=b"[{",
    has_deep_lists=True,
    operator=rb"[,)\]]",
    loose_start=b"",
    loose_end=rb"\\",
    settled=rb"(?<=[)\],])",
    opens=rb"(?<![(,\[{])",
    suite=rb":",
    indentation_is_syntax=True,
)
JAVASCRIPT = Grammar(
    before_list=_VALUE + rb"|\b(?:default|import|export|const|let|var|type)",
    loose_start=_OPERATOR_START + rb"|(?:extends|implements|instanceof|in|as|satisfies|from)\s",
    loose_end=_OPERATOR_END + rb"|:|\b(?:extends|implements|instanceof|in|as|var|let|const)",
    header=_CONTROL,
    switch=rb"\bswitch\b",
    arm=_CASE,
    label=rb"\w+:\s*(?:$|(?:for|while|do|switch)\b)",
)
# Go ends a line within parentheses only after a comma or an operator, unless they group declarations.
GO = Grammar(
    before_list=rb"[,:]|[\w\]}](?=\{)",
    lists=b"[(",
    commaless=b"(",
    loose_start=b"",
    loose_end=rb"[\[.=&|*/%<>]|(?<![+-])[+-]",
    switch=rb"\b(?:switch|select)\b",
    arm=_CASE,
    label=rb"\w+:$",
)
KOTLIN = Grammar(
    before_list=rb"\benum\b[^{}]*",
    has_deep_lists=True,
    loose_start=_OPERATOR_START + rb"|->|(?:where|by|as|extends|implements|throws)\b|[gs]et\(",
    loose_end=_OPERATOR_END + rb"|:|\s(?:to|and|or|by|in|as)",
    header=_CONTROL,
    switch=rb"\bswitch\b",
    arm=_CASE,
)
SCALA = Grammar(
    before_list=rb"\.",
    has_deep_lists=True,
    loose_start=_OPERATOR_START + rb"|[-+*]{2}\s|\(|(?:extends|with|derives|else|catch|finally|yield|then)\b",
    loose_end=rb"[(\[\\.=&|+-]|\s[*/%^<>?:!~]+|\s(?:extends|with)",
    header=_CONTROL,
    suite=rb"[=:]|=>|<-|\b(?:then|do|match|yield|for|try|catch|finally|else|if|while)|^(?:extension\b.*|given\b.*with)",
    indentation_is_syntax=True,
)
SWIFT = Grammar(
    has_directives=True,
    before_list=b"",
    has_deep_lists=True,
    loose_start=_OPERATOR_START + rb"|->|(?:where|throws|async|as|else)\b",
    loose_end=_OPERATOR_END + rb"|:|->|\b(?:where|guard|if|while|try|await|throw|return)",
    switch=rb"\bswitch\b",
    arm=_CASE,
)
_RUBY_START = rb"(?:^|[=(;\[,]|&&|\|\||<<|=>|[ ][-+*?:][ ]|\w:[ ]|"
_RUBY_START += rb"\b(?:private|protected|private_class_method|then|else|do)\b)[ \t]*"
RUBY = Grammar(
    openers=_RUBY_START + rb"(?:(?:while|until|for)\b(?![^\n]*\bdo\b)|if|unless|case|class|module)\b(?![?!:])|"
    rb"(?<![\w.:@$])(?:do|begin|else|elsif|def(?![ \t]+[^\s(]+(?:\([^\n]*?\))?[ ]+=\s))\b(?![?!:])|"
    rb"^[ \t]*(?:rescue|ensure)\b(?![?!:])",
    closers=rb"(?<![\w:@$])(?<![^.]\.)(?:end|else|elsif)\b(?![?!:])|^[ \t]*(?:rescue|ensure)\b(?![?!:])",
    operator=rb"[,)\]]|&&|\|\|",
    loose_start=rb"\.|&\.",
    loose_end=rb"[(\[\\.=]|&&|\|\||\s[-+*/%^<>?:&|]+|\w:|=>|\s(?:and|or|not|if|unless)",
    switch=rb"\bcase\b",
    arm=rb"(?:when|in)\b",
    label=rb"(?:private|protected|public)$",
)
_COMMAND = rb"(?:^|[;&|(){\x11!]|__[ ]|\b(?:then|do|else|time)\b)[ \t]*"
SHELL = Grammar(
    openers=_COMMAND + rb"(?:then|do|else)(?![^\s;])|(?<![^\s;&|(:])case[ \t][^\n]*?\sin(?![^\s;])",
    closers=rb"(?:^|[;&]|(?<=[}\x13)])[ \t])[ \t]*(?:fi|done|esac|else|elif)(?![^\s;&|)}<>\x01])",
    before_list=b"",
    lists=b"(",
    commaless=b"(",
    has_deep_lists=True,
    operator=rb"[|&)]|;[;&|]|(?:then|do)(?![^\s;])",
    loose_start=b"",
    loose_end=rb"[\\|(]|&&",
    settled=rb"(?<=\})",
    switch=rb"\bcase\b",
    arm=rb"[^\s:]*(?:\s*\|\s*[^\s:|]+){0,40}\s*:(?:\s|;|$)|\{[^\s}]*\}(?:\s|$)",
)
POWERSHELL = Grammar(
    before_list=b"",
    lists=b"",
    commaless=b"(",
    operator=rb"[,)\]|]",
    loose_start=rb"-[A-Za-z]|\{$",
    loose_end=rb"[`|(\[=+.]|\s-(?i:and|or|xor|not|f|join|split|replace|band|bor|"
    rb"[ci]?(?:eq|ne|gt|ge|lt|le|(?:not)?(?:like|match|contains|in)))",
)
LUA = Grammar(
    openers=rb"\b(?:function|then|do|repeat|else)\b",
    closers=rb"\b(?:end|until|else|elseif)\b",
    blocks=b"",
    lists=b"{",
    operator=rb"[,)\]]|(?:and|or)\b|\.\.[^.]",
    loose_start=rb"[.:=<>~^%/*+-]|(?:then|do)$",
    loose_end=rb"[(\[=<>~^%/*+-]|(?<!:):|(?<!\.\.)\.|\b(?:and|or|not|in|if|elseif|while|until|local)",
    label=rb"::",
)
CMAKE = Grammar(
    openers=rb"^[ \t]*(?i:if|else|elseif|foreach|while|function|macro|block)(?=\s*\()",
    closers=rb"^[ \t]*(?i:else|elseif|end(?:if|foreach|while|function|macro|block))(?=\s*\()",
    lists=b"",
    operator=rb"\)",
    loose_start=b"",
    loose_end=b"",
)
HCL = Grammar(before_list=b"", loose_start=rb"[.?:|&]", loose_end=rb"[=?:&|+]|=>")
JSON = Grammar(
    before_list=b"", blocks=b"", lists=b"[{", commaless=b"[{", operator=rb"[,:]", loose_start=b"", loose_end=rb":"
)
TOML = Grammar(JSON, loose_end=rb"=")
DOCKERFILE = Grammar(operator=_FREE, loose_start=b"", loose_end=b"")
YAML = Grammar(
    DOCKERFILE,
    indentation_is_syntax=True,
    suite=rb"[:-]",
    bullet=rb"-[ \t]+(?=[^\s\x15\x01])",
    settled=rb"(?<![:|>+-])",
    opens=rb"(?<=[:-])",
    free=rb"(?![-?:#]|.*:(?!\S))",
)
HTML = Grammar(is_terminated=True, lists=b"", operator=b"", loose_start=b"", loose_end=b"", settled=rb"(?!)")
XML = Grammar(
    HTML,
    comment=(b"<!--", b"-->"),
    settled=rb"(?<=/>)|(?<=>)(?:%s)" % b"|".join(rb"(?<=</.{%d}>)" % length for length in range(1, 17)),
)
