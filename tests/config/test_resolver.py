import tempfile
from itertools import product
from pathlib import Path

import editorconfig
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import lists_of
from support import DIRTY, TRIM, Project

from ec_lint.config.globs import Glob
from ec_lint.config.resolver import Resolver, with_derived

GLOBS = ["*", "*.py", "*.{py,c}", "a.?", "/a.py", "sub/**", "sub/*.c", "**/deep/*", "[ab].c", "[!a].py", "{1..3}.c"]
PAIRS = [
    *("indent_style = tab", "indent_style = Space", "indent_size = 2", "indent_size = tab", "tab_width = 8"),
    *("charset = utf-8", "charset = unset", "Other = Value"),
]
FILES = [folder + name for folder in ("", "sub/", "sub/deep/") for name in ("a.py", "b.py", "a.c", "2.c", "4.c")]
sections = st.tuples(st.sampled_from(GLOBS), st.lists(st.sampled_from(PAIRS), max_size=3))
configs = st.lists(sections, max_size=4).map(
    lambda found: "".join(f"[{glob}]\n" + "".join(f"{pair}\n" for pair in pairs) for glob, pairs in found)
)


@given(configs, configs, configs, st.booleans())
def test_resolver_agrees_with_the_reference_library(top, middle, bottom, middle_is_root):
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch).resolve()
        Project(root).write(
            {
                ".editorconfig": f"root = true\n{top}",
                "sub/.editorconfig": "root = true\n" * middle_is_root + middle,
                "sub/deep/.editorconfig": bottom,
            }
        )
        resolver = Resolver()
        for path in (str(root / name) for name in FILES):
            ours = with_derived({pair.key: pair.value for pair in resolver.pairs_for(path)})
            assert ours == dict(editorconfig.get_properties(path)), path


def test_each_config_is_read_once(tmp_path):
    asked = []
    resolver = Resolver(asked.append)
    for name in FILES:
        resolver.pairs_for(str(tmp_path / name))
    assert len(asked) == len(set(asked)) > 2


@pytest.mark.parametrize("folder", ["[v1]", "{a,b}"])
def test_the_name_of_the_config_s_folder_is_no_glob(project, folder):
    project.write({f"{folder}/.editorconfig": f"root = true\n[src/*]\n{TRIM}\n", f"{folder}/src/a.txt": DIRTY})
    assert project.findings() == [f"{folder}/src/a.txt:1:trailing-whitespace"]


PARTS = ["*", "**", "**/", "/", "a", "b", ".", ".c", "?", "{a,.c}", "{,b/}", "sub/", "[ab]"]
FOLDERS = ["", "a/", "b/", "sub/", "sub/a/"]
# Windows drops a dot at the end of a name.
NAMES = ["".join(start) + last for size in range(4) for start in product("ab.c", repeat=size) for last in "abc"]


@settings(max_examples=500)
@given(
    st.lists(lists_of(PARTS, min_size=1, max_size=4).map("".join), max_size=3),
    lists_of(FOLDERS, min_size=25, max_size=25),
    lists_of(NAMES, min_size=25, max_size=25),
)
def test_answers_kept_for_an_extension_are_those_of_the_globs(globs, folders, names):
    top = Path("top").absolute()
    config = "root = true\n" + "".join(f"[{glob}]\nkey = {number}\n" for number, glob in enumerate(globs))
    resolver = Resolver({str(top / ".editorconfig"): config.encode()}.get)
    for folder, name in zip(folders, names, strict=True):
        matching = [str(number) for number, glob in enumerate(globs) if Glob(glob).matches(folder, name)]
        assert [pair.value for pair in resolver.pairs_for(str(top / folder / name))] == matching
