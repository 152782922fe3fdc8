import pytest
from cases import SPACE2, SPACE4, TAB, findings, fixed, lines

HALF_TABS = "indent_style=tab indent_size=4 tab_width=8"


@pytest.mark.parametrize(
    ("pairs", "name", "data"),
    [
        (SPACE4, "a.py", b"ab(1,\n   2)\nx = 1 + \\\n  2\n"),
        (SPACE4, "a.java", b"class A {\n    int x = a\n          + b;\n}\n"),
        (SPACE4, "a.c", b"/* one\n   two */\n/*\n * three\n */\nint x;\n"),
        (TAB, "a.c", b"int g(int a,\n      int b) {\n\tfor (a = f(1);\n\t     a; a++)\n\t\tb();\n out:\n\tc();\n}\n"),
        (TAB, "a.c", b"#define A(x) do { \\\n  x; \\\n} while (0)\nint a;\t/* b */\n\t  /* c */\nint d;\n"),
        (SPACE2, "a.cc", b"class A {\n public:\n  int x;\n};\nint a[] = {\n    1, 2,\n};\n"),
        (SPACE2, "a.cc", b"void f() {\n  gg(a,\n     [] {\n       b();\n     });\n}\n"),
        (SPACE2, "a.rb", b"ab = if c\n       d\n     else\n       e\n     end\n"),
        (SPACE2, "a.md", b"1. a\n   b\n\n```make\nall:\n\ttrue\n```\n\ntext\n\n\tcode\n"),
        (SPACE2, "a.rb", b"ab = case a\n     when 1\n       b\n       c\n     end\n"),
        (TAB, "a.rb", b"def f\n\tx = if a\n\t        1\n\t    else\n\t        2\n\t    end\nend\n"),
        (SPACE2, "a.lua", b"foo(abc, function()\n           return 1\n         end)\n"),
        (SPACE4, "a.swift", b"if a,\n  b {\n    c()\n}\n"),
        (SPACE2, "a.js", b"x =\n  a\n    ? () => {\n        b();\n      }\n    : c;\n"),
        (SPACE2, "a.rst", b"Like so::\n\n\tcode\n"),
        (SPACE4, "a.yml", b"a:\n    - b: 1\n      c:\n          d: 2\n"),
        (SPACE2, "a.yml", b"- a:\n    b: 1\n"),
        (TAB, "a.yml", b"a:\n  b: 1\n"),
        (SPACE4, "Makefile", b"all:\n\ttrue\n"),
        (SPACE4, "a.lua", b"function ffff(a, b,\n              c)\n    return { a, b,\n             c }\nend\n"),
        (SPACE4, "a.lua", b"local a = b +\n      c\nif a\n   or b then\n    f()\nend\n"),
        (
            SPACE2,
            "a.swift",
            b"#if A\n  let a = 1\n#else\nlet a = 2\n#endif\nguard let a,\n      let b\nelse {\n  return\n}\n",
        ),
        (SPACE2, "a.swift", b"#if A\nfunc f() {\n#else\nfunc f(a: Int) {\n#endif\n  g()\n}\n"),
        (
            SPACE2,
            "a.xml",
            b'<project a="1"\n         b="2">\n  <p>text\n     <b>x</b></p>\n  <c\n      d="1"\n      />\n</project>\n',
        ),
        (SPACE4, "a.json", b'{ "a": 1,\n  "b": [\n      10, 2,\n       1, 3\n  ] }\n'),
        (SPACE2, "a.css", b'a {\n  grid: "a"\n        "b";\n}\nb { c: d;\n    e: f; }\n'),
        (SPACE4, "a.sql", b"SELECT a\n  FROM b\n WHERE c;\n"),
        (SPACE4, "Dockerfile", b"RUN a \\\n && b\n"),
        (SPACE4, "a.sh", b"case a in\n  b) c ;;\nesac\nd &&\n  e\nf() {\n    g\n}\n"),
        (TAB, "a.txt", b"a\n  b\n\t  c\n"),
        (SPACE4, "a.txt", b"a\n\t\nb\n"),
        ("indent_style=tab indent_size=4 tab_width=3", "a.c", b"void f() {\n\t x();\n}\n"),
        (HALF_TABS, "a.c", b"void f() {\n    if (a) {\n\tx();\n    }\n}\n"),
        ("indent_style=tab indent_size=8 tab_width=4", "a.c", b"void f() {\n\t\tx();\n}\n"),
    ],
)
def test_well_formatted_code_has_no_finding(pairs, name, data):
    assert findings(pairs, name, data) == []


