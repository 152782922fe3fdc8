"""The bytes that stand for what the lexer has read.

The lexer turns a text into a mask of the same length: code stays as it is, and every byte of a
string or comment, its line endings too, becomes one of these.
"""

LITERAL = 1  # a string: an operand, whose whitespace is data
BODY = 2  # data that stands apart from the code around it, such as a here-document
CARRIED = 3  # data that is read relative to its statement's indentation, such as a YAML block scalar
SAMPLE = 4  # a code block in prose: its indentation is data, its trailing whitespace is not
COMMENT = 5
DOCSTRING = 6  # an operand that is otherwise a comment
DIRECTIVE = 7  # a preprocessor line
# The first byte of a directive that opens, divides or closes a conditional block.
IF, ELSE, END_IF = 14, 15, 16
# Brackets that are not written as such: around a block of statements, and around the content of an element.
OPEN, ELEMENT, CLOSE = 17, 18, 19
# For lexers that can tell by themselves what a line is: the first byte of a statement, and other text.
STATEMENT, FREE = 20, 21
# Opens the attributes of a tag that has several lines. CLOSE closes them.
TAG = 22
# The `)` after the pattern of a case in the shell, which closes nothing.
PATTERN_END = LAST = 23

OPENERS = b"([{" + bytes([OPEN, ELEMENT, TAG])
CLOSERS = b")]}" + bytes([CLOSE])
KEEPS_INDENTATION = frozenset({LITERAL, BODY, CARRIED, SAMPLE})
KEEPS_TRAILING_WHITESPACE = frozenset({LITERAL, BODY, CARRIED})
NO_CODE = frozenset({COMMENT, DIRECTIVE, IF, ELSE, END_IF})
# What lies between two pieces of code.
GAP = b" \t\n\r\f\v" + bytes([BODY, SAMPLE, *NO_CODE])
FILLERS = [bytes([mark]) for mark in range(LAST + 1)]
# For bytes.translate: whitespace and marks stay, and everything else becomes FREE.
AS_FREE = bytes(byte if byte <= 32 else FREE for byte in range(256))

# Why a mask may not be trusted.
UNCERTAIN = "an unclosed string or unpaired bracket makes it uncertain what is code"
