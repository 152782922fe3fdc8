"""Paths in, results out. `runner` has the order of a run, and `checker` the way of one file."""
