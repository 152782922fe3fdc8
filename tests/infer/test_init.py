import pytest

USUAL = "charset = utf-8\nend_of_line = lf\ninsert_final_newline = true\ntrim_trailing_whitespace = true\n"
START = f"root = true\n\n[*]\n{USUAL}"


def code(extension, indent, files=4, ending="\n"):
    text = f"def f():\n{indent}x()\n" if extension == "py" else f"void f() {{\n{indent}x();\n}}\n"
    return {f"f{number}.{extension}": text.replace("\n", ending) for number in range(files)}


def init(project, files):
    """The config that is written, which the doctor must have nothing against."""
    done = project.write(files).run("init")
    assert (done.returncode, done.stderr) == (0, b"")
    assert project.findings(command="doctor") == []
    return project.read(".editorconfig").decode()


def test_an_empty_folder_gets_the_usual_defaults(project):
    assert init(project, {}) == START


def test_only_types_that_differ_get_a_section(project):
    files = code("js", "  ", 6) | code("c", "  ") | code("py", "    ") | code("java", "    ", 1)
    assert init(project, files) == f"{START}indent_style = space\nindent_size = 2\n\n[*.{{java,py}}]\nindent_size = 4\n"
    assert project.findings() == []


def test_a_stray_file_is_counted_and_not_excused(project):
    done = project.write(code("c", "\t", 10) | code("c", "  ", 1)).run("init")
    assert b"9 of 10 files pass" in done.stdout
    assert project.read(".editorconfig").decode() == f"{START}indent_style = tab\n"


def test_what_a_format_requires_is_written(project):
    assert "[*.yml]\nindent_style = space\n" in init(project, code("c", "\t") | {"a.yml": "a: 1\n"})


def test_what_git_requires_is_written_although_few_files_need_it(project):
    files = code("c", "\t", 120) | {"a.bat": "x\r\n", ".gitattributes": "*.bat eol=crlf\n"}
    assert "[*.bat]\nend_of_line = crlf\n" in init(project.init(), files)


def test_the_config_passes_itself_among_files_with_crlf_and_a_bom(project):
    config = init(project, {name: f"\ufeff{text}" for name, text in code("cs", "    ", ending="\r\n").items()})
    assert "[*]\r\ncharset = utf-8-bom\r\nend_of_line = crlf\r\n" in config
    assert project.findings() == []


def test_a_special_name_undoes_what_its_extension_gets(project):
    prose = {f"{number}.txt": "a\n\tb\n" for number in range(4)}
    config = init(project, code("c", "  ", 9) | prose | {"CMakeLists.txt": "if(A)\n  b()\nendif()\n"})
    assert config.endswith("[*.txt]\nindent_style = tab\n\n[CMakeLists.txt]\nindent_style = space\n")


def test_a_folder_of_fixtures_gets_one_section(project):
    fixtures = {f"data/case{number}": "x \n" for number in range(10)} | {"README": "x\n"}
    sources = code("c", "\t") | code("h", "\t")
    assert init(project, sources | fixtures).endswith("tab\n\n[data/*]\ntrim_trailing_whitespace = false\n")


def test_many_kinds_of_file_stay_under_forty_lines(project):
    kinds = ["c", "js", "java", "cs", "go", "rs", "kt", "swift", "dart", "ts", "scala", "groovy", "py"]
    files = {name: text for width, kind in enumerate(kinds, 2) for name, text in code(kind, " " * width).items()}
    assert 30 < len(init(project, files).splitlines()) < 40


def test_swift_format_s_settings_stay_with_swift_files(project):
    config = init(project, code("swift", "  ") | {".swift-format": '{"lineLength": 90}\n', "README.md": "x\n"})
    assert config.endswith("indent_size = 2\n\n[*.swift]\nmax_line_length = 90\n")


def test_vs_code_s_settings_outrank_what_the_files_show(project):
    settings = '{"editor.tabSize": 3, "files.trimFinalNewlines": true, "[xml]": {"xml.format.maxLineWidth": 70}}\n'
    config = init(project, code("js", "  ") | {".vscode/settings.json": settings, "a.xml": "<a/>\n"})
    assert config.endswith("indent_size = 3\nec_lint_trim_final_newlines = true\n\n[*.xml]\nmax_line_length = 70\n")


def test_force_replaces_a_config_and_takes_over_emmylua_s_keys(project):
    project.configure("use_tab = false\nindent = 3").write(code("c", "  ") | {"a.lua": "f()\n"})
    assert project.run("init", "--force").returncode == 0
    assert project.read(".editorconfig").endswith(b"[*.lua]\nindent_size = 3\n")


@pytest.mark.parametrize(("flags", "status", "printed"), [([], 2, ""), (["--print"], 0, START)])
def test_an_existing_config_is_left_alone(project, flags, status, printed):
    before = project.configure("k = v").read(".editorconfig")
    done = project.run("init", *flags)
    assert (done.returncode, done.stdout.decode(), project.read(".editorconfig")) == (status, printed, before)


def test_no_setting_fights_a_kind(project):
    files = {f"{name}.txt": "a\n" for name in "abcdefgh"}
    project.write({**files, "a.bat": "echo a\r\n", "a.ps1": "\ufeff# \u2014\n", "b.ps1": "a\n", "c.ps1": "a\n"}).run(
        "init"
    )
    assert b"[*.bat]\nend_of_line = crlf\n" in project.read(".editorconfig")
    assert project.findings(command="doctor") == []
    assert project.findings() == []


def test_test_data_gets_a_section_and_has_no_say_in_the_rest(project):
    fixtures = {f"{part}/Fixtures/deep/{number}.txt": "a" for part in "ab" for number in range(4)}
    project.write({**fixtures, "notes.txt": "a\n"}).run("init")
    config = project.read(".editorconfig")
    assert config.endswith(b"\n\n[**/Fixtures/**]\ninsert_final_newline = unset\n")
    assert b"txt" not in config
    assert project.findings() == []


def test_one_file_that_is_indented_as_its_language_is_joins_that_section(project):
    in_yaml = dict.fromkeys((".yamllint", "a.yaml", "b.yaml", "c.yaml.example"), "a:\n  b: 1\n")
    config = init(project, code("c", "    ", 120) | in_yaml)
    assert config.endswith("[{*.yaml,.yamllint,c.yaml.example}]\nindent_size = 2\n")
