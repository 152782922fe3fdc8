"""What git converts is not blamed on the author, and what its attributes rule out is skipped."""

import json

import pytest
from support import CLEAN, DIRTY, TRIM

ENDING = ["f.txt:1:end-of-line"]


def checked_out(project, pairs, content, attributes="", **config):
    files = {".editorconfig": f"root = true\n[f.txt]\n{pairs}\n", ".gitattributes": attributes, "f.txt": content}
    project.init().write(files).commit()
    for key, value in config.items():
        project.git("config", f"core.{key}", value)
    (project.root / "f.txt").unlink()
    project.git("checkout", "-q", "f.txt")
    return project


@pytest.mark.parametrize(
    ("declared", "attributes", "config", "on_disk"),
    [
        ("lf", "", {"autocrlf": "true"}, b"x\r\n"),
        ("lf", "* text=auto", {"autocrlf": "true"}, b"x\r\n"),
        ("lf", "* text", {"eol": "crlf"}, b"x\r\n"),
        ("lf", "* text=auto", {"eol": "crlf"}, b"x\r\n"),
        ("lf", "* eol=lf", {"autocrlf": "true"}, CLEAN),
        ("crlf", "* text=auto", {"eol": "lf"}, CLEAN),
        ("crlf", "", {"autocrlf": "input"}, CLEAN),
        ("crlf", "* eol=crlf", {}, b"x\r\n"),
    ],
)
def test_the_endings_of_a_fresh_checkout_pass(project, declared, attributes, config, on_disk):
    checked_out(project, f"end_of_line = {declared}", CLEAN, attributes, **config)
    assert project.run().returncode == project.run("--fix", "f.txt").returncode == 0
    assert project.read("f.txt") == on_disk


@pytest.mark.parametrize(
    ("attributes", "config"),
    [("* text=auto", {"eol": "lf"}), ("* -text", {"autocrlf": "true"}), ("", {"eol": "crlf"})],
)
def test_crlf_that_git_did_not_make_is_found_and_fixed(project, attributes, config):
    checked_out(project, "end_of_line = lf", CLEAN, attributes, **config).write({"f.txt": b"x\r\n"})
    assert project.findings() == ENDING
    project.run("--fix")
    assert project.read("f.txt") == CLEAN


def test_autocrlf_does_not_excuse_a_crlf_blob(project):
    assert checked_out(project, "end_of_line = lf", b"x\r\n", autocrlf="true").findings() == ENDING
    project.run("--fix")
    assert project.read("f.txt") == CLEAN


def test_autocrlf_does_not_excuse_mixed_endings(project):
    checked_out(project, "end_of_line = lf", CLEAN, autocrlf="true")
    assert project.write({"f.txt": b"x\r\ny\n"}).findings() == ENDING


def test_a_converted_file_has_only_the_changed_lines_that_its_author_made(project):
    checked_out(project, f"end_of_line = lf\n{TRIM}", DIRTY, autocrlf="true").write({"f.txt": b"x \r\ny \r\n"})
    assert project.findings("--changed-lines") == ["f.txt:2:trailing-whitespace"]


@pytest.mark.parametrize(
    ("declared", "attributes", "config"), [("lf", "", {"autocrlf": "true"}), ("crlf", "f.txt text eol=crlf", {})]
)
def test_other_fixes_keep_gits_endings_in_the_blob_and_on_disk(project, declared, attributes, config):
    pairs = f"end_of_line = {declared}\ninsert_final_newline = true\n{TRIM}"
    checked_out(project, pairs, CLEAN, attributes, **config).write({"f.txt": b"a \r\nb"}).git("add", "f.txt")
    assert project.findings("--staged") == ["f.txt:1:trailing-whitespace", "f.txt:2:final-newline"]
    project.run("--staged", "--fix")
    assert (project.git("show", ":f.txt"), project.read("f.txt")) == (b"a\nb\n", b"a\r\nb\r\n")
    assert project.git("diff", "--name-only") == b""


def test_the_first_newline_of_a_normalised_blob_is_lf(project):
    checked_out(project, "end_of_line = crlf\ninsert_final_newline = true", CLEAN, "f.txt text eol=crlf")
    project.write({"f.txt": b"a"}).git("add", "f.txt")
    project.run("--staged", "--fix")
    assert (project.git("show", ":f.txt"), project.read("f.txt")) == (b"a\n", b"a\r\n")


def the_finding(project, *arguments):
    (finding,) = json.loads(project.run("--format", "json", *arguments).stdout)["findings"]
    return finding["rule"], finding["fix"], ".gitattributes" in finding["message"]


def test_an_eol_attribute_that_contradicts_the_config_is_named_and_has_no_fix(project):
    checked_out(project, "end_of_line = lf", CLEAN, "f.txt eol=crlf")
    assert the_finding(project, "--fix", "--unsafe-fixes") == ("end-of-line", None, True)
    assert project.read("f.txt") == b"x\r\n"


def test_a_working_tree_encoding_is_never_transcoded(project):
    content = b"\xff\xfea\x00\n\x00"
    checked_out(project, "charset = utf-8", content, "f.txt working-tree-encoding=UTF-16LE-BOM")
    assert the_finding(project, "--fix", "--unsafe-fixes") == ("charset", None, True)
    assert project.read("f.txt") == content


def test_a_recoded_file_is_fixed_as_utf8_in_the_index_and_in_its_own_encoding_on_disk(project):
    attributes = "f.txt working-tree-encoding=UTF-16LE"
    project.init().write({".editorconfig": f"[f.txt]\ncharset = utf-16le\n{TRIM}\n", ".gitattributes": attributes})
    project.write({"f.txt": "é \n".encode("utf-16le")}).git("add", "-A")
    assert project.findings("--staged") == ["f.txt:1:trailing-whitespace"]
    project.run("--staged", "--fix")
    assert (project.git("show", ":f.txt"), project.read("f.txt")) == ("é\n".encode(), "é\n".encode("utf-16le"))


@pytest.mark.parametrize("arguments", [[], ["--staged"], ["a", "b", "c", "d", "e"]])
def test_attributes_that_skip_a_file_and_those_that_do_not(project, arguments):
    attributes = "a binary\nb linguist-generated=true\nc filter=lfs\nd -text\ne linguist-generated=false\n"
    project.init().configure(TRIM).write({**dict.fromkeys("abcde", DIRTY), ".gitattributes": attributes})
    project.git("add", "-A")
    assert project.findings(*arguments) == ["d:1:trailing-whitespace", "e:1:trailing-whitespace"]
    project.run("--fix", *arguments)
    assert [project.read(name) for name in "abcde"] == [DIRTY, DIRTY, DIRTY, DIRTY, CLEAN]
    project.run("--fix", "--unsafe-fixes", *arguments)
    assert [project.read(name) for name in "abcde"] == [DIRTY, DIRTY, DIRTY, CLEAN, CLEAN]


def test_turning_conversion_off_for_every_file_singles_none_out(project):
    project.init().configure(TRIM).write({"sub/f.txt": DIRTY, ".gitattributes": "* -text\n"}).run("--fix")
    assert project.read("sub/f.txt") == CLEAN


def test_a_link_checked_out_as_a_plain_file_is_skipped(project):
    project.init().configure("insert_final_newline = true").write({"f.txt": b"target"})
    project.git("config", "core.symlinks", "false")
    blob = project.git("hash-object", "-w", "f.txt").decode().strip()
    project.git("update-index", "--add", "--cacheinfo", f"120000,{blob},f.txt")
    assert project.run("--fix").returncode == project.run("--fix", "f.txt").returncode == 0
    assert project.read("f.txt") == b"target"
