"""The table of languages, and how a file's language is named.

A row names its lexer and its grammar, which are imported only when a file has to be scanned.
"""

from __future__ import annotations

from functools import lru_cache

# How far indentation can be judged.
CODE = "code"  # by statement
PROSE = "prose"  # only for the characters that it is made of
DICTATED = "dictated"  # not at all


class Language:
    def __init__(
        self,
        name: str,
        tags: str,
        lexer: str = "",
        grammar: str = "",
        *,
        indentation: str = CODE,
        indentation_is_syntax: bool = False,
        safe_to_indent: bool = True,
    ) -> None:
        self.name = name
        self.tags = tags.split()  # as `identify` gives them
        self.lexer = lexer  # a module of syntax.lexers, and its forms or its function
        self.grammar = grammar  # a name in syntax.grammars
        self.indentation = indentation
        self.indentation_is_syntax = indentation_is_syntax
        self.safe_to_indent = safe_to_indent
        # Known here so that most continuation lines are dismissed before any grammar is loaded.
        self.is_like_c = grammar in ("C", "RUST")
        self.has_semicolons = self.is_like_c or grammar in ("PERL", "CSS", "SQL")


UNKNOWN = Language("unknown", "", indentation=PROSE, safe_to_indent=False)

# The first row with one of a file's tags is its language.
LANGUAGES = (
    Language("Python", "python pyi cython bazel scons", "python.PYTHON", "PYTHON", indentation_is_syntax=True),
    Language("C", "c c++ cuda objective-c objective-c++", "c_family.C", "C"),
    Language("C#", "c# c#script", "c_family.CSHARP", "C"),
    Language("Java", "java", "declared.JAVA", "C"),
    Language("Kotlin", "kotlin", "declared.KOTLIN", "KOTLIN"),
    Language("Scala", "scala sbt", "declared.SCALA", "SCALA", indentation_is_syntax=True),
    Language("Groovy", "groovy", "declared.GROOVY", "KOTLIN"),
    Language("JavaScript", "javascript jsx tsx", "javascript.JAVASCRIPT", "JAVASCRIPT"),
    Language("TypeScript", "ts", "javascript.TYPESCRIPT", "JAVASCRIPT"),
    Language("Go", "go", "declared.GO", "GO"),
    Language("Rust", "rust", "declared.RUST", "RUST"),
    Language("Swift", "swift", "c_family.SWIFT", "SWIFT"),
    Language("Dart", "dart", "declared.DART", "C"),
    Language("PHP", "php", "php.read_php", "C"),
    Language("Ruby", "ruby", "ruby_perl.RUBY", "RUBY"),
    Language("Perl", "perl", "ruby_perl.PERL", "PERL"),
    Language("Shell", "shell", "shell.SHELL", "SHELL"),
    Language("PowerShell", "powershell", "declared.POWERSHELL", "POWERSHELL"),
    Language("Lua", "lua luau", "lua.LUA", "LUA"),
    Language("SQL", "sql", "declared.SQL", "SQL"),
    Language("CSS", "css", "stylesheets.CSS", "CSS"),
    Language("SCSS", "scss less", "stylesheets.SCSS", "CSS"),
    Language("JSON", "json json5", "declared.JSON", "JSON"),
    Language("YAML", "yaml", "yaml.read_yaml", "YAML", indentation_is_syntax=True, safe_to_indent=False),
    Language("TOML", "toml", "declared.TOML", "JSON"),
    Language("HCL", "hcl terraform", "declared.HCL", "HCL"),
    Language("Vue", "vue", "markup.read_vue", "MARKED"),
    Language("Svelte", "svelte", "markup.read_svelte", "MARKED"),
    Language("HTML", "html", "markup.read_html", "MARKED"),
    Language("XML", "xml", "markup.read_xml", "MARKED"),
    Language("Dockerfile", "dockerfile", "build_files.read_dockerfile", "MARKED"),
    Language("CMake", "cmake", "declared.CMAKE", "CMAKE"),
    Language("Makefile", "makefile", "build_files.read_makefile", indentation=DICTATED),
    Language("Markdown", "markdown mdx", "prose.read_markdown", indentation=PROSE, safe_to_indent=False),
    Language("reStructuredText", "rst", "prose.read_rst", indentation=PROSE, safe_to_indent=False),
    Language("TSV", "tsv", "declared.TSV", indentation=DICTATED),
    Language("CSV", "csv", "declared.CSV", indentation=DICTATED),
    Language("Properties", "java-properties", "declared.PROPERTIES", indentation=PROSE, safe_to_indent=False),
    Language("Patch", "diff", "declared.read_patch", indentation=DICTATED),
    Language("Text", "plain-text", indentation=PROSE),
)
BY_NAME = {language.name: language for language in LANGUAGES}
_RANK = {tag: rank for rank, language in enumerate(LANGUAGES) for tag in language.tags}
# What `identify` has no tag for.
_MORE_EXTENSIONS = {"mts": "ts", "cts": "ts", "jsonc": "json", "perl": "perl", "ksh": "shell", "mak": "makefile"}
_MORE_NAMES = {"Kbuild": "makefile", ".swift-format": "json", ".ecrc": "json"}


def language_of(name: str, text: bytes = b"") -> Language:
    """`name` has no folder. `text` is the file's start, for its shebang."""
    _, dot, extension = name.rpartition(".")
    language = _by_extension(extension) if dot else UNKNOWN
    if language is UNKNOWN or language.name == "Text":
        language = _by_name(name) or language
    if text.startswith(b"#!") and language is UNKNOWN:
        return _by_shebang(text[2:256].partition(b"\n")[0])
    return language


def _by_tags(tags: set[str]) -> Language:
    ranks = [_RANK[tag] for tag in tags if tag in _RANK]
    return LANGUAGES[min(ranks)] if ranks else UNKNOWN


@lru_cache(maxsize=4096)
def _by_extension(extension: str) -> Language:
    from identify.extensions import EXTENSIONS, EXTENSIONS_NEED_BINARY_CHECK

    key = extension.lower()
    return _by_tags(EXTENSIONS.get(key) or EXTENSIONS_NEED_BINARY_CHECK.get(key) or {_MORE_EXTENSIONS.get(key, "")})


def _by_name(name: str) -> Language | None:
    from identify.extensions import NAMES

    for part in (name, *name.split(".")):
        language = _by_tags(NAMES.get(part) or {_MORE_NAMES.get(part, "")})
        # README.org is no plain text, and BUILD.txt no Bazel.
        is_exact = part == name or language.name in ("Makefile", "Dockerfile")
        if language is not UNKNOWN and is_exact:
            return language
    return None


def _by_shebang(line: bytes) -> Language:
    from identify.interpreters import INTERPRETERS

    for word in line.decode("latin-1").split():
        command = word.rpartition("/")[2]
        if command == "env" or command.startswith("-") or "=" in command:
            continue
        while command and command not in INTERPRETERS:
            command = command.rpartition(".")[0]  # python3.12
        return BY_NAME["Makefile"] if word.endswith("make") else _by_tags(INTERPRETERS.get(command, set()))
    return UNKNOWN
