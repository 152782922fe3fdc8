"""However a path is typed, the file is judged under the name that it has on disk."""

import os

import pytest
from support import CLEAN, DIRTY, TRIM

FOUND = ["Src/sub/m.py:1:trailing-whitespace"]
windows_only = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


def test_a_file_in_any_letter_case_gets_its_sections_and_is_checked_once(caseless):
    assert caseless.findings("src/SUB/M.PY") == FOUND
    assert caseless.findings("SRC", "Src/sub/M.py", str(caseless.root / "src/sub/m.py").lower()) == FOUND


def test_a_fix_keeps_the_name(caseless):
    caseless.run("--fix", "src/sub/M.py")
    assert (os.listdir(caseless.root / "Src/sub"), caseless.read("Src/sub/m.py")) == (["m.py"], CLEAN)


def test_the_working_directory_in_another_case_gets_its_sections(caseless):
    assert caseless.findings(cwd="SRC/SUB") == ["m.py:1:trailing-whitespace"]


def test_git_may_know_a_folder_in_another_case_than_the_disk(caseless):
    (caseless.root / "Src").rename(caseless.root / "old")
    (caseless.root / "old").rename(caseless.root / "src")
    caseless.init().commit().write({"src/sub/m.py": DIRTY * 2}).git("add", "-A")
    (caseless.root / "src").rename(caseless.root / "old")
    (caseless.root / "old").rename(caseless.root / "Src")
    for source in ([], ["--staged"]):
        assert caseless.findings(*source, "--changed-lines") == ["Src/sub/m.py:2:trailing-whitespace"]
        assert caseless.findings(*source, "--changed-lines", "sub/M.py", cwd="Src") == [
            "sub/m.py:2:trailing-whitespace"
        ]


def test_explain_and_standard_input_go_by_the_name_on_disk(caseless):
    explained = caseless.run("explain", "src/sub/M.py").stdout
    assert explained.startswith(b"Src/sub/m.py") and b"trim_trailing_whitespace" in explained
    assert caseless.findings("-", "--stdin-filename", "src/SUB/new.py", input=DIRTY) == [
        "Src/sub/new.py:1:trailing-whitespace"
    ]


def test_excludes_hold_in_any_letter_case(caseless):
    assert caseless.findings("--exclude", "Src/sub", "SRC/SUB/m.py") == []
    assert caseless.findings("--exclude", "SRC/SUB") == []
    caseless.configure(TRIM).write({"node_modules/a.txt": DIRTY})
    assert caseless.findings("NODE_MODULES/a.txt") == []


def test_a_glob_matches_in_any_letter_case(caseless):
    assert caseless.findings("src/*/*.PY") == FOUND


def test_names_that_differ_in_case_are_two_files_where_the_file_system_says_so(sources):
    if (sources.root / "SRC").exists():
        pytest.skip("needs a file system that minds letter case")
    sources.configure(TRIM).write({"sRC/sub/m.py": DIRTY, "Src/sub/M.PY": DIRTY})
    assert sources.findings("--exclude", "sRC") == ["Src/sub/M.PY:1:trailing-whitespace", *FOUND]
    assert sources.findings("sRC/sub/m.py") == ["sRC/sub/m.py:1:trailing-whitespace"]


@pytest.mark.parametrize(("setting", "found"), [("true", []), ("false", FOUND)])
def test_without_git_an_ignore_file_follows_core_ignorecase(sources, setting, found):
    sources.write({".gitignore": "SUB/\n", ".git/config": f"[core]\r\n\tignoreCase = {setting}\r\n"})
    assert sources.findings() == found


def test_outside_a_repository_an_ignore_file_follows_the_file_system(sources):
    assert sources.write({".gitignore": "*.PY\n"}).findings() == ([] if (sources.root / "SRC").exists() else FOUND)


@windows_only
def test_every_form_of_a_path_names_the_same_file(sources):
    full = str(sources.root / "Src/sub/m.py")
    drive, rooted = os.path.splitdrive(full)
    forms = [r".\Src\sub\m.py", r"Src\sub\m.py.", rf"{drive}Src\sub\m.py", rooted, rf"\\?\{full}"]
    assert sources.findings(*forms) == FOUND
    assert sources.run("--list-files", *forms).stdout == b"Src/sub/m.py\n"


@windows_only
def test_a_glob_may_have_backslashes(sources):
    assert sources.findings(r"Src\sub\*.py") == FOUND
    assert sources.findings(rf"{sources.root}\Src\**\*.py") == FOUND


@windows_only
@pytest.mark.parametrize("pattern", [r"Src\sub", ".\\Src\\sub\\", r"Src\*\m.py", r"{}\Src\sub"])
def test_an_exclude_may_have_backslashes(sources, pattern):
    assert sources.findings("--exclude", pattern.format(sources.root)) == []


def test_an_exclude_may_start_as_the_shell_completes_it(sources):
    sources.write({"Src/Src/m.py": DIRTY})
    assert sources.findings("--exclude", "./Src/sub") == ["Src/Src/m.py:1:trailing-whitespace"]
