"""A line starts a statement only if the code above it has certainly ended. Each family says when that is so."""
