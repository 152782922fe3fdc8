"""House styles and idioms that are no findings, and that keep their look when a fix moves them."""

import pytest
from cases import SPACE2, SPACE4, TAB, findings, fixed

from ec_lint.indent.placing import RULES
from ec_lint.indent.styles import STYLES

TAB2 = "indent_style=tab indent_size=2"
IN_TWO_SPACES = {
    "ternary.js": "const x = c\n  ? {\n      a: 1,\n    }\n  : 2;\nif (a) {\n  b();\n}\n",
    "keyword.rb": "def a\n  x = if a\n        1\n      else\n        2\n      end\nend\n",
    "rails.rb": "class A\n  def a\n    1\n  end\n  private\n    def b\n      2\n    end\nend\n",
    "when.rb": "case a\n  when 1\n    b\n  else\n    c\nend\n",
    "google.cc": "void f(\n    int a) {\n  int b[] = {\n      1, 2,\n  };\n}\n",
    "template.cc": "template <typename T,\n          int N = 0>\nvoid f() {\n  b();\n}\n",
    "gnu.c": "int\nf ()\n{\n" + "  if (a)\n    {\n      b ();\n    }\n" * 3 + "}\n",
    "do.sh": "for a in b \\\n         c\ndo\n  x\ndone\n",
    "arms.sh": "f() {\n  case $h in\n     8) a;;\n     9) a;;\n    10) a;;\n  esac\n}\n",
    "frames.css": "@keyframes a {\n  from { a: b }\n    to { a: b }\n}\n",
    "jinja.html": "{% block a %}\n  {% if b %}\n    <p>c</p>\n  {% endif %}\n{% endblock %}\n",
    "pairs.c": "void f() {\n  glBegin(X);\n    glVertex(0);\n  glEnd();\n}\n",
    "dangling.c": "void f() {\n  if (a)\n    if (b)\n      c();\n    else\n      d();\n}\n",
    "pipeline.pl": "sub f {\n  my @a = map  { $_ }\n          sort { $a <=> $b }\n          @b;\n}\n",
    "xcode.m": 'void f() {\n  d = @{\n        @"a": @1,\n        };\n}\n',
    "suite.scala": "def f() = {\n  for (s <- xs)\n    a(s)\n    b(s)\n}\n",
    "installer.sh": "{ # all of it\nf() {\n  a\n}\nf\n}\n",
    "paths.rs": "fn f() {\n  let a: fn(\n    Result<\n      <A as B>::C,\n      D,\n    >,\n  ) = b;\n}\n",
    "Arrow.java": "void f() {\n  switch (a) {\n    case B -> new int[]{\n        1, 2};\n  }\n}\n",
    "closers.rb": "def a\n  b(\n    c(lambda {\n      d\n  }))\nend\n",
    "closers.c": "void f() {\n  if (a) {\n    { int b;\n      c(b);\n  } }\n}\n",
    "heredoc.rb": "def a\n  b\n<<-END\nc\nEND\nend\n",
    "heredoc.pl": "sub a {\n  b();\nprint <<END;\nc\nEND\n}\n",
    "condition.sh": "f() {\n  while\n    a\n    b && {\n      c\n    }\n  do\n    d\n  done\n}\n",
    "label.pl": "sub f {\n  a();\nALL: for (@b) {\n    c();\n  }\n}\n",
    "Values.java": "void f(\n    @Values({\n          1,\n          2\n        })\n        int a) {\n  b();\n}\n",
    "nested.cs": "var a = new A\n{\n  { 1, new B {\n      2,\n      3\n    }\n  }\n};\n",
    "unaligned.cs": "var a = new A\n{\n  {100, new B {\n      2,\n      3\n    }\n  }\n};\n",
    "head.phtml": "<?php\n$a = 'b';\nif ($a) { ?>\n  <p>c</p>\n  <p>d</p>\n<?php } ?>\n",
    "generic.ts": "type A = Flat<\n  {\n    a: B;\n  } & {\n    c: D;\n  }\n>;\n",
    "lambda.kt": "fun f() {\n  sort {\n      a, b ->\n    a - b\n  }\n}\n",
    "chain.kt": "fun f() {\n  a {\n      b()\n    }\n    .c()\n}\n",
    "unaligned.kt": "fun f() {\n  assertThat {\n      b()\n    }\n    .c()\n}\n",
    "tag.jsx": "f(\n  <A\n    b\n    c\n  // d\n  // e\n  // f\n  />\n);\n",
    "extends.ts": "interface A\n  extends\n    B,\n    C {\n  d: E;\n}\n",
    "getter.kt": "val a: B\n  @C(26) get() = d(e)\nfun f() {\n  g()\n}\n",
    "case.swift": "switch a {\ncase\n1,\n  2:\n  b()\n}\n",
    "condition.rb": "if [a,\n    b].any?\n  c\nend\n",
    "lists.cc": "void f() {\n  A a{{\n      1,\n  }};\n  for (B b : {\n           1,\n       }) {\n    c();\n  }\n}\n",
    "comment.cc": "void f() {\n  a(\n      {// b\n       1,\n       2});\n}\n",
    "Pairs.java": "void f() {\n  of(\n      a(), b,\n      c(),\n          d,\n      e(), g);\n}\n",
    "arrow.dart": "class A {\n  Map b() => {\n        1: 2,\n      };\n}\n",
    "unaligned.dart": "class A {\n  Object b() => {\n        1: 2,\n      };\n}\n",
    "merge.tf": "a {\n  b = merge({\n    c = 1\n    },\n    d\n  )\n}\n",
    "patterns.sh": "case a in\nbbb | c | \\\n  d)\n  e\n  ;;\nfff | \\\n  g)\n  h | \\\n    i\n  ;;\n*) j ;;\nesac\n",
    "inner.sh": "case a in\nb) case c in\n  d) e ;;\n  f) g ;;\n  esac ;;\nesac\n",
    "infix.kt": "fun f() {\n  a() xor\n    b\n  c { } returns\n    d\n}\n",
    "module.rb": "class A\n  private\n    def b; end\n    def c; end\n  module D\n    E = 1\n  end\nend\n",
    "operands.js": "function f() {\n  a = b?\n    c : d\n    +(e)\n    ;\n}\n",
    "Json.java": 'void f() {\n  a =\n    "[" +\n      "{" +\n        "b" +\n      "}" +\n    "]";\n}\n',
    "right.rb": "def f\n  a do\n       from 'b'\n         to 'c'\n    subject 'd'\n  end\nend\n",
    "scope.c": "void f() {\n  a();\n#if B\n{\n  int c;\n  d(c);\n}\n#endif\n}\n",
    "table.c": "void f() {\n  int a[] = {\n    10, 10,\n" + "     1,  1,\n" * 20 + "  };\n}\n",
    "setter.rb": "class A\n  alias :b :c=\n  private\n    def d; end\nend\n",
    "keys.py": 'if a:\n  e = {\n       "a": 1,\n    "bbbb": 2,\n  }\n',
}