# Each has a statement to be moved, marked by `@`.
STATEMENTS = {
    "a.py": "if a:\n  b()\nif a:\n@  c()\n",
    "a.c": "void f() {\n  if (a &&\n      b)\n@    c();\n}\n",
    "a.cs": "class A\n{\n  [B]\n@  int c;\n  int d;\n}\n",
    "a.java": "class A {\n  int a;\n  void f() {\n    g(x -> {\n@      h();\n    });\n  }\n}\n",
    "a.kt": "fun f() {\n  a()\n@  b()\n}\n",
    "a.scala": "object A {\n  a()\n@  b()\n}\n",
    "a.groovy": "def f() {\n  a()\n@  b()\n}\n",
    "a.jsx": "function f() {\n  const a = <p>it's {b}</p>\n@  return a / 2\n}\n",
    "a.ts": "function f() {\n  switch (a) {\n    case 1:\n@      g(<T>b)\n  }\n}\n",
    "a.go": "func f() {\n  a()\n@  b()\n}\n",
    "a.rs": "fn f<'a>(a: &'a str) {\n  a();\n@  b();\n}\n",
    "a.swift": "func f() {\n  var a: Int?\n@  b()\n}\n",
    "a.dart": "void f() {\n  a('${b['c']}');\n@  d();\n}\n",
    "a.php": "<?php\nfunction f() {\n  a(); # it's\n@  b();\n}\n",
    "a.rb": "def f\n  a.each do |b|\n@    c / 2\n  end\nend\n",
    "a.pl": "sub f {\n  s{'}{\"}g; $#a;\n@  b();\n}\n",
    "a.sh": "f() {\n  a=$(case b in c) d ;; esac)\n@  e $((1 << 2))\n}\n",
    "a.ps1": 'function f {\n  a "`"$(b ")")"\n@  c\n}\n',
    "a.lua": "it('a', function()\n  b()\n@  c()\nend)\n",
    "a.sql": "BEGIN\n  a;\n@  b;\nEND;\n",
    "a.css": "a {\n  b: url(//c);\n@  d: e;\n}\n",
    "a.scss": "a {\n  b: c; // it's\n@  d: e;\n}\n",
    "a.json": '{\n  "a": 1,\n@  "b": 2\n}\n',
    "a.yml": "a:\n  b: 1\nc:\n  d: 1\ne:\n@  f: 1\n",
    "a.toml": "a = [\n  1,\n@  2,\n]\n",
    "a.tf": 'a {\n  b = "$${c}"\n@  d = 1\n}\n',
    "a.xml": "<a>\n  <b/>\n@  <c/>\n</a>\n",
    "a.html": "<ul>\n  <br>\n@  <li>a</li>\n</ul>\n",
    "a.vue": "<script>\nif (a) {\n  b()\n@  c()\n}\n</script>\n",
    "a.svelte": "<div>\n  <a on:b={() => c > d} />\n@  <e />\n</div>\n",
    "Dockerfile": "FROM a\n@RUN b\n",
    "CMakeLists.txt": "if(A)\n  b(c)\n@  d(e)\nendif()\n",
}


@pytest.mark.parametrize("name", STATEMENTS)
def test_a_moved_statement_is_found_in_every_language(name):
    before, _, after = STATEMENTS[name].partition("@")
    assert findings(SPACE2, name, (before + after).encode()) == []
    assert before.count("\n") + 1 in lines(SPACE2, name, f"{before} {after}".encode(), "indent-size")


