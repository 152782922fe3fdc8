"""The plain git hook that `ec-lint install` writes."""

from __future__ import annotations

import os
import re
import shlex
import sys

from ec_lint.files.paths import shown
from ec_lint.git import hook_managers
from ec_lint.git.repository import Repository
from ec_lint.model import EcLintError

# Later releases know their own script by this line, whatever its number.
_MARK = re.compile(r"^# ec-lint hook, version (\d+)\b", re.MULTILINE)
_VERSION = 2
# A hook that was there before is kept beside ours, and runs first.
_KEPT_SUFFIX = ".before-ec-lint"

_SCRIPT = """\
#!/bin/sh
# ec-lint hook, version {version}. Written by `ec-lint install`; `ec-lint uninstall` removes it.
earlier="$(dirname "$0")/pre-commit{suffix}"
if [ -x "$earlier" ]; then
    "$earlier" "$@" || exit
fi
# The full path serves clients whose PATH lacks ec-lint.
python={python}
if [ -x "$python" ] && [ -d {package} ]; then
    PYTHONSAFEPATH=1 exec "$python" -c {launcher} {arguments}
elif command -v ec-lint >/dev/null 2>&1; then
    exec ec-lint {arguments}
fi
echo "ec-lint is gone from $python. Install it and run 'ec-lint install' again, or delete $0." >&2
echo "To commit without it this once, use 'git commit --no-verify'." >&2
exit 1
"""
# Unlike `python -m`, this imports nothing from the repository that is being committed. PYTHONSAFEPATH sees to what
# Python itself imports before the first line.
_LAUNCHER = "import sys; sys.path[:] = filter(None, sys.path); from ec_lint.cli.main import run; run()"


def hook_path(repository: Repository) -> str:
    repository.refuse_old_git()  # which would print the option back as if it were a folder
    folder = repository.run("rev-parse", "--path-format=absolute", "--git-path", "hooks")
    return os.path.normpath(os.path.join(os.fsdecode(folder).removesuffix("\n"), "pre-commit"))


def serves_every_repository(repository: Repository) -> bool:
    """Whether the user's or the system's `core.hooksPath` names one folder for all of them."""
    setting = repository.answer("config", "--show-scope", "--type=path", "core.hooksPath") or ""
    scope, _, folder = setting.partition("\t")
    return scope in ("global", "system") and os.path.isabs(folder)


def find_ours(path: str) -> str | None:
    # pre-commit and prek move the hook that they find aside, and go on calling it.
    return next(filter(_is_ours, (path, f"{path}.legacy")), None)


def _is_ours(path: str) -> bool:
    return _MARK.search(_start_of(path)[:512]) is not None


def script(options: list[str]) -> bytes:
    def quoted(path: str) -> str:
        return shlex.quote(path.replace(os.sep, "/"))

    text = _SCRIPT.format(
        version=_VERSION,
        suffix=_KEPT_SUFFIX,
        python=quoted(sys.executable),
        package=quoted(os.path.dirname(os.path.dirname(os.path.abspath(__file__)))),
        launcher=shlex.quote(_LAUNCHER),
        arguments=shlex.join(["check", "--staged", *options]),
    )
    return os.fsencode(text)


def install(repository: Repository, path: str, options: list[str]) -> bool:
    """Gives True if another hook is kept, and runs first."""
    kept = _kept_beside(path)
    is_taken = os.path.lexists(path) and not _is_ours(path)
    line = shlex.join(["ec-lint", "check", "--staged", *options])
    if refusal := hook_managers.refusal(repository, path, _start_of(path) if is_taken else "", line):
        raise EcLintError(refusal)
    if is_taken and os.path.lexists(kept):
        raise EcLintError(f"{shown(path)} and {shown(kept)} are both other hooks; add `{line}` to the first")
    os.makedirs(os.path.dirname(path), exist_ok=True)
    temporary = f"{path}.{os.getpid()}.tmp"
    try:
        with open(temporary, "wb") as file:
            file.write(script(options))
        os.chmod(temporary, 0o755)
        if is_taken:
            os.rename(path, kept)
        os.replace(temporary, path)
    finally:
        if os.path.lexists(temporary):
            os.unlink(temporary)
    return os.access(kept, os.X_OK)


def _kept_beside(path: str) -> str:
    return os.path.join(os.path.dirname(path), f"pre-commit{_KEPT_SUFFIX}")


def _start_of(path: str) -> str:
    if not os.path.isfile(path):
        return ""
    with open(path, "rb") as file:
        return file.read(65536).decode("latin-1")


def uninstall(path: str) -> bool:
    """Gives True if the hook that was there before is back."""
    kept = _kept_beside(path)
    if os.path.lexists(kept):
        os.replace(kept, path)
        return True
    os.unlink(path)
    return False
