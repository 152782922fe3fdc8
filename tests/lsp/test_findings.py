"""What the language server reports, and when."""

import json

import pytest
from lsp_client import body_of, position
from support import BOM, TRIM

UNTIDY = 'function f() {\n  say("\U0001f600");  \n      go();\n  const s = `a \nb`;\n}'


def places(diagnostics):
    return [f"{one['range']['start']['line'] + 1}:{one['code']}" for one in diagnostics]


def test_it_reports_what_the_command_does(project, client):
    found = json.loads(project.write({"a.js": UNTIDY}).run("--format", "json", "a.js").stdout)["findings"]
    diagnostics = client.open("a.js", UNTIDY)
    assert places(diagnostics) == [f"{one['line']}:{one['rule']}" for one in found]
    assert [one["message"] for one in diagnostics] == [one["message"] for one in found]


@pytest.mark.parametrize(
    ("text", "line", "start"),
    [
        ("\U0001f600a \n", 0, 3),
        ("a\x0cb\u2028c\nd \n", 1, 1),
        ("a\r\nbc \r\n", 1, 2),
        ("a\rb\nc \n", 2, 1),
        ("\ufeffa \n", 0, 2),
        ("\ud83d \n", 0, 1),
    ],
    ids=ascii,
)
def test_a_range_counts_as_the_protocol_does(client, text, line, start):
    (found,) = client.open("a.txt", text)
    assert found["range"] == {"start": position(line, start), "end": position(line, start + 1)}


def test_a_change_to_a_part_of_the_text(client):
    client.open("a.txt", "\U0001f600a \nb\n")
    changes = [
        {"range": {"start": position(0, 3), "end": position(0, 99)}, "text": ""},
        {"range": {"start": position(1, 1), "end": position(1, 1)}, "text": "\n\tc"},
    ]
    assert places(client.change("a.txt", *changes)) == ["3:indent-style"]


def test_the_encoding_and_the_endings_are_those_on_disk(project, client):
    project.configure("charset = utf-8\nend_of_line = lf").write({"a.txt": BOM + b"a\r\n"})
    assert places(client.open("a.txt", "a\n")) == ["1:charset", "1:end-of-line"]
    project.write({"a.txt": b"b\n"})
    assert len(client.change("a.txt", {"text": "b\r\n"})) == 2
    client.tell("textDocument/didSave", textDocument=client.document("a.txt"))
    assert client.published("a.txt")["diagnostics"] == []


def test_it_skips_what_the_command_skips_and_asks_git_again_on_saving(project, client):
    project.init().write({".gitattributes": "gen.txt linguist-generated\n", "node_modules/a/a.js": ""})
    assert [client.open(name, "x \n") for name in ("gen.txt", "node_modules/a/a.js", "yarn.lock")] == [[], [], []]
    project.write({".gitattributes": ""})
    client.tell("textDocument/didSave", textDocument=client.document("gen.txt"))
    assert places(client.published("gen.txt")["diagnostics"]) == ["1:trailing-whitespace"]


def test_each_file_is_judged_in_its_own_project(project, client):
    project.write({"../other/.editorconfig": f"root = true\n[*]\n{TRIM}\n", "../other/.ecrc": '{"Exclude": ["^b"]}'})
    client.root = client.root.parent
    assert [len(client.open(name, "x \n")) for name in ("other/a", "other/b", "project/b", "other/a")] == [1, 0, 1, 1]


def test_a_config_that_changes_outside_the_editor_counts_with_no_further_message(project, client):
    assert client.open("new/a.txt", "a \n")
    project.write({"new/.editorconfig": "root = true\n"})
    assert client.published("new/a.txt")["diagnostics"] == []


def test_of_several_changes_that_wait_only_the_last_is_sure_to_be_checked(client):
    client.open("a.js", "")
    text = "if (a) {\n  b();\n}\n" * 300
    changes = (
        body_of("textDocument/didChange", textDocument=client.next_version("a.js"), contentChanges=[{"text": text}])
        for _ in range(100)
    )
    client.send(*changes)
    versions = [client.published("a.js")["version"]]
    while versions[-1] < client.versions["a.js"]:
        versions.append(client.published("a.js")["version"])
    assert len(versions) < 50


def test_of_thousands_of_findings_some_are_sent_and_the_rest_are_counted(client):
    *listed, last = client.open("a.txt", "x \n" * 5000)
    assert (len(listed), last["message"]) == (200, "4800 more trailing-whitespace findings below, not shown")


def test_closing_clears_the_findings(client):
    client.open("a.txt", "x \n")
    client.tell("textDocument/didClose", textDocument=client.document("a.txt"))
    assert client.published("a.txt")["diagnostics"] == []


def test_a_config_gets_the_doctors_findings_on_its_unsaved_text(project, client):
    project.write({"Makefile": "all:\n\techo\n", "a.txt": ""})
    text = "root = true\n[*]\nindent_stlye = tab\n[Makefile]\nindent_style = space\n"
    found = places(client.open(".editorconfig", text))
    assert found == [one.partition(":")[2] for one in project.write({".editorconfig": text}).findings(command="doctor")]
    assert len(found) == 2
    assert places(client.open("empty/.editorconfig", "[*]\nindent_size = wide\n")) == ["2:invalid-value"]


@pytest.mark.parametrize(
    ("line", "character", "offered", "absent"),
    [(0, 0, "root", "charset"), (2, 3, "indent_style", "root"), (3, 14, "crlf", "tab"), (4, 20, "indent-size", "lf")],
)
def test_completion_in_a_config(client, line, character, offered, absent):
    client.open(".editorconfig", "\n[*]\nind\nend_of_line = \nec_lint_ignore = ind\n")
    where = {"textDocument": client.document(".editorconfig"), "position": position(line, character)}
    labels = [item["label"] for item in client.ask("textDocument/completion", **where)["result"]]
    assert (offered in labels, absent in labels) == (True, False)


def test_hover_explains_a_key_only_in_a_config(client):
    answers = []
    for name in (".editorconfig", "a.ini"):
        client.open(name, "[*]\nindent_style = tab\n")
        answers.append(client.ask("textDocument/hover", textDocument=client.document(name), position=position(1, 2)))
    assert "`space`" in answers[0]["result"]["contents"]["value"]
    assert answers[1]["result"] is None


def test_a_bad_message_costs_only_itself(project, client):
    client.send(b"{not json", b"[]", b'{"method": 1}', b"\xff")
    client.tell("textDocument/didOpen", textDocument={"uri": "untitled:1", "version": 1, "text": "x \n"})
    client.open("a.txt", "")
    client.tell("textDocument/didChange", textDocument=client.document("a.txt"), contentChanges=[{"text": 1}])
    assert client.ask("no/such")["error"]["code"] == -32601
    assert client.open("a b#é%20.txt", "x \n")


def test_a_config_that_cannot_be_used_is_named_in_the_log(project, client):
    project.write({".editorconfig": "#" * (2 << 20)})
    assert client.open("a.txt", "x \n") == []
    assert "over 1 MiB" in client.logged[0]


@pytest.mark.parametrize(("is_shut_down", "status"), [(True, 0), (False, 1)])
def test_its_exit_status(client, is_shut_down, status):
    if is_shut_down:
        client.ask("shutdown")
    client.tell("exit")
    assert client.server.wait(30) == status
