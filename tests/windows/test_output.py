import json
import os
import subprocess
import sys

import pytest
from support import DIRTY, TRIM

NAME = "日本é.txt"
pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


@pytest.mark.parametrize("arguments", ["--list-files", "--format concise", "--format text", f"explain {NAME}"])
def test_a_pipe_gets_names_outside_the_ansi_code_page(project, arguments):
    assert NAME in project.configure(TRIM).write({NAME: DIRTY}).run(*arguments.split()).stdout.decode()


def test_so_do_errors_and_report_files(project):
    done = project.configure(TRIM).write({NAME: DIRTY}).run(NAME, f"no{NAME}", "--output-file", "report")
    assert f"no{NAME}: no such file" in done.stderr.decode()
    assert NAME in project.read("report").decode()


def test_a_warning_names_a_config_with_slashes(project):
    project.configure(TRIM).write({"sub/.editorconfig": "junk\n", "sub/a.txt": DIRTY})
    assert b"warning: sub/.editorconfig:1:" in project.run().stderr


IN_A_CONSOLE = """
import ctypes, json, msvcrt, os
from ec_lint.cli.console import uses_colour
screen, nowhere, mode = open("CONOUT$", "w"), open(os.devnull, "w"), ctypes.c_ulong()
answers = [uses_colour("auto", screen), uses_colour("auto", nowhere)]
ctypes.windll.kernel32.GetConsoleMode(msvcrt.get_osfhandle(screen.fileno()), ctypes.byref(mode))
print(json.dumps([*answers, bool(mode.value & 4)]))
"""


def test_a_console_is_switched_to_colour_and_nul_is_no_console(project):
    for name in ("TERM", "WT_SESSION"):
        project.env.pop(name, None)
    done = project.call(sys.executable, "-c", IN_A_CONSOLE, creationflags=subprocess.CREATE_NO_WINDOW)
    assert json.loads(done.stdout) == [True, False, True]
