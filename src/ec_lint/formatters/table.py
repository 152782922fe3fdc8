"""Every formatter that ec-lint knows. Of two that claim a file and are as near to it, the earlier has it."""

from __future__ import annotations

from ec_lint.formatters.formatter import ENDING, INDENTATION, LENGTH, Formatter, Markers, Meaning

_STYLE, _SIZE = INDENTATION
_USES_TABS: Meaning = (_STYLE, {"true": "tab", "false": "space"})
_NAMED_STYLE: Meaning = (_STYLE, {"tab": "tab", "tabs": "tab", "space": "space", "spaces": "space"})
_WIDTH: Meaning = (_SIZE, None)
_LENGTH: Meaning = (LENGTH, None)
_ENDING: Meaning = (
    ENDING,
    {"lf": "lf", "unix": "lf", "crlf": "crlf", "cr-lf": "crlf", "windows": "crlf", "cr": "cr"}
    | dict.fromkeys(("auto", "native", "system", "derivelf", "derivecrlf"), "unset"),
)
_AS_PRETTIER = {"useTabs": _USES_TABS, "tabWidth": _WIDTH, "printWidth": _LENGTH, "endOfLine": _ENDING}
_BASICS = (*INDENTATION, LENGTH, ENDING)

_SCRIPTS = "*.js *.jsx *.mjs *.cjs *.ts *.tsx *.mts *.cts"
_JSON = "*.json *.jsonc"
_OF_PRETTIER = (
    f"{_SCRIPTS} {_JSON} *.json5 *.webmanifest *.code-workspace .prettierrc .babelrc .swcrc *.css *.pcss"
    " *.postcss *.scss *.less *.html *.htm *.vue *.hbs *.handlebars *.mjml *.graphql *.gql"
    " *.md *.markdown *.mdx *.yml *.yaml *.cff"
)
_PROSE = "*.md *.markdown *.mdx"
_GRADLE = ("build.gradle", "build.gradle.kts", "gradle/libs.versions.toml", "pom.xml")


def _spaces(size: int, length: int = 0, ending: str = "") -> dict[str, str]:
    return {_STYLE: "space", _SIZE: str(size)} | {
        key: str(one) for key, one in ((LENGTH, length), (ENDING, ending)) if one
    }


def _tabs(size: int, length: int, ending: str = "") -> dict[str, str]:
    return _spaces(size, length, ending) | {_STYLE: "tab"}


def _from_npm(package: str) -> str:
    return f"package.json#devDependencies.{package} package.json#dependencies.{package}"


def _in_builds(*texts: str) -> str:
    return " ".join(f"{file}~{text}" for file in _GRADLE for text in texts)


def _off_and_on(word: str, off: str = "off", on: str = "on") -> Markers:
    """`fmt: off`, `spotless:off`"""
    return Markers(f"{word}:", off=rf"{word}: ?{off}\b", on=rf"{word}: ?{on}\b")


def _ignoring(word: str) -> Markers:
    """`prettier-ignore`, and its forms for a range and for the file."""
    ignore = f"{word}-ignore"
    return Markers(ignore, f"{ignore}-file", f"{ignore}-start", f"{ignore}-end", rf"{ignore}(?![-\w])")


_FMT = Markers("fmt:", r"fmt: skip file", r"\bfmt: ?off\b", r"\bfmt: ?on\b", r"\bfmt: ?skip")
_FORMAT = Markers("format:", r"format: noindent", r"(?<![\w-])format: ?off\b", r"(?<![\w-])format: ?on\b")
_ESLINT_RULE = r"(?=[^\n]*[ /]indent\b(?!-))"
_RUBOCOP_RULE = r"[^\n]*\bLayout(?:/\w*(?:Indentation|Alignment)\w*|(?!/))"
_KTLINT_RULE = r"(?::standard:indent|:indent)?"
_DOTNET_RULE = r"[^\n]*\b(?:format|IDE0055)\b"

