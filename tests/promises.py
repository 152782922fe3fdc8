"""What must hold for any input to each parser. The suite tries seeded inputs, and scripts/fuzz.py many more."""

import importlib
import pkgutil
from contextlib import suppress
from pathlib import Path

import ec_lint
from ec_lint.config.checker_keys import Keys
from ec_lint.config.globs import Glob
from ec_lint.config.go_regexp import Translator
from ec_lint.config.parser import FORGIVING, LEGACY, STRICT, Config
from ec_lint.config.settings import settings_from
from ec_lint.formatters import swift_format, vscode
from ec_lint.formatters.jsonc import JsonFile

SAMPLES = {
    path.name: path.read_bytes() for path in sorted((Path(__file__).parent.parent / "testdata" / "indented").iterdir())
} | {
    "a.md": b"---\na: 1\n---\n# A\n\n- b  \n  c\n\n\t```sh\n\td\n\t```\n",
    "a.rst": b"A::\n\n\tb \n\n.. code:: diff\n\n   c\n",
    "a.csv": b'a,"b \n c"\n',
    "a.properties": b"a = b \\\n\tc\n",
    "Makefile": b"A = b \ndefine c\n\td\nendef\n",
    "Dockerfile": b'FROM a\nRUN b "c \\\n  d" <<E\n e\nE\n',
}
NAMES = [*SAMPLES]
STYLES = [("space", "2"), ("space", "4"), ("tab", "4"), ("tab", "8")]


def load_every_module():
    """The product loads many late, and the fuzzer sees only those that are loaded while it watches."""
    for module in pkgutil.walk_packages(ec_lint.__path__, "ec_lint."):
        if "windows" not in module.name and not module.name.endswith("__main__"):
            importlib.import_module(module.name)


def assert_fix_keeps_its_promises(name, data, style, size):
    properties = {"indent_style": style, "indent_size": size, "trim_trailing_whitespace": "true"}
    fixed = ec_lint.fix(data, properties, filename=name)
    if not data.startswith((b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff")):
        assert fixed.split() == data.split()
    assert ec_lint.fix(fixed, properties, filename=name) == fixed
    assert [found for found in ec_lint.check(fixed, properties, filename=name) if found.fix == "safe"] == []


def source_holds(data):
    """The first byte picks the language, and the second the style."""
    if len(data) > 2:
        assert_fix_keeps_its_promises(NAMES[data[0] % len(NAMES)], data[2:], *STYLES[data[1] % len(STYLES)])


def config_holds(data):
    with suppress(ec_lint.EcLintError):
        Config("a", data, STRICT)
        Config("a", data, LEGACY)
        for section in Config("a", data, FORGIVING).sections:
            settings_from({pair.key: pair.value for pair in section.pairs})


def glob_holds(data):
    pattern, _, path = data.decode(errors="surrogateescape").partition("\n")
    folder, slash, name = path.rpartition("/")
    with suppress(ec_lint.EcLintError):
        Glob(pattern).matches(folder + slash, name)


def json_holds(data):
    with suppress(ec_lint.EcLintError):
        file = JsonFile("a", data)
        for keys, _, _ in (*vscode.settings(file, "xml"), *swift_format.settings(file)):
            assert file.line_of(*keys) >= 1
        Keys("a", data)


def go_pattern_holds(data):
    translator = Translator()
    for pattern in data.decode(errors="surrogateescape").split("\n"):
        with suppress(ValueError):
            translator.compiled(pattern)


# Each with inputs to start from.
TARGETS = {
    "source": (
        source_holds,
        [
            bytes([number, number]) + sample[start : start + 400]
            for number, sample in enumerate(SAMPLES.values())
            for start in range(0, len(sample), 400)
        ],
    ),
    "editorconfig": (
        config_holds,
        [
            b"root = true\n[*.{c,h}] # a\nindent_style : tab\nindent_size = 4 ; b\nec_lint_ignore = all, x\n",
            b"[a\ntab_width=8\nline_space_after_comment = min(2)\nkeep_line_after_if_statement = minLine:1\n",
        ],
    ),
    "glob": (glob_holds, [b"/a/**/{b,c{1..3}}[!x-z]?\\*.*\na/d/c2ab*.e", b"{-3..+4}[a/b]{,}**\n2"]),
    "json": (
        json_holds,
        [
            b'{"editor.tabSize": 2.0, /* a */ "[xml]": {"xml.format.preserveSpace": ["a"],}, // b\n}',
            b'{"indentation": {"tabs": 2}, "tabWidth": 1e3, "Exclude": ["a\\\\.b"], "Disable": {"Charset": true}}',
        ],
    ),
    "go-pattern": (go_pattern_holds, [rb"(?i)^a[[:alpha:]\d-z]{1,2}?(?P<n>\x{41}|\Q.\E)\pL\101$" + b"\n(?s-i:.)"]),
}