@pytest.mark.parametrize("rule", RULES, ids=range(1, 6))
def test_the_example_of_a_rule_is_what_the_fix_does(rule):
    assert fixed(SPACE4, "a.js", rule.before.encode()).decode() == rule.after


@pytest.mark.parametrize("style", STYLES, ids=lambda style: style.name)
def test_the_example_of_a_style_passes_and_does_so_by_that_style(project, style):
    name, text = style.example
    project.configure("indent_style = space\nindent_size = 4").write({name: text})
    assert findings(SPACE4, name, text.encode()) == []
    assert f"  {style.name}  " in project.run("explain", "--indent", name).stdout.decode()


@pytest.mark.parametrize("name", IN_TWO_SPACES)
def test_a_style_passes_and_looks_the_same_in_tabs(name):
    data = IN_TWO_SPACES[name].encode()
    assert findings(SPACE2, name, data) == []
    in_tabs = fixed(TAB2, name, data)
    assert b"\t" in in_tabs
    assert in_tabs.expandtabs(2) == data


@pytest.mark.parametrize(
    ("name", "result"),
    [
        ("ternary.js", "const x = c\n    ? {\n          a: 1,\n      }\n    : 2;\nif (a) {\n    b();\n}\n"),
        ("keyword.rb", "def a\n    x = if a\n            1\n        else\n            2\n        end\nend\n"),
        (
            "rails.rb",
            "class A\n    def a\n        1\n    end\n    private\n        def b\n            2\n        end\nend\n",
        ),
        ("suite.scala", "def f() = {\n    for (s <- xs)\n        a(s)\n        b(s)\n}\n"),
    ],
)
def test_what_hangs_from_a_line_goes_with_it_into_another_unit(name, result):
    assert fixed(SPACE4, name, IN_TWO_SPACES[name].encode()).decode() == result


@pytest.mark.parametrize(
    ("pairs", "name", "data", "result"),
    [
        (SPACE4, "a.c", "f() {\n    if (a) {\n\tb();\n    }\n}\n", "f() {\n    if (a) {\n        b();\n    }\n}\n"),
        (SPACE4, "a.c", "f() {\n    a(); // b,\n     c();\n}\n", "f() {\n    a(); // b,\n    c();\n}\n"),
        (SPACE2, "a.c", "f() {\n  a();\n    b();\n}\n", "f() {\n  a();\n  b();\n}\n"),
        (SPACE2, "a.rb", "def a\n      x\n      y\nend\n", "def a\n  x\n  y\nend\n"),
        (SPACE2, "a.js", "f(() => {\n  \n    a();\n});\n", "f(() => {\n  \n  a();\n});\n"),
        (TAB, "a.c", "f() {\n    a();\nb();\n}\n", "f() {\n\ta();\n\tb();\n}\n"),
        (
            SPACE2,
            "a.java",
            "class A\n        extends B {\n    void f() {\n        x();\n    }\n}\n",
            "class A\n    extends B {\n  void f() {\n    x();\n  }\n}\n",
        ),
        (
            SPACE2,
            "a.php",
            "<div>\n\t<?php\n\tif ($a) {\n\t\t?>\n\t<?php\n\t}\n",
            "<div>\n\t<?php\n  if ($a) {\n    ?>\n\t<?php\n  }\n",
        ),
    ],
)
def test_a_line_goes_where_the_nesting_says(pairs, name, data, result):
    assert fixed(pairs, name, data.encode()).decode() == result


