"""What a file is: one table, and a few tests on its content."""
