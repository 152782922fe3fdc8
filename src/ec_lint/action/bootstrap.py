"""Installs ec-lint from the Action's own source into an environment of its own, and runs the Action there.

The runner's Python runs this file before ec-lint is installed, so it imports nothing of ec-lint's.
"""

import hashlib
import os
import subprocess
import sys
import tempfile

OLDEST_PYTHON = (3, 10)


def main() -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        print("::error::ec-lint needs Python 3.10 or later; run actions/setup-python before this step")
        return 2
    source = os.path.abspath(os.environ["GITHUB_ACTION_PATH"])
    name = hashlib.sha256(os.fsencode(source + sys.executable)).hexdigest()[:12]
    with tempfile.TemporaryDirectory() as own_folder:
        # The runner empties its folder after each job, whose later steps find the environment ready.
        environment = os.path.join(os.environ.get("RUNNER_TEMP") or own_folder, f"ec-lint-{name}")
        python = os.path.join(environment, "Scripts" if os.name == "nt" else "bin", "python")
        if not _install(source, environment, python):
            print("::error::ec-lint could not be installed; it needs Python's venv module and a package index")
            return 2
        # -I keeps the checked repository's own modules from being imported.
        return subprocess.call([python, "-I", "-m", "ec_lint.action"])


def _install(source: str, environment: str, python: str) -> bool:
    """False if it fails."""
    mark = os.path.join(environment, "installed")
    if os.path.exists(mark):
        return True
    os.makedirs(environment, exist_ok=True)
    for command in (
        [sys.executable, "-I", "-m", "venv", environment],
        [python, "-I", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile", source],
    ):
        # pip looks for `rustc` to ask its version, and Windows would look in the working directory first.
        if subprocess.call(command, cwd=environment):
            return False
    os.mkdir(mark)
    return True


if __name__ == "__main__":
    sys.exit(main())
