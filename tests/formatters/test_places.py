"""The settings of the three formatters. For the keys that it still has, CodeFormat writes the same Lua."""

import pytest

import ec_lint

TWO = "indent_style = space; indent_size = 2; "
TABS = "indent_style = tab; tab_width = 4; "
BODIES, CASES = "ec_lint_indent_conditional_compilation_blocks = ", "ec_lint_indent_switch_case_labels = "
SPLIT = TWO + "ec_lint_split_attributes = split_new_line; "
ALIGN = "ec_lint_split_attributes = align_with_first_attr; "
BRACKET = "ec_lint_closing_bracket_new_line = true; "

# Each text as it is without the indentation that a setting adds, which `»` stands for.
SWIFT_BODIES = {
    "branches": "#if A\n»let a = 1\n#elseif B\n»// why\n»let a = 2\n»// end\n#else\n»let a = 3\n#endif\n",
    "nested": "func f() {\n  #if A\n  »#if B\n  »»g {\n  »»  h()\n  »»}\n  »#endif\n  »i()\n  #endif\n  j()\n}\n",
    "around cases": "switch x {\ncase 1:\n  a()\n#if A\n»case 2:\n»  b()\n#endif\ndefault:\n  c()\n}\n",
    "within a case": "switch x {\ncase 1:\n  #if A\n  »a()\n  #endif\n}\n",
    "in a chain": "view\n  .a()\n  #if A\n  ».b {\n  »  c()\n  »}\n  ».d()\n  #endif\n  .e()\n",
}
SWIFT_CASES = {
    "cases": "switch x {\n»// one\n»case 1,\n»  2:\n»  if a {\n»    b()\n»  }\n»@unknown default:\n»  c()\n}\n",
    "nested": "switch x {\n»case 1:\n»  switch y {\n»»  case 2: a()\n»  }\n}\n",
}
FIXED = {
    "an #if at the margin": (
        "a.swift",
        TWO + BODIES + "false",
        "func f() {\n#if A\n  a()\n#endif\n}\n",
        "func f() {\n  #if A\n  a()\n  #endif\n}\n",
    ),
    "an expression and a condition": (
        "a.lua",
        TWO + "continuation_indent = 6; continuation_indent.before_block = 3",
        "local x = a +\nb\nif a\nor b then\n  c()\nend\n",
        "local x = a +\n      b\nif a\n   or b then\n  c()\nend\n",
    ),
    "a chain takes its function along": (
        "a.lua",
        TWO + "continuation_indent = 4",
        "a()\n:b(function()\n  -- why\n  c()\nend)\n",
        "a()\n    :b(function()\n      -- why\n      c()\n    end)\n",
    ),
    "a chain in a table": (
        "a.lua",
        TWO + "continuation_indent.in_table = 3",
        "t = {\n  a()\n  :b(),\n}\n",
        "t = {\n  a()\n     :b(),\n}\n",
    ),
    "arguments after wide characters": (
        "a.lua",
        "align_call_args = true",
        'f("é", g(a,\nb))\n',
        'f("é", g(a,\n         b))\n',
    ),
    "arguments that are not aligned": ("a.lua", TWO + "align_call_args = false", "foo(a,\n    b)\n", "foo(a,\n  b)\n"),
    "arguments under tabs": ("a.lua", TABS + "align_call_args = true", "print(a,\nb)\n", "print(a,\n\t  b)\n"),
    "the newer key wins": (
        "a.lua",
        TWO + "align_function_params = false; align_function_define_params = true; continuation_indent = 4",
        "function f(a,\n           b)\nend\n",
        "function f(a,\n    b)\nend\n",
    ),
    "fields": ("a.lua", "align_table_field_to_first_field = true", "t = { a,\n  b\n}\n", "t = { a,\n      b\n}\n"),
    "links": ("a.lua", "align_chain_expr = always", "x = foo:a()\n  :b()\n", "x = foo:a()\n       :b()\n"),
    "a flush condition": (
        "a.lua",
        TWO + "never_indent_before_if_condition = true",
        "if a\n    or b then\n  c()\nend\n",
        "if a\nor b then\n  c()\nend\n",
    ),
    "comments": (
        "a.lua",
        TWO + "never_indent_comment_on_if_branch = true; allow_non_indented_comments = false",
        "if a then\n-- b\n  b()\n  -- or\nelse\n  c()\nend\n",
        "if a then\n  -- b\n  b()\n-- or\nelse\n  c()\nend\n",
    ),
    "gaps in CRLF": (
        "a.lua",
        "line_space_after_while_statement = min(3); line_space_after_expression_statement = max(1)",
        "while a do\r\nend -- a\r\nb()\r\n\r\nc()\r\n",
        "while a do\r\nend -- a\r\n\r\n\r\nb()\r\nc()\r\n",
    ),
    "a gap above a line that moves": (
        "a.lua",
        TWO + "line_space_after_do_statement = fixed(4)",
        "do\n  a()\n  b()\n  do end\n\tc()\nend\n",
        "do\n  a()\n  b()\n  do end\n\n\n\n  c()\nend\n",
    ),
    "a gap above a line that is not indented": (
        "a.lua",
        TWO + "line_space_after_do_statement = fixed(4); allow_non_indented_comments = false",
        "do\n  do end\n-- a\n  a()\nend\n",
        "do\n  do end\n\n\n\n  -- a\n  a()\nend\n",
    ),
    "gaps around a block and after a comment": (
        "a.lua",
        "line_space_around_block = fixed(1); line_space_after_comment = fixed(2)",
        "do\n\n  -- a\n  a()\n\nend\n",
        "do\n  -- a\n\n  a()\nend\n",
    ),
    "the older key counts blank lines": (
        "a.lua",
        "keep_line_after_function_define_statement = keepLine:1",
        "function a() end\nfunction b() end\n\n\nc()\n",
        "function a() end\n\nfunction b() end\n\nc()\n",
    ),
    "the general limit wins": (
        "a.lua",
        "line_space_after_do_statement = fixed(4); ec_lint_max_blank_lines = 1",
        "do end\ndo end\n\n\n\na()\n",
        "do end\n\ndo end\n\na()\n",
    ),
    "attributes and the bracket": (
        "a.xml",
        SPLIT + BRACKET + "ec_lint_split_attributes_indent_size = 2",
        '<a>\n   <b\n  c="1>"\n d="2"\n  />\n</a>\n',
        '<a>\n  <b\n      c="1>"\n      d="2"\n      />\n</a>\n',
    ),
    "attributes without a size": ("a.xml", SPLIT, '<a\n  b="1"\n      c="2"/>\n', '<a\n  b="1"\n  c="2"/>\n'),
    "aligned attributes": (
        "a.xml",
        ALIGN + BRACKET,
        '<abc d="1"\ne="2"\n>\n  <f/>\n</abc>\n',
        '<abc d="1"\n     e="2"\n     >\n  <f/>\n</abc>\n',
    ),
    "content stays with its tag": (
        "a.xml",
        SPLIT + "ec_lint_split_attributes_indent_size = 2",
        '<a\n  b="1"\n  c="2">\n  <!-- d -->\n  text\n</a>\n',
        '<a\n    b="1"\n    c="2">\n  <!-- d -->\n  text\n</a>\n',
    ),
    "kept line breaks": (
        "a.xml",
        TWO + "ec_lint_preserve_attribute_line_breaks = true",
        '<a\n      b="1"\n  />\n',
        '<a\n  b="1"\n/>\n',
    ),
}
PASSING = {
    "ignored by swift-format": ("a.swift", TWO + BODIES + "true", "// swift-format-ignore-file\n#if A\na()\n#endif\n"),
    "a lone table": ("a.lua", TWO + "continuation_indent = 6", "local t =\n{\n  a,\n}\n"),
    "alignment that is not written": (
        "a.lua",
        TWO + "continuation_indent = 6",
        "function f(a,\n   b)\nend\ng(a,\n     b)\n",
    ),
    "spaces that align after tabs": ("a.lua", TABS + "align_call_args = true", "do\n\tprint(a,\n\t      b)\nend\n"),
    "as the formatter first wraps it": (
        "a.lua",
        TWO + "align_call_args = true; max_line_length = 20",
        "print(aaaaaaaaaa,\n  bbbbbbbbbb)\n",
    ),
    "disabled": ("a.lua", "continuation_indent = 6", "---@format disable-next\nx = a +\n b\ny = a +\n      b\n"),
    "not plain Lua": ("a.lua", "continuation_indent = 6", "x += a +\n b\n"),
    "nested too deeply": ("a.lua", "continuation_indent = 6", "x = a +\n " + "(" * 2000 + "b" + ")" * 2000 + "\n"),
    "another language": ("a.py", "continuation_indent = 6; line_space_after_if_statement = min(2)", "if a:\n   b\nc\n"),
    "the last statement": ("a.lua", "line_space_after_do_statement = min(2)", "if a then\n  do end\nend\ndo end\n"),
    "a local function": ("a.lua", "line_space_after_function_statement = min(2)", "local function a() end\nb()\n"),
    "a silenced gap": (
        "a.lua",
        "line_space_after_do_statement = min(2)",
        "do end\nb() -- editorconfig-checker-disable-line\n",
    ),
    "a lone attribute": ("a.xml", SPLIT + "ec_lint_split_attributes_indent_size = 2", '<a\n b="1"/>\n'),
    "a tag in a comment": ("a.xml", ALIGN, '<!--\n<a b="1"\nc="2"/>\n-->\n<a/>\n'),
}


