"""Worker processes that each take one batch at a time.

`concurrent.futures` costs 40 ms to import and start, a tenth of a middling run, and gives up on
all the work when one worker dies.
"""

from __future__ import annotations

import os
import pickle
import select
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from ec_lint.files import programs
from ec_lint.run.checker import Checker
from ec_lint.run.outcome import Outcome

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

Batch = list[str]

_LAUNCHER = "import sys; sys.path[:] = sys.argv[1:]; from ec_lint.run.workers import serve_spawned; serve_spawned()"


def _serve(checker: Checker, requests: IO[bytes], replies: IO[bytes]) -> None:
    # The parent reports an interrupt. A write that is under way holds it off until it is whole.
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    with suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(checker.run(pickle.load(requests)), replies)
            replies.flush()


def serve_spawned() -> None:
    _serve(pickle.load(sys.stdin.buffer), sys.stdin.buffer, sys.stdout.buffer)


class _Forked:
    def __init__(self, checker: Checker, others: list[Any]) -> None:
        (requests_out, requests_in), (replies_out, replies_in) = os.pipe(), os.pipe()
        self.pid = os.fork()
        if not self.pid:
            try:
                # With the parent's ends closed here, a worker sees the end of its requests when the parent dies.
                inherited = [pipe.fileno() for other in others for pipe in (other.requests, other.replies)]
                for descriptor in (requests_in, replies_out, *inherited):
                    os.close(descriptor)
                with open(requests_out, "rb") as requests, open(replies_in, "wb") as replies:
                    _serve(checker, requests, replies)
            finally:
                os._exit(0)
        os.close(requests_out)
        os.close(replies_in)
        self.requests: IO[bytes] = os.fdopen(requests_in, "wb")
        self.replies: IO[bytes] = os.fdopen(replies_out, "rb")

    def wait(self) -> None:
        os.waitpid(self.pid, 0)


class _Spawned:
    def __init__(self, checker: Checker) -> None:
        command = [*programs.python(_LAUNCHER), *filter(None, sys.path)]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        assert self._process.stdin and self._process.stdout
        self.requests, self.replies = self._process.stdin, self._process.stdout
        pickle.dump(checker, self.requests)

    def wait(self) -> None:
        self._process.wait()


_Worker = _Forked | _Spawned


class Workers:
    def __init__(self, checker: Checker, batches: list[Batch], forks: bool) -> None:
        self._checker = checker
        self._forks = forks
        self._waiting = deque(batches)
        self._busy: dict[_Worker, Batch] = {}
        self._alive: list[_Worker] = []
        self.lost: list[Batch] = []

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in list(self._alive):
            self._retire(worker)

    def outcomes(self, jobs: int) -> Iterator[Outcome]:
        while self._waiting or self._busy:
            while self._waiting and len(self._alive) < jobs:
                try:
                    self._assign(self._start())
                except OSError:  # the system allows no more processes
                    jobs = len(self._alive)
            if not self._alive:
                yield self._checker.run(self._waiting.popleft())
                continue
            worker = self._next_to_reply()
            batch = self._busy.pop(worker)
            try:
                outcome = pickle.load(worker.replies)
            except (EOFError, pickle.UnpicklingError):
                self.lost.append(batch)
                self._retire(worker)
                continue
            if self._waiting:
                self._assign(worker)
            yield outcome

    def _start(self) -> _Worker:
        worker = _Forked(self._checker, self._alive) if self._forks else _Spawned(self._checker)
        self._alive.append(worker)
        return worker

    def _assign(self, worker: _Worker) -> None:
        batch = self._busy[worker] = self._waiting.popleft()
        with suppress(OSError):  # a dead worker shows when its reply is read
            pickle.dump(batch, worker.requests)
            worker.requests.flush()

    def _next_to_reply(self) -> _Worker:
        if os.name == "nt":  # which cannot wait on pipes, so workers are heard in turn
            return next(iter(self._busy))
        ready = select.select([worker.replies for worker in self._busy], [], [])[0]
        return next(worker for worker in self._busy if worker.replies in ready)

    def _retire(self, worker: _Worker) -> None:
        """A worker ends when its pipes close, after its batch. A signal might be ignored, and Windows has none."""
        self._alive.remove(worker)
        for pipe in (worker.requests, worker.replies):
            with suppress(OSError):
                pipe.close()
        worker.wait()
