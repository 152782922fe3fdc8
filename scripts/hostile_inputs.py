"""Files that would make a careless checker hang or run out of memory. Each ends in a trailing blank."""

import sys

MANY = 100_000
PAIRS = """\
indent_style = space
indent_size = 4
trim_trailing_whitespace = true
end_of_line = lf
max_line_length = 100
ec_lint_max_blank_lines = 1"""


def repeated(name: str, piece: bytes, times: int = MANY, start: bytes = b"") -> tuple[str, object]:
    return name, lambda: start + piece * times + b"\n\tx \n"


CASES = {
    "a 20 MB line of blanks": repeated("a.c", b" \t", 10_000_000),
    "a 20 MB indentation": ("a.py", lambda: b"if a:\n" + b" " * 20_000_001 + b"x \n"),
    "unclosed strings in C": repeated("a.c", b'a = "b;\n'),
    "unclosed strings in Python": repeated("a.py", b"a = f'{b\n"),
    "unclosed templates": repeated("a.js", b"`${\n"),
    "unclosed regular expressions": repeated("a.js", b"=/["),
    "unclosed comments": repeated("a.c", b"/* a\n"),
    "unclosed nested comments": repeated("a.rs", b"/* a\n"),
    "unclosed here-documents": repeated("a.sh", b"cat <<E\n"),
    "unclosed here-documents on one line": repeated("a.rb", b"<<~E "),
    "unclosed elements": repeated("a.xml", b"<a>\n"),
    "unclosed fences": repeated("a.md", b"````a\n```\n"),
    "unclosed template tags": repeated("a.html", b"<p>{% if a {{ b\n"),
    "unclosed blocks of a template": repeated("a.html.twig", b"<p></p>\n {% if a %}\n", MANY // 2),
    "unclosed calls in Blade": repeated("a.blade.php", b"<p>@if((a\n", MANY // 10),
    "200,000 nested brackets": ("a.json", lambda: b"[" * 2 * MANY + b"\n\t1 \n" + b"]" * 2 * MANY),
}


def with_findings(count: int) -> dict[str, tuple[str, object]]:
    return {
        f"{count:,} trailing blanks": repeated("a.py", b"a = 1 \n", count),
        f"{count:,} tabs": repeated("a.c", b"\ta();\n", count),
        f"{count:,} functions with a tab": repeated("a.c", b"f() {\n\ta();\n}\n", count, b"g() {\n    a();\n}\n"),
        f"{count:,} nested blocks": ("a.c", lambda: b"\t{\n" * count + b"x \n" + b"\t}\n" * count),
    }


def cap_memory() -> None:
    import resource

    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
