"""Choosing, reading and writing files."""
