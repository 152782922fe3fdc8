"""The real programs that `real_programs.py` asks, and how to write a program for each."""

import re
import shlex
import sys
from collections.abc import Callable
from typing import NamedTuple

PYTHON = shlex.quote(sys.executable)
SPACES = (" ", "  ", "   ", "    ", "        ")


class Judge(NamedTuple):
    name: str
    file: str
    # A shell command that runs the file, one that shows whether it can, and what to install if not.
    command: str
    probe: str
    needs: str
    # The files in `testdata/constructs`, and the pairs of lines between which one of those is run once.
    constructs: tuple[str, ...]
    blocks: tuple[tuple[str, str], ...] = (("", ""),)
    frame: str = "BODY\n"
    # Where indentation is syntax, the only damage is to use one of these for a level.
    units: tuple[str, ...] = ()
    least_depth: int = 0
    # What counts of the output.
    reading: Callable[[str], object] = str


def as_lines(output):
    """A template prints its own trailing blanks, and the fix is meant to remove those."""
    return [line.rstrip() for line in output.splitlines() if line.strip()]


def as_a_page(output):
    """As a browser shows it."""
    parts = re.split(r"(?s)(<(?:pre|textarea|xmp)\b.*?</(?:pre|textarea|xmp)>|=\"[^\"]*\")", output)
    parts[::2] = [re.sub(r" ?(</?(?:div|p|section)\b>?) ?", r"\1", re.sub(r"\s+", " ", part)) for part in parts[::2]]
    return "".join(parts).replace("</pre> ", "</pre>").replace(" <pre", "<pre").strip()


def _program(name, file, command, blocks, constructs=(), **more):
    program = command.split()[0]
    return Judge(name, file, command, f"command -v {program}", program, constructs or (name,), blocks, **more)


def _jinja(file):
    environment = "jinja2.Environment(trim_blocks=True)"
    return f"{PYTHON} -c 'import jinja2; print({environment}.from_string(open(\"{file}\").read()).render(on=True))'"


_SHELL = (("if true; then", "fi"), ("for _ in 1; do", "done"), ("{", "}"), ("(", ")"))
_BRACES = (("if (1) {", "}"), ("{", "}"))
_PAGE = (("<div>", "</div>"), ("<section>", "</section>"))
_JINJA = (f"{PYTHON} -c 'import jinja2'", "Jinja2 from PyPI")
_ERB = ("command -v erb", "Ruby")
_YAML_1_2 = """node -e 'const all = require("yaml").parseAllDocuments(require("fs").readFileSync("a.yml", "utf8"));
if (all.some((one) => one.errors.length)) process.exit(1); console.log(JSON.stringify(all))'"""
_DOCTESTS = "import doctest; print([(e.source.split(), e.want) for e in doctest.DocTestParser().get_examples(%s)])"

JUDGES = (
    _program("sh", "a.sh", "sh a.sh", _SHELL),
    _program("bash", "a.bash", "bash a.bash", _SHELL, ("sh", "bash")),
    _program("fish", "a.fish", "fish -N a.fish", (("if true", "end"), ("begin", "end"))),
    _program("sh-payload", "a.sh", "sh a.sh", (("", ""),), units=SPACES, frame="#!/bin/sh\nBODY\n"),
    _program("make", "Makefile", "make -s", (("ifndef NONE", "endif"),), units=("  ", "\t"), frame="BODY\nall: ;\n"),
    _program(
        "c", "a.c", "cc -w a.c && ./a.out", _BRACES, frame="#include <stdio.h>\nint main(void) {\nBODY\nreturn 0;\n}\n"
    ),
    _program(
        "python",
        "a.py",
        f"{PYTHON} a.py",
        (("if True:", ""), ("for _ in [1]:", "")),
        units=(*SPACES, "\t"),
        frame=f"def examples(text):\n    {_DOCTESTS % 'text'}\nBODY\n",
    ),
    _program("doctest", "a.rst", f"{PYTHON} -c '{_DOCTESTS % 'open(0).read()'}' < a.rst", (("", ""),)),
    _program("ruby", "a.rb", "ruby -W0 a.rb", (("if true", "end"), ("1.times do", "end"), ("begin", "end"))),
    _program("perl", "a.pl", "perl a.pl", _BRACES),
    _program("php", "a.php", "php a.php", _BRACES, frame="<?php\nBODY\n"),
    _program("lua", "a.lua", "lua a.lua", (("if true then", "end"), ("do", "end"))),
    _program("node", "a.js", "node a.js", _BRACES),
    _program("tcl", "a.tcl", "tclsh a.tcl", (("if {1} {", "}"), ("foreach _ {1} {", "}"))),
    _program("r", "a.R", "Rscript a.R", (("if (TRUE) {", "}"), ("for (n in 1) {", "}"))),
    _program("elixir", "a.exs", "elixir a.exs", (("if true do", "end"),)),
    _program("sql", "a.sql", "sqlite3 -bail -header :memory: < a.sql", (("", ""),)),
    _program("php-page", "a.php", "php a.php", (*_PAGE, ("<?php if (1): ?>", "<?php endif; ?>")), reading=as_a_page),
    Judge("jinja-text", "a.conf.j2", _jinja("a.conf.j2"), *_JINJA, ("jinja-text",), reading=as_lines),
    Judge(
        "jinja-page",
        "a.html.j2",
        _jinja("a.html.j2"),
        *_JINJA,
        ("page", "jinja-page"),
        (*_PAGE, ("{% if on %}", "{% endif %}")),
        frame="{% macro pre() %}<pre>{{ caller() }}</pre>{% endmacro %}\n<div>\nBODY\n</div>\n",
        reading=as_a_page,
    ),
    Judge("erb-text", "a.conf.erb", "erb -T - a.conf.erb", *_ERB, ("erb-text",), reading=as_lines),
    Judge(
        "erb-page",
        "a.html.erb",
        "erb -T - a.html.erb",
        *_ERB,
        ("page", "erb-page"),
        (*_PAGE, ("<% if true %>", "<% end %>")),
        frame="<div>\nBODY\n</div>\n",
        reading=as_a_page,
    ),
    Judge(
        "yaml",
        "a.yml",
        _YAML_1_2,
        """node -e 'require("yaml")'""",
        "the npm package yaml, in NODE_PATH",
        ("yaml",),
        (("keyNUMBER:", ""),),
        units=SPACES,
        least_depth=1,
    ),
)
