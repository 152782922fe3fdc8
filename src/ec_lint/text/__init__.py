"""A file's bytes as the rules see them."""
