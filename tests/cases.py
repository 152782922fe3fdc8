"""Judges one small file through the API. Expected values in the tests that use this are model-labelled."""

import ec_lint
from ec_lint.kinds.naming import kind_of
from ec_lint.languages.table import language_named

SPACE2 = "indent_style=space indent_size=2"
SPACE4 = "indent_style=space indent_size=4"
TAB = "indent_style=tab indent_size=4"
TRIM = "trim_trailing_whitespace=true"
FINAL = "insert_final_newline=true"


def properties(pairs):
    return dict(pair.split("=") for pair in pairs.split())


def findings(pairs, name, data):
    return ec_lint.check(data, properties(pairs), filename=name)


def lines(pairs, name, data, rule=None):
    return [found.line for found in findings(pairs, name, data) if rule in (None, found.rule)]


def fixed(pairs, name, data, unsafe=False):
    """Also proves that the fix settles and leaves nothing that it offered to fix."""
    once = ec_lint.fix(data, properties(pairs), filename=name, unsafe=unsafe)
    assert ec_lint.fix(once, properties(pairs), filename=name, unsafe=unsafe) == once
    assert not [found for found in findings(pairs, name, once) if found.fix == "safe" or (unsafe and found.fix)]
    return once


def language_of(name, text=b""):
    return language_named(kind_of(name, text).language)
