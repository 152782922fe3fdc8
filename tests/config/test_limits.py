import pytest
from support import DIRTY, TRIM

PATIENCE = 120  # seconds; a pattern that backtracks would need years
MIB = 1 << 20


def with_glob(project, glob):
    return project.write({".editorconfig": f"root = true\n[{glob}]\n{TRIM}\n"})


@pytest.mark.parametrize("command", ["check", "doctor", "explain", "core"])
@pytest.mark.parametrize(
    ("config", "limit"),
    [("#" * (MIB + 1), b"1 MiB"), ("[" + "{a," * 65 + "}" * 65 + "]", b"64 deep")],
    ids=["size", "depth"],
)
def test_a_config_over_a_limit_is_refused_by_name(project, command, config, limit):
    done = project.write({".editorconfig": config, "a": "x\n"}).run(command, "a", timeout=PATIENCE)
    assert (done.returncode, done.stderr.count(limit)) == (2, 1)


def test_a_config_of_just_the_largest_size_is_read(project):
    project.write({".editorconfig": f"root = true\n[a]\n{TRIM}\n".ljust(MIB, "#"), "a": DIRTY})
    assert project.findings(timeout=PATIENCE) == ["a:1:trailing-whitespace"]


@pytest.mark.parametrize(
    ("glob", "hit", "near_miss"),
    [
        ("{a," * 64 + "z" + "}" * 64, "z", "y"),
        ("*a" * 30 + "[b]", "a" * 60 + "b", "a" * 60 + "c"),
        ("**/" * 30 + "[b]", "a/" * 30 + "b", "a/" * 30 + "c"),
        ("{a,aa}" * 60 + "[b]", "a" * 90 + "b", "a" * 90 + "c"),
        ("{1..99999999999}", "99999999999", "100000000000"),
        ("*.{" + ",".join(f"e{number}" for number in range(20_000)) + "}", "a.e19999", "a.e20000"),
    ],
    ids=["64 deep", "30 stars", "30 folders", "60 lists", "11 digits", "long list"],
)
def test_a_hard_glob_tells_a_hit_from_a_near_miss(project, glob, hit, near_miss):
    with_glob(project, glob).write({hit: DIRTY, near_miss: DIRTY})
    assert project.findings(timeout=PATIENCE) == [f"{hit}:1:trailing-whitespace"]
    assert project.findings(command="doctor", timeout=PATIENCE) == []


def test_many_pairs_under_a_huge_header_share_its_text(project):
    project.write({".editorconfig": f"[{'*' * 400_000}]\n" + f"{TRIM}\n" * 15_000, "a": DIRTY})
    assert project.findings("a", timeout=PATIENCE) == ["a:1:trailing-whitespace"]


def test_a_flood_of_warnings_is_cut_and_counted(project):
    warnings = project.configure("junk\n" * 150).run().stderr
    assert warnings.count(b".editorconfig:") == 101
    assert b".editorconfig:103: 50 more mistakes" in warnings
