"""The scanner against independent readers, and fixed files against their language's own tools."""

import ast
import io
import json
import shutil
import subprocess
import sysconfig
import tokenize
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from cases import SPACE4, TAB, TRIM, fixed
from pygments.lexers import get_lexer_for_filename
from pygments.token import Comment, String
from support import ROOT

from ec_lint.config.settings import settings_from
from ec_lint.indent.blocks import MEMBER
from ec_lint.indent.excerpt import Excerpt
from ec_lint.indent.outline import Outline
from ec_lint.model import GitContext
from ec_lint.rules.indentation import wanted_of
from ec_lint.rules.source_file import SourceFile

SAMPLES = ROOT / "testdata" / "languages"
MODULES = ["textwrap.py", "dataclasses.py", "difflib.py", "tokenize.py", "json/encoder.py", "http/server.py"]


def library_module(name):
    return Path(sysconfig.get_path("stdlib"), name).read_bytes().replace(b"\r\n", b"\n")


def outline_lines(name, text):
    """By their numbers. A line that starts within a literal or a comment is not among them."""
    subject = SourceFile(name, text, settings_from({"tab_width": "8"}), GitContext())
    outline = Outline(subject.scan, subject.language, wanted_of(subject))
    lines = Excerpt(outline, range(len(outline.rows)), 8).lines
    return {text.count(b"\n", 0, line.start) + 1: line for line in lines}


def statement_lines(name, text):
    lines = outline_lines(name, text)
    return {number for number, line in lines.items() if line.role == MEMBER and not line.block.bracket}


@pytest.mark.parametrize("name", MODULES)
def test_python_statements_are_the_logical_lines_of_tokenize(name):
    text = library_module(name)
    expected, is_first = set(), True
    skipped = (tokenize.NL, tokenize.COMMENT, tokenize.INDENT, tokenize.DEDENT, tokenize.ENCODING, tokenize.ENDMARKER)
    for token in tokenize.tokenize(io.BytesIO(text).readline):
        if token.type not in skipped:
            if is_first:
                expected.add(token.start[0])
            is_first = token.type == tokenize.NEWLINE
    assert statement_lines(name, text) == expected


@pytest.mark.parametrize("name", MODULES)
def test_reindented_python_has_the_same_tree(name):
    def tree(text):
        parsed = ast.parse(text)
        for node in ast.walk(parsed):
            if isinstance(node, ast.Expr) and isinstance(getattr(node.value, "value", None), str):
                node.value.value = node.value.value.split()
        return ast.dump(parsed)

    text = library_module(name)
    result = fixed(TAB, name, text)
    assert result.count(b"\n\t") > 100
    assert tree(result) == tree(text)


@pytest.mark.parametrize("name", ["sample.c", "sample.js", "sample.sh", "sample.rb", "sample.go"])
def test_lines_that_start_in_a_string_or_comment_are_those_of_pygments(name):
    text = (SAMPLES / name).read_text()
    within = set()
    for at, kind, value in get_lexer_for_filename(name).get_tokens_unprocessed(text):
        if kind in String or kind in Comment.Multiline or kind in Comment.Preproc:
            within.update(range(at, at + len(value)))
    starts = [at + 1 for at, char in enumerate(text) if char == "\n" and text[at + 1 : at + 2] in (" ", "\t")]
    expected = {text.count("\n", 0, start) + 1 for start in starts if start in within}
    indented = {text.count("\n", 0, start) + 1 for start in starts}
    assert expected
    assert indented - outline_lines(name, text.encode()).keys() == expected


def soiled_and_fixed(name, pairs, unsafe=False):
    text = (SAMPLES / name).read_bytes().replace(b"{\n", b"{ \n")
    result = fixed(f"{pairs} {TRIM}", name, text, unsafe)
    assert result != text
    return text, result


@pytest.mark.parametrize(
    ("name", "command"),
    [("sample.js", ["node"]), ("sample.sh", ["bash"]), ("sample.rb", ["ruby"]), ("sample.c", ["gcc", "-fsyntax-only"])],
)
def test_a_fixed_program_does_what_it_did(tmp_path, name, command):
    if not (tool := shutil.which(command[0])):
        pytest.skip(f"needs {command[0]}")
    outputs = []
    for text in soiled_and_fixed(name, TAB):
        (tmp_path / name).write_bytes(text)
        outputs.append(subprocess.run([tool, *command[1:], name], cwd=tmp_path, capture_output=True, check=True).stdout)
    assert outputs[0] == outputs[1]


@pytest.mark.parametrize(
    ("name", "load"),
    [
        ("sample.yml", yaml.safe_load),
        ("sample.json", json.loads),
        (
            "sample.xml",
            lambda text: [(e.attrib, e.text if e.tag == "pre" else "") for e in ElementTree.XML(text).iter()],
        ),
    ],
)
def test_fixed_data_loads_the_same(name, load):
    before, after = soiled_and_fixed(name, SPACE4, unsafe=name.endswith(".yml"))
    assert load(before) == load(after)
