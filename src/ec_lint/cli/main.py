"""Picks the command, and is the one place where an error becomes a message and an exit status."""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]  # `signal` would add 7% to a hook run
import gc
import os
import sys

from ec_lint.cli import console
from ec_lint.cli.status import FAILED, INTERRUPTED
from ec_lint.files import paths
from ec_lint.model import EcLintError, own_fault, traceback_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Each command's module, loaded only when it is run, and its function there.
COMMANDS = {
    "check": ("check", "main"),
    "explain": ("explain", "main"),
    "doctor": ("doctor", "main"),
    "init": ("init", "main"),
    "install": ("hook", "install"),
    "uninstall": ("hook", "uninstall"),
    "core": ("core", "main"),
}


def run() -> None:
    # Checking makes many objects and few cycles. At the usual rate, collecting would take a fifth of a run.
    gc.set_threshold(100_000, 20, 100)
    status = guarded(lambda: main(sys.argv[1:]))
    # Everything written has been flushed, and tearing the interpreter down would take a tenth of a hook run.
    os._exit(status)


def main(arguments: list[str]) -> int:
    is_named = bool(arguments) and arguments[0] in COMMANDS
    module, function = COMMANDS[arguments[0] if is_named else "check"]
    __import__(f"ec_lint.cli.{module}")
    status: int = getattr(sys.modules[f"ec_lint.cli.{module}"], function)(arguments[is_named:])
    return status


def guarded(command: Callable[[], int]) -> int:
    # The parent process may have left this ignored, and then every child seems to end with status 0.
    if hasattr(_signal, "SIGCHLD"):
        _signal.signal(_signal.SIGCHLD, _signal.SIG_DFL)
    try:
        try:
            paths.enter()
        except OSError:
            console.write("ec-lint: error: the working directory is gone; change to one that exists\n", sys.stderr)
            return FAILED
        return command()
    except KeyboardInterrupt:
        return INTERRUPTED
    except EcLintError as error:
        message = str(error)
    except OSError as error:
        message = (
            f"{error.filename or 'the output'}: {error.strerror}; check the path, its permissions and the free space"
        )
    except MemoryError:
        message = "there is too little memory for this run; check fewer files at a time"
    except Exception as error:
        console.tell("error", [f"{own_fault(error)}; please report it with this command line"])
        if not {"-v", "--verbose"}.isdisjoint(sys.argv):
            console.show_traceback(traceback_of(error))
        return FAILED
    console.tell("error", [message])
    return FAILED
