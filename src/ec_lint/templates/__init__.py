"""A template is read as the language that it produces, with its tags masked."""
