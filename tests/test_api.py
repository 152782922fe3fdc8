import pytest

import ec_lint


def test_properties_of_a_path_that_does_not_exist(project):
    project.configure("indent_size = 2\nOther = Kept\nend_of_line = unix")
    assert ec_lint.properties(project.root / "new" / "a.py") == {"indent_size": "2", "other": "Kept", "tab_width": "2"}


def test_check_and_fix_take_what_properties_gives(project):
    properties = ec_lint.properties(project.configure("trim_trailing_whitespace = TRUE").root / "a.py")
    (finding,) = ec_lint.check(b"a \n", properties)
    assert isinstance(finding, ec_lint.Finding)
    assert finding._replace(message="") == (1, 2, 1, 3, "trailing-whitespace", "", "safe")
    assert ec_lint.fix(b"a \n", properties) == b"a\n"


def test_binary_data_is_left_alone():
    assert ec_lint.fix(b"\0 \n", {"trim_trailing_whitespace": "true"}) == b"\0 \n"


def test_a_bad_value_is_an_error_that_lists_the_good_ones():
    with pytest.raises(ec_lint.EcLintError, match="space or tab"):
        ec_lint.check(b"", {"indent_style": "tabs"})


def test_the_public_names():
    assert ec_lint.__all__ == ["EcLintError", "Finding", "check", "fix", "properties"]
    assert not hasattr(ec_lint, "SourceFile")
