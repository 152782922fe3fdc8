import pytest
from cases import FINAL, TRIM, findings, fixed
from support import BOM


def le(text):
    return b"\xff\xfe" + text.encode("utf-16-le")


@pytest.mark.parametrize(
    ("charset", "name", "data", "grade", "result"),
    [
        ("utf-8", "f.txt", BOM + b"a\n", "safe", b"a\n"),
        ("utf-8", "f.txt", BOM + BOM + b"a\n", "safe", b"a\n"),
        ("utf-8", "f.txt", le("é\n"), "safe", "é\n".encode()),
        ("utf-8", "f.txt", "é\n".encode("utf-32"), "safe", "é\n".encode()),
        ("utf-8-bom", "f.txt", b"a\n", "safe", BOM + b"a\n"),
        ("utf-16be", "f.txt", le("a\n"), "safe", b"\xfe\xff\x00a\x00\n"),
        ("latin1", "f.txt", BOM + b"a\n", "safe", b"a\n"),
        ("latin1", "f.txt", "café\n".encode(), "unsafe", b"caf\xe9\n"),
        ("utf-16le", "f.txt", b"a\n", "unsafe", le("a\n")),
        ("utf-8-bom", "a.json", b"{}\n", "unsafe", BOM + b"{}\n"),
        ("utf-8-bom", "a.php", b"<?php\n", "unsafe", BOM + b"<?php\n"),
        ("utf-8-bom", "run", b"#!/bin/sh\n", "unsafe", BOM + b"#!/bin/sh\n"),
        ("utf-8", "f.txt", b"gr\xfcn\n", None, None),
        ("latin1", "f.txt", "5 €\n".encode(), None, None),
        ("latin1", "f.txt", "Ã©\n".encode(), None, None),
        ("utf-16le", "f.txt", le("a\n") + b"\n", None, None),
        ("utf-16le", "f.txt", "a\n".encode("utf-16-be"), None, None),
        ("utf-8", "a.xml", le('<?xml version="1.0" encoding="UTF-16"?>\n<a/>\n'), None, None),
        ("latin1", "a.py", "# coding: utf-8\n'é'\n".encode(), None, None),
    ],
)
def test_a_wrong_encoding_is_found_once_and_converted_if_nothing_is_lost(charset, name, data, grade, result):
    (finding,) = findings(f"charset={charset}", name, data)
    assert finding.fix == grade
    assert fixed(f"charset={charset}", name, data, unsafe=True) == (result or data)


@pytest.mark.parametrize(
    ("charset", "data"),
    [
        ("latin1", b"5 \xb5m\n"),
        ("utf-16le", "a\n".encode("utf-16-le")),
        ("utf-16le", le("a\n")),
        ("utf-8", b"\x1b[1m\n"),
    ],
)
def test_conforming_bytes(charset, data):
    assert findings(f"charset={charset}", "f.txt", data) == []


def test_the_first_bad_byte_is_named():
    (finding,) = findings("charset=utf-8", "f.txt", b"ok\ngr\xfcn \xfc\n")
    assert (finding.line, finding.column) == (2, 3)
    assert "--assume-encoding" in finding.message


def test_other_fixes_keep_the_encoding():
    assert fixed(f"{TRIM} {FINAL}", "f.reg", le("a \r\nb")) == le("a\r\nb\r\n")
    half_a_pair = b"\xff\xfe\x00\xd8"
    assert fixed(TRIM, "f.txt", half_a_pair + b" \0\n\0x") == half_a_pair + b"\n\0x"


def test_an_assumed_encoding_converts_only_files_that_are_wholly_in_it(project):
    mixed = "é\n".encode() + b"\xe9\n"
    project.configure("charset = utf-8").write({"a.txt": b"5 \x80\n", "b.txt": mixed, "c.txt": b"\x81\n"})
    project.run("--fix", "--assume-encoding", "cp1252")
    assert [project.read(name) for name in ("a.txt", "b.txt", "c.txt")] == ["5 €\n".encode(), mixed, b"\x81\n"]
