"""Formatters' markers, and the keys that say how to indent."""

import pytest
from cases import SPACE2, SPACE4, findings, fixed, lines

IN_BRACES = "if (a) {\n      b();\n}\n"


@pytest.mark.parametrize(
    ("name", "marker", "code"),
    [
        *(("a.js", f"// {marker}", IN_BRACES) for marker in ("oxfmt-ignore", "dprint-ignore", "deno-fmt-ignore")),
        *(("a.js", f"/** {marker} */", "a();\n" + IN_BRACES) for marker in ("@noformat", "dprint-ignore-file")),
        ("a.js", "// biome-ignore-all format: by hand", "a();\n" + IN_BRACES),
        ("a.js", "/* eslint-disable no-alert, @stylistic/indent */", "a();\n" + IN_BRACES),
        ("a.R", "# fmt: skip file", "a()\n" + IN_BRACES),
        ("a.R", "# styler: off", "a()\n" + IN_BRACES),
        ("a.cs", "#pragma warning disable IDE0055", "a();\n" + IN_BRACES),
        ("a.rs", "#![cfg_attr(rustfmt, rustfmt_skip)]", "fn a() {}\nfn b() {\n      c();\n}\n"),
        ("a.kt", '@Suppress("ktlint:standard:indent")', "fun total() {\n      b()\n}\n"),
        ("a.rb", "# rubocop:disable Layout/IndentationWidth", "a\ndef b\n      c\nend\n"),
        ("a.jl", "#! format: noindent", "a()\nif b\nc()\nend\n"),
        ("a.nix", "# nixfmt:disable", "{\n      a = 1;\n}\n"),
        ("a.cmake", "# gersemi: off", "if(a)\n      b()\nendif()\n"),
        ("a.html", "{# djlint:off #}", "<ul>\n      <li>a</li>\n</ul>\n"),
        ("a.yml", "# prettier-ignore", "a:\n      b: 1\n"),
    ],
)
def test_a_marker_spares_code(name, marker, code):
    assert lines(SPACE2, name, code.encode()) != []
    assert lines(SPACE2, name, f"{marker}\n{code}".encode()) == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yml", "format: off\na:\n      b: 1\n"),
        ("a.js", "format: off;\n" + IN_BRACES),
        ("a.js", 'say("prettier-ignore-start");\n' + IN_BRACES),
        ("a.js", "// eslint-disable no-alert\n" + IN_BRACES),
        ("a.swift", "// swiftformat:disable sortImports\n" + IN_BRACES),
        ("a.swift", '/// Write "// swift-format-ignore-file" at the top.\n' + IN_BRACES),
        ("a.rs", "// #![rustfmt::skip]\nfn b() {\n      c();\n}\n"),
    ],
)
def test_what_only_reads_like_a_marker_spares_nothing(name, text):
    assert lines(SPACE2, name, text.encode()) == [3]


def test_a_marker_for_the_file_spares_it_from_the_formatters_other_settings(project):
    project.configure("ec_lint_settings_from = swift-format").write({".swift-format": '{"maximumBlankLines": 1}'})
    text = "import A\n\n\n\nfunc b() {}\n"
    project.write({"a.swift": f"// swift-format-ignore-file\n{text}", "b.swift": text})
    assert project.findings() == ["b.swift:3:blank-lines"]


@pytest.mark.parametrize(
    ("pair", "name", "text"),
    [
        ("csharp_indent_case_contents=false:warning", "A.cs", "switch (a)\n{\n    case 1:\n    B();\n    break;\n}\n"),
        ("cpp_indent_case_contents=false", "a.cpp", "switch (a) {\n    case 1:\n    b();\n    break;\n}\n"),
        ("csharp_indent_block_contents=false", "A.cs", "if (a)\n{\nB();\n}\n"),
        ("csharp_indent_braces=true", "A.cs", "if (a)\n    {\n    B();\n    }\n"),
        ("resharper_csharp_other_braces=next_line_shifted", "A.cs", "if (a)\n    {\n    B();\n    }\n"),
        ("ij_java_indent_break_from_case=false", "A.java", "switch (a) {\n    case 1:\n    break;\n}\n"),
        ("ij_java_do_not_indent_top_level_class_members=true", "A.java", "class A {\nint b;\n}\n"),
        ("ij_php_indent_code_in_php_tags=true", "a.php", "<?php\n    a();\n    b();\n"),
        ("ij_html_do_not_indent_children_of_tags=html,tbody", "a.html", "<tbody>\n<tr></tr>\n</tbody>\n"),
    ],
)
def test_a_key_allows_the_layout_that_it_asks_for(pair, name, text):
    assert findings(SPACE4, name, text.encode()) != []
    assert findings(f"{SPACE4} {pair}", name, text.encode()) == []
    assert fixed(f"{SPACE2} {pair}", name, text.encode()).decode() == text.replace("    ", "  ")


def test_a_key_is_only_for_its_language():
    assert lines(f"{SPACE4} csharp_indent_block_contents=false", "a.js", b"if (a) {\nb();\n}\n") == [2]


def test_shfmts_sections_match_scripts_by_their_language(project):
    project.configure(
        "indent_size = 4\n[[shell]]\nindent_size = 2\n[[bash]]\nindent_size = 3\n[late.sh]\nindent_size = 5"
    )
    sizes = {"run": ("sh", 2), "a.sh": ("bash", 3), "late.sh": ("sh", 5), "s": ("python", 4)}
    for name, (shell, size) in sizes.items():
        opener, closer = ("if a:", "") if shell == "python" else ("if a; then", "fi\n")
        project.write({name: f"#!/bin/{shell}\n{opener}\n{' ' * size}b\n{closer}"})
    assert (project.findings(), project.run("doctor").returncode) == ([], 0)
    assert b"indent_size=4" in project.run("core", "run").stdout
