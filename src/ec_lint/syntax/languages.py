"""The languages that have a scanner. The table of kinds says which files are in each.

A row names its lexer, which is imported only when a file has to be scanned.
"""

from __future__ import annotations

from ec_lint.kinds.naming import kind_of
from ec_lint.syntax import grammars
from ec_lint.syntax.grammars import Grammar


class Language:
    def __init__(self, name: str, lexer: str = "", grammar: Grammar | None = None) -> None:
        self.name = name
        self.lexer = lexer  # a module of syntax.lexers, and its forms or its function
        # Without one, indentation is judged only for the characters that it is made of.
        self.grammar = grammar


UNKNOWN = Language("unknown")

LANGUAGES = (
    Language("Python", "python.PYTHON", grammars.PYTHON),
    Language("C", "c_family.C", grammars.C),
    Language("C#", "c_family.CSHARP", grammars.CSHARP),
    Language("Java", "declared.JAVA", grammars.JAVA),
    Language("Kotlin", "declared.KOTLIN", grammars.KOTLIN),
    Language("Scala", "declared.SCALA", grammars.SCALA),
    Language("Groovy", "declared.GROOVY", grammars.KOTLIN),
    Language("JavaScript", "javascript.JAVASCRIPT", grammars.JAVASCRIPT),
    Language("TypeScript", "javascript.TYPESCRIPT", grammars.JAVASCRIPT),
    Language("Go", "declared.GO", grammars.GO),
    Language("Rust", "declared.RUST", grammars.RUST),
    Language("Swift", "c_family.SWIFT", grammars.SWIFT),
    Language("Dart", "declared.DART", grammars.DART),
    Language("PHP", "php.read_php", grammars.PHP),
    Language("Ruby", "ruby_perl.RUBY", grammars.RUBY),
    Language("Perl", "ruby_perl.PERL", grammars.PERL),
    Language("Shell", "shell.SHELL", grammars.SHELL),
    Language("PowerShell", "declared.POWERSHELL", grammars.POWERSHELL),
    Language("Lua", "lua.LUA", grammars.LUA),
    Language("SQL", "declared.SQL", grammars.SQL),
    Language("CSS", "stylesheets.CSS", grammars.CSS),
    Language("SCSS", "stylesheets.SCSS", grammars.CSS),
    Language("JSON", "declared.JSON", grammars.JSON),
    Language("YAML", "yaml.read_yaml", grammars.YAML),
    Language("TOML", "declared.TOML", grammars.TOML),
    Language("HCL", "declared.HCL", grammars.HCL),
    Language("Vue", "markup.read_vue", grammars.HTML),
    Language("Svelte", "markup.read_svelte", grammars.HTML),
    Language("HTML", "markup.read_html", grammars.HTML),
    Language("XML", "markup.read_xml", grammars.XML),
    Language("Dockerfile", "build_files.read_dockerfile", grammars.DOCKERFILE),
    Language("CMake", "declared.CMAKE", grammars.CMAKE),
    Language("Makefile", "build_files.read_makefile"),
    Language("Markdown", "prose.read_markdown"),
    Language("reStructuredText", "prose.read_rst"),
    Language("TSV", "declared.TSV"),
    Language("CSV", "declared.CSV"),
    Language("Properties", "declared.PROPERTIES"),
    Language("Patch", "declared.read_patch"),
    Language("Text"),
)
BY_NAME = {"": UNKNOWN, **{language.name: language for language in LANGUAGES}}


def language_of(path: str, text: bytes = b"") -> Language:
    return BY_NAME[kind_of(path, text).language]
