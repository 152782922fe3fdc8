import json
import os
import subprocess
import sys

import pytest
from support import CLEAN, DIRTY, EC_LINT, TRIM

from ec_lint import __version__

TRAILING = "a.txt:1:trailing-whitespace"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and pipes")


@pytest.fixture
def dirty(project):
    return project.configure(TRIM).write({"a.txt": DIRTY})


def listed(project, *arguments, **more):
    done = project.run("--list-files", *arguments, **more)
    assert done.returncode == 0, done.stderr
    return [name for name in done.stdout.decode().splitlines() if not name.endswith((".editorconfig", ".gitignore"))]


@pytest.mark.parametrize(
    ("content", "arguments", "status", "left"),
    [
        (CLEAN, [], 0, CLEAN),
        (CLEAN, ["--fix"], 0, CLEAN),
        (CLEAN, ["--diff"], 0, CLEAN),
        (DIRTY, [], 1, DIRTY),
        (DIRTY, ["check"], 1, DIRTY),
        (DIRTY, ["--fix"], 1, CLEAN),
        (DIRTY, ["a.txt", "--fix", ".", "--quiet"], 1, CLEAN),
        (DIRTY, ["--fix", "--diff"], 1, DIRTY),
        (DIRTY, ["--fix", "--list-files"], 0, DIRTY),
        (DIRTY, ["--unsafe-fixes"], 1, DIRTY),
        (DIRTY, ["--fix", "--exit-zero-if-fixed"], 0, CLEAN),
        (DIRTY, ["--exit-zero-if-fixed", "-q", "-v"], 1, DIRTY),
        (DIRTY, ["--fix", "--exit-zero-if-fixed", "gone", "."], 2, CLEAN),
        (DIRTY, ["--exit-zero"], 0, DIRTY),
        (DIRTY, ["--exit-zero", "--fix"], 0, CLEAN),
        (DIRTY, ["--exit-zero", "gone"], 2, DIRTY),
        (DIRTY, ["--fix", "gone", "a.txt"], 2, CLEAN),
    ],
)
def test_exit_status_and_what_is_written(dirty, content, arguments, status, left):
    dirty.write({"a.txt": content})
    assert (dirty.run(*arguments).returncode, dirty.read("a.txt")) == (status, left)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("--fi", "no option or file called --fi"),
        ("-x", "no option or file called -x"),
        ("--config gone", "--config gone: cannot be read"),
        ("--select", "expected one argument"),
        ("--select tabs", "the rules are charset,"),
        ("--ignore ,", "no rule called ','"),
        ("--format xml", "invalid choice"),
        ("--color red", "invalid choice"),
        ("--jobs 0", "above 0"),
        ("--max-file-size big", "500K"),
        ("--assume-encoding klingon", "no encoding"),
        ("--assume-encoding utf-16", "does not include ASCII"),
        ("--exclude !", "not a valid pattern"),
        ("-", "needs --stdin-filename"),
        ("--stdin-filename b.txt", "`-` as the only path"),
        ("--stdin-filename b.txt - a.txt", "`-` as the only path"),
        ("--stdin-filename b.txt - --staged", "not known to git"),
        ("--staged --since HEAD", "different files"),
        ("--since=", "needs a ref"),
        ("--diff --format json", "takes no --format"),
        ("--list-files --format json", "prints only names"),
        ("--list-files --output-file names", "prints only names"),
        ("--staged", "needs a git repository"),
        ("--since main", "needs a git repository"),
        ("--changed-lines", "needs a git repository"),
    ],
)
def test_bad_usage_gets_one_line_and_changes_nothing(dirty, arguments, said):
    done = dirty.run("--fix", *arguments.split(), input=b"")
    (line,) = done.stderr.decode().splitlines()
    assert line.startswith("ec-lint: error: ")
    assert said in line
    assert (done.returncode, done.stdout, dirty.read("a.txt")) == (2, b"", DIRTY)


def test_version_from_the_command_and_the_module(project):
    expected = f"ec-lint {__version__}\n".encode()
    assert project.run("--version").stdout == expected
    assert project.call(sys.executable, "-m", "ec_lint", "--version").stdout == expected


def test_help_names_the_rules_and_the_other_commands(project):
    done = project.run("--help")
    assert done.returncode == 0
    assert all(word in done.stdout for word in (b"max-line-length", b"explain", b"doctor", b"exit status"))


