"""C files, of which only some top-level pieces are scanned."""

from unittest import mock

import pytest
from cases import TAB, findings, fixed, lines

from ec_lint.syntax.lexer import Lexer

FUNCTIONS = b"void f()\n{\n\ta();\n}\n" * 20
FIRST = FUNCTIONS.count(b"\n") + 1
ASTRAY = b"void g()\n{\n\ta();\n    b();\n}\n"


def test_only_the_piece_with_a_suspect_is_read():
    with mock.patch.object(Lexer, "read", autospec=True, side_effect=Lexer.read) as read:
        assert lines(TAB, "a.c", FUNCTIONS + ASTRAY + FUNCTIONS) == [FIRST + 3]
    assert b"".join(call.args[0].text for call in read.call_args_list) == ASTRAY


@pytest.mark.parametrize(("opener", "closer"), [(b"/*\n", b"*/\n"), (b'auto s = R"x(\n', b')x";\n')])
def test_functions_in_a_comment_or_a_raw_string_are_no_code(opener, closer):
    data = FUNCTIONS + opener + ASTRAY * 3 + closer + ASTRAY
    assert lines(TAB, "a.cc", data) == [FIRST + 20]
    assert fixed(TAB, "a.cc", data) == data.removesuffix(b"    b();\n}\n") + b"\tb();\n}\n"


def test_a_sound_piece_is_safe_whether_or_not_an_unsound_one_is_read():
    unsound = b'void h()\n{\n\tc = "d;\n\te();\n%sf();\n}\n'
    for blanks, grades in ((b"\t", ["safe"]), (b"    ", ["unsafe", "safe"])):
        data = FUNCTIONS + unsound % blanks + ASTRAY
        assert [found.fix for found in findings(TAB, "a.c", data)] == grades
        assert fixed(TAB, "a.c", data) == data.replace(b"    b();", b"\tb();")


def test_a_file_in_another_unit_is_not_settled_by_a_sample_in_a_comment():
    data = b"/*\nvoid f()\n{\n\ta();\n}\n*/\n" + FUNCTIONS.replace(b"\t", b"  ")
    assert fixed(TAB, "a.c", data).endswith(FUNCTIONS)


def test_a_line_between_functions_is_judged_by_the_function_above():
    data = FUNCTIONS + b"void g()\n{\n// a\n}\n  int b;\n" + FUNCTIONS
    assert fixed(TAB, "a.c", data) == data.replace(b"  int", b"int")


def test_designated_items_count_in_a_file_with_no_tab():
    assert lines(TAB, "a.c", b"struct a b = {\n    .c = 1,\n    .d = 2,\n};\n") == [2, 3]


def test_a_block_at_the_margin_within_a_function_ends_no_piece():
    data = b"void f()\n{\n\ta();\n\t b();\n#if A\n{\n\tc();\n}\nout:\n#else\n{\n\td();\n}\n#endif\n\te();\n}\n"
    assert fixed(TAB, "a.c", data) == data.replace(b"\t b", b"\tb")


def test_a_string_that_ends_in_r_is_no_raw_string():
    unsound = b'void h()\n{\n\tputs("ERROR");\n\tif (a) {\n}\n'
    assert [found.fix for found in findings(TAB, "a.c", unsound + ASTRAY)] == ["safe"]
