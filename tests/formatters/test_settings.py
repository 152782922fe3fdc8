"""Each formatter's settings, as `ec_lint_settings_from`, `doctor` and `explain` see them."""

import json
import sys

import pytest

from ec_lint.formatters.table import BY_NAME, SOURCES

HOOK = "repos:\n- repo: local\n  hooks:\n  - id: {}\n    args: {}\n"
BIOME = {
    "formatter": {"indentStyle": "space", "indentWidth": 3},
    "json": {"formatter": {"indentWidth": 5}},
    "overrides": [{"includes": ["old/**", "!old/new/**"], "formatter": {"indentWidth": 8}}],
}
PRETTIER = (
    "tabWidth: 3\noverrides:\n  - files: '*.{css,less}'\n    excludeFiles: old/*\n    options:\n      tabWidth: 5\n"
)
DPRINT = {"indentWidth": 3, "json": {"indentWidth": 5}, "plugins": ["https://example.com/json-1.wasm"]}
CLANG = "BasedOnStyle: WebKit\n---\nLanguage: Java\nIndentWidth: 3\n"
# The formatter, its files, a file to format, and what it writes there: a style and a size.
ROWS = [
    ("prettier", {".prettierrc": '{\n\t"tabWidth": 3, // wide\n}'}, "a.js", "space 3"),
    ("prettier", {".prettierrc": b"\xef\xbb\xbfuseTabs: true\r\ntabWidth: 3\r\n"}, "a.ts", "tab 3"),
    ("prettier", {".prettierrc.json5": "{tabWidth:3, semi: 'no'}"}, "a.js", "space 3"),
    ("prettier", {".prettierrc.toml": "tabWidth = 3"}, "a.js", "space 3"),
    ("prettier", {"package.json": '{"prettier": {"tabWidth": 3}}', "web/package.json": "{}"}, "web/a.js", "space 3"),
    ("prettier", {".prettierrc.yml": PRETTIER}, "web/a.css", "space 5"),
    ("prettier", {".prettierrc.yml": PRETTIER}, "old/a.css", "space 3"),
    ("prettier", {".prettierrc": "tabWidth: 3", "web/.prettierrc": "{}"}, "web/a.js", "space 2"),
    ("prettier", {".prettierrc": "{}", ".prettierignore": "web/\n"}, "web/a.js", ""),
    ("prettier", {"prettier.config.js": "export default { tabWidth: 3 }"}, "a.js", ""),
    ("biome", {"biome.json": "{}"}, "a.js", "tab 2"),
    ("biome", {"biome.json": json.dumps(BIOME)}, "a.json", "space 5"),
    ("biome", {"biome.json": json.dumps(BIOME)}, "old/a.js", "space 8"),
    ("biome", {"biome.json": json.dumps(BIOME), "old/new/biome.json": '{"extends": "//"}'}, "old/new/a.js", "space 3"),
    ("biome", {"biome.json": '{"formatter": {"enabled": false}}'}, "a.js", ""),
    ("biome", {"biome.json": '{"files": {"includes": ["**", "!dist"]}}'}, "dist/a.js", ""),
    ("oxfmt", {".oxfmtrc.json": '{"tabWidth": 3, "ignorePatterns": ["old"]}'}, "a.toml", "space 3"),
    ("oxfmt", {".oxfmtrc.json": '{"tabWidth": 3, "ignorePatterns": ["old"]}'}, "old/a.js", ""),
    ("dprint", {"dprint.json": json.dumps(DPRINT)}, "a.json", "space 5"),
    ("dprint", {"dprint.json": json.dumps(DPRINT)}, "a.ts", ""),
    ("ruff", {"pyproject.toml": "[tool.ruff]\nindent-width = 2\n[tool.ruff.format]\n"}, "a.py", "space 2"),
    ("ruff", {"ruff.toml": 'extend = "b.toml"', "b.toml": '[format]\nindent-style = "tab"'}, "a.py", "tab 4"),
    ("black", {"pyproject.toml": "[tool.black]\nextend-exclude = '^/old/'"}, "a.py", "space 4"),
    ("black", {"pyproject.toml": "[tool.black]\nextend-exclude = '^/old/'"}, "old/a.py", ""),
    ("gofmt", {}, "a.go", "tab tab"),
    ("rustfmt", {"rustfmt.toml": "tab_spaces = 2"}, "a.rs", "space 2"),
    ("rustfmt", {"rustfmt.toml": "disable_all_formatting = true"}, "a.rs", ""),
    ("clang-format", {".clang-format": CLANG}, "a.c", "space 4"),
    ("clang-format", {".clang-format": CLANG}, "A.java", "space 3"),
    ("clang-format", {".clang-format": CLANG}, "a.js", ""),
    (
        "clang-format",
        {".clang-format": CLANG, "b/.clang-format": "BasedOnStyle: InheritParentConfig\nUseTab: Always"},
        "b/a.c",
        "tab 4",
    ),
    ("clang-format", {".clang-format": CLANG, ".clang-format-ignore": "old/*\n"}, "old/a.c", ""),
    ("csharpier", {".csharpierrc.yaml": "indentSize: 2"}, "A.cs", "space 2"),
    ("ktlint", {}, "a.kt", "space 4"),
    ("shfmt", {}, "a.sh", "tab tab"),
    ("shfmt", {".pre-commit-config.yaml": HOOK.format("shfmt", "[-w, -i, '3']")}, "a.sh", "space 3"),
    ("stylua", {"stylua.toml": 'indent_type = "Spaces"\nindent_width = 3'}, "a.lua", "space 3"),
    ("dart-format", {}, "a.dart", "space 2"),
    ("terraform-fmt", {}, "a.tf", "space 2"),
]


