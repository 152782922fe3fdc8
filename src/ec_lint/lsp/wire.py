"""Messages to and from the editor. A thread listens, so that the server can see whether more are waiting."""

from __future__ import annotations

import json
import re
from queue import Empty, Queue
from threading import Thread
from typing import IO, Any

Message = dict[str, Any]

# After a body whose length was wrong, the next header stands at the end of a line.
_LENGTH = re.compile(rb"(?i)content-length: *(\d{1,9})\s*\Z")


class Wire:
    def __init__(self, source: IO[bytes], sink: IO[bytes]) -> None:
        self._sink = sink
        # On Python 3.10, a SimpleQueue can wait for ever although it was given a timeout of zero.
        self._bodies: Queue[bytes | None] = Queue()
        Thread(target=self._listen, args=[source], daemon=True).start()

    def _listen(self, source: IO[bytes]) -> None:
        length = None
        try:
            for line in source:
                if found := _LENGTH.search(line):
                    length = int(found[1])
                elif length is not None and not line.strip():
                    self._bodies.put(source.read(length))
                    length = None
        finally:
            self._bodies.put(None)

    def receive(self, patience: float) -> bytes | None:
        """The next body, or None if none comes within so many seconds. Raises EOFError when the editor has gone."""
        try:
            body = self._bodies.get(timeout=patience)
        except Empty:
            return None
        if body is None:
            raise EOFError
        return body

    def send(self, **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._sink.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._sink.flush()
