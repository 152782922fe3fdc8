"""The language server, `ec-lint-lsp`."""
