"""Where each language is defined. The table of kinds says which files are in it."""

from __future__ import annotations

from functools import cache

from ec_lint.languages.language import Language

UNKNOWN = Language("unknown")
# Each with its module, which is loaded only when a file needs it.
MODULES = {
    "Python": "python",
    "C": "c",
    "C#": "csharp",
    "Java": "java",
    "Kotlin": "kotlin",
    "Scala": "scala",
    "Groovy": "kotlin",
    "JavaScript": "javascript",
    "TypeScript": "javascript",
    "Go": "go",
    "Rust": "rust",
    "Swift": "swift",
    "Dart": "dart",
    "Elixir": "elixir",
    "Zig": "zig",
    "R": "r",
    "Julia": "julia",
    "Nix": "nix",
    "Protocol Buffers": "protobuf",
    "GraphQL": "graphql",
    "PHP": "php",
    "Ruby": "ruby",
    "Perl": "perl",
    "Shell": "shell",
    "fish": "fish",
    "PowerShell": "powershell",
    "Lua": "lua",
    "Tcl": "tcl",
    "SQL": "sql",
    "CSS": "css",
    "SCSS": "css",
    "JSON": "data",
    "YAML": "yaml",
    "TOML": "data",
    "HCL": "hcl",
    "Vue": "markup",
    "Svelte": "markup",
    "Astro": "markup",
    "HTML": "markup",
    "XML": "markup",
    "Dockerfile": "build_files",
    "CMake": "cmake",
    "Makefile": "build_files",
    "Markdown": "prose",
    "reStructuredText": "prose",
    "TSV": "data",
    "CSV": "data",
    "Properties": "data",
    "Patch": "data",
    "Text": "prose",
}

_SLASHES, _HASH, _DASHES, _STARS, _OF_MARKUP = "// %s", "# %s", "-- %s", "/* %s */", "<!-- %s -->"
# How a comment of one line is written. Where there are several ways, the lexer knows which holds at a place.
COMMENTS = {
    **dict.fromkeys(
        ("C", "C#", "Java", "Kotlin", "Scala", "Groovy", "Go", "Rust", "Swift", "Dart", "Zig", "Protocol Buffers"),
        (_SLASHES,),
    ),
    **dict.fromkeys(
        ("Python", "Elixir", "R", "Julia", "Nix", "GraphQL", "Ruby", "Perl", "Shell", "fish", "PowerShell", "Tcl"),
        (_HASH,),
    ),
    **dict.fromkeys(("YAML", "TOML", "HCL", "Dockerfile", "CMake", "Makefile"), (_HASH,)),
    **dict.fromkeys(("JavaScript", "TypeScript"), (_SLASHES, "{/* %s */}")),
    **dict.fromkeys(("PHP", "SCSS"), (_SLASHES,)),
    **dict.fromkeys(("Lua", "SQL"), (_DASHES,)),
    **dict.fromkeys(("HTML", "Vue", "Svelte", "Astro"), (_SLASHES, _STARS, _OF_MARKUP)),
    **dict.fromkeys(("XML", "Markdown"), (_OF_MARKUP,)),
    "CSS": (_STARS,),
}


@cache
def language_named(name: str) -> Language:
    if not name:
        return UNKNOWN
    module = __import__(f"ec_lint.languages.{MODULES[name]}", fromlist=[name])
    return next(one for one in vars(module).values() if isinstance(one, Language) and one.name == name)
