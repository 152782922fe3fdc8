"""Gives up on a call that takes too long, even within one search of a regular expression.

Only a signal or the end of the process can stop such a search. So where no timer can send a signal (on Windows, or
off the main thread), the call is made in a child process, which stays for the next one.
"""

from __future__ import annotations

import atexit
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any, TypeVar

_Result = TypeVar("_Result")

# Under -I, so that no module is taken from the working directory.
_CHILD = "import sys; sys.path[:] = sys.argv[1:]; from ec_lint.syntax.time_limit import serve; serve()"
# The child is timed by the clock and not by its work, and has to start first.
_CHILDS_ALLOWANCE = 3


class _Expired(BaseException):
    """No Exception, so that the function cannot catch it with its own."""


def call(seconds: float, function: Callable[..., _Result], *arguments: object) -> _Result | None:
    """None if the time ran out."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        result: _Result | None = _child.call(seconds * _CHILDS_ALLOWANCE, function, arguments)
        return result
    before = signal.signal(signal.SIGVTALRM, _expire)
    try:
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
            return function(*arguments)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except _Expired:
        return None
    finally:
        signal.signal(signal.SIGVTALRM, before)


def _expire(*_: object) -> None:
    raise _Expired


class _Child:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()
        atexit.register(self._end)

    def call(self, seconds: float, function: Callable[..., object], arguments: tuple[object, ...]) -> Any:
        with self._lock:
            try:
                return self._ask(seconds, pickle.dumps((function, arguments)))
            except (OSError, EOFError, pickle.UnpicklingError):
                self._end()
                return None

    def _ask(self, seconds: float, question: bytes) -> Any:
        process = self._process = self._process or subprocess.Popen(
            [sys.executable, "-I", "-c", _CHILD, *filter(None, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        assert process.stdin and process.stdout
        timer = threading.Timer(seconds, process.kill)
        timer.start()
        try:
            process.stdin.write(question)
            process.stdin.flush()
            return pickle.load(process.stdout)
        finally:
            timer.cancel()

    def _end(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            process.communicate()


_child = _Child()


def serve() -> None:
    """Answers until the parent closes the pipe, which ends this process with an EOFError."""
    while True:
        function, arguments = pickle.load(sys.stdin.buffer)
        pickle.dump(function(*arguments), sys.stdout.buffer)
        sys.stdout.buffer.flush()
