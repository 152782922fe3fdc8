"""The index gives the sections that trying each glob would, and tries few."""

from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import lists_of

from ec_lint.config import sections
from ec_lint.config.globs import Glob
from ec_lint.config.parser import Config

PARTS = "* ** **/ / a b ab . .c ? {a,.c} {,b/} sub/ [ab] {a,b/}{a,b}{/,a}{b,ab}".split()
FOLDERS = ["", "a/", "b/", "ab/", "sub/", "sub/a/", "a/sub/b/"]
NAMES = ["a", "b", "ab", "ba", "aab", "a.c", "b.c", "ab.c", ".c", "a.c.c", "sub", "a."]


def matcher(globs):
    """Gives the numbers of the sections for a file."""
    text = "".join(f"[{glob}]\nkey = {number}\n" for number, glob in enumerate(globs))
    top = sections.Folder("", []).below("", "top", Config(".editorconfig", text.encode()))

    def numbers(way, name):
        folder = top
        for part in way.split("/")[:-1]:
            folder = folder.below("", part, None)
        return [int(section.pairs[0].value) for section in folder.sections_for(name)]

    return numbers


@settings(max_examples=200)
@given(st.lists(lists_of(PARTS, min_size=1, max_size=4).map("".join), max_size=6), st.sampled_from([0, 32]))
def test_the_index_misses_no_section(globs, few):
    parsed = [Glob(glob) for glob in globs]
    with mock.patch.object(sections, "_FEW", few):
        numbers = matcher(globs)
        for way, name in ((way, name) for way in FOLDERS for name in NAMES):
            assert numbers(way, name) == [number for number, glob in enumerate(parsed) if glob.matches(way, name)]


@pytest.mark.parametrize(
    ("glob", "way", "name"),
    [
        ("a{}x*", "", "a500x.c"),
        ("*_{}_*.py", "src/", "a_500_b.py"),
        ("long_prefix*_{}_?", "", "long_prefix_500_a"),
        ("src/a{}x*", "src/", "a500x"),
        ("**/d{}x/**", "a/d500x/b/", "c"),
        ("d{}x/*.py", "d500x/", "a.py"),
        ("d{}x/Makefile", "d500x/", "Makefile"),
        ("src/a{}x**", "src/a500x/", "b"),
        ("src/a{}x**", "src/", "a500x"),
    ],
)
def test_of_a_thousand_like_sections_one_is_tried(glob, way, name):
    numbers = matcher([glob.format(number) for number in range(1000)])
    with mock.patch.object(Glob, "matches", autospec=True, side_effect=Glob.matches) as matches:
        assert numbers(way, name) == [500]
    assert matches.call_count == 1


def test_a_repeated_header_is_tried_once():
    numbers = matcher(["a*", "b*"] * 500)
    with mock.patch.object(Glob, "matches", autospec=True, side_effect=Glob.matches) as matches:
        assert numbers("", "a.c") == list(range(0, 1000, 2))
    assert matches.call_count == 1
