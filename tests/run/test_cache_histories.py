"""Whatever happens to a repository, each report is the same with the cache as without.

Set EC_LINT_HISTORIES to try more seeds than the suite does.
"""

import os
import random
import shutil
import sys

import pytest
from support import BOM, TRIM

from ec_lint.reports.table import FORMATS

# The command, but that it caches a few files too, and trusts a stamp that is 20 ms old.
COMMAND = (
    "from ec_lint.run import cache, runner; cache._TICK, runner._WORTH_CACHING = 20_000_000, 1;"
    "from ec_lint.cli.main import run; run()"
)
STEPS = 25
NAMES = ("a.c", "b.js", "b.js.out", "run", "src/a.c", "src/b.js", "src/deep/c.py", "tests/a.txt", "vendor/x/a.c")
CONTENTS = (
    *(b"a\nb\n", b"a \nb", b"a\r\nb\r\n", b"f(\n\n\n", b"\0\0\0\0", BOM + b"a\n", b"x \n" * 9),
    *(b"f() {\n\ta();\n   b();\n}\n", b"// @generated\nx \n", b"#!/bin/sh\nx \n", b"x \n# ec-lint-disable\n"),
)
SIZE = "indent_style = space\nindent_size = 2"
OTHER_FILES = {
    **dict.fromkeys(
        (".editorconfig", "src/.editorconfig"),
        tuple(
            f"[*]\n{pairs}\n"
            for pairs in (
                *(
                    TRIM,
                    f"{TRIM}\nend_of_line = lf",
                    f"{TRIM}\n{SIZE}",
                    f"{TRIM}\nindent_size = wide",
                    "charset = utf-8",
                ),
                *(f"{TRIM}\nec_lint_fix = none", f"{TRIM}\nec_lint_settings_from = prettier", f"[[shell]]\n{TRIM}", ""),
            )
        ),
    ),
    **dict.fromkeys(
        (".gitattributes", "src/.gitattributes", ".git/info/attributes"),
        ("a.c -text\n", "*.js linguist-generated\n", "* eol=crlf\n", "* text=auto\n", "*.c filter=crypt\n"),
    ),
    ".prettierrc": ('{"useTabs": true}', '{"tabWidth": 3}', "{"),
    ".ecrc": ('{"Exclude": ["^src"]}', '{"IgnoreDefaults": true}', '{"Disable": {"EndOfLine": true}}'),
    ".gitignore": ("*.js\n", ".editorconfig\n"),
    "src/deep/.git/HEAD": ("",),
}
OPTIONS = (
    *([[]] * 10),
    *(["src"], ["a.c", "src/a.c"], ["--exclude", "*.c"], ["--no-default-excludes"], ["--statistics"], ["--diff"]),
    *(["--ignore", "trailing-whitespace"], ["--max-file-size", "10"], ["--changed-lines", "a.c", "b.js"]),
    ["--fix"],
)


def change(project, chance):
    path, other = (project.root / name for name in chance.sample(NAMES, 2))
    step = chance.randrange(12)
    if step < 2 and path.exists():  # as a tool does that keeps the time
        before = path.stat()
        path.write_bytes(chance.choice(CONTENTS))
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    elif step < 3:
        path.write_bytes(chance.choice(CONTENTS))
    elif step < 4 and path.exists():
        path.replace(other)
    elif step < 8:
        name = chance.choice(list(OTHER_FILES))
        project.write({name: chance.choice(OTHER_FILES[name])})
    elif step < 9:
        (project.root / chance.choice(list(OTHER_FILES)[1:-1])).unlink(missing_ok=True)
        shutil.rmtree(project.root / "src/deep/.git", ignore_errors=True)
    elif step < 10:
        project.git("config", "core.autocrlf", chance.choice(("true", "false")))
    elif step < 11:
        project.git("checkout", "-qf", "HEAD", "--", ".")


@pytest.mark.parametrize("seed", range(int(os.environ.get("EC_LINT_HISTORIES", 1))))
def test_a_report_is_the_same_with_it_and_without(project, seed):
    chance = random.Random(seed)
    project.init().configure(TRIM).write({name: chance.choice(CONTENTS) for name in NAMES}).commit()

    def report(*arguments):
        done = project.call(sys.executable, "-c", COMMAND, "--verbose", *arguments)
        assert b"Traceback" not in done.stderr
        return done.returncode, done.stdout, done.stderr

    for _ in range(STEPS):
        change(project, chance)
        arguments = chance.choice(OPTIONS)
        if arguments == ["--fix"]:
            report("--fix")
        elif arguments != ["--diff"]:
            arguments = [*arguments, "--format", chance.choice([*FORMATS, *["text"] * 6])]
        assert report("--no-cache", *arguments) == report(*arguments)
