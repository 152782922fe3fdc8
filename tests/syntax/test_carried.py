"""Whitespace that looks like layout and is data. Expected values are model-labelled."""

import pytest
from cases import FINAL, SPACE2, SPACE4, TRIM, findings, fixed

EVERYTHING = f"{SPACE4} {TRIM} {FINAL}"
# Each has something to report or to move, and a safe fix must keep the part between the marks.
KEPT = [
    ("report", '«#!/bin/sh\n"exec" "python3" "$0" "$@"\nfor name in names: \n  print(name)\n»'),
    ("a.sh", 'sed "1,/^exit 0$/d" "$0" > app.yml \nexit 0\n«server:\n  port: 80 \n  tls: on»'),
    ("a.sh", "«import os\nfor name in os.listdir():\n    if name:\n        print(name)\n    print(0)\n»"),
    ("a.sh", "if true; then\n  echo one\n«url=a/\\\nb.tgz»\nfi\n"),
    ("a.sh", " cp one«\\\n two»\n"),
    ("a.bash", "if true; then\n  [[ $a =~ «^(one\n  two)$» ]]\nfi\n"),
    ("a.bash", "if true; then\n  [[ $a == «@(one\n  two)» ]]\nfi\n"),
    ("a.sql", "COPY people (id, note) FROM stdin;\n«1\t\n\tlate\n»\\.\n"),
    ("a.sql", "SELECT «[one \n\ttwo]», «`a \n\tb`» FROM c;\n"),
    ("rates.txt", "«code\tname\tnote\na\tAlpha\t\n\tBeta\tnone\nc\tGamma\tok\n»"),
    ("usage.rst", "Padding \n\n>>> print('a'.ljust(3))\n«a  \n»"),
    ("usage.md", "Padding \n\n    >>> print('a'.ljust(3))\n«    a  \n»"),
    ("a.rs", '/// ```\n«/// let s = "one \n/// two";»\n/// ```\nfn f() {} \n'),
    ("a.rs", "«/// One  \n/// two»\nfn f() {} \n"),
    ("a.html", '<div>\n<div markdown="1">«\n# Note\n\nRead this.\n»</div>\n</div>\n'),
    ("a.html", "<div>\n  <xmp>«\n  one \n   two\n»</xmp>\n</div>\n"),
    ("a.html.erb", "<div>\n  <%= tag.pre do %>«\n    one\n      two\n»  <% end %>\n</div>\n"),
    ("Info.plist", "<plist>\n<dict>\n\t<key>Gap</key>\n\t«<string>\n</string>»\n</dict>\n</plist>\n"),
    ("a.conf.j2", "port = {% if tls %}443{% else %}80«{% endif %} \n»user = web \n"),
    ("a.conf.j2", "web:\n«  {% if tls %} \n»  port: 443 \n{% endif %}\n"),
    ("a.conf.erb", "port = «<%= 80 -%> \n»user = web \n"),
    ("Makefile", "ifdef JOIN \n«\tSPACE := $(EMPTY) \n»endif\n"),
    ("a.rb", "class Cart«\n=begin\nThe sum.\n=end\n»def total\n  0\nend\nend\n"),
    ("a.rb", "def page\n  <<OUTER\n#{<<INNER}\nOUTER\n«INNER\nlast\nOUTER\n»end\n"),
    ("a.rb", "def page\n  puts «%-one \n  two-»\nend\n"),
    ("a.pl", "sub show {\n  format STDOUT =«\n  Name: @<<<<\n  $name\n.\n»  write;\n}\n"),
    ("a.pl", 'sub show {«\n# line 7 "a"\n»go();\n}\n'),
    ("a.pl", "sub show {\n  print «q=one \n  two=»;\n}\n"),
    ("a.js", "for (const n of all) /`/.test(n);\nlog(«`one \n  two`»); \n"),
    ("a.R", "f <- function() {\n  «`one \n  two`» <- 1\n}\n"),
    ("a.tcl", "set text «{one \n\ttwo}» \n"),
    ("a.go", "func f() {«\n//line a.y:7\n»go()\n}\n"),
    ("a.cshtml", '<div>\n  @if (a)\n  {\n    var sql = «@"select a\n      from b"»;\n  }\n</div>\n'),
    ("a.gohtml", "<div>\n  {{ printf «`a }} b\n    c`» }}\n  <p>x</p>\n</div>\n"),
]


