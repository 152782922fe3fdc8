"""The layouts in `testdata/cases`. CONTRIBUTING.md says how a case is named. The fixed texts are model-labelled."""

import re

import pytest
from cases import findings, fixed, language_of
from support import ROOT

FOLDER = ROOT / "testdata" / "cases"
CASES = sorted(path for path in FOLDER.glob("*/*") if path.suffix != ".fixed")


def fixed_file(path):
    return path.with_name(f"{path.name}.fixed")


def settings_of(path):
    style, size = (re.findall(r"\.(space|tab)-(\d)\.", path.name) or [("space", "2")])[0]
    return f"indent_style={style} indent_size={size}"


def cases(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.relative_to(FOLDER).as_posix())


PASSING = [path for path in CASES if not fixed_file(path).exists()]


@cases(PASSING)
def test_a_case_passes(path):
    assert findings(settings_of(path), path.name, path.read_bytes()) == []


@cases([path for path in PASSING if settings_of(path).endswith("space indent_size=2")])
def test_a_case_looks_the_same_in_tabs(path):
    in_tabs = fixed("indent_style=tab indent_size=2", path.name, path.read_bytes())
    assert b"\t" in in_tabs
    assert in_tabs.expandtabs(2) == path.read_bytes()


@cases([path for path in CASES if path not in PASSING])
def test_a_case_becomes_its_fixed_file(path):
    assert fixed(settings_of(path), path.name, path.read_bytes()).decode() == fixed_file(path).read_text()


def test_each_case_is_in_the_folder_of_its_language():
    names = {path: language_of(path.name, path.read_bytes()).name for path in CASES}
    assert [path for path, name in names.items() if path.parent.name != name.lower().replace("#", "sharp")] == []
