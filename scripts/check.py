"""Sets up .venv, then runs the linter, the type checker and the tests. Arguments go to pytest."""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STEPS = [
    ["pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[dev]"],
    ["ruff", "check", "."],
    ["ruff", "format", "--check", "."],
    ["mypy"],
    ["ec_lint"],
    ["pytest", "--numprocesses", "auto", "--dist", "loadfile", *sys.argv[1:]],
]

if not PYTHON.exists():
    venv.create(ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
for step in STEPS:
    if status := subprocess.call([PYTHON, "-m", *step], cwd=ROOT):
        sys.exit(status)
