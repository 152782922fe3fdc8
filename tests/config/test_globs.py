import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import lists_of

from ec_lint.config.glob_writing import glob_for, header_for
from ec_lint.config.globs import Glob


def matches(pattern, path):
    folder, slash, name = path.rpartition("/")
    return Glob(pattern).matches(folder + slash, name)


@pytest.mark.parametrize(
    ("pattern", "hits", "misses"),
    [
        ("*.py", "a.py .py deep/er/a.py", "a.pyc a.py/b"),
        ("src/*.py", "src/a.py", "src/x/a.py x/src/a.py"),
        ("/top", "top", "x/top"),
        ("src/**/t.py", "src/t.py src/a/b/t.py", "srct.py src/at.py"),
        ("x**y", "xy x/q/y d/x/y", "x/q"),
        ("v?", "v1", "v v12"),
        ("[a-cx]", "b x", "d -"),
        ("[!a-c]", "d", "b"),
        ("*.{js,{c,m}ts,}", "a.js a.cts a.", "a.ts"),
        ("{lone}", "{lone}", "lone"),
        ("{open,", "{open,", "open"),
        ("n{-2..11}", "n-2 n0 n11", "n-3 n12 n01 n"),
        (r"\*\{a,b\}", "*{a,b}", "xa"),
        ("{1..99999999999}", "99999999999", "100000000000"),
        ("{a,b}" * 12, "abababababab", "abababababac"),
    ],
)
def test_glob_matches_just_these_paths(pattern, hits, misses):
    assert [path for path in f"{hits} {misses}".split() if matches(pattern, path)] == hits.split()


# Each piece of a glob, with the regular expression that it means.
PIECES = {
    **{text: re.escape(text) for text in ("a", "b", ".", "1", "a/", "b/a")},
    "?": "[^/]",
    "*a": "[^/]*a",
    "*.": r"[^/]*\.",
    "**b": ".*b",
    "a/**/": "a/(?:.*/)?",
    "[ab]": "[ab]",
    "[!a]": "[^a/]",
    "{1..11}": "(?:[1-9]|10|11)",
}
pieces = st.recursive(
    st.sampled_from(list(PIECES.items())),
    lambda inner: st.one_of(
        st.lists(inner, max_size=3).map(lambda run: ("".join(p for p, _ in run), "".join(r for _, r in run))),
        st.lists(inner, min_size=2, max_size=3).map(
            lambda run: ("{" + ",".join(p for p, _ in run) + "}", "(?:" + "|".join(r for _, r in run) + ")")
        ),
    ),
    max_leaves=8,
)
NAMES = ["".join(letters) for size in (1, 2, 3) for letters in product("ab.1", repeat=size)]
# Short names are as likely as long ones.
paths = lists_of(NAMES[:4] * 16 + NAMES[4:20] * 4 + NAMES[20:], min_size=1, max_size=3).map("/".join)


@settings(max_examples=300)
@given(pieces, st.lists(paths, min_size=8, max_size=8))
def test_matcher_agrees_with_a_backtracking_one(piece, candidates):
    pattern, expression = piece
    naive = re.compile(expression if "/" in pattern else f"(?:.*/)?{expression}")
    for path in [*candidates, "a", "a/a", "a/b/a", "b/a/1", "ab"]:
        assert matches(pattern, path) == bool(naive.fullmatch(path)), path


@given(st.text("ab.*?[]{},#; \\!", min_size=1, max_size=8))
def test_a_written_glob_matches_the_name_it_was_written_for(name):
    assert matches(header_for([glob_for(name), "*.py"])[1:-1], name)
