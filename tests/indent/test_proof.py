"""The proof is given wrong changes directly, since the rules should make none."""

from unittest import mock

import pytest
from cases import SPACE4, findings

from ec_lint.indent import placing, proof
from ec_lint.languages.c import C

ROWS = [b"if (a) {", b"  b();", b"  if (c)", b"\td();", b"}"]
STARTS = [sum(len(row) + 1 for row in ROWS[:number]) for number in range(len(ROWS))]


@pytest.mark.parametrize(
    ("changes", "blamed"),
    [
        ({1: b"    ", 2: b"    ", 3: b"        "}, set()),
        ({1: b"", 2: b"", 3: b"    "}, {0, 1, 2}),
        ({4: b"  "}, {0, 4}),
        ({2: b"    ", 3: b"    "}, {2, 3}),
    ],
)
def test_a_line_stays_deeper_than_its_opener_and_a_closer_level_with_it(changes, blamed):
    by_start = {STARTS[number]: new for number, new in changes.items()}
    assert set(proof.flattened(ROWS, 0, by_start, C, 4)) == {STARTS[number] for number in blamed}


def test_a_placing_that_flattens_gives_no_fix():
    def flatten(self):
        opener, member, _ = self._context.excerpt.lines
        member.move(opener, 0, b"", None)
        member.levels, member.is_finding = 0, True

    with mock.patch.object(placing.Placing, "run", flatten):
        (finding,) = findings(SPACE4, "a.c", b"f() {\n  a();\n}\n")
    assert finding.fix is None
    assert "flatten" in finding.message