@pytest.mark.parametrize(
    ("pairs", "name", "data", "at", "result"),
    [
        (
            SPACE4,
            "a.py",
            b"if a:\n  f(1,\n    2)\n  s = '''\n  x\n  '''\n",
            [2, 4],
            b"if a:\n    f(1,\n      2)\n    s = '''\n  x\n  '''\n",
        ),
        (SPACE4, "a.py", b'def f():\n  """A.\n\n    b\n  """\n', [2], b'def f():\n    """A.\n\n      b\n    """\n'),
        (SPACE2, "a.json", b'{\n    "a": 1\n}\n', [2], b'{\n  "a": 1\n}\n'),
        (
            TAB,
            "a.js",
            b"if (a) {\n  if (b) {\n    c();\n  }\n}\n",
            [2, 3, 4],
            b"if (a) {\n\tif (b) {\n\t\tc();\n\t}\n}\n",
        ),
        (TAB, "a.js", b"if (a) {\n  f(\n    1,\n  );\n}\n", [2, 4], b"if (a) {\n\tf(\n\t\t1,\n\t);\n}\n"),
        (TAB, "a.js", b"export default {\n  a: 1,\n};\n", [2], b"export default {\n\ta: 1,\n};\n"),
        (
            TAB,
            "a.c",
            b"void f() {\n  /*\n   * a\n   */\n  b(1,\n    2);\n}\n",
            [2, 5],
            b"void f() {\n\t/*\n\t * a\n\t */\n\tb(1,\n\t  2);\n}\n",
        ),
        (TAB, "a.c", b"void f() {\n\ta();\n    b(1,\n      2);\n}\n", [3], b"void f() {\n\ta();\n\tb(1,\n\t  2);\n}\n"),
        (TAB, "a.c", b"void f() {\n\ta();\n\t b();\n\tc();\n}\n", [3], b"void f() {\n\ta();\n\tb();\n\tc();\n}\n"),
        (
            SPACE4,
            "a.c",
            b"void f() {\n    a();\n     b();\n    c();\n}\n",
            [3],
            b"void f() {\n    a();\n    b();\n    c();\n}\n",
        ),
        (
            HALF_TABS,
            "a.c",
            b"void f() {\n    if (a) {\n        x();\n    }\n}\n",
            [3],
            b"void f() {\n    if (a) {\n\tx();\n    }\n}\n",
        ),
        (
            "indent_style=space indent_size=2 tab_width=8",
            "a.go",
            b"func f() {\n\ta()\n}\n",
            [2],
            b"func f() {\n  a()\n}\n",
        ),
        (SPACE4, "a.py", b"def f():\n\treturn '''\n\tx\n'''\n", [2], b"def f():\n    return '''\n\tx\n'''\n"),
        (SPACE2, "a.sh", b"f() {\n\tcat <<-E\n\t\tx\n\tE\n}\n", [2], b"f() {\n  cat <<-E\n\t\tx\n\tE\n}\n"),
        (SPACE4, "a.tf", b"a {\n  w = [\n    1,\n  ]\n}\n", [2, 3, 4], b"a {\n    w = [\n        1,\n    ]\n}\n"),
        (
            TAB,
            "a.dart",
            b"b() {\n  A(\n    f: () {\n      g();\n    },\n  );\n}\n",
            [2, 4, 5, 6],
            b"b() {\n\tA(\n\t\tf: () {\n\t\t\tg();\n\t\t},\n\t);\n}\n",
        ),
        (
            TAB,
            "a.css",
            b"@media x {\n  a,\n  b {\n    c: d;\n  }\n}\n",
            [2, 4, 5],
            b"@media x {\n\ta,\n\tb {\n\t\tc: d;\n\t}\n}\n",
        ),
        (TAB, "a.sql", b"A (\n  b\n);\nSELECT a\n  FROM t;\n", [2], b"A (\n\tb\n);\nSELECT a\n  FROM t;\n"),
        (TAB, "a.go", b'import (\n\t"a"\n    "b"\n)\n', [3], b'import (\n\t"a"\n\t"b"\n)\n'),
        (
            SPACE4,
            "a.c",
            b"f() {\n    if (a)\n      b();\n    c();\n}\n",
            [3],
            b"f() {\n    if (a)\n        b();\n    c();\n}\n",
        ),
        (SPACE4, "a.py", b"if a:\n  a = b + \\\n      c\n", [2], b"if a:\n    a = b + \\\n        c\n"),
        (
            SPACE2,
            "a.js",
            b"x = {\n    a() {\n        b();\n    },\n};\n",
            [2, 3, 4],
            b"x = {\n  a() {\n    b();\n  },\n};\n",
        ),
        (SPACE2, "a.sh", b"if a &&\n   b; then\n    c\nfi\n", [3], b"if a &&\n   b; then\n  c\nfi\n"),
        (SPACE4, "a.c", b"f() {\n#if A\n  a();\n#endif\n}\n", [3], b"f() {\n#if A\n    a();\n#endif\n}\n"),
        (SPACE4, "a.txt", b"a\n\tb\tc\n", [2], b"a\n    b\tc\n"),
        (TAB, "a.txt", b"a\n    b\n  \tc\n", [2, 3], b"a\n\tb\n\tc\n"),
    ],
)
def test_reindenting(pairs, name, data, at, result):
    assert lines(pairs, name, data) == at
    assert fixed(pairs, name, data) == result


@pytest.mark.parametrize(
    ("pairs", "name", "data", "reason"),
    [
        ("indent_style=space", "a.txt", b"a\n\tb\n", "how wide"),
        (
            SPACE4,
            "a.py",
            b"if a:\n  if b:\n    c()\n    d()  # ec-lint-" + b"disable-line\n",
            "whole block has to move",
        ),
        (SPACE4, "a.py", b"if a:\n    if b:\n        c()\n\td()\n", "which block"),
        (HALF_TABS, "a.py", b"if a:\n    if b:\n        c()\n", "which block"),
    ],
)
def test_no_fix_is_guessed(pairs, name, data, reason):
    found = findings(pairs, name, data)
    assert found
    assert all(finding.fix is None and reason in finding.message for finding in found)
    assert fixed(pairs, name, data, unsafe=True) == data


@pytest.mark.parametrize(
    ("name", "data", "result"),
    [
        ("a.zzz", b"a\n\tb\n", b"a\n    b\n"),
        ("a.md", b"- a\n\t- b\n", b"- a\n    - b\n"),
        ("a.c", b"void f() {\n\ta(;\n}\n", b"void f() {\n    a(;\n}\n"),
    ],
)
def test_indentation_that_may_carry_meaning_waits_for_permission(name, data, result):
    assert fixed(SPACE4, name, data) == data
    assert fixed(SPACE4, name, data, unsafe=True) == result
