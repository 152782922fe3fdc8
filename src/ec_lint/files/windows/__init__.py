"""What only Windows needs. `ec_lint.files.system` picks it there."""
