"""From a path to its settings."""
