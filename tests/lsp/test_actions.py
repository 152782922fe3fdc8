"""The language server's fixes and markers."""

import re

import pytest
from hypothesis import given
from lsp_client import Client, applied, position
from strategies import lists_of
from support import SCRIPTS, TRIM

import ec_lint
from ec_lint.languages.table import COMMENTS, MODULES
from ec_lint.lsp.text import Text

UNTIDY = 'function f() {\n      say("\U0001f600");  \n  const s = `a \nb`;\n  if (a) {\n     b();\n     c();\n  }\n}'


def results(client, name, text, line, *only):
    """By their titles."""
    client.open(name, text)
    edits = {one["title"]: one["edit"]["changes"].popitem()[1] for one in client.actions(name, line, *only)}
    return {title.removeprefix("ec-lint: "): applied(own, text) for title, own in edits.items()}


@pytest.mark.parametrize("ending", ["\n", "\r\n"], ids=ascii)
def test_fix_all_gives_what_the_command_does_and_keeps_the_endings(project, client, ending):
    fixed = project.run("--fix", "--stdin-filename", "a.js", "-", input=UNTIDY.encode()).stdout.decode()
    found = results(client, "a.js", UNTIDY.replace("\n", ending), 0, "source.fixAll")
    assert found == {"Make all safe fixes": fixed.replace("\n", ending)}
    assert not (project.root / "a.js").exists()


def test_an_edit_never_covers_code(client):
    client.open("a.js", UNTIDY)
    (action,) = client.actions("a.js", 0, "source")
    (edits,) = action["edit"]["changes"].values()
    assert edits[:2] == [
        {"range": {"start": position(1, 2), "end": position(1, 6)}, "newText": ""},
        {"range": {"start": position(1, 16), "end": position(1, 18)}, "newText": ""},
    ]


@given(lists_of([" ", "\t", "\n", "\n", "\r\n", "a", "\U0001f600", "{", "}", "\xa0"], max_size=30).map("".join))
def test_the_edits_lead_to_the_fixed_text(text):
    pairs = "trim_trailing_whitespace=true indent_style=tab indent_size=2 insert_final_newline=true"
    properties = dict(pair.split("=") for pair in f"{pairs} ec_lint_max_blank_lines=1".split())
    fixed = ec_lint.fix(text.encode(), properties, filename="a.js", unsafe=True)
    assert applied(Text(text).edits_to(fixed), text).replace("\r", "") == fixed.decode().replace("\r", "")


def test_a_quick_fix_mends_only_its_own_finding(client):
    found = results(client, "a.js", UNTIDY, 1, "quickfix")
    assert found["Fix indent-size on line 2"] == UNTIDY.replace("      say", "  say")
    assert found["Fix trailing-whitespace on line 2"] == UNTIDY.replace(";  \n", ";\n")


def test_a_line_that_moves_with_others_takes_them_along(client):
    found = results(client, "a.js", UNTIDY, 6, "quickfix")
    assert found["Fix indent-size on line 7"] == UNTIDY.replace("     b();\n     c", "    b();\n    c")


def test_an_unsafe_fix_says_so(client):
    found = results(client, "a.js", UNTIDY, 2, "quickfix")
    assert found["Fix trailing-whitespace on line 3 (unsafe)"] == UNTIDY.replace("`a \n", "`a\n")


def test_an_edit_names_the_version_where_the_editor_takes_that(project):
    capabilities = {"workspace": {"workspaceEdit": {"documentChanges": True}}}
    with Client(SCRIPTS / "ec-lint-lsp", project.configure(TRIM).root, project.env, capabilities) as client:
        client.open("a.txt", "x \n")
        assert client.actions("a.txt", 0)[0]["edit"]["documentChanges"][0]["textDocument"]["version"] == 1


SILENCED = [
    ("a.py", "def f():\n  return 1 \n", 1, "  # %s"),
    ("a.js", "if (a) {\n     b();\n}\n", 1, "     // %s"),
    ("a.css", "a {\n  top: 0; \n}\n", 1, "  /* %s */"),
    ("a.sql", "select 1; \n", 0, "-- %s"),
    ("a.yml", "a:\n  b: 1 \n", 1, "  # %s"),
    ("a.md", "# Title\n\nText \n", 2, "<!-- %s -->"),
    ("a.html", "<div>\n  <p>a</p> \n</div>\n", 1, "  <!-- %s -->"),
    ("a.html", "<script>\n  a(); \n</script>\n", 1, "  // %s"),
    ("a.jsx", "x = (\n  <div>\n    <p /> \n  </div>\n);\n", 2, "    {/* %s */}"),
    ("a.rb", "a", 0, "# %s"),
]
NOT_SILENCED = [
    ("a.json", "[\n  1 \n]\n", 1),
    ("a.txt", "a \n", 0),
    ("a.py", 'a = """\nb \n"""\n', 1),
    ("a.sh", "#!/bin/sh \n", 0),
    ("a.sh", "a \\\n  b \n", 1),
    ("a.sh", "cat <<END\nb \nEND\n", 1),
    ("a.yml", "a: one\n  two \n  three\n", 1),
    ("a.md", "One\ntwo \n\n", 1),
    ("a.xml", '<?xml version="1.0"?> \n<a/>\n', 0),
    ("a.html", '<p\n  id="a" \n>a</p>\n', 1),
]


def test_a_marker_is_a_comment_of_the_language_and_leaves_no_finding(client):
    for name, text, line, comment in SILENCED:
        ((title, silenced),) = [one for one in results(client, name, text, line).items() if "Silence" in one[0]]
        assert silenced.split("\n")[line] == comment % f"ec-lint-disable-next-line {title.split()[1]}"
        assert client.change(name, {"text": silenced}) == [], name


def test_no_marker_is_offered_where_it_would_be_no_comment(client):
    for name, text, line in NOT_SILENCED:
        titles = list(results(client, name, text, line, "quickfix"))
        assert [title.split()[0] for title in titles] == ["Fix"], text


def test_a_second_rule_joins_the_marker_that_is_there(client):
    text = "// ec-lint-disable-next-line indent-size\n a(); \n"
    silenced = results(client, "a.js", text, 1)["Silence trailing-whitespace on line 2"]
    assert re.match("// ec-lint-disable-next-line trailing-whitespace indent-size\n a", silenced)


def test_comments_are_known_only_for_languages_that_exist():
    assert COMMENTS.keys() < MODULES.keys()