@pytest.mark.parametrize(
    ("arguments", "rules"),
    [
        ("", "trailing-whitespace final-newline"),
        ("--select final-newline", "final-newline"),
        ("--select final-newline,trailing-whitespace", "trailing-whitespace final-newline"),
        ("--select final-newline --select trailing-whitespace", "trailing-whitespace final-newline"),
        ("--ignore final-newline", "trailing-whitespace"),
        ("--select final-newline --ignore=final-newline", ""),
    ],
)
def test_select_and_ignore(project, arguments, rules):
    project.configure(f"{TRIM}\ninsert_final_newline = true").write({"a.txt": b"x \ny"})
    assert [found.split(":")[2] for found in project.findings(*arguments.split())] == rules.split()


def test_unsafe_fixes_are_made_only_when_asked_for(project):
    project.configure(TRIM).write({"a.md": b"break  \nend \n"}).run("--fix")
    assert project.read("a.md") == b"break  \nend\n"
    project.run("--fix", "--unsafe-fixes")
    assert project.read("a.md") == b"break\nend\n"


def test_assume_encoding_allows_a_conversion(project):
    project.configure("charset = utf-8").write({"a.txt": b"\x80\n"}).run("--fix")
    assert project.read("a.txt") == b"\x80\n"
    project.run("--fix", "--assume-encoding", "Windows-1252")
    assert project.read("a.txt") == "€\n".encode()


def test_git_options_narrow_the_run(dirty):
    dirty.init().write({"b.txt": DIRTY}).commit().write({"a.txt": DIRTY + b"y \n"})
    assert dirty.findings("--staged") == []
    assert dirty.findings("--since", "HEAD") == [TRAILING, "a.txt:2:trailing-whitespace"]
    assert dirty.findings("--changed-lines") == ["a.txt:2:trailing-whitespace"]


@pytest.mark.parametrize(("size", "status"), [("2047", 2), ("1k", 2), ("2K", 0), ("1MiB", 0), ("0", 0)])
def test_max_file_size(project, size, status):
    done = project.configure(TRIM).write({"a.txt": CLEAN * 1024}).run("--max-file-size", size)
    assert done.returncode == status
    assert (b"a.txt: the file is over the limit" in done.stderr) == bool(status)


def test_order_does_not_depend_on_jobs(project):
    project.configure(TRIM).write({f"{number % 7}/{number}.txt": DIRTY for number in range(300)})
    alone = project.findings("--jobs", "1")
    assert len(alone) == 300
    assert project.findings("--jobs", "3") == alone == sorted(alone)


def test_quiet_drops_warnings_and_the_summary_but_not_findings_or_errors(project):
    project.configure(f"{TRIM}\nindent_style = wide").write({"a.txt": DIRTY})
    assert b"warning" in project.run().stderr
    done = project.run("--quiet", "a.txt", "gone")
    assert len(done.stdout.splitlines()) == 3
    assert done.stderr == b"ec-lint: error: gone: no such file or folder; check the path\n"


def test_verbose_says_why_files_are_skipped(dirty):
    dirty.write({"data": b"\0", "yarn.lock": DIRTY})
    assert dirty.run().stderr == b""
    assert dirty.run("--verbose", "--exclude", "a.txt").stderr.decode().splitlines() == [
        "ec-lint: skipped: a.txt: it matches --exclude",
        "ec-lint: skipped: data: binary",
        "ec-lint: skipped: yarn.lock: a default exclude (lock file)",
    ]


def test_without_a_config_the_run_passes_and_points_to_init(project):
    done = project.write({"a.txt": DIRTY}).run()
    assert done.returncode == 0
    assert b"`ec-lint init`" in done.stderr
    assert done.stdout == b"Nothing was checked: no rule applies to the 1 file.\n"


def test_exit_zero_if_fixed_fails_while_a_finding_remains(dirty):
    assert dirty.write({"a.md": b"break  \nend\n"}).run("--fix", "--exit-zero-if-fixed").returncode == 1
    assert dirty.read("a.txt") == CLEAN


@pytest.mark.parametrize("options", [[], ["--staged"]])
def test_config_stands_in_for_every_editorconfig_as_if_it_lay_here(dirty, options):
    other = "[/sub/*.txt]\ninsert_final_newline = true\nindent_size = wide\n"
    dirty.init().write({"sub/.editorconfig": f"[*]\n{TRIM}\n", "sub/b.txt": b"x \ny", "c.txt": b"x"}).git("add", "-A")
    dirty.write({"ci/other.ini": other})
    assert dirty.findings("--config", "ci/other.ini", *options) == ["sub/b.txt:2:final-newline"]
    assert dirty.run("--config", "ci/other.ini", *options).stderr.startswith(b"ec-lint: warning: ci/other.ini:3: ")
    assert b"ci/other.ini:2" in dirty.run("explain", "--config", "ci/other.ini", "sub/b.txt").stdout