@pytest.mark.parametrize(("name", "marked"), KEPT)
def test_a_safe_fix_keeps_what_a_program_reads(name, marked):
    text = marked.replace("«", "").replace("»", "").encode()
    result = fixed(EVERYTHING, name, text).decode()
    for part in marked.split("«")[1:]:
        assert part.partition("»")[0] in result
    assert findings(EVERYTHING, name, text)


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("a.sh", b"if true; then\n  exit 0\nfi\necho done \n", b"if true; then\n    exit 0\nfi\necho done\n"),
        ("a.sh", b"make || exit 1\necho done \n", b"make || exit 1\necho done\n"),
        ("a.sh", b"exec >log\necho done \n", b"exec >log\necho done\n"),
        ("a.sh", b"if true; then\n  cp one \\\n  two\nfi\n", b"if true; then\n    cp one \\\n    two\nfi\n"),
        ("a.conf.j2", b"{% if tls %} \nport = 443\n{% endif %}\n", b"{% if tls %}\nport = 443\n{% endif %}\n"),
        ("a.txt", b"One\t\ntwo \n", b"One\ntwo\n"),
        ("a.rs", b"/// One. \nfn f() {}\n", b"/// One.\nfn f() {}\n"),
    ],
)
def test_the_caution_does_not_spread(name, before, after):
    assert fixed(EVERYTHING, name, before) == after


def test_the_later_lines_of_a_quoted_value_move_with_their_key():
    before = b'shop:\n  cart:\n    note: "one\n      two"\n'
    assert fixed(SPACE4, "a.yml", before) == b'shop:\n    cart:\n        note: "one\n          two"\n'


def test_a_blank_line_of_an_elixir_heredoc_stays_within_its_margin():
    before = b'def f do\n    """\n    one\n   \n    """\nend\n'
    assert fixed(SPACE2, "a.ex", before) == b'def f do\n  """\n  one\n  \n  """\nend\n'


def test_a_no_break_space_is_reported_as_that_and_only_an_unsafe_fix_replaces_it():
    text = "a {\n  color: red;\n\xa0\xa0margin: 0;\n}\n".encode()
    (found,) = findings(SPACE2, "a.css", text)
    assert "no-break space" in found.message
    assert fixed(SPACE2, "a.css", text) == text
    assert fixed(SPACE2, "a.css", text, unsafe=True) == b"a {\n  color: red;\n  margin: 0;\n}\n"


def test_a_blank_line_in_a_heredoc_keeps_the_blanks_that_its_margin_does_not_take():
    data = b'if a do\n\tb("""\n\tone\n    \n\t""")\nend\n'
    assert fixed(SPACE2, "a.exs", data) == b'if a do\n  b("""\n  one\n     \n  """)\nend\n'


def test_the_blank_after_a_loops_tag_stays_if_the_end_of_the_loop_prints_its_indentation():
    data = b"{% for n in names %} \nname {{ n }}\n  {% endfor %}\n"
    assert fixed(TRIM, "a.conf.j2", data) == data
    assert fixed(TRIM, "a.conf.j2", data.replace(b"  {", b"{")) == data.replace(b"  {", b"{").replace(b" \n", b"\n")


def test_a_here_document_within_one_of_php_does_not_end_it():
    data = b"<?php\necho <<<OUTER\n  {${<<<INNER\nOUTER\nINNER}} \n  two \nOUTER;\n"
    assert fixed(TRIM, "a.php", data + b"go(); \n") == data + b"go();\n"
