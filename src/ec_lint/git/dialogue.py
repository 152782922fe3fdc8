"""Keeps a git command running to answer one request after another, which costs some 30 µs each."""

from __future__ import annotations

import os
import subprocess
from contextlib import suppress
from io import BufferedReader

from ec_lint.git.repository import GitError, Repository

# For each command, the repository that it last ran in: so a run over many holds few pipes. git ends when they close.
_running: dict[tuple[str, ...], tuple[str, subprocess.Popen[bytes]]] = {}
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_running.clear)


def ask(repository: Repository, command: tuple[str, ...], request: bytes) -> BufferedReader:
    """The caller must read the whole reply, and no more."""
    if command in _running and _running[command][0] != repository.top:
        _end(command)
    if command not in _running:
        _running[command] = repository.top, repository.start(*command, complaints=subprocess.DEVNULL)
    process = _running[command][1]
    assert process.stdin and isinstance(process.stdout, BufferedReader)
    with suppress(OSError):
        process.stdin.write(request)
        process.stdin.flush()
        if process.stdout.peek(1):
            return process.stdout
    _end(command)
    repository.run(*command, feed=request)  # to learn why it failed
    raise stopped(command)


def stopped(command: tuple[str, ...]) -> GitError:
    return GitError(f"git {command[0]} stopped before it had answered", "run again")


def _end(command: tuple[str, ...]) -> None:
    with suppress(OSError), _running.pop(command)[1]:
        pass
