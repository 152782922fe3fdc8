"""One module a report format; table.py lists them."""
