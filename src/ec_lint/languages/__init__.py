"""One module for each language or family: its strings and comments, its blocks, and the styles that it allows."""
