"""The patterns that languages in the manner of C share."""

# `if (`, `} else if (`, `await using (`
HEADER = (
    rb"(?:(?:\}\s*)?else\s*|await\s+|\}\s*(?=elseif))?"
    rb"(?:if|elseif|for|foreach|while|using|lock|fixed)\s*(?:constexpr\s*|await\s*)?\("
)
# `case 1:`, `default ->`
CASE = rb"case\b|default\s*(?::|->)"
SWITCH = rb"switch\b(?<!\wswitch)"
# `retry:`, but not `std::`
LABEL = rb"\w+\s*:(?!:)"
# What a brace follows when it starts a value:  `= {`, `f({`, `key: {`, `return {`, `enum Colour {`
BEFORE_A_VALUE = rb"[=(,\[?|&]|(?<!:):|\breturn|\benum\b[^{}()]*"
# `.next()`, `&& b`, `+ 1`, but not `-1` or `*pointer`
OPERATOR_START = rb"[.,?|&=<>^%/]|:(?!:)|[-+*](?:\s|$)|!="
# `a +`, `x =`, `a ?`, `List<`, but not `i++` or `Int?`
OPERATOR_END = rb"[\\.=&|]|(?<![+-])[+-]|\s[*/%^<>?:!~]+|=>|\w<"
