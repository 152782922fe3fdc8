"""The script that lets real interpreters judge. Here it asks only the interpreter that runs the tests."""

import subprocess
import sys
from pathlib import Path

SCRIPT = Path(__file__).parent.parent / "scripts" / "real_programs.py"


def test_python_prints_the_same_after_the_fix_and_a_missing_program_is_named():
    command = [sys.executable, SCRIPT, "--programs", "6", "python", "elixir"]
    done = subprocess.run(command, capture_output=True, text=True, env={"PATH": ""})
    assert done.returncode == 0, done.stdout + done.stderr
    assert "python: 6 programs ran, and 0 of their" in done.stdout
    assert "elixir: not judged; it needs elixir" in done.stdout