def properties(written):
    return dict(pair.strip().split(" = ") for pair in written.split(";") if pair.strip())


def assert_becomes(name, written, before, after):
    assert ec_lint.fix(before.encode(), properties(written), filename=name).decode() == after
    assert ec_lint.check(after.encode(), properties(written), filename=name) == []


@pytest.mark.parametrize(
    ("key", "text"),
    [*((BODIES, text) for text in SWIFT_BODIES.values()), *((CASES, text) for text in SWIFT_CASES.values())],
)
def test_a_swift_setting_leads_both_ways(key, text):
    flush, indented = text.replace("»", ""), text.replace("»", "  ")
    assert_becomes("a.swift", f"{TWO}{key}true", flush, indented)
    assert_becomes("a.swift", f"{TWO}{key}false", indented, flush)
    for either in (flush, indented):
        assert ec_lint.check(either.encode(), properties(TWO), filename="a.swift") == []


@pytest.mark.parametrize("case", FIXED)
def test_fixed(case):
    assert_becomes(*FIXED[case])


@pytest.mark.parametrize("case", PASSING)
def test_passing(case):
    name, written, text = PASSING[case]
    assert ec_lint.check(text.encode(), properties(written), filename=name) == []


def test_a_message_names_the_place_and_the_setting():
    written = properties("align_call_args = true; continuation_indent = 3; keep_line_after_do_statement = minLine:1")
    findings = ec_lint.check(b"f(a,\nb)\ndo end\nx = a +\n  b\n", written, filename="a.lua")
    assert [(finding.line, finding.rule, finding.message) for finding in findings] == [
        (
            2,
            "indent-size",
            "not indented, expected 2 spaces, aligned with the first argument on line 1 (align_call_args)",
        ),
        (4, "blank-lines", "no blank line above, expected at least 1 (keep_line_after_do_statement)"),
        (5, "indent-size", "indented with 2 spaces, expected 3 spaces, 3 columns in from line 4 (continuation_indent)"),
    ]


