import json

import pytest
from support import DIRTY, TRIM

from ec_lint.config.catalog import Catalog

SWIFT = '{\n  "version": 1,\n  "lineLength": 20,\n  "indentation": {"spaces": 2},\n  "maximumBlankLines": 1,\n}\n'
SETTINGS = ".vscode/settings.json"
VSCODE = """{
  // for the whole team
  "files.trimTrailingWhitespace": true,
  "files.trimFinalNewlines": true,
  "xml.format.preservedNewlines": 1,
  "xml.format.preserveSpace": ["poem"],
  "[xml]": {"editor.insertSpaces": true, "editor.tabSize": 2},
}
"""
FROM_SWIFT, FROM_VSCODE = "ec_lint_settings_from = swift-format", "ec_lint_settings_from = vscode"
CASES = {
    "blank lines in a row": (
        "ec_lint_max_blank_lines = 1",
        {"a.py": "a\n\n\n\nb = '''\n\n\n'''\n"},
        ["a.py:3:blank-lines", "a.py:7:blank-lines"],
        {"a.py": "a\n\nb = '''\n\n\n'''\n"},
    ),
    "no blank lines": (
        "ec_lint_max_blank_lines = 0",
        {"a.txt": "a\n\nb\n"},
        ["a.txt:2:blank-lines"],
        {"a.txt": "a\nb\n"},
    ),
    "blank lines at the end": (
        "ec_lint_trim_final_newlines = true",
        {"a.txt": "a\r\n\r\n\r\n"},
        ["a.txt:2:blank-lines"],
        {"a.txt": "a\r\n"},
    ),
    "swift-format": (
        FROM_SWIFT,
        {
            ".swift-format": SWIFT,
            "S/a.swift": "if a {\n\tb()\n}\n\n\nlet aVeryLongName = 100\n",
            "a.txt": "\ta\n\n\nb\n",
        },
        ["S/a.swift:2:indent-style", "S/a.swift:5:blank-lines", "S/a.swift:6:max-line-length"],
        {"S/a.swift": "if a {\n  b()\n}\n\nlet aVeryLongName = 100\n"},
    ),
    "not asked for": ("charset = utf-8", {".swift-format": SWIFT, "a.swift": "if a {\n\tb()\n}\n"}, [], {}),
    "VS Code's XML": (
        FROM_VSCODE,
        {SETTINGS: VSCODE, "a.xml": "<r> \n\n\n\t<poem>\n\tx\n</poem>\n</r>\n\n"},
        ["a.xml:1:trailing-whitespace", "a.xml:3:blank-lines", "a.xml:4:indent-style", "a.xml:8:blank-lines"],
        {"a.xml": "<r>\n\n  <poem>\n\tx\n</poem>\n</r>\n"},
    ),
    "EmmyLua": (
        "use_tab = false\nindent = 3\nline_separator = LF\ncontinuation_indent = 8",
        {"a.lua": "do\r\n\tf()\r\nend\r\n"},
        ["a.lua:1:end-of-line", "a.lua:2:indent-style"],
        {"a.lua": "do\n   f()\nend\n"},
    ),
    "editorconfig-checker's markers": (
        TRIM,
        {
            "a.txt": "# editorconfig-checker-disable-file\nx \n",
            "b.txt": "# editorconfig-checker-disable-next-line\nx \ny \n",
        },
        ["b.txt:3:trailing-whitespace"],
        {"b.txt": "# editorconfig-checker-disable-next-line\nx \ny\n"},
    ),
    "editorconfig-checker's config": (
        f"{TRIM}\ninsert_final_newline = true",
        {
            ".editorconfig-checker.json": '{"Exclude": ["\\\\.gen$"], "Disable": {"InsertFinalNewline": true}}',
            "a.gen": "x \n",
            "a.txt": "x ",
        },
        ["a.txt:1:trailing-whitespace"],
        {"a.txt": "x"},
    ),
}


@pytest.mark.parametrize(("pairs", "files", "findings", "fixed"), CASES.values(), ids=CASES)
def test_settings_are_checked_and_fixed(project, pairs, files, findings, fixed):
    project.configure(pairs).write(files)
    assert project.findings() == findings
    assert project.run("--fix").stderr == b""
    assert {name: project.read(name).decode() for name in files} == files | fixed


def properties(project, name):
    return {pair.key: pair.value for pair in Catalog().pairs(str(project.root / name))}


def test_a_standard_property_wins(project):
    project.configure(f"{FROM_SWIFT}\nindent_size = 3").write({".swift-format": SWIFT})
    assert properties(project, "a.swift").items() >= {"indent_size": "3", "max_line_length": "20"}.items()


def test_the_nearest_swift_format_file_applies(project):
    nearer = '{"indentation": {"tabs": 2}, "tabWidth": 4}'
    found = properties(
        project.configure(FROM_SWIFT).write({".swift-format": SWIFT, "b/.swift-format": nearer}), "b/a.swift"
    )
    assert (found["indent_style"], found["indent_size"], found.get("max_line_length")) == ("tab", "8", None)


def test_a_block_for_one_language_outranks_one_for_several_and_the_top_level(project):
    blocks = {"[python]": {"editor.tabSize": 4}, "[python][lua]": {"editor.tabSize": 3}, "editor.tabSize": 2}
    project.configure(FROM_VSCODE).write({SETTINGS: json.dumps(blocks)})
    assert [properties(project, name)["indent_size"] for name in ("a.py", "a.lua", "a.js")] == ["4", "3", "2"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_settings_are_read_however_they_were_saved(project, encoding):
    text = '{ /* café */ "a": "// no comment",\r\n "editor.tabSize": 3.0, }'
    project.configure(FROM_VSCODE).write({SETTINGS: text.encode(encoding)})
    assert properties(project, "a.py")["indent_size"] == "3"


@pytest.mark.parametrize(
    ("files", "warning"),
    [
        ({SETTINGS: '{\n"a": 1\n"b": 2}'}, "settings.json:3: not valid JSON"),
        ({SETTINGS: "[" * 100_000}, "settings.json:1: "),
        ({SETTINGS: '{\n"files.encoding"\t: "cp437"}'}, "settings.json:2: the value of files.encoding"),
        ({}, ".editorconfig:3: no .vscode"),
        ({".ecrc": '{\n"Exclude": ["("]}'}, ".ecrc:2: the pattern ( is ignored"),
        ({".ecrc": '{"Disable": {"Tabs": true}}'}, ".ecrc:1: Disable names no check called Tabs"),
        ({".ecrc": '{"PassedFiles": ["a"]}'}, ".ecrc:1: PassedFiles is ignored"),
    ],
)
def test_a_setting_that_is_not_honoured_is_named_with_its_line(project, files, warning):
    assert project.configure(FROM_VSCODE).write(files).run().stderr.decode().count(warning) == 1


def test_checker_excludes_are_relative_to_their_file(project):
    project.configure(TRIM).write({".ecrc": '{"exclude": ["^sub/a"]}', "sub/a.txt": DIRTY, "sub/b.txt": DIRTY})
    assert project.findings(cwd="sub") == ["b.txt:1:trailing-whitespace"]


def test_checker_config_can_drop_the_default_excludes(project):
    project.configure(TRIM).write({".ecrc": '{"IgnoreDefaults": true}', "a.lock": DIRTY})
    assert project.findings() == ["a.lock:1:trailing-whitespace"]
