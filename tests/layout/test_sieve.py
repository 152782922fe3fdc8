"""The searches, the excuses and the folding spare a file its tree. None of them may hide a finding."""

import re
from unittest import mock

from cases import SPACE2, SPACE4, TAB, findings
from hypothesis import given, settings
from hypothesis import strategies as st

from ec_lint.rules import indentation

# `>` before a line stands for a level, and `...` for more parts.
BRACES = """\
a();
b(1,|>2);
b(|>1,|>2,|>3|);
if (a)|>c();|else|>d();
if (a &&|>>b) {|>...|}
while (a) { // first,|>...|}
do|{|>...|} while (a);
x = {|>1,|>"(",|>f(2),|};
x = a|>+ b;
x = a ? b :|>c;
for (a;|>b;|>c)|>d();
switch (a) {|case 1:|>...|default:|>b();|}
/* a|b;|*/
// d =
p("/*");
out:
#if A|...|#else|a();|#endif"""
PARTS = {
    "a.c": BRACES + "\n#define A \\|>b;",
    "a.cs": BRACES,
    "a.js": "\n".join(part for part in BRACES.split("\n") if "#" not in part) + "\ns = `|>a|`\ny = [|>a,|>b|]",
    "a.py": "a()\nif a:|>b()|>...\nif a:  # c|>b()\nx = [|>1,|>2,|]\nf(a,|>b)\n# c\ns = '''|>a|'''",
    "a.sh": "a\nif a; then|>...|fi\na &&|>b &&|>c\ncase a in|>b)|>>...|>>;;|esac\nf() {|>...|}\n# c",
    "a.xml": '<a/>\n<a>b</a>\n<a>|>...|</a>\n<a|>b="1"|>c="2"|>d="3"/>\n<!-- a|b -->',
    "a.yml": "a: 1\nb:|>c: 1|>...\nd:|- e|- f\ng:|>- h: 1|>  i: 2\n# c",
}
UNITS = {SPACE2: "  ", SPACE4: "    ", TAB: "\t"}
SLIPS = st.sampled_from([" ", "  ", "    ", "\t", None])


def lines_of(draw, name, depth):
    for part in draw(st.lists(st.sampled_from(PARTS[name].split("\n")), min_size=1, max_size=3)):
        for line in part.split("|"):
            code = line.lstrip(">")
            level = depth + len(line) - len(code)
            if code != "...":
                yield level, code
            elif level < 3 and depth < level:
                yield from lines_of(draw, name, level)


@st.composite
def files(draw):
    """Well indented but for a run of lines, so that few have a suspect by chance."""
    name, pairs = draw(st.sampled_from(sorted(PARTS))), draw(st.sampled_from(sorted(UNITS)))
    lines = [
        UNITS[pairs] * level * (code[0] != "#" or name in ("a.py", "a.sh")) + code
        for level, code in lines_of(draw, name, 0)
    ]
    first, slip = draw(st.integers(0, len(lines) - 1)), draw(SLIPS)
    for number in range(first, min(first + draw(st.integers(1, 4)), len(lines))):
        lines[number] = (
            lines[number].removeprefix(UNITS[pairs])
            if slip is None
            else re.sub(r"^\s*", rf"\g<0>{slip}", lines[number])
        )
    return pairs, name, "".join(f"{line}\n" for line in lines).encode()


def every_line(text, wanted):
    return [found.start() for found in re.finditer(rb"(?m)^.", text)] if wanted.style or wanted.checks_size else []


@settings(max_examples=1000)
@given(files())
def test_the_sieve_hides_no_finding(file):
    found = findings(*file)
    with mock.patch.object(indentation, "suspects", every_line):
        assert findings(*file) == found


def test_a_list_below_a_key_after_a_dash_needs_no_tree():
    with mock.patch("ec_lint.layout.moves.groups_in") as groups_in:
        assert findings(SPACE2, "a.yml", b"a:\n  - b:\n      - c\n      - d\n") == []
    groups_in.assert_not_called()


def test_an_xml_comment_needs_no_scan_but_its_opener_in_a_literal_hides_nothing():
    with mock.patch("ec_lint.layout.moves.groups_in") as groups_in:
        assert findings(SPACE2, "a.xml", b"<a>\n  <!--\n     b\n  -->\n</a>\n") == []
    groups_in.assert_not_called()
    data = b"<a>\n  <b><![CDATA[<!--]]></b>\n   <c/>\n  <d/>\n  <!-- e -->\n</a>\n"
    assert [found.line for found in findings(SPACE2, "a.xml", data)] == [3]