def test_settings_come_from_the_formatters_files_and_init_takes_them_over(project):
    swift, xml = "func f() {\n  #if A\n    a()\n  #endif\n}\n", '<a b="1"\n  c="2"/>\n'
    project.configure(
        "ec_lint_settings_from = swift-format, vscode\n[*.lua]\nalign_call_args = false\nindent = 2"
    ).write(
        {
            ".swift-format": '{"indentation": {"spaces": 2},\n"indentConditionalCompilationBlocks": false}\n',
            ".vscode/settings.json": '{"xml.format.splitAttributes": "alignWithFirstAttr"}\n',
            "a.swift": swift,
            "a.xml": xml,
            "a.lua": "foo(a,\n    b)\n",
        }
    )
    expected = ["a.lua:2:indent-size", "a.swift:3:indent-size", "a.xml:2:indent-size"]
    assert project.findings() == expected
    assert b".swift-format:2 indentConditionalCompilationBlocks" in project.run("explain", "a.swift").stdout
    project.run("init", "--force")
    assert b"ec_lint_settings_from" not in project.read(".editorconfig")
    assert project.findings() == expected
    assert project.findings(command="doctor") == []


def test_a_formatters_limit_on_blank_lines_spares_literals(project):
    project.configure("ec_lint_settings_from = swift-format")
    project.write({".swift-format": '{"maximumBlankLines": 1}\n', "a.swift": 'a = """\n\n\n"""\n\n\nb()\n'})
    assert project.findings() == ["a.swift:6:blank-lines"]


def test_bad_values_are_named_with_their_line(project):
    project.configure("continuation_indent = wide\nline_space_after_comment = fixed(x)").write({"a.lua": "a()\n"})
    warnings = project.run().stderr
    assert b".editorconfig:3: `wide` is no value for continuation_indent" in warnings
    assert b".editorconfig:4: `fixed(x)` is no value for line_space_after_comment" in warnings
    assert project.findings(command="doctor") == [".editorconfig:3:invalid-value", ".editorconfig:4:invalid-value"]


def test_added_lines_do_not_shift_what_counts_as_changed(project):
    project.configure("line_space_after_do_statement = fixed(4)\ntrim_trailing_whitespace = true").init()
    project.write({"a.lua": "do end\na()\nb() \nc() \nd()\ndo end\ne()\n"}).commit()
    project.write({"a.lua": "do end\nA()\nb() \nc() \nD() \ndo end\ne()\n"})
    project.run("--fix", "--since", "HEAD", "--changed-lines")
    assert project.read("a.lua") == b"do end\n\n\n\nA()\nb() \nc() \nD()\ndo end\ne()\n"
