"""One module a rule; table.py lists them."""
