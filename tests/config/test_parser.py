import pytest
from hypothesis import given
from hypothesis import strategies as st

from ec_lint.config.parser import LEGACY, STRICT, Config

TEXT = "# café\nroot = true\n\n[*.py]\n  Indent_Size = 4\nowner = Ann\n"


def pairs(config):
    return [(pair.line, pair.key, pair.value) for section in config.sections for pair in section.pairs]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
def test_a_config_reads_the_same_however_it_was_saved(encoding, ending):
    config = Config("c", TEXT.replace("\n", ending).encode(encoding))
    assert (config.is_root, config.mistakes) == (True, [])
    assert pairs(config) == [(5, "indent_size", "4"), (6, "owner", "Ann")]


def test_old_forms_are_honoured_only_for_known_keys():
    config = Config("c", b"[*]\nindent_size : 2\ncharset = UTF-8 ; why\nother = a # b\n")
    assert pairs(config) == [(2, "indent_size", "2"), (3, "charset", "utf-8"), (4, "other", "a # b")]
    assert [(mistake.line, mistake.rule) for mistake in config.mistakes] == [(2, "legacy-syntax"), (3, "legacy-syntax")]


def test_old_forms_depend_on_the_version_of_the_specification():
    data = b"[*]\na : 1\nb = 2 # two\n"
    assert pairs(Config("c", data, STRICT)) == [(3, "b", "2 # two")]
    assert pairs(Config("c", data, LEGACY)) == [(2, "a", "1"), (3, "b", "2")]


def test_pairs_under_a_broken_header_do_not_join_the_section_above():
    first, broken = Config("c", b"[*]\n[*.py\nindent_size = 2\n").sections
    assert (first.pairs, broken.glob) == ([], None)


def test_the_good_names_of_a_list_still_count():
    assert pairs(Config("c", b"[*]\nec_lint_ignore = charset, tabs\n")) == [(2, "ec_lint_ignore", "charset")]


@pytest.mark.parametrize("value", ["unset", "off", "none", "auto", "native", "0"])
def test_no_check_values_are_silent(project, value):
    project.configure(f"max_line_length = 2\nmax_line_length = {value}").write({"a.txt": "long line\n"})
    done = project.run("a.txt")
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_bad_value_is_told_once_with_its_line(project):
    project.configure("indent_style = spaces").write({"a.txt": "\tx\n", "b/c.txt": "\tx\n"})
    done = project.run()
    assert done.returncode == 0
    assert done.stderr.count(b".editorconfig:3: `spaces` is no value") == 1


@given(st.binary(max_size=80))
def test_every_mistake_names_a_line_that_exists(data):
    config = Config("c", data)
    assert all(1 <= mistake.line <= len(config.lines) for mistake in config.mistakes)
