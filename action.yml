name: ec-lint
description: Check files against their EditorConfig properties, and annotate what is wrong.
branding:
  icon: align-left
  color: blue

inputs:
  paths:
    description: Files and folders to check, separated by spaces or one a line. By default, everything.
    default: ""
  args:
    description: More options for ec-lint, quoted as for a shell.
    default: ""
  fix:
    description: Make the safe fixes in the checkout.
    default: "false"
  changed:
    description: Check only the changed `files`, or only the changed `lines`.
    default: ""
  sarif-file:
    description: Also write a SARIF report here, relative to the working directory.
    default: ""
  fail-on-findings:
    description: Fail the step if findings remain.
    default: "true"
  base-config:
    description: A file that is read before every .editorconfig, relative to the working directory.
    default: ""
  require-config:
    description: Fail if no property applies to any file.
    default: "false"
  working-directory:
    description: The folder to run in.
    default: "."

outputs:
  findings:
    description: The number of findings that remain.
    value: ${{ steps.ec-lint.outputs.findings }}
  fixed:
    description: The number of files that were fixed.
    value: ${{ steps.ec-lint.outputs.fixed }}

runs:
  using: composite
  steps:
    - id: ec-lint
      shell: bash
      env:
        EC_LINT_PATHS: ${{ inputs.paths }}
        EC_LINT_ARGS: ${{ inputs.args }}
        EC_LINT_FIX: ${{ inputs.fix }}
        EC_LINT_CHANGED: ${{ inputs.changed }}
        EC_LINT_SARIF_FILE: ${{ inputs.sarif-file }}
        EC_LINT_FAIL_ON_FINDINGS: ${{ inputs.fail-on-findings }}
        EC_LINT_BASE_CONFIG: ${{ inputs.base-config }}
        EC_LINT_REQUIRE_CONFIG: ${{ inputs.require-config }}
        EC_LINT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
      run: |
        python=$(command -v python3 || command -v python || echo python3)
        "$python" -I "$GITHUB_ACTION_PATH/src/ec_lint/action/bootstrap.py"
