# The project checks itself with its own source; scripts/check.py makes the environment.
repos:
  - repo: local
    hooks:
      - id: ec-lint
        name: ec-lint
        entry: .venv/bin/ec-lint check
        language: system
        require_serial: true
      - id: ruff
        name: ruff
        entry: .venv/bin/ruff check --force-exclude
        language: system
        types: [python]
