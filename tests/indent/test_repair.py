"""Well-indented samples, damaged as people and editors damage them. The original is the right answer."""

import re

import pytest
from cases import SPACE2, SPACE4, TAB, findings, fixed, language_of, properties
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

import ec_lint
from ec_lint.languages.table import MODULES, language_named

# Each is written in two spaces, with no alignment but that of a comment's stars.
SAMPLES = {path.name: path.read_text().split("\n") for path in sorted((ROOT / "testdata" / "indented").iterdir())}
UNITS = {SPACE2: "  ", SPACE4: "    ", TAB: "\t"}
CASES = [(name, pairs) for name in SAMPLES for pairs in UNITS if (name, pairs) != ("a.yml", TAB)]
# There a line that is a whole level off means something else. In SQL, depth is not checked.
INDENTATION_IS_SYNTAX = ("a.py", "a.yml")
WITHOUT_DEPTH = (*INDENTATION_IS_SYNTAX, "a.sql")

PLAIN_START = re.compile(r"""\s*(?:[A-Za-z_$"']|<\w)""")
OPENER = re.compile(r"(?:[{:]|\b(?:then|do)|<\w[^<>]*(?<![/%])>)$")
CLOSER = re.compile(r"\s*(?:[}\]][)\],;]*|end[),]*|fi|done|</[\w:.-]+>)$")
MAY_BE_FLUSH = re.compile(
    r"\b(?:namespace|module|switch|when|case|match)\b|<(?:html|head|body|script|style|template)\b"
)


def has_level(line):
    return bool(line) and not line.startswith(("#ifdef", "#endif"))


class Sample:
    def __init__(self, name, pairs):
        self.name, self.pairs, self.unit = name, pairs, UNITS[pairs]
        self.lines = SAMPLES[name]
        self.levels = [(len(line) - len(line.lstrip())) // 2 if has_level(line) else None for line in self.lines]

    def written(self, changed=None, unit=None):
        """`changed` gives some lines another indentation."""
        lines = [
            (unit or self.unit) * (level or 0) + line[2 * (level or 0) :]
            for line, level in zip(self.lines, self.levels)
        ]
        for number, blanks in (changed or {}).items():
            lines[number] = blanks + self.lines[number][2 * self.levels[number] :]
        return "\n".join(lines).encode()

    def by_levels(self, numbers, levels):
        return {
            number: self.unit * (self.levels[number] + levels) for number in numbers if has_level(self.lines[number])
        }

    def lines_among_equals(self):
        for number in range(1, len(self.lines) - 1):
            three = slice(number - 1, number + 2)
            if (
                self.levels[number]
                and len(set(self.levels[three])) == 1
                and all(map(PLAIN_START.match, self.lines[three]))
            ):
                yield number

    def blocks(self):
        """The opener of each, and the line below its body."""
        for opener, base in enumerate(self.levels):
            if base is not None and OPENER.search(self.lines[opener]):
                below = range(opener + 1, len(self.lines))
                end = next(
                    (at for at in below if has_level(self.lines[at]) and self.levels[at] <= base), len(self.lines)
                )
                if sum(map(bool, self.lines[opener + 1 : end])) >= 3:
                    yield opener, end

    def damages(self):
        """Each with its name."""
        unit, levels, has_depth = self.unit, self.levels, self.name not in WITHOUT_DEPTH
        for number in self.lines_among_equals():
            yield "nudged", {number: unit * levels[number] + " "}
            yield "retyped", {number: ("    " if unit == "\t" else "\t") * levels[number]}
            if unit != "\t":
                yield "nudged", {number: (unit * levels[number])[1:]}
            yield from (("stepped", self.by_levels([number], by)) for by in (1, -1) if has_depth)
        for opener, end in self.blocks():
            base, other = levels[opener], "  " if unit == "    " else "    "
            body = [number for number in range(opener + 1, end) if has_level(self.lines[number])]
            # Cases at half a level are a style, and so are Python's items at two levels.
            if not re.search(r"switch|found = ", self.lines[opener]):
                yield "pasted", {number: unit * base + other * (levels[number] - base) for number in body}
            yield "shifted", {number: unit * levels[number] + " " for number in body}
            first = opener - (self.lines[opener].strip() == "{")
            is_plain = PLAIN_START.match(self.lines[first]) and not MAY_BE_FLUSH.search(self.lines[first])
            if has_depth and is_plain and levels[first] == levels[end] == base and CLOSER.match(self.lines[end]):
                yield "flattened", self.by_levels(body, -1)
                yield from (("unpaired", self.by_levels([end], by)) for by in (1, -1) if base + by >= 0)
                if base and not self.lines[first - 1] and (levels[end + 1] or 0) <= base:
                    yield from (("moved", self.by_levels(range(first, end + 1), by)) for by in {1, -1, -base})

    def fixed(self, data):
        return ec_lint.fix(data, properties(self.pairs), filename=self.name, unsafe=self.name in INDENTATION_IS_SYNTAX)


def test_every_language_with_levels_has_a_sample():
    with_blocks = {name for name in MODULES if language_named(name).has_blocks}
    # A Dockerfile has no blocks.
    assert with_blocks - {language_of(name).name for name in SAMPLES} == {"Dockerfile"}


def test_the_samples_take_every_kind_of_damage():
    kinds = {kind for name in SAMPLES for kind, _ in Sample(name, SPACE4).damages()}
    assert kinds == {"nudged", "retyped", "pasted", "shifted", "stepped", "moved", "flattened", "unpaired"}


@pytest.mark.parametrize(("name", "pairs"), CASES)
def test_a_sample_passes_and_comes_back_from_all_damage(name, pairs):
    sample = Sample(name, pairs)
    original = sample.written()
    assert findings(pairs, name, original) == []
    damages = list(sample.damages())
    assert damages
    assert [(kind, min(lines) + 1) for kind, lines in damages if sample.fixed(sample.written(lines)) != original] == []


@pytest.mark.parametrize(("name", "pairs"), [case for case in CASES if case[0] not in ("a.sql", "a.toml")])
def test_a_sample_in_another_unit_is_converted(name, pairs):
    sample = Sample(name, pairs)
    for unit in set(UNITS.values()) - {sample.unit, "\t" * (name == "a.yml")}:
        assert fixed(pairs, name, sample.written(unit=unit)).decode() == sample.written().decode()


@settings(max_examples=300)
@given(st.sampled_from(CASES), st.data())
def test_damage_in_two_places_comes_back_or_is_left_alone(case, data):
    sample = Sample(*case)
    every = [lines for _, lines in sample.damages()]
    first, second = data.draw(st.sampled_from(every)), data.draw(st.sampled_from(every))
    # Damage that touches other damage leaves nothing to go by.
    if min(abs(one - other) for one in first for other in second) <= 2:
        second = {}
    result = sample.fixed(sample.written(first | second))
    assert result in [sample.written(left) for left in ({}, first, second, first | second)]
