import pytest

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
