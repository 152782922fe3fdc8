"""The readable reports."""

import os
import subprocess
import sys

import pytest
from support import CLEAN, DIRTY, EC_LINT, TRIM

from ec_lint.cli import console
from ec_lint.reports import text
from ec_lint.reports.report import Report
from ec_lint.results import FileResult, Finding


def shown(project, *arguments, encoding="utf-8"):
    return project.run(*arguments, env={"PYTHONIOENCODING": encoding}).stdout.decode(encoding).splitlines()


def marked(excerpt, marks):
    return excerpt[marks.index("^") : marks.rindex("^") + 1]


def on_terminal(project, *arguments, **env):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    environment = {**project.env, "TERM": "xterm", **env}
    with subprocess.Popen([EC_LINT, *arguments], cwd=project.root, env=environment, stdout=theirs, stderr=theirs):
        os.close(theirs)
        output = b""
        try:
            while chunk := os.read(ours, 4096):
                output += chunk
        except OSError:  # how Linux says that the other side has closed
            pass
    os.close(ours)
    return output


def test_finding_has_place_rule_message_and_visible_whitespace(project):
    project.configure(TRIM).write({"src/a.txt": "ok\nvalue \t\n"})
    assert shown(project) == [
        "src/a.txt:2:6: trailing-whitespace: 1 tab and 1 space at the end of the line, expected none",
        "     2 | value·→",
        "       |      ^^^^^",
        "",
        "1 problem in 1 of 2 files. 1 fixable with `--fix`.",
    ]


def test_wrong_line_ending_is_visible(project):
    project.configure("end_of_line = lf").write({"a.txt": b"one\r\n"})
    assert marked(*shown(project)[1:3]) == "¶"


def test_repeats_of_a_rule_are_folded_but_other_rules_are_shown(project):
    project.configure(f"{TRIM}\ninsert_final_newline = true").write({"a.txt": DIRTY * 10 + b"end"})
    lines = shown(project, "a.txt")
    assert [line.split(": ")[0] for line in lines if line.startswith("a.txt")] == [
        *("a.txt:1:2", "a.txt:2:2", "a.txt:3:2", "a.txt:11:4", "a.txt")
    ]
    assert lines[-3] == "a.txt: 7 more trailing-whitespace findings; `--format concise` lists them all"
    assert lines[-1] == "11 problems in 1 file. 11 fixable with `--fix`."


def test_concise_gives_one_line_for_every_finding(project):
    project.configure(TRIM).write({"a.txt": DIRTY * 10})
    assert [line.split(": ")[0] for line in shown(project, "--format", "concise")] == [
        f"a.txt:{line}:2" for line in range(1, 11)
    ]


def test_line_of_ordinary_length_is_shown_whole(project):
    words = "word " * 17 + "end"
    project.configure("indent_style = space").write({"a.txt": f"\t{words}\n"})
    assert shown(project)[1].endswith(words)


@pytest.mark.parametrize(
    ("pairs", "line", "fault", "is_cut_before", "is_cut_after"),
    [
        (TRIM, "a" * 5000 + "  ", "··", True, False),
        (TRIM, "a" + " " * 5000, "·" * 50 + "…", False, True),
        ("indent_style = space", "\t" + "a" * 5000, "→   ", False, True),
        ("end_of_line = lf", "a" * 5000 + "\r" + "b" * 5000, "\\r", True, True),
        ("max_line_length = 120", "a" * 120 + "bcd", "bcd", True, False),
    ],
    ids=["end", "blanks", "start", "middle", "overlong"],
)
def test_long_line_is_cut_around_the_fault(project, pairs, line, fault, is_cut_before, is_cut_after):
    project.configure(pairs).write({"a.txt": f"{line}\n"})
    excerpt, marks = shown(project, "a.txt")[1:3]
    assert marked(excerpt, marks) == fault
    assert (excerpt.startswith("     1 | …"), excerpt.endswith("…")) == (is_cut_before, is_cut_after)
    assert len(excerpt) <= 120


def test_marks_allow_for_wide_and_combining_characters(project):
    project.configure(TRIM).write({"a.txt": "日本e\u0301 \n"})
    assert shown(project)[2] == "       |      ^"


def test_marks_stay_aligned_past_line_one_million():
    finding = Finding(1_234_567, 2, 1_234_567, 3, "trailing-whitespace", "message", "safe")
    report = Report([FileResult("a", [finding], [("x ", 1)])], 1, 0)
    assert marked(*text.render(report).splitlines()[1:3]) == "·"


def test_ascii_console_gets_ascii_signs_and_aligned_marks(project):
    project.configure(TRIM).write({"é.txt": "café \t\n"})
    lines = shown(project, encoding="ascii")
    assert lines[0].startswith("\\xe9.txt:1:5")
    assert marked(*lines[1:3]) == ".--->"


def test_control_characters_in_content_are_escaped(project):
    project.configure(TRIM).write({"a.txt": "\x1b[2J\x07\x9b\u202e".encode() + b"\xff \n"})
    assert shown(project)[1] == "     1 | \\x1b[2J\\x07\\x9b\\u202e\\xff·"


