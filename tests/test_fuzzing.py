"""The fuzzer's targets on seeded inputs, and the inputs with which it has broken a promise."""

import random

import pytest
from promises import SAMPLES, STYLES, TARGETS, assert_fix_keeps_its_promises

ODD_LINES = [b"  \f", b"  \r ", b"\t\v", b"=======", b"    \\", b"  \xc2\xa0", b"}", b"  )", b"- - -", b' "', b" /*"]
FOUND = [
    ("a.c", b"int f(void) {\n    return 1;\n  \f\n}\n"),
    ("a.blade.php", b"<main>\n @php\n`\n@endphp\n</main>"),
    ("a.cmake", b'if(""\n  i)\n  ()\nendif()'),
    ("a.py", b"(\n    ,){}\n      :\n        ()[]"),
    ("a.astro", b'---\n  (){\n  ("")\n}\n---<m\n  h1>'),
    ("a.html.erb", b"    >\n  <ul>\n    >\n   >\n    </i>\n 1</ul>"),
    ("a.yml", b"- - -\n      - 1\n"),
    ("a.c", b"  \xef\xbb\xbfa();\n"),
]


def with_slips(sample, chance):
    lines = sample.split(b"\n")
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(lines))
        run = lines[at : at + chance.choice([1, 1, 3, 12])]
        more, less = chance.choice([b" ", b"  ", b"    ", b"\t"]), chance.choice([1, 2, 4, 99])
        lines[at : at + len(run)] = chance.choice(
            [
                run[1:] or [b""],
                [chance.choice(ODD_LINES), *run],
                [run[0][: chance.randrange(len(run[0]) + 1)], *run[1:]],
                [more + line for line in run],
                [line[:less].lstrip() + line[less:] for line in run],
                [line + b" " for line in run],
            ]
        )
    return b"\n".join(lines)


@pytest.mark.parametrize("name", SAMPLES)
def test_slips_of_the_hand_break_no_promise(name):
    chance = random.Random(name)
    for _ in range(25):
        assert_fix_keeps_its_promises(name, with_slips(SAMPLES[name], chance), *chance.choice(STYLES))


@pytest.mark.parametrize("target", TARGETS)
def test_damaged_input_breaks_no_parser(target):
    holds, seeds = TARGETS[target]
    chance = random.Random(target)
    for _ in range(300):
        data = bytearray(chance.choice(seeds))
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.randrange(3)] = chance.choices(data or b"a", k=chance.randrange(3))
        holds(bytes(data))


@pytest.mark.parametrize(("name", "data"), FOUND)
@pytest.mark.parametrize(("style", "size"), STYLES)
def test_what_once_broke_a_promise(name, data, style, size):
    assert_fix_keeps_its_promises(name, data, style, size)
