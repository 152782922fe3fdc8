"""What `init` writes beside a formatter."""

import pytest

import ec_lint

JS = "if (a) {\n  b();\n}\n"
PHP = {f"f{number}.php": "<?php\nif (a()) {\n    b();\n}\n" for number in range(9)}


def values(project, name, *keys):
    properties = ec_lint.properties(project.root / name)
    return [properties.get(key) for key in keys]


def test_a_size_for_other_files_does_not_reach_the_formatters_markdown(project):
    project.write(PHP | {"docs/.prettierrc": "{}", "docs/a.md": "# A\n", "README.md": "# B\n"}).init().run("init")
    assert [values(project, name, "indent_size") for name in ("f1.php", "docs/a.md")] == [["4"], ["2"]]


def test_a_new_config_gives_the_formatter_what_the_old_one_gave(project):
    pairs = "max_line_length = 99\nindent_size = 3\nswitch_case_indent = true\n[old/*]\nignore = true"
    project.configure(pairs).write(
        PHP | {".prettierrc": "{}", "a.md": "# A\n", "a.sh": "a\n", "old/b.sh": "b\n"}
    ).init()
    project.run("init", "--force")
    assert values(project, "a.md", "max_line_length", "indent_size", "ec_lint_ignore") == ["99", "3", "max-line-length"]
    assert [values(project, name, "switch_case_indent", "ignore") for name in ("a.sh", "old/b.sh")] == [
        ["true", None],
        [None, "true"],
    ]


def test_amending_ends_a_conflict_and_then_has_nothing_to_add(project):
    project.configure("indent_style = space\nindent_size = 4\nmax_line_length = 80\nec_lint_ignore = charset")
    project.write({"web/.prettierrc": "tabWidth: 2\n", "web/a.js": JS + f"// {'long ' * 20}\n", "b.js": "b;\n"}).init()
    project.run("init", "--amend")
    assert values(project, "web/a.js", "indent_size", "ec_lint_ignore") == ["2", "charset, max-line-length"]
    assert values(project, "b.js", "indent_size", "ec_lint_ignore") == ["4", "charset"]
    assert (project.findings(), project.run("doctor").returncode) == ([], 0)
    assert b"nothing to add" in project.run("init", "--amend").stdout


@pytest.mark.parametrize("options", [["--amend"], ["--force"]])
def test_what_the_formatter_skips_is_not_fixed(project, options):
    files = {
        ".prettierrc": "{}",
        ".prettierignore": "old/\n",
        "a.js": JS,
        "b.js": JS,
        "old/a.js": JS.replace("  ", "     "),
    }
    project.configure("indent_style = space\nindent_size = 2").write(files).init().run("init", *options)
    assert project.findings() == []


def test_test_data_that_the_formatter_formats_keeps_the_size_that_it_reads(project):
    files = {".prettierrc": "{}", "tests/fixtures/a.js": JS, "tests/fixtures/b.js": "b;\n"}
    project.configure("indent_style = space\nindent_size = 4").write(files).init().run("init", "--amend")
    assert (values(project, "tests/fixtures/b.js", "indent_size"), project.findings()) == (["4"], [])


def test_a_new_config_changes_nothing_for_a_type_that_the_formatter_gets_later(project):
    project.write(PHP | {".prettierrc": "{}", "a.js": JS}).init().run("init")
    assert [values(project, name, "indent_size") for name in ("f1.php", "src/later.ts")] == [["4"], ["2"]]


def test_where_the_formatters_config_is_code_its_files_show_the_settings(project):
    project.configure("indent_style = space\nindent_size = 4").init()
    project.write({"prettier.config.js": "module.exports = { tabWidth: 2 };\n", "a.js": JS}).run("init", "--amend")
    assert project.findings() == []


def test_one_stray_file_shows_nothing_of_a_config_that_is_code(project):
    project.configure("indent_style = space\nindent_size = 4").init()
    tidy = {f"f{number}.js": JS.replace("  ", "    ") for number in range(3)}
    project.write(tidy | {"prettier.config.js": "module.exports = {};\n", "a.js": JS}).run("init", "--amend")
    assert project.findings() == ["a.js:2:indent-size"]
