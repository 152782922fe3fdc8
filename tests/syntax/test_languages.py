import pytest

from ec_lint.syntax.languages import language_of


@pytest.mark.parametrize(
    ("name", "start", "language"),
    [
        ("a.PY", b"", "Python"),
        ("CMakeLists.txt", b"", "CMake"),
        ("Makefile.am", b"", "Makefile"),
        ("README.md", b"", "Markdown"),
        ("README", b"", "Text"),
        ("README.org", b"", "unknown"),
        ("a.mts", b"", "TypeScript"),
        ("run", b"#!/usr/bin/env -S A=b python3.12 -u\n", "Python"),
        ("run", b"#! /bin/bash -e\n", "Shell"),
        ("rules", b"#!/usr/bin/make -f\n", "Makefile"),
        ("run", b"#!\n", "unknown"),
    ],
)
def test_a_language_is_named_by_the_file_name_or_the_shebang(name, start, language):
    assert language_of(name, start).name == language