def test_a_file_beyond_the_reach_of_config_is_no_silent_pass(dirty):
    done = dirty.write({"sub/b.txt": CLEAN}).run("--config", "../.editorconfig", "b.txt", "../a.txt", cwd="sub")
    assert b"no file outside the working directory" in done.stderr


@pytest.mark.parametrize(
    "arguments", [["-x.txt"], ["--notes"], ["-help.txt"], ["check", "init"], ["--quiet", "--", "--fix"]], ids=" ".join
)
def test_names_that_look_like_options_or_commands_are_paths(project, arguments):
    name = arguments[-1]
    project.configure(TRIM).write({name: DIRTY})
    assert project.run(*arguments).stdout.startswith(f"{name}:1:2".encode())


def test_file_is_checked_once_however_it_is_named(dirty):
    dirty.write({"sub/b.txt": CLEAN})
    assert dirty.findings("a.txt", "./a.txt", "sub/../a.txt", str(dirty.root / "a.txt"), ".") == [TRAILING]


@pytest.mark.parametrize("is_repository", [True, False])
def test_paths_are_relative_to_the_working_directory(dirty, is_repository):
    (dirty.init() if is_repository else dirty).write({"sub/b.txt": DIRTY})
    assert listed(dirty, cwd="sub") == ["b.txt"]
    assert listed(dirty, "..", "b.txt", cwd="sub") == ["../a.txt", "b.txt"]


def test_standard_input_is_judged_under_its_name(project):
    project.write({".editorconfig": f"root = true\n[new/*.txt]\n{TRIM}\n"})
    assert project.findings("--stdin-filename", "new/a.txt", "-", input=DIRTY) == [f"new/{TRAILING}"]
    assert project.findings("--stdin-filename", "a.txt", "-", input=DIRTY) == []


@pytest.mark.parametrize(
    ("name", "content", "result", "status"),
    [
        ("a.txt", b"caf\xe9 \r\n", b"caf\xe9\r\n", 1),
        ("a.txt", b" ", b"", 1),
        ("a.txt", CLEAN, CLEAN, 0),
        ("a.txt", b"\0 \n", b"\0 \n", 0),
        ("a.md", b"break  \nend\n", b"break  \nend\n", 1),
        ("yarn.lock", DIRTY, DIRTY, 0),
    ],
)
def test_fixed_standard_input_is_all_that_goes_to_standard_output(dirty, name, content, result, status):
    done = dirty.run("--fix", "--stdin-filename", name, "-", input=content)
    assert (done.stdout, done.returncode, dirty.read("a.txt")) == (result, status, DIRTY)


def test_standard_input_counts_as_one_file(dirty):
    done = dirty.run("--format", "json", "--stdin-filename", "a.txt", "-", input=DIRTY)
    assert json.loads(done.stdout)["summary"] == {"checked": 1, "skipped": 0, "fixed": 0}


@posix_only
def test_closed_standard_input_is_an_error(dirty):
    done = dirty.run("--stdin-filename", "a.txt", "-", preexec_fn=lambda: os.close(0))
    assert done.returncode == 2
    assert b"standard input is closed" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("", "a.txt docs/a.txt docs/b.md"),
        ("--exclude a.txt", "docs/b.md"),
        ("--exclude /a.txt --exclude *.md", "docs/a.txt"),
        ("--exclude docs/", "a.txt"),
        ("--exclude *.txt --exclude !docs/*.txt", "docs/a.txt docs/b.md"),
        ("--exclude docs a.txt docs/a.txt yarn.lock node_modules/m.js", "a.txt"),
        ("--exclude docs --exclude !yarn.lock", "a.txt yarn.lock"),
        ("--exclude docs --exclude !node_modules", "a.txt node_modules/m.js"),
        ("--exclude docs --no-default-excludes", "a.txt node_modules/m.js x.min.js yarn.lock"),
    ],
)
@pytest.mark.parametrize("is_repository", [True, False])
def test_excludes(dirty, is_repository, arguments, expected):
    names = ["docs/a.txt", "docs/b.md", "yarn.lock", "x.min.js", "node_modules/m.js"]
    (dirty.init() if is_repository else dirty).write(dict.fromkeys(names, DIRTY))
    assert listed(dirty, *arguments.split()) == expected.split()


def test_binaries_and_git_internals_are_skipped_even_when_named(dirty):
    files = {"a.PNG": DIRTY, "data": b"\0 \n", ".git/note": DIRTY, "escape.txt": b"\x1b \n"}
    assert listed(dirty.init().write(files), *files) == ["escape.txt"]


