"""editorconfig-checker's patterns, keys and markers."""

import json

import pytest
from support import CLEAN, DIRTY, TRIM

from ec_lint.config.go_regexp import Translator


@pytest.mark.parametrize(
    ("pattern", "matches", "others"),
    [
        (r"^[[:upper:]]+\.txt$", "AB.txt", "ab.txt É.txt AB.txt\n"),
        (r"^[[:^alpha:][:space:]x]+\z", "12 x1 é", "a"),
        (r"^\pL+\.\PL$", "éa.1", "1.1 a.a"),
        (r"^\p{Lu}\p{^Lu}[\p{Nd}_]", "Éa1 Aa_", "aa1 AA1"),
        (r"^\w\d\b", "a1 a1é", "é1 a٣ a1b"),
        (r"^[^\W\d]$", "a _", "1 é"),
        (r"\Qa.b*\E+$", "a.b** a.b*", "axb a.b"),
        (r"\Q(a", "(a", "a"),
        (r"^\x{41}\x42\103\.$", "ABC.", "ABCx"),
        (r"^(?<first>a)(?P<second>b)$", "ab", "a"),
        (r"^a(?i)b|^c", "aB ab C", "Ab"),
        (r"^(a(?i)b)c(?i:d)(?i)e(?-i)f", "aBcDEf", "abCdef abcdeF"),
        (r"(?U)^a+?b{2,}c{,2}{$", "abbc{,2}{", "abbcc{"),
        (r"^[]a-][[&&]$", "][ -& a[", "b["),
        (r"(?s)^a.b(?m)$", "a\nb\nc", "a\nbc"),
        (r"^src\/(?!keep)", "src/a", "src/keep"),
    ],
)
def test_a_pattern_matches_what_it_does_in_go(pattern, matches, others):
    paths = f"{matches} {others}".split(" ")
    assert list(filter(Translator().compiled(pattern).search, paths)) == matches.split(" ")


@pytest.mark.parametrize("pattern", ["(", ")", "[a", "a\\", r"\p{Greek}", "[[:nothing:]]", r"(a)\1", "*a", "[b-a]"])
def test_a_pattern_with_no_exact_translation_is_refused(pattern):
    with pytest.raises(ValueError, match=r"\w"):
        Translator().compiled(pattern)


def test_a_flag_lasts_into_the_next_pattern_of_the_list():
    translator = Translator()
    assert [bool(translator.compiled(one).search("A")) for one in ("a", "(?i)b", "a")] == [False, False, True]


@pytest.mark.parametrize("config", [r'{"Exclude": ["\\p{Greek}"]}', '{"Exclude": "a.txt"}', '{"Exclude": ["a.txt"'])
def test_nothing_is_fixed_while_an_exclusion_is_not_understood(project, config):
    project.init().configure(TRIM).write({".ecrc": config, "a.txt": DIRTY}).git("add", "-A")
    assert project.run("a.txt").returncode == 1
    for options in (["--fix"], ["--fix", "--staged"], ["--diff"]):
        done = project.run(*options)
        assert (done.returncode, b"nothing was fixed" in done.stderr, b"+++" in done.stdout) == (2, True, False)
    assert project.read("a.txt") == project.git("show", ":a.txt") == DIRTY


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"Format": "codeclimate"}, "Format is ignored; pass --format gitlab"),
        ({"Excludes": ["a"]}, "Excludes is ignored"),
        ({"Version": "v3.0.0", "Verbose": True, "Format": "", "SpacesAfterTabs": True, "PassedFiles": []}, ""),
    ],
)
def test_a_key_that_would_change_the_outcome_is_never_ignored_in_silence(project, keys, said):
    warnings = project.configure(TRIM).write({".ecrc": json.dumps(keys)}).run().stderr.decode()
    assert (said in warnings, bool(warnings)) == (True, bool(said))


def test_disable_file_further_down_silences_the_rules_for_lines_from_there_on(project):
    text = DIRTY + CLEAN * 5 + b"# editorconfig-checker-disable-file\ny \n# editorconfig-checker-enable\nz \n"
    project.configure(f"{TRIM}\ninsert_final_newline = true")
    project.write({"a.txt": text, "b.txt": CLEAN * 5 + b"# editorconfig-checker-disable-file\ny \nz"})
    assert project.findings() == [
        "a.txt:1:trailing-whitespace",
        "a.txt:10:trailing-whitespace",
        "b.txt:8:final-newline",
    ]
    assert project.run().stderr == b""
