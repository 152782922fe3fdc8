# No `types: [text]`: it would keep UTF-16 files from the hooks. ec-lint skips binaries itself.
# `require_serial`, because ec-lint starts workers of its own when there are enough files.
- id: ec-lint
  name: ec-lint
  description: Check files against their EditorConfig properties.
  entry: ec-lint check
  language: python
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"

- id: ec-lint-fix
  name: ec-lint-fix
  description: Make the safe fixes that the EditorConfig properties call for.
  entry: ec-lint check --fix
  language: python
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"

- id: ec-lint-doctor
  name: ec-lint-doctor
  description: Find mistakes in the .editorconfig files when a config changes.
  entry: ec-lint doctor
  language: python
  files: |
    (?x)(^|/)(
      \.editorconfig | \.gitattributes | \.swift-format | \.vscode/settings\.json | [._]clang-format
      | (\.prettierrc|\.oxfmtrc|\.csharpierrc)(\.\w+)? | (prettier|oxfmt)\.config\.\w+
      | \.?(biome|dprint)\.jsonc? | \.?(ruff|rustfmt|stylua)\.toml
    )$
  pass_filenames: false
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"