def test_a_finding_says_where_the_line_belongs_and_why():
    found = findings(SPACE4, "a.js", b"\nif (a) {\n   b();\n }\n")
    assert [finding.message for finding in found] == [
        "indented with 3 spaces, expected 4 spaces, one level in from line 2",
        "indented with 1 space, expected no indentation, level with line 2",
    ]


def test_labels_may_stand_part_of_the_way_back_from_their_statements():
    data = b"void f()\n{\n\tswitch (a) {\n\t  case 1:\n\t\treturn;\n\t  default:\n\t\tbreak;\n\t}\n}\n"
    assert findings(TAB, "a.c", data) == []


@pytest.mark.parametrize("stray", ["<li>b</li>", "{% endfor %}"])
def test_a_stray_line_in_a_templates_loop_goes_back_among_its_like(stray):
    page = (
        "<ul>\n    {% for a in b %}\n        <li>a</li>\n        <li>b</li>\n    {% endfor %}\n    <li>c</li>\n</ul>\n"
    )
    damaged = "".join(f"      {stray}\n" if line.strip() == stray else line for line in page.splitlines(True))
    assert fixed(SPACE4, "a.html", damaged.encode()).decode() == page


def test_calls_whose_names_end_alike_by_chance_are_not_aligned():
    data = b"function f(a) {\n   if (isJsxElement(a)) b();\n  return hasComment(a);\n}\n"
    assert fixed(SPACE2, "a.js", data) == data.replace(b"   if", b"  if")


def test_tabs_of_two_widths_in_one_file_each_go_to_their_level():
    data = b"enum A {\n  case a\n\tcase b\n  case c\n}\nfunc f() {\n  if a {\n\tb()\n  }\n}\n"
    assert fixed(SPACE2, "a.swift", data) == data.replace(b"\tcase", b"  case").replace(b"\t", b"    ")


def test_a_line_that_is_a_column_off_between_paired_calls_goes_back_to_their_level():
    data = b"void f(...)\n{\n\tva_start(a, b);\n\tprint(a);\n\tva_end(a);\n}\n"
    assert fixed(TAB, "a.c", data.replace(b"\tprint", b"\t print")) == data


def test_code_in_a_conditional_stays_with_its_neighbours_when_the_start_of_its_block_is_in_another_unit():
    data = b"void f() {\n    a();\n    b();\n    c();\n    d();\n#if A\n    e();\n#else\n    g();\n#endif\n}\n"
    assert fixed(SPACE4, "a.c", data.replace(b"\n    ", b"\n  ", 3)) == data


def test_one_stray_opener_does_not_take_a_flush_namespace_with_it():
    data = b"namespace a {\ntemplate <class B>\nstruct C {\n  int d;\n};\n}\n"
    assert fixed(SPACE2, "a.cc", data.replace(b"struct", b"  struct")) == data


def test_flush_namespaces_are_no_habit_of_closing_level_with_the_body():
    data = b"namespace a {\nnamespace b {\nnamespace c {\nvoid f() {\n  g();\n}\n}\n}\n}\n"
    assert fixed(SPACE2, "a.cc", data.replace(b";\n}", b";\n  }")) == data


def test_an_object_after_a_spaced_colon_holds_items():
    data = b"a = {\n  b : {\n    c : 1,\n    d : 2\n  }\n};\n"
    assert fixed(SPACE2, "a.js", data.replace(b"    ", b"      ")) == data
    assert fixed(SPACE2, "a.js", data.replace(b"d :", b"  d :")) == data


def test_a_flattened_class_with_one_public_member_gets_its_private_section_back():
    data = b"class A\n  def b; end\n  private\n    def c; end\nend\n"
    assert fixed(SPACE2, "a.rb", data.replace(b"\n  ", b"\n")) == data


def test_attributes_that_hang_by_two_levels_stay_when_one_of_them_strays():
    data = b'<alpha\n    a="1"\n    b="2"\n    c="3"/>\n'
    assert fixed(SPACE2, "a.xml", data.replace(b" b=", b"  b=")) == data