def explained(project, name):
    return json.loads(project.run("explain", "--format", "json", name).stdout)["files"][0]


@pytest.mark.parametrize(("formatter", "files", "name", "written"), ROWS)
def test_a_formatter_gives_its_indentation(project, formatter, files, name, written):
    project.configure(f"ec_lint_settings_from = {formatter}").write(files | {name: ""}).init()
    values = {one["key"]: one["value"] for one in explained(project, name)["properties"]}
    assert " ".join(values[key] for key in ("indent_style", "indent_size") if key in values) == written


def test_each_source_and_each_module_of_the_table_is_there():
    assert {row[0] for row in ROWS} <= set(SOURCES)
    for module in filter(None, (name for one in BY_NAME.values() for name in (one.reader, one.places))):
        assert __import__(f"ec_lint.formatters.{module}")


@pytest.mark.parametrize(
    ("files", "name", "formatter"),
    [
        ({"package.json": '{"devDependencies": {"prettier": "3"}}'}, "a.md", "Prettier"),
        ({"package.json": '{"devDependencies": {"prettier": "3"}}', "biome.json": "{}"}, "a.ts", "Biome"),
        ({"pyproject.toml": "[tool.ruff]\n"}, "a.py", None),
        (
            {"pyproject.toml": "[tool.ruff]\n", ".pre-commit-config.yaml": HOOK.format("ruff-format", "[]")},
            "a.py",
            "ruff",
        ),
        ({"build.gradle.kts": 'plugins { id("org.jmailen.kotlinter") }'}, "src/a.kt", "ktlint"),
        ({"Cargo.toml": "", "a.rs": "fn f() {\n    go();\n}\n"}, "a.rs", "rustfmt"),
        ({"Cargo.toml": "", "a.rs": "fn f() {\n  go();\n}\n"}, "a.rs", None),
    ],
)
def test_explain_names_the_formatter(project, files, name, formatter):
    project.configure("charset = utf-8").write({name: ""} | files).init()
    assert (explained(project, name)["formatter"] or {}).get("name") == formatter


@pytest.mark.parametrize(
    ("pairs", "files", "named"),
    [
        ("indent_size = 4", {".prettierrc": "semi: false\ntabWidth: 2\n", "a.js": ""}, ".prettierrc:2 makes it 2"),
        ("indent_size = 4", {".prettierrc": "semi: false\n", "a.js": ""}, ""),
        ("indent_style = space", {"biome.json": "{}", "a.js": ""}, "the default of Biome"),
        ("indent_style = space", {"biome.json": '{"formatter": {"useEditorconfig": true}}', "a.js": ""}, ""),
        ("indent_style = tab\nindent_size = 8", {"rustfmt.toml": "hard_tabs = true", "a.rs": ""}, ""),
        ("max_line_length = 79", {"pyproject.toml": "[tool.black]", "a.py": ""}, "the default of Black"),
        ("max_line_length = 120", {"pyproject.toml": "[tool.black]", "a.py": ""}, ""),
    ],
)
def test_doctor_reports_what_contradicts_a_formatter(project, pairs, files, named):
    done = project.configure(pairs).write(files).init().run("doctor")
    assert (done.returncode, named in done.stdout.decode()) == (bool(named), True)


@pytest.mark.parametrize(
    ("config", "text", "warning"),
    [
        (".prettierrc", "semi: false\ntabWidth: [\n", b".prettierrc:3: not valid YAML"),
        (".prettierrc.toml", "tabWidth = ", b".prettierrc.toml:1: not valid TOML"),
        (".prettierrc", "tabWidth: wide\n", b".prettierrc:1: the value of tabWidth"),
        ("prettier.config.js", "require('fs').writeFileSync('ran', '')", b"prettier.config.js:1: these settings"),
    ],
)
@pytest.mark.parametrize("command", ["doctor", "init --amend", "check"])
def test_a_config_that_cannot_be_read_is_named_once(project, config, text, warning, command):
    project.configure("ec_lint_settings_from = prettier").write({config: text, "a.js": "a;\n", "b.js": "b;\n"}).init()
    done = project.run(*command.split())
    assert (done.returncode, done.stderr.count(b"warning"), warning in done.stderr) == (0, 1, True)


def test_a_plain_check_reads_no_formatters_settings(project):
    project.configure("indent_size = 4").write({".prettierrc": "tabWidth: [", "a.js": "if (a) {\n  b();\n}\n"}).init()
    program = "import sys; from ec_lint.cli.main import main; main(['check', 'a.js']); print(*sys.modules)"
    done = project.call(sys.executable, "-c", program)
    assert {"yaml", "tomllib", "ec_lint.formatters.project"}.isdisjoint(done.stdout.decode().split())
    assert done.stderr == b""
