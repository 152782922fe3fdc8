"""Strings in languages that have no scanner. The expected values are model-labelled."""

import re

import pytest
from cases import TRIM, fixed

from ec_lint.syntax import time_limit

HELD_AND_TRIMMED = [
    ("a.exs", b'@doc """\nname | \n"""\n', b"IO.puts(a) # it's \n"),
    ("a.nix", b"let s = ''\n  sig \n'';\n", b"in s \n"),
    ("a.jl", b"s = `echo \nb`\n", b"print(a') \n"),
    ("a.R", b"s <- 'sig \nend'\n", b"cat(s) \n"),
    ("a.fs", b'let s = @"sig \nend"\n', b"let f (a: 'a) = a \n"),
    ("a.ml", b"let s = {x|sig \nend|x}\n", b"let a = 1 \n"),
    ("a.hs", b"s = [text|sig \nend|]\n", b"a' = 1 \n"),
    ("a.nim", b'let s = fmt"""\nsig \n"""\n', b""),
    ("a.vim", b"let s =<< trim END\n  sig \nEND\n", b"echo s \n"),
    ("a.tcl", b"set s {sig \nend}\n", b"puts $s \n"),
    ("a.Rmd", b'```{r}\ns <- "sig \nend"\n', b"cat(s) \n```\nText \n"),
    ("a.clj", b'(def s "sig \nend")\n', b"(def a '(1 2)) \n"),
    ("a.zzz", b'text = """\nsig \n"""\n', b"it's shown \n"),
    ("a.zzz", b"show <<END\nsig \nEND\n", b"a << b \n"),
    ("a.zzz", b"say 'one \ntwo \nthree'\n", b"(a 'b) \n(c 'd) \n"),
    ("a.zzz", b'stray "quote\na = "one \ntwo \nthree"\n', b"done \n"),
    ("a.zzz", b"", b'a 5" disk \n# "quoted \nport 80 \n'),
    ("a.yml.j2", b"a: |\n  one \n\n  two \n", b"b: {{ c }} \n"),
    ("a.html.twig", b"<pre>\none \n</pre>\n", b"<p>It's {{ a }}</p> \n"),
]


@pytest.mark.parametrize(("name", "held", "trimmed"), HELD_AND_TRIMMED)
def test_a_string_keeps_its_blanks_and_the_code_after_it_does_not(name, held, trimmed):
    assert fixed(TRIM, name, held + trimmed) == held + trimmed.replace(b" \n", b"\n")


def test_blank_lines_in_a_string_stay():
    text = b's = """\n\n\n\n"""\n\n\n\nprint(s)\n'
    assert fixed("ec_lint_max_blank_lines=1", "a.jl", text) == b's = """\n\n\n\n"""\n\nprint(s)\n'


def test_a_file_too_large_for_a_lexer_is_judged_by_its_quotes():
    text = b"a = 1\n" * 50_000 + b's = "sig \nend"\n'
    assert fixed(TRIM, "a.jl", text + b"print(s) \n") == text + b"print(s)\n"


def test_a_search_that_would_never_end_is_given_up():
    assert time_limit.call(0.05, re.findall, "(a+)+b", "a" * 100) is None
    assert time_limit.call(5, re.findall, "a", "aa") == ["a", "a"]
