"""Installs ec-lint from the Action's own source into an environment of its own, and runs the Action there.

The runner's Python runs this file before ec-lint is installed, so it imports nothing of ec-lint's.
"""

import os
import subprocess
import sys
import tempfile

OLDEST_PYTHON = (3, 10)


def main() -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        print("::error::ec-lint needs Python 3.10 or later; run actions/setup-python before this step")
        return 2
    with tempfile.TemporaryDirectory(prefix="ec-lint-", dir=os.environ.get("RUNNER_TEMP")) as environment:
        python = os.path.join(environment, "Scripts" if os.name == "nt" else "bin", "python")
        # -I keeps the checked repository's own modules from being imported.
        install = [python, "-I", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        for command in (
            [sys.executable, "-I", "-m", "venv", environment],
            [*install, os.path.abspath(os.environ["GITHUB_ACTION_PATH"])],
        ):
            # pip looks for `rustc` to ask its version, and Windows would look in the working directory first.
            if subprocess.call(command, cwd=environment):
                print("::error::ec-lint could not be installed; it needs Python's venv module and a package index")
                return 2
        return subprocess.call([python, "-I", "-m", "ec_lint.action"])


if __name__ == "__main__":
    sys.exit(main())
