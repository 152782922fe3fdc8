"""Gives up on a call that takes too long, even within one search of a regular expression.

Only the end of its process stops such a search on every system. So the call is made in a helper process, which ends
itself when the time is up, and otherwise stays for the next call.
"""

from __future__ import annotations

import atexit
import faulthandler
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

_Result = TypeVar("_Result")
# Under -I, so that no module is taken from the working directory.
_LAUNCHER = "import sys; sys.path[:] = sys.argv[1:]; from ec_lint.syntax.time_limit import serve; serve()"
# By the process that started them, so a fork starts its own. A thread takes one out for as long as it uses it.
_idle: dict[int, list[subprocess.Popen[bytes]]] = {}


def call(seconds: float, function: Callable[..., _Result], *arguments: object) -> _Result | None:
    """None if the time ran out, or if no helper can be started."""
    idle = _idle.setdefault(os.getpid(), [])
    try:
        helper = _take(idle)
    except OSError:
        return None
    assert helper.stdin and helper.stdout
    try:
        helper.stdin.write(pickle.dumps((seconds, function, arguments)))
        helper.stdin.flush()
        result: _Result = pickle.load(helper.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        _end(helper)
        return None
    idle.append(helper)
    return result


def _take(idle: list[subprocess.Popen[bytes]]) -> subprocess.Popen[bytes]:
    with suppress(IndexError):
        return idle.pop()
    command = [sys.executable, "-I", "-c", _LAUNCHER, *filter(None, sys.path)]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)


def _end(helper: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), helper:
        helper.kill()


@atexit.register
def _end_all() -> None:
    for helper in _idle.pop(os.getpid(), []):
        _end(helper)


def serve() -> None:
    """Answers until the parent closes the pipe, which ends this process with an EOFError."""
    while True:
        seconds, function, arguments = pickle.load(sys.stdin.buffer)
        # This timer is a thread in C, so it needs neither a signal nor the interpreter's lock.
        faulthandler.dump_traceback_later(seconds, exit=True)
        result = function(*arguments)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(result, sys.stdout.buffer)
        sys.stdout.buffer.flush()
