"""Well-indented samples, damaged as people and editors damage them. The original is the right answer."""

import re
from functools import cache

import accuracy
import pytest
from agreement import disagreements
from cases import SPACE2, SPACE4, TAB, findings, fixed, language_of, properties
from damage import KINDS, Original
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

import ec_lint
from ec_lint.languages.table import MODULES, language_named

# Each is written in two spaces, with no alignment but that of a comment's stars.
SAMPLES = {path.name: path.read_text() for path in sorted((ROOT / "testdata" / "indented").iterdir())}
UNITS = {SPACE2: "  ", SPACE4: "    ", TAB: "\t"}
CASES = [(name, pairs) for name in SAMPLES for pairs in UNITS if (name, pairs) != ("a.yml", TAB)]
# There a line that is a whole level off means something else. In SQL, depth is not checked.
INDENTATION_IS_SYNTAX = ("a.py", "a.yml")
WITHOUT_DEPTH = (*INDENTATION_IS_SYNTAX, "a.sql")


def written(name, unit):
    return re.sub(r"(?m)^(?:  )+", lambda found: unit * (len(found[0]) // 2), SAMPLES[name])


@cache
def damages_of(name, pairs):
    original = Original(name, written(name, UNITS[pairs]), UNITS[pairs])
    every = original.damages(by_levels=name not in WITHOUT_DEPTH)
    # In Python, items at two levels are a style. In SQL, any multiple of the size passes.
    return original, [
        (kind, damage)
        for kind, damage in every
        if (name, kind) != ("a.py", "pasted") or '"one"' not in original.lines[min(damage)]
        if (name, kind, pairs) != ("a.sql", "pasted", SPACE2)
    ]


def repaired(name, pairs, data):
    return ec_lint.fix(data, properties(pairs), filename=name, unsafe=name in INDENTATION_IS_SYNTAX)


def test_every_language_with_levels_has_a_sample():
    with_blocks = {name for name in MODULES if language_named(name).has_blocks}
    # A Dockerfile has no blocks.
    assert with_blocks - {language_of(name).name for name in SAMPLES} == {"Dockerfile"}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_takes_every_kind_of_damage(name):
    assert {kind for kind, _ in damages_of(name, SPACE4)[1]} == set(KINDS[:4] if name in WITHOUT_DEPTH else KINDS)


@pytest.mark.parametrize(("name", "pairs"), CASES)
def test_a_sample_passes_and_comes_back_from_all_damage(name, pairs):
    original, damages = damages_of(name, pairs)
    data = original.damaged({})
    assert findings(pairs, name, data) == []
    assert damages
    assert [
        (kind, min(rows) + 1) for kind, rows in damages if repaired(name, pairs, original.damaged(rows)) != data
    ] == []


@pytest.mark.parametrize(("name", "pairs"), [case for case in CASES if case[0] not in ("a.sql", "a.toml")])
def test_a_sample_in_another_unit_is_converted(name, pairs):
    for unit in set(UNITS.values()) - {UNITS[pairs], "\t" * (name == "a.yml")}:
        assert fixed(pairs, name, written(name, unit).encode()).decode() == written(name, UNITS[pairs])


@settings(max_examples=300)
@given(st.sampled_from(CASES), st.data())
def test_damage_in_two_places_comes_back_or_is_left_alone(case, data):
    original, damages = damages_of(*case)
    (_, first), (_, second) = data.draw(st.sampled_from(damages)), data.draw(st.sampled_from(damages))
    # Damage that touches other damage leaves nothing to go by.
    if min(abs(one - other) for one in first for other in second) <= 2:
        second = {}
    result = repaired(*case, original.damaged(first | second))
    assert result in [original.damaged(left) for left in ({}, first, second, first | second)]


@settings(max_examples=500)
@given(st.sampled_from(CASES), st.sampled_from(list(UNITS)), st.data())
def test_a_fix_moves_only_what_the_check_reports_and_one_round_settles_it(case, pairs, data):
    original, damages = damages_of(*case)
    damaged = original.damaged(data.draw(st.sampled_from(damages))[1])
    assert disagreements(case[0], damaged, properties(pairs)) == ([], [])


def test_the_script_for_accuracy_counts_what_is_restored():
    count, results = accuracy.measure({"a.go": SAMPLES["a.go"], "b.go": "func a() {\nb()\n}\n"}, "space", 2)
    assert (count, dict(results)) == (1, {kind: {"restored": 1} for kind in KINDS})