@pytest.mark.parametrize(
    ("files", "arguments", "closing"),
    [
        ({"a.txt": CLEAN}, [], "No problems in 1 file."),
        ({"a.png": CLEAN}, [], "No files were checked."),
        ({"a.txt": DIRTY}, ["--fix"], "Fixed 1 file. No problems left in 1 file."),
        ({"a.txt": "x" * 50}, [], "1 problem in 1 file. None can be fixed automatically."),
        ({"a.md": "a  \nb\n"}, [], "1 problem in 1 file. 1 fixable with `--fix --unsafe-fixes`."),
        (
            {"a.md": "a  \nb\n", "b.txt": DIRTY},
            [],
            "2 problems in 2 files. 1 fixable with `--fix`, 1 more with `--fix --unsafe-fixes`.",
        ),
        ({"a.txt": CLEAN}, ["gone"], "1 error: the run is incomplete. No problems in 1 file."),
    ],
)
def test_last_line_says_what_to_do_next(project, files, arguments, closing):
    project.configure(f"{TRIM}\nmax_line_length = 40").write(files)
    assert closing in shown(project, *files, *arguments)[-2:]


def test_hook_user_is_told_the_whole_command(project):
    project.init().configure(TRIM).write({"a.txt": DIRTY}).git("add", ".")
    assert shown(project, "--staged")[-1].endswith("`ec-lint --staged --fix`.")


def test_statistics_put_the_most_frequent_rule_first(project):
    project.configure(f"{TRIM}\nmax_line_length = 40").write({"a.txt": DIRTY * 2, "b.txt": DIRTY + b"x" * 50})
    assert shown(project, "--statistics") == [
        "      3  trailing-whitespace  in 2 files, 3 fixable",
        "      1  max-line-length      in 1 file, 0 fixable",
        "4 problems in 2 of 3 files. 3 fixable with `--fix`.",
    ]


@pytest.mark.parametrize("arguments", [["--format", "json"], ["--diff"]])
def test_statistics_keep_out_of_output_for_programs(project, arguments):
    project.configure(TRIM).write({"a.txt": DIRTY})
    done = project.run("--statistics", *arguments)
    assert done.stdout == project.run(*arguments).stdout
    assert b"1  trailing-whitespace" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "env", "is_coloured"),
    [
        ([], {}, True),
        ([], {"NO_COLOR": "1"}, False),
        ([], {"NO_COLOR": ""}, True),
        ([], {"TERM": "dumb"}, False),
        (["--color", "never"], {}, False),
        (["--color", "always"], {"NO_COLOR": "1"}, True),
        (["--format", "github"], {}, False),
    ],
)
def test_colour_on_a_terminal(project, arguments, env, is_coloured):
    project.configure(TRIM).write({"a.txt": DIRTY})
    output = on_terminal(project, *arguments, **env)
    assert b"a.txt:1:2" in output
    assert (b"\x1b[" in output) == is_coloured


def test_pipe_gets_colour_only_when_asked(project):
    project.configure(TRIM).write({"a.txt": DIRTY})
    assert b"\x1b" not in project.run().stdout
    assert b"\x1b[31m" in project.run("--color", "always").stdout


def test_patch_on_a_terminal_has_no_raw_control_characters(project):
    project.configure(TRIM).write({"a.txt": b"\x1b[2J \n"})
    output = on_terminal(project, "--diff")
    assert b"+\\x1b[2J" in output
    assert b"\x1b" not in output


@pytest.mark.parametrize(
    ("seconds", "is_terminal", "is_hook", "is_shown"),
    [(1.5, True, False, True), (0.5, True, False, False), (1.5, False, False, False), (1.5, True, True, False)],
)
def test_progress_shows_on_a_terminal_after_a_second_and_is_wiped(
    capsys, monkeypatch, seconds, is_terminal, is_hook, is_shown
):
    clock = [0.0]
    monkeypatch.setattr(console.time, "monotonic", lambda: clock[0])
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setattr(os, "environ", {"PRE_COMMIT": "1"} if is_hook else {})
    with console.ProgressLine(True) as progress:
        clock[0] = seconds
        progress(3, 7)
    monkeypatch.undo()
    line = "Checking: 3 of 7 files"
    assert capsys.readouterr().err == f"\r{line}\r{' ' * len(line)}\r" * is_shown


def test_findings_that_are_not_shown_still_count_with_their_grades(project):
    project.configure(TRIM).write({"a.py": b"a \n" * 5 + b'b = """ \n \n"""\n'})
    assert project.run().stdout.decode().splitlines()[-4:-1] == [
        "a.py: 4 more trailing-whitespace findings; `--format concise` lists them all",
        "",
        "7 problems in 1 of 2 files. 5 fixable with `--fix`, 2 more with `--fix --unsafe-fixes`.",
    ]
    assert project.run("--statistics").stdout.decode().split()[:2] == ["7", "trailing-whitespace"]
