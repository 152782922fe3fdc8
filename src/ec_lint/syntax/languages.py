"""The languages that have a scanner. The table of kinds says which files are in each.

A row names its lexer and its grammar, which are imported only when a file has to be scanned.
"""

from __future__ import annotations

from ec_lint.kinds.naming import kind_of

# How far indentation can be judged.
CODE = "code"  # by statement
PROSE = "prose"  # only for the characters that it is made of


class Language:
    def __init__(
        self,
        name: str,
        lexer: str = "",
        grammar: str = "",
        *,
        indentation: str = CODE,
        indentation_is_syntax: bool = False,
    ) -> None:
        self.name = name
        self.lexer = lexer  # a module of syntax.lexers, and its forms or its function
        self.grammar = grammar  # a name in syntax.grammars
        self.indentation = indentation
        self.indentation_is_syntax = indentation_is_syntax
        # Known here so that most continuation lines are dismissed before any grammar is loaded.
        self.is_like_c = grammar in ("C", "RUST")
        self.has_semicolons = self.is_like_c or grammar in ("PERL", "CSS", "SQL")


UNKNOWN = Language("unknown", indentation=PROSE)

LANGUAGES = (
    Language("Python", "python.PYTHON", "PYTHON", indentation_is_syntax=True),
    Language("C", "c_family.C", "C"),
    Language("C#", "c_family.CSHARP", "C"),
    Language("Java", "declared.JAVA", "C"),
    Language("Kotlin", "declared.KOTLIN", "KOTLIN"),
    Language("Scala", "declared.SCALA", "SCALA", indentation_is_syntax=True),
    Language("Groovy", "declared.GROOVY", "KOTLIN"),
    Language("JavaScript", "javascript.JAVASCRIPT", "JAVASCRIPT"),
    Language("TypeScript", "javascript.TYPESCRIPT", "JAVASCRIPT"),
    Language("Go", "declared.GO", "GO"),
    Language("Rust", "declared.RUST", "RUST"),
    Language("Swift", "c_family.SWIFT", "SWIFT"),
    Language("Dart", "declared.DART", "C"),
    Language("PHP", "php.read_php", "C"),
    Language("Ruby", "ruby_perl.RUBY", "RUBY"),
    Language("Perl", "ruby_perl.PERL", "PERL"),
    Language("Shell", "shell.SHELL", "SHELL"),
    Language("PowerShell", "declared.POWERSHELL", "POWERSHELL"),
    Language("Lua", "lua.LUA", "LUA"),
    Language("SQL", "declared.SQL", "SQL"),
    Language("CSS", "stylesheets.CSS", "CSS"),
    Language("SCSS", "stylesheets.SCSS", "CSS"),
    Language("JSON", "declared.JSON", "JSON"),
    Language("YAML", "yaml.read_yaml", "YAML", indentation_is_syntax=True),
    Language("TOML", "declared.TOML", "JSON"),
    Language("HCL", "declared.HCL", "HCL"),
    Language("Vue", "markup.read_vue", "MARKED"),
    Language("Svelte", "markup.read_svelte", "MARKED"),
    Language("HTML", "markup.read_html", "MARKED"),
    Language("XML", "markup.read_xml", "MARKED"),
    Language("Dockerfile", "build_files.read_dockerfile", "MARKED"),
    Language("CMake", "declared.CMAKE", "CMAKE"),
    Language("Makefile", "build_files.read_makefile", indentation=PROSE),
    Language("Markdown", "prose.read_markdown", indentation=PROSE),
    Language("reStructuredText", "prose.read_rst", indentation=PROSE),
    Language("TSV", "declared.TSV", indentation=PROSE),
    Language("CSV", "declared.CSV", indentation=PROSE),
    Language("Properties", "declared.PROPERTIES", indentation=PROSE),
    Language("Patch", "declared.read_patch", indentation=PROSE),
    Language("Text", indentation=PROSE),
)
BY_NAME = {"": UNKNOWN, **{language.name: language for language in LANGUAGES}}


def language_of(path: str, text: bytes = b"") -> Language:
    return BY_NAME[kind_of(path, text).language]
