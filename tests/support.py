"""A scratch project that the installed command and real git run in."""

import json
import os
import subprocess
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SCRIPTS = Path(sysconfig.get_path("scripts"))
EC_LINT = str(SCRIPTS / "ec-lint")
UNDER_WINE = os.name == "nt" and "WINEPREFIX" in os.environ

TRIM = "trim_trailing_whitespace = true"
DIRTY, CLEAN = b"x \n", b"x\n"
BOM = b"\xef\xbb\xbf"

# Without cached bytecode, which many containers switch off, each command would take three times as long.
_NOT_INHERITED = ("GIT", "PRE_COMMIT", "NO_COLOR", "PYTHONDONTWRITEBYTECODE")


class Project:
    def __init__(self, root):
        self.root = root
        root.mkdir(parents=True, exist_ok=True)
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(_NOT_INHERITED)}
        self.env = {
            **inherited,
            "PATH": f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}",
            "EC_LINT_CACHE_DIR": str(root.parent / "cache"),
            "GIT_CONFIG_GLOBAL": os.devnull,
            "GIT_CONFIG_NOSYSTEM": "1",
            # An environment that lives for one test runs few of its modules.
            "PIP_COMPILE": "false",
            **{f"GIT_{who}_NAME": "test" for who in ("AUTHOR", "COMMITTER")},
            **{f"GIT_{who}_EMAIL": "test@example.com" for who in ("AUTHOR", "COMMITTER")},
        }

    def write(self, files):
        for name, data in files.items():
            path = self.root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data.encode() if isinstance(data, str) else data)
        return self

    def configure(self, pairs):
        """The pairs go under `[*]`, so the first is on line 3."""
        return self.write({".editorconfig": f"root = true\n[*]\n{pairs}\n"})

    def read(self, name):
        return (self.root / name).read_bytes()

    def call(self, *command, cwd=".", env=None, **more):
        return subprocess.run(
            command, cwd=self.root / cwd, env={**self.env, **(env or {})}, capture_output=True, **more
        )

    def run(self, *arguments, **more):
        done = self.call(EC_LINT, *arguments, **more)
        assert b"Traceback" not in done.stderr, done.stderr
        assert b"a fault in ec-lint itself" not in done.stderr, done.stderr
        return done

    def findings(self, *arguments, command="check", **more):
        """Each as `path:line:rule`."""
        report = json.loads(self.run(command, "--format", "json", *arguments, **more).stdout)
        return [f"{found['path']}:{found['line']}:{found['rule']}" for found in report["findings"]]

    def git(self, *arguments, **more):
        if UNDER_WINE:
            pytest.skip("there is no git under Wine")
        done = self.call("git", *arguments, **more)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def init(self):
        self.git("init", "-q", "-b", "main")
        return self

    def commit(self, message="change"):
        self.git("add", "-A")
        self.git("commit", "-q", "--no-verify", "-m", message)
        return self
