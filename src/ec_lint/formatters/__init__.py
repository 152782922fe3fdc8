"""What other formatters ask of a file. `config` hands this package the bytes of their settings."""
