"""Well-indented samples, damaged as people and editors damage them. The original is the right answer."""

import re

import pytest
from cases import SPACE2, SPACE4, TAB, findings, fixed, language_of
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from ec_lint.languages.table import MODULES, language_named

# Each is written in two spaces, with no alignment.
SAMPLES = {path.name: path.read_text().split("\n") for path in sorted((ROOT / "testdata" / "indented").iterdir())}
UNITS = {SPACE2: "  ", SPACE4: "    ", TAB: "\t"}
CASES = [(name, pairs) for name in SAMPLES for pairs in UNITS if (name, pairs) != ("a.yml", TAB)]
OPENER = re.compile(r"(?:[{:]|\b(?:then|do)|<\w[^<>]*(?<!/)>)$")


def levels_of(name):
    return [(len(line) - len(line.lstrip())) // 2 if line else None for line in SAMPLES[name]]


def written(name, unit, changed=None):
    blanks = {number: unit * (level or 0) for number, level in enumerate(levels_of(name))} | (changed or {})
    return "\n".join(blanks[number] + line.lstrip() for number, line in enumerate(SAMPLES[name])).encode()


def damages(name, unit):
    """Each as the new indentation of some lines."""
    levels, lines = levels_of(name), SAMPLES[name]
    for number in range(1, len(lines) - 1):
        is_plain = all(re.match(r"\s*(?:[A-Za-z_$\"']|<\w)", line) for line in lines[number - 1 : number + 2])
        if is_plain and levels[number] and levels[number - 1] == levels[number] == levels[number + 1]:
            yield {number: unit * levels[number] + " "}
            yield {number: ("    " if unit == "\t" else "\t") * levels[number]}
            if unit != "\t":
                yield {number: (unit * levels[number])[1:]}
    for header, base in enumerate(levels):
        if base is not None and OPENER.search(lines[header]):
            end = next(
                at for at in range(header + 1, len(lines) + 1) if at == len(lines) or (lines[at] and levels[at] <= base)
            )
            body = [number for number in range(header + 1, end) if lines[number]]
            if len(body) >= 3:
                other = "  " if unit == "    " else "    "
                yield {number: unit * base + other * (levels[number] - base) for number in body}
                yield {number: unit * levels[number] + " " for number in body}


def test_every_language_with_levels_has_a_sample():
    # A Dockerfile has no blocks.
    assert {name for name in MODULES if language_named(name).has_blocks} - {
        language_of(name).name for name in SAMPLES
    } == {"Dockerfile"}


@pytest.mark.parametrize(("name", "pairs"), CASES)
def test_a_sample_passes_and_comes_back_from_damage(name, pairs):
    original = written(name, UNITS[pairs])
    assert findings(pairs, name, original) == []
    damaged = [written(name, UNITS[pairs], changed) for changed in damages(name, UNITS[pairs])]
    results = [fixed(pairs, name, data, unsafe=name in ("a.py", "a.yml")) for data in damaged]
    assert [
        result.decode() for result, data in zip(results, damaged, strict=True) if result not in (original, data)
    ] == []
    assert results.count(original) >= 0.9 * len(damaged) > 0


@pytest.mark.parametrize(("name", "pairs"), [case for case in CASES if case[0] not in ("a.sql", "a.toml")])
def test_a_sample_in_another_unit_is_converted(name, pairs):
    for unit in set(UNITS.values()) - {UNITS[pairs], "\t" * (name == "a.yml")}:
        assert fixed(pairs, name, written(name, unit), unsafe=name == "a.yml") == written(name, UNITS[pairs])


@settings(max_examples=300)
@given(st.sampled_from(CASES), st.data())
def test_damage_in_two_places_comes_back_or_is_left_alone(case, data):
    name, pairs = case
    every = list(damages(name, UNITS[pairs]))
    first, second = data.draw(st.sampled_from(every)), data.draw(st.sampled_from(every))
    # Damage that touches other damage leaves nothing to go by.
    if min(abs(one - other) for one in first for other in second) <= 2:
        second = {}
    result = fixed(pairs, name, written(name, UNITS[pairs], first | second), unsafe=name in ("a.py", "a.yml"))
    assert result in [written(name, UNITS[pairs], left) for left in ({}, first, second, first | second)]
