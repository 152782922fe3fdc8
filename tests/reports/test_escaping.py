"""No name or content breaks a report, reaches a terminal raw, or acts as a workflow command."""

import json
import os
import re
from urllib.parse import unquote, unquote_to_bytes
from xml.etree import ElementTree

import pytest
from support import TRIM

from ec_lint.reports.table import FORMATS

NAME = b' ::error::a,b:c<&"%0A\n::error::\x1b[31m##[error]\xff.txt'
ESCAPED = ' ::error::a,b:c<&"%0A\\n::error::\\x1b[31m##\\[error]\\xff.txt'
CONTENTS = {
    "context": b"::error::planted\nx \n",
    "indented": b"\t ::error::planted\nx \n",
    "wide-blank": "\u3000::error::planted\nx \n".encode(),
    "after-cr": b"a\r::error::planted \n",
    "old-form": b"a ##[error]planted <& \x1b[2J \n",
}
IN_ACTIONS = {"GITHUB_ACTIONS": "true"}


@pytest.fixture
def awkward(project):
    project.init().configure(TRIM).write(CONTENTS)
    try:
        project.write({os.fsdecode(NAME): b"x \n", ":": b"x \n" * 4})
    except (OSError, UnicodeError):
        pytest.skip("this file system refuses such names")
    return project


def commands(output):
    """The lines that GitHub's runner would act on."""
    lines = re.split(r"[\r\n]", output.decode(errors="replace"))
    return [line for line in lines if line.lstrip().startswith("::") or "##[" in line]


@pytest.mark.parametrize(
    "arguments",
    [
        *(["--format", name] for name in FORMATS if name != "github"),
        ["--list-files"],
        ["--diff"],
        ["--fix"],
        ["--verbose", "--exclude", "*.txt"],
        ["--max-file-size", "1"],
    ],
    ids=" ".join,
)
def test_output_holds_no_command_or_control_character(awkward, arguments):
    done = awkward.run(*arguments, env=IN_ACTIONS)
    output = done.stdout + done.stderr
    assert b"a,b:c" in unquote_to_bytes(output)
    assert commands(output) == []
    assert not re.search(r"[\0-\x08\x0b-\x1f\x7f]", output.decode())


def test_github_holds_only_its_own_commands(awkward):
    output = awkward.run("--format", "github", env=IN_ACTIONS).stdout
    found = [re.fullmatch(r"::error ([^:]*)::.*", line) for line in commands(output)]
    assert len(found) == 10
    assert b"##[" not in output
    assert b"\x1b" not in output
    properties = dict(pair.split("=") for pair in found[0][1].split(","))
    assert list(properties) == ["file", "line", "endLine", "col", "endColumn", "title"]
    assert unquote(properties["file"]) == ESCAPED.replace("\\n", "\n")


def test_each_format_parses_and_names_the_file(awkward):
    def read(name, parse=json.loads):
        return parse(awkward.run("--format", name).stdout)

    location = read("sarif")["runs"][0]["results"][0]["locations"][0]["physicalLocation"]
    assert unquote_to_bytes(location["artifactLocation"]["uri"]) == NAME
    assert os.fsencode(read("json")["findings"][0]["path"]) == NAME
    assert read("gitlab")[0]["location"]["path"] == NAME.decode(errors="backslashreplace")
    assert read("rdjson")["diagnostics"][0]["location"]["path"] == NAME.decode(errors="backslashreplace")
    assert read("checkstyle", ElementTree.fromstring)[0].get("name") == ESCAPED
    assert read("junit", ElementTree.fromstring)[0][0].get("file") == ESCAPED
    assert read("concise", bytes.decode).startswith(f"./{ESCAPED}:1:2: ")
    assert read("text", bytes.decode).startswith(f"./{ESCAPED}:1:2: ")


@pytest.mark.parametrize("name", ["sarif", "rdjson"])
def test_report_still_matches_its_schema(awkward, validate, name):
    validate(name, json.loads(awkward.run("--format", name).stdout))


@pytest.mark.parametrize("env", [IN_ACTIONS, {"GITHUB_ACTIONS": ""}])
def test_patch_still_applies(awkward, env):
    awkward.git("apply", input=awkward.run("--diff", env=env).stdout)
    assert awkward.read(os.fsdecode(NAME)) == b"x\n"
    assert awkward.findings() == []