@posix_only
def test_links_and_pipes_are_neither_followed_nor_opened(dirty):
    (dirty.root / "link.txt").symlink_to("a.txt")
    (dirty.root / "loop").symlink_to(".")
    os.mkfifo(dirty.root / "pipe")
    assert listed(dirty) == ["a.txt"]
    assert listed(dirty, "link.txt", "loop", "pipe") == []


@pytest.mark.parametrize(
    ("outer", "inner"),
    [
        ("*.log", "!keep.log"),
        ("/a.log\nbuild/", ""),
        ("sub/\n!sub/keep.log", "!keep.log"),
        ("sub/*\n!sub/keep.log", ""),
        ("sub/**\n!sub/keep.log", ""),
        ("*\n!*/\n!*.c", ""),
        ("*.log", "!build/"),
        ("sub/**/\n\n/", ""),
        ("**\n!sub\n!sub/**", "*.c"),
        ("build/\n*.c", "!build"),
        ("**/build/*.c\n# a.log\n[\n!", "/a.log  "),
        ("\ufeffa.log\r\nbuild\r\n", ""),
    ],
)
def test_walk_lists_what_git_would(project, outer, inner):
    names = ["a.log", ".hidden", "build/x.c", "sub/a.log", "sub/keep.log", "sub/build/x.c", "sub/build/y.log"]
    project.configure(TRIM).write({**dict.fromkeys(names, CLEAN), ".gitignore": outer, "sub/.gitignore": inner})
    walked = listed(project), listed(project, "sub")
    assert walked == (listed(project.init()), listed(project, "sub"))


def test_walk_of_the_parent_keeps_the_working_directorys_ignores_to_itself(dirty):
    dirty.write({"sub/.gitignore": "*\n"})
    assert listed(dirty, "..", cwd="sub") == ["../a.txt"]


def test_ignored_file_is_checked_when_named(dirty):
    assert dirty.init().write({".gitignore": "a.txt\n"}).findings() == []
    assert dirty.findings("a.txt") == [TRAILING]


@posix_only
@pytest.mark.parametrize(
    ("arguments", "status"), [([], 1), (["--format=json"], 1), (["--diff"], 1), (["--list-files"], 0), (["--help"], 0)]
)
def test_closed_pipe_is_silent_and_keeps_the_status(dirty, arguments, status):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        command = [EC_LINT, "--quiet", *arguments]
        done = subprocess.run(command, cwd=dirty.root, env=dirty.env, stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (status, b"")


@pytest.mark.parametrize("faulty_line", [0, 39_999])
def test_a_large_file_is_fixed_wherever_its_only_fault_is(project, faulty_line):
    lines = [b"some words\n"] * 40_000
    clean = b"".join(lines)
    lines[faulty_line] = b"some words \n"
    project.configure(TRIM).write({"a.txt": b"".join(lines), "b.txt": clean})
    assert project.run("--fix").stdout.decode().splitlines()[-1] == "Fixed 1 file. No problems left in 3 files."
    assert project.read("a.txt") == clean


@posix_only
def test_what_has_taken_a_tracked_file_s_place_is_skipped_and_a_pipe_keeps_its_content(project):
    names = ["device", "folder", "link", "pipe"]
    project.init().configure(TRIM).write(dict.fromkeys([*names, "a.txt"], DIRTY)).commit()
    for name in names:
        (project.root / name).unlink()
    (project.root / "device").symlink_to(os.devnull)
    (project.root / "folder").mkdir()
    (project.root / "link").symlink_to("a.txt")
    os.mkfifo(project.root / "pipe")
    with open(os.open(project.root / "pipe", os.O_RDWR | os.O_NONBLOCK), "r+b", buffering=0) as pipe:
        pipe.write(DIRTY)
        report = json.loads(project.run("--format", "json").stdout)
        assert pipe.read(100) == DIRTY
    assert [finding["path"] for finding in report["findings"]] == ["a.txt"]
    assert report["summary"]["skipped"] == len(names)


@pytest.mark.parametrize("size", [8 << 20, (8 << 20) + 1])
@pytest.mark.parametrize("options", [[], ["--staged"]])
def test_a_file_is_read_to_its_end_whatever_its_size(project, size, options):
    project.init().configure(TRIM).write({"a.txt": b"x" * (size - 2) + b" \n"}).git("add", "-A")
    assert project.findings(*options) == ["a.txt:1:trailing-whitespace"]
    assert project.run("--max-file-size", str(size - 1), *options).returncode == 2
