"""Under --changed-lines, a changed line belongs with the unchanged lines of its block."""

import pytest
from support import TRIM

SIZE4 = "indent_style = space\nindent_size = 4"
IN_TWOS = "function a() {\n  one();\n  if (b) {\n    two();\n  }\n%s  three();\n}\n"
IN_TABS = "void a() {\n\tone();\n%s\tthree();\n}\n"


def change(project, name, old, new):
    return project.init().configure(SIZE4).write({name: old}).commit().write({name: new})


@pytest.mark.parametrize(
    ("name", "file", "lines"),
    [
        ("a.js", IN_TWOS, "  added();\n"),
        ("a.c", IN_TABS, "\tadded();\n"),
        ("a.yml", "jobs:\n  build:\n    os: linux\n%s", "    shell: sh\n"),
        ("a.txt", "Title\n\tfirst\n%s", "\tsecond\n"),
    ],
)
def test_a_line_that_fits_passes(project, name, file, lines):
    assert change(project, name, file % "", file % lines).findings("--changed-lines") == []


@pytest.mark.parametrize(
    ("name", "file", "typed", "fitting"),
    [
        ("a.js", IN_TWOS, "    added();\n", "  added();\n"),
        ("a.js", IN_TWOS, "   added();\n", "  added();\n"),
        ("a.js", IN_TWOS, "added();\n", "  added();\n"),
        ("a.c", IN_TABS, "    added();\n", "\tadded();\n"),
    ],
)
@pytest.mark.parametrize("scope", [[], ["--staged"], ["--since", "HEAD"]])
def test_the_fix_makes_a_line_fit_and_changes_no_other(project, name, file, typed, fitting, scope):
    change(project, name, file % "", file % typed).git("add", "-A")
    assert len(project.findings("--changed-lines", *scope)) == 1
    project.run("--changed-lines", "--fix", *scope)
    assert project.read(name).decode() == file % fitting


def test_a_line_that_kept_its_indentation_is_judged_by_the_other_rules(project):
    change(project, "a.json", '{\n  "version": 1\n}\n', '{\n  "version": 2 \n}\n').configure(f"{SIZE4}\n{TRIM}")
    assert project.findings("--changed-lines") == ["a.json:2:trailing-whitespace"]


def test_a_block_that_is_new_as_a_whole_follows_the_settings(project):
    new = "int b(int c)\n{\n\tswitch (c) {\n\tcase 1:\n\t\treturn 2;\n\t}\n\treturn 0;\n}\n"
    change(project, "a.c", IN_TABS % "", IN_TABS % "" + new).run("--changed-lines", "--fix")
    assert project.read("a.c").decode() == IN_TABS % "" + new.expandtabs(4)


@pytest.mark.parametrize(
    ("scope", "said"), [([], b"stage them with `git add`"), (["--staged"], b"The fixes are staged")]
)
def test_a_hook_that_has_fixed_a_file_says_what_to_do_next(project, scope, said):
    project.init().configure(TRIM).write({"a.txt": "x \n"}).git("add", "-A")
    assert said in project.run("--fix", *scope, "a.txt", env={"PRE_COMMIT": "1"}).stdout
