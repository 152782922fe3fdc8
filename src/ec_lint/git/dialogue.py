"""Keeps a git command running to answer one request after another, which costs some 30 µs each."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BufferedReader

from ec_lint.git.memory import on_forgetting
from ec_lint.git.repository import GitError, Repository

# What any system's pipe holds. A longer request of several parts could wait for git while git waits to reply.
LONGEST_REQUEST = 4096

# For each command, the repository that it last ran in: so a run over many holds few pipes. git ends when they close.
_running: dict[tuple[str, ...], tuple[str, subprocess.Popen[bytes]]] = {}
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_running.clear)


@contextmanager
def asking(repository: Repository, command: tuple[str, ...], request: bytes) -> Iterator[BufferedReader]:
    """The caller must read the whole reply, and no more. If it fails, the rest is not taken for the next reply."""
    if command in _running and _running[command][0] != repository.top:
        _end(command)
    if command not in _running:
        _running[command] = repository.top, repository.start(*command, complaints=subprocess.DEVNULL)
    process = _running[command][1]
    assert process.stdin and isinstance(process.stdout, BufferedReader)
    try:
        with suppress(OSError):  # that git has gone shows in its reply
            process.stdin.write(request)
            process.stdin.flush()
        if not process.stdout.peek(1):
            repository.run(*command, feed=request)  # to learn why it failed
            raise stopped(command)
        yield process.stdout
    except BaseException:
        _end(command)
        raise


def stopped(command: tuple[str, ...]) -> GitError:
    return GitError(f"git {command[0]} stopped before it had answered", "run again")


def _end(command: tuple[str, ...]) -> None:
    with suppress(OSError), _running.pop(command)[1]:
        pass


@on_forgetting
def _end_all() -> None:
    """git reads each `.gitattributes` only once."""
    for command in list(_running):
        _end(command)
