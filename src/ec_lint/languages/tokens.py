"""The names by which a language's patterns speak of the mask, and the patterns that languages like C share."""

from __future__ import annotations

from ec_lint.syntax import marks

# One byte of a string, of text in markup, and of a comment.
STRING, TEXT, COMMENT = (bytes([mark]) for mark in (marks.LITERAL, marks.FREE, marks.COMMENT))
# The end of any keyword that opens a block, and the start of any that closes one.
OPENS, CLOSES = bytes([marks.OPEN]), bytes([marks.CLOSE])
# The end of a start tag, and the `)` after a pattern in the shell.
ELEMENT, PATTERN_END = bytes([marks.ELEMENT]), bytes([marks.PATTERN_END])


def opener(keyword: bytes) -> bytes:
    """As the mask spells a keyword that opens a block."""
    return keyword[:-1] + OPENS


def closer(keyword: bytes) -> bytes:
    return CLOSES + keyword[1:]


def divider(keyword: bytes) -> bytes:
    """One that closes a block and opens the next, as `else` does."""
    return opener(closer(keyword))


# `if (`, `using (`
HEADER = rb"(?:if|elseif|for|foreach|while|using|lock|fixed)\s*(?:constexpr\s*|await\s*)?\("
# Where a call needs no semicolon, `lock(door)` may be a whole statement.
PLAIN_HEADER = rb"(?:if|for|while)\s*(?:await\s*)?\("
# `case 1:`, `default ->`
CASE = rb"case\b|default\s*(?::|->)"
SWITCH = rb"switch\b(?<!\wswitch)"
# `retry:`, but not `std::`
LABEL = rb"\w+\s*:(?!:)"
# What a brace follows when it starts a value:  `= {`, `f({`, `key: {`, `return {`, `enum Colour {`
BEFORE_A_VALUE = rb"[=(,\[?|&]|(?<!:):|\breturn|\benum\b[^{}()]*"
# `.next()`, `&& b`, `+ 1`, but not `-1` or `*pointer`
OPERATOR_START = rb"[.,?|&=<>^%/]|:(?!:)|[-+*](?:\s|$)|!="
# `i++`, `List<Int>`, `name!`, but not `a >` or `=>`
POSTFIX = rb"\+\+|--|(?<=[\w)\]}%s?*])[>!]+" % STRING
# `Int?`, `List<Int>?`, `import shop.*`
POSTFIX_OR_OPTIONAL = POSTFIX + rb"|(?<=[\w)\]>])\?|\.\*"
# A first token that is no word, no string and no sign that only starts a statement.
OTHER_SIGN = rb"(?!\+\+|--|![\w(])[^\w\x80-\xff@#$;%s]" % (STRING + CLOSES)
