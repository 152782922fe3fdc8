"""Everything that is written to the standard streams."""

from __future__ import annotations

import errno
import os
import sys
import time

from ec_lint.reports.escaping import printable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import TextIO

_PROGRESS_AFTER, _PROGRESS_EVERY, _WAIT_FOR_READER = 1.0, 0.1, 0.005  # seconds
_USUAL_COLUMNS = 80


def write(content: str | bytes, *to: TextIO | None) -> None:
    """To standard output unless given a stream. If that is closed or its reader has gone, the content is dropped."""
    (stream,) = to or (sys.stdout,)
    if stream is None:
        return
    if isinstance(content, str):
        content = content.encode(_encoding_of(stream), "backslashreplace")
    try:
        _write_whole(content, stream)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        is_closed_pipe = isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL)
        if not is_closed_pipe and stream is not sys.stderr:
            raise


def _encoding_of(stream: TextIO) -> str:
    """Windows gives pipes and files its ANSI code page, which cannot spell most names. Its console takes UTF-8."""
    return "utf-8" if os.name == "nt" and not os.environ.get("PYTHONIOENCODING") else stream.encoding


def _write_whole(content: bytes, stream: TextIO) -> None:
    """One write may take only a part, or nothing if the parent process has made the pipe non-blocking."""
    stream.flush()
    file = getattr(stream.buffer, "raw", stream.buffer)
    rest = memoryview(content)
    while rest:
        if written := file.write(rest):
            rest = rest[written:]
        else:
            time.sleep(_WAIT_FOR_READER)


def tell(kind: str, messages: Iterable[str]) -> None:
    """One line on standard error for each message; paths below the working directory are shortened."""
    for message in messages:
        write(f"ec-lint: {kind}: {printable(_shortened(message))}\n", sys.stderr)


def show_traceback(lines: str) -> None:
    """It may quote a file's text, so it is escaped as any message is."""
    write("".join(f"  | {printable(line)}\n" for line in lines.splitlines()), sys.stderr)


def _shortened(message: str) -> str:
    here = os.path.join(os.getcwd(), "")
    if len(here) == 1 or not message.startswith(here):
        return message
    path, colon, rest = message.removeprefix(here).partition(":")
    return path.replace(os.sep, "/") + colon + rest


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def columns() -> int:
    given = os.environ.get("COLUMNS", "")
    try:
        return int(given) if given.isdecimal() and int(given) else os.get_terminal_size().columns or _USUAL_COLUMNS
    except (OSError, ValueError):
        return _USUAL_COLUMNS


def uses_colour(choice: str, stream: TextIO | None) -> bool:
    is_capable = choice != "never" and stream is not None and stream.isatty() and _takes_colour(stream)
    if choice != "auto":
        return choice == "always"
    return is_capable and os.environ.get("TERM") != "dumb" and not os.environ.get("NO_COLOR")


def _takes_colour(terminal: TextIO) -> bool:
    if sys.platform == "win32":
        from ec_lint.files.windows import kernel  # ctypes takes 5 ms to load, and a hook's output is a pipe

        return kernel.switch_colour_on(terminal.fileno())
    return True


def is_ascii(stream: TextIO | None) -> bool:
    """Goes by the stream's own encoding: whoever reads a pipe on Windows may not expect UTF-8."""
    return stream is None or not stream.encoding.lower().startswith("utf")


class ProgressLine:
    """Shows on a terminal how far a run has come, once it has taken a second."""

    def __init__(self, is_wanted: bool) -> None:
        # pre-commit lends its hooks a terminal of no size, and prints what they wrote only afterwards.
        self._is_wanted = is_wanted and is_terminal(sys.stderr) and "PRE_COMMIT" not in os.environ
        self._due = time.monotonic() + _PROGRESS_AFTER
        self._shown = 0

    def __enter__(self) -> ProgressLine:
        return self

    def __call__(self, done: int, total: int) -> None:
        if self._is_wanted and time.monotonic() >= self._due:
            self._due = time.monotonic() + _PROGRESS_EVERY
            line = f"Checking: {done} of {total} files".ljust(self._shown)
            self._shown = len(line)
            write(f"\r{line}", sys.stderr)

    def __exit__(self, *_: object) -> None:
        if self._shown:
            write(f"\r{' ' * self._shown}\r", sys.stderr)
