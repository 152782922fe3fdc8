"""The forms of the languages that need code of their own."""
