"""The names of the styles, by which a language lists those that it allows, and the tokens that the styles look for.

`indent/styles.py` has their tests.
"""

from ec_lint.text.patterns import Pattern

FLUSH_CONTAINER = "flush container"
ASKED_FOR = "asked for by a key"
CASE_LAYOUT = "case layout"
STACKED_HEADERS = "stacked headers"
SECTION = "section"
CONDITIONAL = "conditional"
DEEP_LIST = "deep list"
ALIGNED = "aligned"
BRANCH = "branch"
HANGING_BLOCK = "hanging block"
LEVEL_PER_BRACKET = "level per bracket"
GROUPED_ARGUMENTS = "grouped arguments"
TABLE_OF_MACROS = "table of macros"
LITERAL_AT_MARGIN = "literal at the margin"
PAIRED_CALLS = "paired calls"
HABIT = "the file's habit"
FLUSH_CHILDREN = "flush children"
TEMPLATE_TAG = "template tag"
FRAGMENT = "fragment"
OPEN_TAG = "open tag"
FLUSH_SEQUENCE = "flush sequence"
NESTED_TABLES = "nested tables"

# Those of any language with brackets, and those that a language has unless it lists its own.
BASIC = (ASKED_FOR, HANGING_BLOCK, ALIGNED)
USUAL = (
    *BASIC,
    FLUSH_CONTAINER,
    CASE_LAYOUT,
    STACKED_HEADERS,
    CONDITIONAL,
    GROUPED_ARGUMENTS,
    PAIRED_CALLS,
    HABIT,
)

END_OF_CASE = Pattern(rb"break\b")
DECLARES_ITEMS = Pattern(rb"enum")
# The end of a line that holds the parameters of a lambda.
PARAMETERS = Pattern(rb"->|,", end=rb"\Z")
ARROW = b"=>"
# A closer in the middle of a pattern or of a closure's parameters:  `} =>`, `}| quantity`
MORE_AFTER_CLOSER = Pattern(rb"\}\|(?!\|)|.*=>\Z")
UNION_SIGN = b"| "
BRANCH_SIGNS = (b"? ", b": ", UNION_SIGN)
MACRO = Pattern(rb"[A-Z_][A-Z_\d]+\s*\(.*\),?$")
PROLOGUE = Pattern(rb"<\?php\s*\Z")
# A continuation that is often level with its statement, and the end of code that a value is often aligned after.
LEVEL_CONTINUATION = (b"else", b"|>")
BEFORE_AN_ALIGNED_VALUE = (b"= ", b"return ")


def _word_of_a_name(words: bytes) -> bytes:
    """`glBegin(`, `PushID(`, `begin_transaction(`, `pushd`"""
    in_capitals = rb"(?<![A-Z])(?:%s)(?![A-Z])" % words.upper()
    return rb"(?:(?<![A-Za-z])(?:%s)|(?<![A-Z])(?:%s)|%s)(?![a-z])" % (words, words.title(), in_capitals)


_BEGINS = _word_of_a_name(b"begin|start|push|pushd|indent")
BEGINS, ENDS = Pattern(_BEGINS), Pattern(_word_of_a_name(b"end|stop|pop|popd|unindent|dedent"))
PRINTS_A_START_TAG = Pattern(_BEGINS + rb"|(?:open|Form::model|form_tag)\b")

# Layouts that pass only where a key in `.editorconfig` asks for them.
FLUSH_CASE_CONTENTS, FLUSH_BREAK, FLUSH_BLOCKS = "flush case contents", "flush break", "flush blocks"
FLUSH_TOP_LEVEL, INDENTED_TOP_LEVEL, INDENTED_BRACES = "flush top level", "indented top level", "indented braces"
