"""What the settings of each formatter say about the blanks before a line, and the blank lines between two."""

# Nothing is aligned with a word further along its line, since every line below would grow by as much.
FARTHEST_WORD = 1000
