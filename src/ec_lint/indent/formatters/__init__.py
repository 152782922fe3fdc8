"""What the settings of each formatter say about the whitespace before a line, and the blank lines between two."""