FORMATTERS = (
    Formatter(
        "biome",
        "Biome",
        f"{_SCRIPTS} {_JSON} *.css *.graphql *.gql",
        configs="biome.json biome.jsonc .biome.json .biome.jsonc",
        settings={
            "indentStyle": _NAMED_STYLE,
            "indentSize": _WIDTH,
            "indentWidth": _WIDTH,
            "lineWidth": _LENGTH,
            "lineEnding": _ENDING,
        },
        reads=_BASICS,
        defaults=_tabs(2, 80, "lf"),
        wraps=True,
        extends="extends",
        reader="biome",
        markers=(
            Markers(
                "biome-ignore",
                "biome-ignore-all format",
                "biome-ignore-start format",
                "biome-ignore-end format",
                "biome-ignore format",
            ),
        ),
    ),
    Formatter(
        "oxfmt",
        "oxfmt",
        f"{_OF_PRETTIER} *.toml",
        configs=".oxfmtrc.json .oxfmtrc.jsonc oxfmt.config.ts",
        signs=_from_npm("oxfmt"),
        ignore_files=".prettierignore",
        ignore_keys="ignorePatterns",
        settings=_AS_PRETTIER,
        overrides="overrides",
        reads=_BASICS,
        defaults=_spaces(2, 100, "lf"),
        wraps=True,
        spaces_in=_PROSE,
        markers=(_ignoring("oxfmt"),),
    ),
    Formatter(
        "dprint",
        "dprint",
        f"{_OF_PRETTIER} *.toml *.py *.pyi *.svelte *.astro",
        configs="dprint.json dprint.jsonc .dprint.json .dprint.jsonc",
        ignore_keys="excludes",
        settings={"useTabs": _USES_TABS, "indentWidth": _WIDTH, "lineWidth": _LENGTH, "newLineKind": _ENDING},
        defaults=_spaces(2, 120),
        wraps=True,
        extends="extends",
        reader="dprint",
        markers=(_ignoring("dprint"),),
    ),
    Formatter(
        "prettier",
        "Prettier",
        _OF_PRETTIER,
        configs="package.json#prettier package.yaml#prettier .prettierrc "
        + " ".join(f".prettierrc.{ending}" for ending in ("json", "yml", "yaml", "json5"))
        + "".join(f" .prettierrc.{one} prettier.config.{one}" for one in ("js", "ts", "mjs", "mts", "cjs", "cts"))
        + " .prettierrc.toml",
        signs=_from_npm("prettier"),
        hooks="prettier",
        keys="quote_type",
        ignore_files=".prettierignore",
        settings=_AS_PRETTIER,
        overrides="overrides",
        reads=_BASICS,
        defaults=_spaces(2, 80, "lf"),
        wraps=True,
        spaces_in=_PROSE,
        markers=(_ignoring("prettier"), Markers("@no", file=r"@no(?:format|prettier)\b")),
    ),
    Formatter(
        "ruff",
        "ruff",
        "*.py *.pyi",
        configs=".ruff.toml ruff.toml pyproject.toml#tool.ruff",
        signs=".ruff.toml#format ruff.toml#format pyproject.toml#tool.ruff.format",
        hooks="ruff-format",
        config_is_a_sign=False,
        ignore_keys="exclude extend-exclude format.exclude",
        settings={
            "format.indent-style": _NAMED_STYLE,
            "indent-width": _WIDTH,
            "line-length": _LENGTH,
            "format.line-ending": _ENDING,
        },
        defaults=_spaces(4, 88),
        wraps=True,
        extends="extend",
        markers=(_FMT,),
    ),
    Formatter(
        "black",
        "Black",
        "*.py *.pyi",
        configs="pyproject.toml#tool.black",
        hooks="black black-jupyter",
        settings={"line-length": _LENGTH, "line_length": _LENGTH},
        defaults=_spaces(4, 88),
        wraps=True,
        reader="black",
        markers=(_FMT,),
    ),
    Formatter("gofmt", "gofmt", "*.go", signs="go.mod", hooks="go-fmt gofmt", defaults={_STYLE: "tab", ENDING: "lf"}),
    Formatter(
        "rustfmt",
        "rustfmt",
        "*.rs",
        configs=".rustfmt.toml rustfmt.toml",
        hooks="rustfmt cargo-fmt",
        weak_signs="Cargo.toml",
        ignore_keys="ignore",
        off=("disable_all_formatting", True),
        settings={"hard_tabs": _USES_TABS, "tab_spaces": _WIDTH, "max_width": _LENGTH, "newline_style": _ENDING},
        defaults=_spaces(4, 100),
        wraps=True,
        markers=(
            Markers(
                "rustfmt",
                file=r"#!\[(?:cfg_attr\(\w+, *)?rustfmt(?:::|_)skip",
                statement=r"#\[(?:cfg_attr\(\w+, *)?rustfmt(?:::|_)skip",
                are_code=True,
            ),
        ),
    ),
    Formatter(
        "clang-format",
        "clang-format",
        "*.c *.h *.cc *.cpp *.cxx *.hh *.hpp *.hxx *.inl *.m *.mm *.cu *.cuh *.java *.js *.cs *.proto",
        configs=".clang-format _clang-format",
        settings={
            "UseTab": (
                _STYLE,
                dict.fromkeys(("never", "false"), "space")
                | dict.fromkeys(("always", "true", "forindentation", "forcontinuationandindentation"), "tab")
                | {"alignwithspaces": "tab"},
            ),
            "IndentWidth": _WIDTH,
            "TabWidth": ("tab_width", None),
            "ColumnLimit": _LENGTH,
            "LineEnding": _ENDING,
        },
        off=("DisableFormat", True),
        wraps=True,
        reader="clang_format",
        markers=(Markers("clang-format o", off=r"clang-format off\b", on=r"clang-format on\b"),),
    ),
    Formatter(
        "csharpier",
        "CSharpier",
        "*.cs",
        configs=".csharpierrc .csharpierrc.json .csharpierrc.yaml .csharpierrc.yml",
        signs=".config/dotnet-tools.json#tools.csharpier Directory.Build.props~CSharpier.MsBuild",
        hooks="csharpier",
        ignore_files=".csharpierignore",
        settings=_AS_PRETTIER | {"indentSize": _WIDTH},
        overrides="overrides",
        reads=_BASICS,
        reads_only_without_config=True,
        defaults=_spaces(4, 100),
        wraps=True,
        markers=(_ignoring("csharpier"),),
    ),
    Formatter(
        "ktlint",
        "ktlint",
        "*.kt *.kts",
        signs=_in_builds("org.jlleitschuh.gradle.ktlint", "org.jmailen.kotlinter", "ktlint("),
        hooks="ktlint",
        sign_keys="ktlint",
        keys="ij_kotlin_",
        off=("ktlint", "disabled"),
        reads=(*INDENTATION, LENGTH),
        defaults=_spaces(4),
        markers=(
            Markers(
                "ktlint",
                file=rf'@file:Suppress\([^)]*"ktlint{_KTLINT_RULE}"',
                statement=rf'@Suppress\([^)]*"ktlint{_KTLINT_RULE}"',
                are_code=True,
            ),
            Markers(
                "ktlint-",
                off=r"ktlint-disable(?=[^\n]*\bindent\b| *\*/)",
                on=r"ktlint-enable(?=[^\n]*\bindent\b| *\*/)",
            ),
        ),
    ),
    Formatter(
        "shfmt",
        "shfmt",
        "@Shell",
        hooks="shfmt shfmt-src shfmt-docker",
        sign_keys="shell_variant language_dialect binary_next_line switch_case_indent space_redirects keep_padding"
        " function_next_line simplify minify",
        off=("ignore", "true"),
        reads=INDENTATION,
        defaults={_STYLE: "tab"},
        reader="shfmt",
    ),
    Formatter(
        "stylua",
        "StyLua",
        "*.lua *.luau",
        configs="stylua.toml .stylua.toml",
        signs=".styluaignore",
        hooks="stylua stylua-system stylua-github",
        keys="quote_type call_parentheses space_after_function_names collapse_simple_statement sort_requires",
        ignore_files=".styluaignore",
        settings={
            "indent_type": _NAMED_STYLE,
            "indent_width": _WIDTH,
            "column_width": _LENGTH,
            "line_endings": _ENDING,
        },
        reads=_BASICS,
        reads_only_without_config=True,
        defaults=_tabs(4, 120, "lf"),
        wraps=True,
        markers=(Markers("stylua: ignore", "", "stylua: ignore start", "stylua: ignore end", "stylua: ignore"),),
    ),
    Formatter(
        "dart-format",
        "dart format",
        "*.dart",
        configs="analysis_options.yaml#formatter",
        signs="pubspec.yaml",
        settings={"page_width": _LENGTH},
        defaults=_spaces(2, 80),
        wraps=True,
        markers=(Markers("dart format o", off="dart format off", on="dart format on"),),
    ),
    Formatter(
        "terraform-fmt",
        "terraform fmt",
        "*.tf *.tfvars *.tftest.hcl",
        hooks="terraform_fmt terraform-fmt tofu_fmt",
        weak_signs=".terraform.lock.hcl",
        defaults=_spaces(2),
    ),
    Formatter(
        "swift-format",
        "swift-format",
        "*.swift",
        configs=".swift-format",
        reader="swift_format",
        places="swift_places",
        markers=(
            # One that names rules leaves the layout to the formatter.
            Markers(
                "swift-format-ignore",
                file=r"swift-format-ignore-file(?!: *[A-Z])",
                statement=r"swift-format-ignore(?![-\w]|: *[A-Z])",
            ),
        ),
    ),
    Formatter(
        "emmylua",
        "EmmyLuaCodeStyle",
        places="emmylua",
        markers=(Markers("@format ", statement="@format disable-next", rest_of_block="@format disable"),),
    ),
    Formatter("vscode", "VS Code", "*", configs=".vscode/settings.json", reader="vscode", is_editor=True),
    Formatter("vscode-xml", "VS Code's XML formatter", places="vscode_xml"),
    # These have one way to indent.
    Formatter("mix-format", "mix format", "*.ex *.exs", signs=".formatter.exs", defaults=_spaces(2, 98), wraps=True),
    Formatter(
        "nixfmt",
        "nixfmt",
        "*.nix",
        signs="flake.nix~nixfmt treefmt.toml~nixfmt treefmt.nix~nixfmt",
        hooks="nixfmt",
        defaults=_spaces(2, 100),
        wraps=True,
        markers=(_off_and_on("nixfmt", "disable", "enable"),),
    ),
    # The settings of these are code, or are not read.
    Formatter("scalafmt", "scalafmt", "*.scala *.sbt *.sc", signs=".scalafmt.conf", wraps=True, markers=(_FORMAT,)),
    Formatter("ktfmt", "ktfmt", "*.kt *.kts", signs=_in_builds("ktfmt"), wraps=True),
    Formatter(
        "google-java-format",
        "google-java-format",
        "*.java",
        signs=_in_builds("googleJavaFormat", "fmt-maven-plugin"),
        wraps=True,
    ),
    Formatter("pint", "Pint", "*.php", signs="pint.json composer.json#require-dev.laravel/pint"),
    Formatter("php-cs-fixer", "PHP-CS-Fixer", "*.php", signs=".php-cs-fixer.php .php-cs-fixer.dist.php"),
    Formatter(
        "swiftformat",
        "SwiftFormat",
        "*.swift",
        signs=".swiftformat",
        markers=(
            Markers(
                "swiftformat:",
                off=r"swiftformat:disable (?=[^\n]*\b(?:all|indent)\b)",
                on=r"swiftformat:enable (?=[^\n]*\b(?:all|indent)\b)",
                statement=r"swiftformat:disable:(?:next|this) (?=[^\n]*\b(?:all|indent)\b)",
            ),
        ),
    ),
    Formatter(
        "rubocop",
        "RuboCop",
        "@Ruby",
        signs=".rubocop.yml .standard.yml",
        markers=(
            Markers(
                "able Layout",
                off=rf"(?m:^[ \t]*)# ?(?:rubocop|standard):disable{_RUBOCOP_RULE}",
                on=rf"(?:rubocop|standard):enable{_RUBOCOP_RULE}",
                statement=rf"(?:rubocop|standard):disable{_RUBOCOP_RULE}",
            ),
        ),
    ),
    # Of these, only the markers are known.
    Formatter(
        "eslint",
        "ESLint",
        markers=(
            Markers(
                "eslint-",
                off=f"eslint-disable(?!-){_ESLINT_RULE}",
                on=r"eslint-enable(?=[^\n]*[ /]indent\b| *\*/)",
                statement=f"eslint-disable(?:-next)?-line{_ESLINT_RULE}",
            ),
        ),
    ),
    Formatter(
        "dotnet-format",
        "dotnet format",
        markers=(
            Markers(
                "pragma warning",
                off=f"pragma warning disable{_DOTNET_RULE}",
                on=f"pragma warning restore{_DOTNET_RULE}",
            ),
        ),
    ),
    Formatter("intellij", "IntelliJ and Eclipse", markers=(_off_and_on("formatter"),)),
    Formatter("spotless", "Spotless", markers=(_off_and_on("spotless"),)),
    Formatter("deno-fmt", "deno fmt", markers=(_ignoring("deno-fmt"),)),
    Formatter("yapf", "YAPF", markers=(_off_and_on("yapf", "disable", "enable"),)),
    Formatter("autopep8", "autopep8", markers=(_off_and_on("autopep8"),)),
    Formatter("cmake-format", "cmake-format", markers=(_off_and_on("cmake-format"),)),
    Formatter("gersemi", "gersemi", markers=(_off_and_on("gersemi"),)),
    Formatter("djlint", "djLint", markers=(_off_and_on("djlint"),)),
    Formatter("air", "Air", markers=(_FMT,)),
    Formatter("styler", "styler", markers=(_off_and_on("styler"),)),
    Formatter("runic", "Runic", markers=(_off_and_on("runic"),)),
    Formatter("juliaformatter", "JuliaFormatter", markers=(_FORMAT,)),
    Formatter(
        "blade-formatter",
        "blade-formatter",
        markers=(
            Markers(
                "blade-formatter-",
                off="blade-formatter-disable(?!-)",
                on="blade-formatter-enable",
                statement="blade-formatter-disable-next-line",
            ),
        ),
    ),
    Formatter("perltidy", "Perltidy", markers=(Markers("#<<<", off="#<<<", on="#>>>"),)),
    Formatter("indent", "GNU indent", markers=(Markers("*INDENT-", off=r"\*INDENT-OFF\*", on=r"\*INDENT-ON\*"),)),
)
BY_NAME = {formatter.name: formatter for formatter in FORMATTERS}
# Those that have settings to give. An editor's yield to a formatter's.
SOURCES = tuple(one.name for one in sorted(FORMATTERS, key=lambda one: one.is_editor) if one.configs or one.defaults)
