"""What holds for any bytes and any settings."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import lists_of, some_of
from support import BOM

import ec_lint

NAMES = st.sampled_from(
    [
        f"a.{extension}"
        for extension in "txt py c cs js jsx rb pl sh lua php yml md rst xml html svelte json sql tsv".split()
    ]
)
PIECES = [
    b" ",
    b"  ",
    b"    ",
    b"\t",
    b"\n",
    b"\n",
    b"\n",
    b"\r\n",
    b"\r",
    b"a",
    b"if a:",
    b"b;",
    "é".encode(),
    b"\xff",
]
SYNTAX = b"{ } ( ) , ' \" ''' ` /* */ // # \\ <<E E - <a> </a> <?php | ``` ${ end".split()
TEXTS = lists_of(PIECES + SYNTAX, max_size=40).map(b"".join)
ENCODED = st.one_of(
    TEXTS,
    TEXTS.map(lambda text: BOM + text),
    st.builds(
        lambda text, codec: text.decode(errors="ignore").encode(codec), TEXTS, st.sampled_from(["utf-16", "utf-32"])
    ),
    st.binary(max_size=30),
)
VALUES = {
    "end_of_line": ["lf", "crlf", "cr"],
    "indent_style": ["space", "tab"],
    "indent_size": ["1", "2", "4", "tab"],
    "tab_width": ["3", "4", "8"],
    "trim_trailing_whitespace": ["true"],
    "insert_final_newline": ["true", "false"],
    "max_line_length": ["5"],
    "ec_lint_max_blank_lines": ["0", "1"],
    "ec_lint_trim_final_newlines": ["true"],
    "charset": ["utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"],
}


def properties(*keys):
    return some_of({key: VALUES[key] for key in keys or VALUES})


def readings(data):
    """The characters other than blanks and line endings, in each encoding that the bytes could be in."""
    codecs = ("utf-8", "latin1", "utf-16-le", "utf-16-be", "utf-32-le")
    texts = (data.decode(codec, "backslashreplace") for codec in codecs)
    return {re.sub(r"[ \t\r\n]", "", text).lstrip("\ufeff") for text in texts}


@settings(max_examples=1500)
@given(ENCODED, properties(), NAMES, st.booleans())
def test_a_fix_settles_and_changes_only_blanks_endings_and_encoding(data, given_properties, name, unsafe):
    found = ec_lint.check(data, given_properties, filename=name)
    once = ec_lint.fix(data, given_properties, filename=name, unsafe=unsafe)
    assert ec_lint.fix(once, given_properties, filename=name, unsafe=unsafe) == once
    assert readings(once) & readings(data)
    if not any(finding.fix == "safe" or (unsafe and finding.fix) for finding in found):
        assert once == data
    assert [finding[:2] for finding in found] == sorted(finding[:2] for finding in found)


def naive_findings(data, wanted):
    """The rules for plain text, one line at a time."""
    text = data.decode("utf-8", "surrogateescape")
    is_cr = "\n" not in text or wanted.get("end_of_line") == "cr"
    parts = re.split(r"(\r*\n|\r)" if is_cr else r"(\r*\n)", text)
    lines = [pair for pair in zip(parts[::2], [*parts[1::2], ""], strict=True) if any(pair)]
    ending = {"lf": "\n", "crlf": "\r\n", "cr": "\r"}.get(wanted.get("end_of_line"))
    width = int(wanted.get("tab_width", 0))
    found = set()
    for number, (line, own_ending) in enumerate(lines, 1):
        blanks = line[: len(line) - len(line.lstrip(" \t"))] if line.strip(" \t") else ""
        under_tab = " \t" in blanks or ("\t" not in blanks and len(blanks) >= (width or 4))
        is_last = number == len(lines)
        faults = {
            "trailing-whitespace": "trim_trailing_whitespace" in wanted and line.endswith((" ", "\t")),
            "end-of-line": ending and (own_ending not in ("", ending) or "\r" in line),
            "max-line-length": "max_line_length" in wanted and len(line.replace("\r", "r").expandtabs(width or 1)) > 5,
            "indent-style": {"space": "\t" in blanks, "tab": under_tab}.get(wanted.get("indent_style")),
            "final-newline": is_last and wanted.get("insert_final_newline") == ("false" if own_ending else "true"),
        }
        if any(rule == "end-of-line" for _, rule in found):
            del faults["end-of-line"]
        found |= {(number, rule) for rule, is_broken in faults.items() if is_broken}
    return found


@settings(max_examples=1000)
@given(
    lists_of(PIECES, max_size=30).map(b"".join),
    properties(
        "end_of_line",
        "indent_style",
        "tab_width",
        "trim_trailing_whitespace",
        "insert_final_newline",
        "max_line_length",
    ),
)
def test_the_whole_buffer_searches_agree_with_a_naive_checker(data, wanted):
    data = re.sub(rb"([^ \t\n] *)\t+(?=[ \t]*[^ \t\n])", rb"\1 ", data)  # a table of tabs is left alone
    found = ec_lint.check(data, wanted, filename="a.txt")
    assert {(finding.line, finding.rule) for finding in found} == naive_findings(data, wanted)
