import pytest
from support import TRIM

from ec_lint.reports import patch
from ec_lint.reports.report import Report
from ec_lint.results import FileResult


@pytest.mark.parametrize(
    ("before", "after", "rows"),
    [
        ("a|b|c|", "a||b|c|", " a|+| b| c|"),
        ("a|b|c|||d|", "a||b|c||d|", " a|+| b| c| |-| d|"),
        ("a|||b|c|d|", "a||b|c|||d|", " a| |-| b| c|+|+| d|"),
        ("a |b |c|", "a||b|c|", "-a |-b |+a|+|+b| c|"),
        ("\ufeff|a|b|", "|a|b|", "-\ufeff|+| a| b|"),
    ],
)
def test_a_blank_line_that_comes_or_goes_moves_no_other_line(before, after, rows):
    before, after, rows = (text.replace("|", "\n").encode() for text in (before, after, rows))
    text = patch.render(Report([FileResult("a", [], [], False, before, after)], 1, 0), in_actions=False)
    assert text.partition(b" @@\n")[2] == rows


@pytest.mark.parametrize("object_format", ["sha1", "sha256"])
def test_the_patch_for_a_utf16_file_applies_whatever_hash_the_repository_uses(project, object_format):
    project.git("init", "-q", f"--object-format={object_format}")
    project.configure(TRIM).write({"a.txt": "é \n".encode("utf-16")})
    project.git("apply", input=project.run("--diff").stdout)
    assert project.read("a.txt") == "é\n".encode("utf-16")
