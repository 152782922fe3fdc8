"""Lines in, a tree of levels, and from it where each line belongs."""
