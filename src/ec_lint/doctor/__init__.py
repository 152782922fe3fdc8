"""Finds mistakes in the configs themselves."""
