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


@cache
def language_named(name: str) -> Language:
    if not name:
        return UNKNOWN
    module = __import__(f"ec_lint.languages.{MODULES[name]}", fromlist=[name])
    return next(one for one in vars(module).values() if isinstance(one, Language) and one.name == name)
