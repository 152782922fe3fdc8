"""`init --amend`, and the summary that leads to it."""

from support import BOM, CLEAN, DIRTY, TRIM


def added(project, name=".editorconfig"):
    before = project.read(name)
    assert project.run("init", "--amend").returncode == 0
    assert project.read(name).startswith(before)
    return project.read(name)[len(before) :].decode()


def test_two_commands_give_a_clean_run_and_change_only_the_authors_files(project):
    foreign = ("tests/fixtures/a/1.txt", "tests/fixtures/b/2.c", "tests/pages/a.html", "third_party/z/z.c")
    project.configure(TRIM).write(dict.fromkeys((*foreign, "src/a.py", "tests/test_a.py"), DIRTY))
    summary = project.run().stdout.decode()
    assert "Left alone: 3 in test data, 1 in copied code. `ec-lint init --amend`" in summary
    assert "--unsafe-fixes" not in summary
    assert added(project) == (
        "\n# Test data: a test may depend on every byte.\n[{tests/fixtures/**,tests/pages/**}]\n"
        "trim_trailing_whitespace = false\n"
        "\n# Copied from other projects: it keeps their style.\n[third_party/**]\ntrim_trailing_whitespace = false\n"
    )
    assert project.findings() == ["src/a.py:1:trailing-whitespace", "tests/test_a.py:1:trailing-whitespace"]
    assert [project.run(*command).returncode for command in (["--fix"], [], ["doctor"])] == [1, 0, 0]
    assert {project.read(name) for name in foreign} == {DIRTY}
    assert added(project) == ""


def test_data_beside_the_tests_is_exempted_by_its_type(project):
    project.configure(TRIM).write({"tests/a.txt": DIRTY, "tests/b.txt": DIRTY, "tests/test_a.py": CLEAN})
    assert "[tests/**/*.txt]" in added(project)


def test_a_type_gets_the_value_that_nearly_all_of_its_files_have(project):
    project.configure("charset = utf-8").write({f"{n}.resx": BOM + b"<a/>\n" for n in range(12)})
    project.write({"stray.txt": BOM + CLEAN, "a.txt": CLEAN})
    assert added(project).endswith("[*.resx]\ncharset = utf-8-bom\n")
    assert project.findings() == ["stray.txt:1:charset"]


def test_a_folder_gets_its_own_value_and_one_file_that_needs_one_does(project):
    project.configure("end_of_line = lf\nindent_style = space\nindent_size = 4").write({"a.bat": b"echo a\r\n"})
    project.write({f"web/{n}.js": "if (a) {\n  b();\n}\n" for n in range(5)})
    project.write({f"src/{n}.js": "if (a) {\n    b();\n}\n" for n in range(6)})
    assert [line for line in added(project).splitlines() if line[:1] not in "#"] == [
        *("[*.bat]", "end_of_line = crlf", "[web/**/*.js]", "indent_size = 2"),
    ]
    assert project.findings() == []


def test_the_section_goes_into_the_config_that_sets_the_property_in_its_own_encoding(project):
    inner = f"[*]\r\n{TRIM}".encode("utf-16")
    project.configure("").write({"web/.editorconfig": inner, "web/vendor/a/a.js": DIRTY})
    project.run("init", "--amend")
    assert (
        project.read("web/.editorconfig")
        .decode("utf-16")
        .endswith(
            "true\r\n\r\n# Copied from other projects: it keeps their style.\r\n[vendor/**]\r\n"
            "trim_trailing_whitespace = false\r\n"
        )
    )
    assert project.findings() == []


def test_a_copied_projects_own_config_is_not_changed(project):
    config = f"root = true\n[*]\n{TRIM}\n".encode()
    project.configure(TRIM).write({"vendor/a/.editorconfig": config, "vendor/a/a.c": DIRTY})
    assert b"vendor/a/.editorconfig" in project.run("init", "--amend").stderr
    assert project.read("vendor/a/.editorconfig") == config


def test_print_writes_nothing(project):
    before = project.configure(TRIM).write({"vendor/a/a.c": DIRTY}).read(".editorconfig")
    assert b"[vendor/**]" in project.run("init", "--amend", "--print").stdout
    assert project.read(".editorconfig") == before


def test_without_a_config_it_writes_one(project):
    project.write({"a.py": CLEAN, "vendor/a/a.c": DIRTY}).run("init", "--amend")
    assert project.read(".editorconfig").startswith(b"root = true")
    assert project.findings() == []


def test_init_switches_depth_off_where_many_files_do_not_keep_to_it(project):
    flat = "function a() {\n    if (b) {\n        c();\n    }\n    if (d) {\n    e();\n    }\n}\n"
    project.write({f"{n}.js": flat for n in range(5)}).run("init")
    assert project.read(".editorconfig").endswith(b"[*.js]\nec_lint_check_depth = false\n")
    assert project.findings() == []


def test_linguist_vendored_and_the_config_of_megalinter_skip_files(project):
    project.init().configure(TRIM).write({".gitattributes": "lib/** linguist-vendored\n", "lib/a.js": DIRTY})
    project.write({".github/linters/.ecrc": '{"Exclude": ["^kept/"]}\n', "kept/a.txt": DIRTY, "a.txt": DIRTY})
    assert project.findings() == ["a.txt:1:trailing-whitespace"]


def test_under_a_formatters_length_a_string_or_a_comment_may_overrun(project):
    project.configure("ec_lint_settings_from = swift-format").write({".swift-format": '{"lineLength": 20}'})
    project.write(
        {"a.swift": 'log("a long message here")\ngo()  // a long comment here\nlet sum = one + two + three\n'}
    )
    assert project.findings() == ["a.swift:3:max-line-length"]


def test_it_asks_for_nothing_that_the_doctor_would_report(project):
    project.configure("end_of_line = lf\ncharset = utf-8").write({f"{n}.sh": b"echo a\r\n" for n in range(3)})
    project.write({f"{n}.php": BOM + b"<?php\n" for n in range(12)})
    assert added(project) == ""


def test_code_keeps_its_declared_charset(project):
    project.configure("charset = utf-8").write({f"{n}.cs": BOM + b"class A { }\n" for n in range(12)})
    assert added(project) == ""


def test_a_large_file_of_data_in_another_unit_gets_a_section(project):
    project.configure("indent_style = space\nindent_size = 4").write({f"{n}.json": "[\n    1\n]\n" for n in range(3)})
    project.write({"openapi.json": "[\n" + '  {\n    "a": 1\n  },\n' * 2000 + "  1\n]\n"})
    assert "[/openapi.json]" in added(project)
    assert project.findings() == []


def test_with_a_config_only_in_a_subfolder_it_writes_one_at_the_top(project):
    project.write({"web/.editorconfig": f"[*]\n{TRIM}\n", "web/a.txt": CLEAN, "a.py": CLEAN}).run("init", "--amend")
    assert project.read(".editorconfig").startswith(b"root = true")
