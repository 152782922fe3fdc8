"""What the settings of each formatter say about the blanks before a line, and the blank lines between two."""
