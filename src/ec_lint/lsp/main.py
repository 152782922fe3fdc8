"""ec-lint-lsp"""

from __future__ import annotations

import argparse
import gc
import os
import signal
import sys

from ec_lint import __version__
from ec_lint.lsp.server import Server
from ec_lint.lsp.wire import Wire


def run() -> None:
    parser = argparse.ArgumentParser(
        "ec-lint-lsp", description="A language server for ec-lint. An editor starts it, and talks to it through pipes."
    )
    parser.add_argument("--version", action="version", version=f"ec-lint-lsp {__version__}")
    parser.add_argument("--stdio", action="store_true", help="Has no effect. Some editors pass it.")
    parser.parse_known_args()
    # The editor may have left this ignored, and then git would always seem to succeed.
    if hasattr(signal, "SIGCHLD"):
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    gc.set_threshold(100_000)  # the server collects after each check, when nobody waits for it
    wire = Wire(open(0, "rb", closefd=False), open(os.dup(1), "wb"))  # noqa: SIM115
    os.dup2(2, 1)  # nothing else may reach the editor's pipe
    try:
        status = Server(wire).serve()
    except (KeyboardInterrupt, BrokenPipeError):
        status = 1
    sys.stderr.flush()
    os._exit(status)  # the thread that listens may be in the middle of a read
