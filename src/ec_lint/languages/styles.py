"""The names of the styles, by which a language lists those that it allows. `indent/styles.py` has the table."""

FLUSH_CONTAINER = "flush container"
CASE_LAYOUT = "case layout"
STACKED_HEADERS = "stacked headers"
SECTION = "section"
CONDITIONAL = "conditional"
DEEP_LIST = "deep list"
ALIGNED = "aligned"
BRANCH = "branch"
HANGING_BLOCK = "hanging block"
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

# Those that a language has unless it lists its own.
USUAL = (
    FLUSH_CONTAINER,
    CASE_LAYOUT,
    STACKED_HEADERS,
    CONDITIONAL,
    HANGING_BLOCK,
    ALIGNED,
    GROUPED_ARGUMENTS,
    PAIRED_CALLS,
    HABIT,
)
