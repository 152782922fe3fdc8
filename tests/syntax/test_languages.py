import pkgutil
import re
from importlib import import_module

import pytest
from cases import language_of

from ec_lint import languages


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


def test_every_form_starts_with_the_one_byte_that_the_lexer_skips_to():
    modules = [
        import_module(f"{languages.__name__}.{found.name}") for found in pkgutil.iter_modules(languages.__path__)
    ]
    tables = [value for module in modules for value in vars(module).values() if isinstance(value, tuple)]
    patterns = [
        form[0] for table in tables for form in table if isinstance(form, tuple) and not isinstance(form[1], bytes)
    ]
    assert len(patterns) > 100
    one_byte = re.compile(rb"(?:\\[^\w]|[^\\.^$(\[])(?![*?]|\{0)")
    assert [pattern for pattern in patterns if not one_byte.match(pattern)] == []
