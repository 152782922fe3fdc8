"""Bytes and settings in; findings and verified fixed bytes out."""
