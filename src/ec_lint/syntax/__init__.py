"""What a line is in its language: literal, comment, continuation or statement."""
