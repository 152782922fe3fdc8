"""Paths that Windows refuses or misreads in their usual form."""

import os
import subprocess
from unittest import mock

import pytest
from support import CLEAN, DIRTY, TRIM, UNDER_WINE

from ec_lint.files import paths, system
from ec_lint.files.windows.names import literal, usual

LONG = "x" * 250
windows_only = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


@pytest.mark.parametrize(
    ("path", "here", "full"),
    [
        (f"a/../{LONG}", r"C:\work", rf"\\?\C:\work\{LONG}"),
        ("a", rf"C:\{LONG}", rf"\\?\C:\{LONG}\a"),
        (LONG, r"\\server\share\work", rf"\\?\UNC\server\share\work\{LONG}"),
        (f"D:/{LONG}", r"C:\work", rf"\\?\D:\{LONG}"),
        ("src/aux.c", r"C:\work", r"\\?\C:\work\src\aux.c"),
        ("Com1.tar.gz", "C:\\", r"\\?\C:\Com1.tar.gz"),
        ("etc./a", r"C:\work", r"\\?\C:\work\etc.\a"),
    ],
)
def test_a_long_or_reserved_path_gets_the_literal_form(path, here, full):
    assert literal(path, here) == full
    assert literal(usual(full), here) == full != usual(full)


@pytest.mark.parametrize("path", [".", "../a", "auxiliary.c", "com10", "a.aux", r"\\?\C:\aux", r"\\.\NUL", "D:aux"])
def test_any_other_path_stays_as_it_is(path):
    assert literal(path, r"C:\work") == path


@windows_only
@pytest.mark.parametrize("name", ["aux.c", "a.", r"con\a.txt", "\\".join(["x" * 100] * 3)], ids=lambda name: name[:9])
def test_such_a_file_is_found_and_fixed(project, name):
    """Wine has no limit on a path's length, so there the last case shows only that the literal form works."""
    path = rf"\\?\{project.configure(TRIM).root}\{name}"
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "wb") as file:
        file.write(DIRTY)
    assert project.findings() == project.findings(name) == [f"{paths.slashed(name)}:1:trailing-whitespace"]
    project.run("--fix")
    with open(path, "rb") as file:
        assert file.read() == CLEAN
    os.unlink(path)


@windows_only
def test_nul_is_still_the_device(sources):
    assert sources.run("--output-file", "NUL").returncode == 1
    assert sorted(os.listdir(sources.root)) == [".editorconfig", "Src"]
    assert b"not a regular file" in sources.run("--verbose", "NUL").stderr


@windows_only
def test_a_short_name_stands_for_the_long_one(project):
    project.write({".editorconfig": f"root = true\n[*.python]\n{TRIM}\n", "long name.python": DIRTY})
    listing = subprocess.check_output(["cmd", "/c", "dir", "/x", "*.python"], cwd=project.root, text=True)
    rows = [row.partition("long name")[0].split() for row in listing.splitlines() if "~" in row and "long name" in row]
    if not rows:
        pytest.skip("this drive keeps no short names")
    short = ".".join(rows[0][-1:] if "~" in rows[0][-1] else rows[0][-2:])
    assert project.findings(short) == ["long name.python:1:trailing-whitespace"]


@windows_only
@pytest.mark.skipif(UNDER_WINE, reason="Wine cannot make a junction")
def test_a_walk_does_not_follow_a_junction(sources):
    subprocess.run(["cmd", "/c", "mklink", "/J", r"Src\loop", str(sources.root / "Src")], cwd=sources.root, check=True)
    assert sources.findings() == ["Src/sub/m.py:1:trailing-whitespace"]


def test_a_drive_that_cannot_resolve_links_is_no_error(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with mock.patch("os.path.realpath", side_effect=OSError(22, "Incorrect function")):
        assert paths.named(["../other/a.txt"]) == ["../other/a.txt"]


@windows_only
@pytest.mark.parametrize(
    ("tag", "is_folder"), [(0xA000_0003, False), (0x9000_001A, True)], ids=["junction", "OneDrive"]
)
def test_of_the_folders_that_are_reparse_points_only_a_junction_is_a_link(tag, is_folder):
    entry = mock.Mock(**{"is_dir.return_value": True, "stat.return_value.st_reparse_tag": tag})
    assert system.is_folder(entry) == is_folder
