"""Sets up .venv, then runs the linter, the type checker and the tests. Arguments go to pytest."""

import os
import subprocess
import sys
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
INSTALL = ["pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[dev]"]
CHECKS = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["ec_lint"]]
TESTS = ["pytest", "--numprocesses", "auto", "--dist", "loadgroup", *sys.argv[1:]]
# Many containers set this, and every command that a test runs would then compile its modules anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


def run(step, **more):
    return subprocess.run([PYTHON, "-m", *step], cwd=ROOT, **more)


def set_up():
    if not PYTHON.exists():
        venv.create(ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
    stamp, wanted = ROOT / ".venv" / "installed-from", bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    if not stamp.exists() or stamp.read_bytes() != wanted:
        if status := run(INSTALL).returncode:
            sys.exit(status)
        stamp.write_bytes(wanted)


def main():
    set_up()
    with ThreadPoolExecutor(1) as beside:
        checks = beside.map(lambda step: run(step, stdout=subprocess.PIPE, stderr=subprocess.STDOUT), CHECKS)
        status = run(TESTS).returncode
    for check in checks:
        sys.stdout.buffer.write(check.stdout)
        status = status or check.returncode
    return status


if __name__ == "__main__":
    sys.exit(main())
