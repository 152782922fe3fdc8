"""The table of kinds. Where several rows have a pattern or a tag, the first whose conditions hold is meant."""

from __future__ import annotations

from ec_lint.kinds.kind import (
    BY_QUOTES,
    COPIED_CODE,
    DOCTESTS,
    NEEDED_BEYOND_ASCII,
    NEEDED_WIDE,
    NO_STRINGS,
    REFUSED,
    TABLES,
    TAKEN,
    TAKEN_WIDE,
    TEST_DATA,
    Condition,
    Kind,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# These are matched against a path in lower case. The pages of a manual about testing are no tests.
_TEST_FOLDER = rb"""(?x:
    \A (?: (?!docs?/) [^/]*/ )*?
    (?: (?:[^/]*[._ -])? (?:(?:unit)?tests?|specs?)       # tests/, Shop.Tests/, unit_test/
      | t | testing | testsuite | __tests__ | regress | fuzz | fuzzers | fuzzing
    ) /
)"""
# `test_cart.py`, `CartTest.cs`, `cart_spec.rb`, `helpers.js`
_NAMED_AS_A_TEST = (
    rb"test_|readme|__init__|conftest|[^/]*(?:helper|utils?\.)|[^/]*(?:[a-z\d][._-]?)(?:tests?|spec|testcase)\.\w+\Z"
)
_DOC_OR_BUILD_FILE = rb"""(?x:
    \. | readme | licen[cs]e | copying | notes | todo | changelog | owners
  | [^/]* \.(?:md|rst|adoc|\w*proj|props|targets|runsettings|conf|supp|mk|am|build|gn|cabal|xctestplan) \Z
  | [^/]* (?:requirements|constraints|compose|config\.|settings\.|makefile|dockerfile|cmakelists)
  | (?:package|composer|deno|tsconfig[^/]*|xunit\.runner)\.json | (?:pom|phpunit|testng)\.xml
  | (?:cargo|pyproject)\.toml | (?:tox|pytest)\.ini | setup\.cfg | go\.mod | pubspec\.yaml | info\.plist
  | dune\Z | kbuild\Z | config\Z
)"""
_IN_TESTS = Condition(_TEST_FOLDER, "within a folder of tests")
# In these a folder `vendor` is a part of the application, as a shop has pages for its vendors.
_OWN_LAYERS = (
    rb"views|pages|screens|routes|controllers|components|models|entities|features|modules|services|domain|api|http"
    rb"|templates|java|kotlin|scala|docs?"
)
_COPIED = "it is copied from another project"
_COMPARED = "a test may compare its bytes"
_AS_TEST_DATA: dict[str, Any] = {"pinned": _COMPARED, "group": TEST_DATA}
_SUMMED = "a checksum of its bytes is on record"

_WRITTEN_BY_TOOLS = (
    Kind(
        "lock file",
        """*.lock *.lockfile *.lock.json *.lock.hcl package-lock.json npm-shrinkwrap.json pnpm-lock.yaml
        shrinkwrap.yaml packages-lock.json go.sum go.work.sum atlas.sum Package.resolved Cartfile.resolved
        cabal.project.freeze *.opam.locked pylock.toml conda-lock.yml .secrets.baseline""",
        by_tool=True,
    ),
    Kind(
        "minified file or source map",
        "*.min.js *.min.mjs *.min.cjs *.min.css *.js.map *.mjs.map *.cjs.map *.ts.map *.mts.map *.cts.map *.css.map",
        by_tool=True,
    ),
    Kind(
        "patch",
        "*.patch *.diff *.rej *.dpatch *.debdiff",
        by_tool=True,
        pinned="its lines must match those of the file that it patches",
    ),
    Kind(
        "snapshot",
        "*.snap *.snap.new *.ambr *.snapshot *.storyshot *.verified.cs __snapshots__/ __file_snapshots__/ _snaps/",
        by_tool=True,
        pinned=_COMPARED,
    ),
    Kind(
        "approved output",
        "*.verified.* *.approved.* *.received.*",
        by_tool=True,
        pinned=_COMPARED,
        spares_source=True,
    ),
    Kind(
        "build tool's own file",
        """gradlew gradlew.bat mvnw mvnw.cmd config.guess config.sub ltmain.sh install-sh depcomp aclocal.m4 ppport.h
        .pnp.cjs .pnp.js .pnp.loader.mjs *.tsbuildinfo *.tfstate *.tfstate.backup""",
        by_tool=True,
    ),
    Kind(
        "IDE's own file",
        """*.sln *.slnx *.dsp *.dsw *.vdproj *.pbxproj *.xcworkspacedata *.xcscheme *.storyboard *.xib *.iml
        *.unity *.prefab *.tscn *.tres *.kicad_pcb *.kicad_sch *.kicad_mod *.kicad_sym .idea/""",
        by_tool=True,
    ),
    Kind(
        "generator's output",
        """*.designer.cs *.designer.vb *.g.cs *.g.i.cs *.feature.cs *.generated.* *.pb.go *.pb.cc *.pb.h *.g.dart
        *.freezed.dart __generated__/ .sqlx/""",
        by_tool=True,
    ),
    Kind(
        "installed package",
        "node_modules/ bower_components/ jspm_packages/ .yarn/ site-packages/ elm-stuff/ .terraform/",
        by_tool=True,
    ),
    Kind(
        "document or drawing",
        "*.ipynb *.rtf *.pfa *.afm *.dxf *.gbr *.drl *.excalidraw *.drawio *.har",
        by_tool=True,
    ),
    Kind(
        "Julia manifest",
        "Manifest.toml JuliaManifest.toml",
        holds=Condition(rb"(?m)^(?:manifest_format = |git-tree-sha1 = )", "if it is Julia's"),
        by_tool=True,
    ),
    Kind(
        "PostScript output",
        "*.ps *.epsi",
        holds=Condition(rb"\n%%Creator: ", "with a `%%Creator`"),
        by_tool=True,
    ),
    Kind(
        "Unity asset",
        "*.meta *.asset *.mat *.anim *.controller",
        holds=Condition(rb"\A(?:fileFormatVersion: |%YAML 1\.1\n%TAG !u! )", "with Unity's header"),
        by_tool=True,
    ),
)

_PINNED = (
    Kind(
        "test data",
        """fixtures/ fixture/ __fixtures__/ __testfixtures__/ test-fixtures/ test_fixtures/ testfixtures/ testdata/
        test-data/ test_data/ testfiles/ test-files/ test_files/ test-resources/ test_resources/ testresources/
        testassets/ test-assets/ test_assets/ golden/ goldens/ cassettes/ vcr_cassettes/ _files/ __files/""",
        **_AS_TEST_DATA,
    ),
    Kind(
        "expected output",
        """expected expected.* expected/ expected_output/ expected-output/ expected_output.* expected-output.*
        *.expected *.golden *.gold *.stdout *.stderr *.baseline""",
        spares_source=True,
        **_AS_TEST_DATA,
    ),
    Kind(
        "input or output of a test",
        "*",
        where=Condition(
            _TEST_FOLDER + rb"(?!(?:.*/)?%s[^/]*\Z)" % _DOC_OR_BUILD_FILE,
            "within a folder of tests, but for docs and for build and project files",
        ),
        spares_source=True,
        **_AS_TEST_DATA,
    ),
    Kind(
        "any file in a test's folder of data",
        """data/ resources/ assets/ files/ samples/ examples/ cases/ testcases/ corpus/ corpora/ input/ inputs/ output/
        outputs/ results/ responses/ expected/ baseline/ baselines/ snapshots/ input.* output.* expected.*
        *.expected.* *.golden.* *.out.* *.verified.* *.approved.*""",
        where=Condition(
            _TEST_FOLDER + rb"(?!(?:.*/)?(?:%s)[^/]*\Z)" % _NAMED_AS_A_TEST,
            "within a folder of tests, unless it is named as a test or a helper",
        ),
        **_AS_TEST_DATA,
    ),
    Kind(
        "file with a recorded result",
        "*",
        where=_IN_TESTS,
        beside="""*.out *.output *.stdout *.stderr *.err *.fixed *.expected *.expect *.exp *.golden *.gold *.ok *.ref
        *.result *.check *.baseline *.snap *.ast *.tokens""",
        **_AS_TEST_DATA,
    ),
    Kind(
        "input with a recorded result",
        "*",
        where=Condition(
            _TEST_FOLDER + rb"(?!(?:.*/)?(?:%s|%s)[^/]*\Z)" % (_NAMED_AS_A_TEST, _DOC_OR_BUILD_FILE),
            "within a folder of tests, unless it is named as a test or a helper",
        ),
        beside="*.*.* *.json *.txt *.yml *.yaml *.xml *.html *.tree *.dump *.log *.res *.ans *.errors",
        **_AS_TEST_DATA,
    ),
    Kind(
        "page with a recorded result",
        "*.md *.rst *.adoc *.css *.scss *.sql",
        where=_IN_TESTS,
        beside="*.*",
        **_AS_TEST_DATA,
    ),
    Kind(
        "input of a snapshot",
        "*",
        where=Condition(
            # To Jest every script in `__tests__` is a test, whatever its name.
            rb"\A(?!(?:.*/)?__tests__/)"
            + _TEST_FOLDER
            + rb".*/(?![^/]*(?:test|spec|helper|util|setup|readme|__init__))[^/]*\Z",
            "in a subfolder of the tests, unless it is named as a test or a helper, or lies within `__tests__`",
        ),
        beside="./__snapshots__",
        **_AS_TEST_DATA,
    ),
    Kind(
        "transcript test",
        "*.t *.cram *.trycmd *.txtar *.phpt *.doctest",
        holds=Condition(rb"(?m)^(?:(?:  )?\$ |-- \S.* --$|--EXPECT|>>> )", "with a command or an expected result"),
        pinned="it holds the output that a test expects",
        group=TEST_DATA,
    ),
    Kind(
        "migration",
        "*.sql *.cql",
        where=Condition(
            rb"(?:\A|/)(?:[vub]\d[\d._]*__[^/]*|r__[^/]*)\Z"
            rb"|(?:\A|/)(?:migrations?|migrate|drizzle|db/changelog|liquibase)/",
            "in a folder of migrations, or named as Flyway's are",
        ),
        pinned="a database that has applied it keeps its checksum",
    ),
    Kind(
        "encrypted file",
        "*.enc *.encrypted *.gpg *.pgp *.age *.aes *.jwe *.vault *.ejson",
        pinned="it is encrypted, and its reader may take no other bytes",
    ),
    Kind(
        "secret",
        "*.key *.secret *.password *.pass *.token *.jwt .vault_pass .vault_pass.txt",
        holds=Condition(rb"\A(?![\s\S]{0,2000}-----BEGIN )", "unless it is in PEM"),
        pinned="its bytes may be the secret itself",
    ),
    Kind(
        "mounted secret",
        "*.txt ?",
        where=Condition(rb"(?:\A|/)\.?secrets/(?!\.|readme)[^/]*\Z", "directly in `secrets`"),
        pinned="its bytes may be the secret itself",
    ),
    Kind(
        "signature or checksum",
        "*.sig *.minisig *.p7s *.sigstore *.md5 *.sha1 *.sha256 *.sha512 MD5SUMS SHA1SUMS SHA256SUMS SHA512SUMS",
        pinned="a tool that verifies other files reads it byte for byte",
    ),
    Kind(
        "raw data",
        "*.bin *.fw *.img *.rom *.raw *.der *.blob *.pickle *.ihex *.srec *.flf",
        pinned="a program reads it byte for byte",
    ),
    Kind(
        "signed message or vault",
        "*",
        holds=Condition(
            rb"\A(?:-----BEGIN PGP SIGNED MESSAGE-----|\$ANSIBLE_VAULT;|U2FsdGVkX1|version https://git-lfs\.)",
            "if it starts as those of PGP, Ansible or OpenSSL do, or is an LFS pointer",
        ),
        pinned="it is signed or encrypted",
    ),
    Kind(
        "signed script",
        "*",
        holds=Condition(
            rb" Begin signature block(?: -->)?\n\W{2,5}(?:SIG \W{3})?[A-Za-z0-9+/]{4}", "with an Authenticode signature"
        ),
        pinned="it is signed",
    ),
    Kind(
        "SOPS file",
        "*",
        holds=Condition(rb'mac"? ?[:=] ?"?ENC\[AES256_GCM,', "with SOPS's message authentication code"),
        pinned="it is encrypted, and a code vouches for its values",
        spares_source=True,
    ),
    Kind(
        "signed XML",
        "*",
        holds=Condition(rb"SignatureValue>\s*[A-Za-z0-9+/]{40}", "with an XML signature"),
        pinned="it is signed",
        spares_source=True,
    ),
    Kind("signed or summed file", "*", beside="*.sig *.asc *.minisig *.p7s *.sha256 *.sha512 *.md5", pinned=_SUMMED),
    Kind("checksummed folder", "*", beside=".cargo-checksum.json atlas.sum", pinned=_SUMMED),
    Kind(
        "copied code",
        """third_party/ third-party/ thirdparty/ 3rdparty/ 3rd_party/ 3rd-party/ vendored/ _vendor/ _vendored/
        carthage/""",
        pinned=_COPIED,
        group=COPIED_CODE,
    ),
    Kind(
        "vendor folder",
        "*",
        where=Condition(
            rb"\A(?:(?!(?:%s)/)[^/]*/)*?(?:vendors?|wwwroot/lib)/" % _OWN_LAYERS
            + rb"(?![^/]*vendor[^/]*\Z|(?:models|views|urls|admin|apps|forms)\.py\Z)"
            + rb"|\A(?:[^/]*/)?(?:deps|extern|externals?)/(?:[^/]*/|[^/]*\.(?:[ch]|[ch]pp|cc|js)\Z)",
            "in `vendor` or `wwwroot/lib`, unless that is the application's own; in `deps` or `external` near the top",
        ),
        pinned=_COPIED,
        group=COPIED_CODE,
    ),
    Kind("CocoaPods", "pods/", beside="Podfile", pinned=_COPIED, group=COPIED_CODE),
    Kind(
        "IDE's project file",
        """*.vcxproj *.vcxproj.filters *.vcxitems *.vcproj *.user *.dotsettings *.xcsettings .project
        .classpath .cproject .settings/ nbproject/ *.uvproj *.uvprojx *.uvoptx *.ewp *.eww *.cbp *.dproj *.lpi
        *.xcodeproj/ *.xcworkspace/ *.xcassets/ *.xcdatamodeld/ xcshareddata/ xcuserdata/ *.xcstrings *.xcplayground""",
        pinned="an IDE rewrites it",
    ),
    Kind(
        "analyser's baseline",
        "*.xml *.json *.neon *.yml *.txt *.php *.ignore",
        where=Condition(
            rb"(?:\A|/)(?:(?:[^/]*[-_.])?baselines?(?:[-_.][^/]*)?\.(?!php)\w+|phpstan-baseline[^/]*|\.rubocop_todo\.yml"
            rb"|eslint-suppressions\.json|brakeman\.ignore|publicapi\.(?:un)?shipped\.txt)\Z",
            "if it is named as a baseline, or is the list of known findings of RuboCop, ESLint, Brakeman or Roslyn",
        ),
        pinned="an analyser writes it again",
    ),
    Kind(
        "exported drawing",
        "*.svg",
        holds=Condition(
            rb"\A(?is:.{0,4000}?(?:<!--[^>]{0,40}?(?:generator|(?:generated|created|made) (?:by|with))"
            rb"|xmlns:(?:inkscape|sodipodi|sketch|serif|figma)|&lt;mxfile|svg-source:|<dc:creator))",
            "if it names the program that wrote it",
        ),
        pinned="a drawing program writes it again",
    ),
)

_ANY_LINE = rb""
_ANY_TEXT = rb"."
_CONTINUES = "the line would then continue on the next"
_SIGNATURE_LINE = (rb"--\Z", "it follows the `--` that marks a signature in mail")
_CODING_LINE = rb"(?:[^\n]*\n)??[ \t\f]*#[^\n]*?coding[:=][ \t]*([-\w.]+)"
_XML_DECLARATION = rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([-\w.]+)"""
_IN_DOCS = (DOCTESTS, TABLES)
_TAKEN, _TAKEN_WIDE = (TAKEN, ""), (TAKEN_WIDE, "")
_LF_FOR_SHELL = ("lf", "a shell takes a CR for part of the command")
_NO_BOM_FOR_SHELL = (REFUSED, "a shell cannot read a BOM")
_ANSI_WITHOUT_BOM = (NEEDED_BEYOND_ASCII, "without a BOM its reader takes it for the ANSI code page")

_AS_MAKE: dict[str, Any] = {
    "language": "Makefile",
    "is_source": True,
    "literal": "it is part of a variable's value",
    "ending": _LF_FOR_SHELL,
    "indent_style": ("tab", "make needs a tab before each command"),
    "dictates_indentation": True,
}

_AS_TEMPLATE: dict[str, Any] = {"strings": BY_QUOTES, "reads": (_SIGNATURE_LINE,), "has_front_matter": True}
# A tag that starts a line or a value, or that indents its output. One within quotes or amid a command is only text,
# as Ansible's are, and GitHub's `${{ }}` is none.
_TAG_IN_YAML = rb"(?:\{[{%]|<%)(?<!\$..)(?:(?<![^\n]..)|(?<=[ \t][ \t]..)|(?<=[:-] ..)|-|[^\n}]*\bn?indent\b)"

_WITH_LEXER = (
    Kind(
        "Python",
        "*.py3 *.pyde *.star *.gclient *.bzlmod BUCK Snakefile #!pypy #!pypy3",
        tags="python pyi cython bazel scons tiltfile",
        language="Python",
        is_source=True,
        bom=_TAKEN,
        declares_encoding=_CODING_LINE,
    ),
    Kind(
        "MATLAB",
        "*.m",
        holds=Condition(rb"\A\s*(?:%|function\b|classdef\b)", "if it starts with `%`, `function` or `classdef`"),
        is_source=True,
        strings="matlab",
    ),
    Kind(
        "C",
        "*.h++ *.tcc *.txx *.hip",
        tags="c c++ cuda objective-c objective-c++",
        language="C",
        is_source=True,
        bom=_TAKEN,
    ),
    Kind("C#", tags="c# c#script", language="C#", is_source=True, bom=_TAKEN_WIDE, editor_id="csharp"),
    Kind("Java", tags="java", language="Java", is_source=True, bom=(REFUSED, "javac rejects a BOM")),
    Kind("Kotlin", tags="kotlin", language="Kotlin", is_source=True),
    Kind("Scala", tags="scala sbt", language="Scala", is_source=True),
    Kind("Groovy", "*.gvy Jenkinsfile.* #!groovy", tags="groovy", language="Groovy", is_source=True),
    Kind(
        "JavaScript",
        "*.jsm *.es6 Jakefile #!bun #!zx",
        tags="javascript jsx tsx",
        language="JavaScript",
        is_source=True,
        bom=_TAKEN,
    ),
    Kind(
        "XML translation",
        "*.xlf *.xliff *.tmx *.resx *.resw *.ts *.stringsdict",
        holds=Condition(rb"\A\s*<(?:\?xml|!DOCTYPE|xliff|tmx|root|TS\b)", "if it is XML"),
        language="XML",
        safe_to_indent=True,
        reads=((rb"(?!.*>\Z).*\S", "it is part of a message"),),
        bom=_TAKEN_WIDE,
        declares_encoding=_XML_DECLARATION,
        formatter="vscode-xml",
        editor_id="xml",
    ),
    Kind("TypeScript", "*.mts *.cts #!deno #!ts-node", tags="ts", language="TypeScript", is_source=True, bom=_TAKEN),
    Kind("Go", tags="go", language="Go", is_source=True),
    Kind("Rust", tags="rust", language="Rust", is_source=True),
    Kind("Swift", "#!swift", tags="swift", language="Swift", is_source=True, formatter="swift-format"),
    Kind("Dart", tags="dart", language="Dart", is_source=True),
    Kind("Elixir", "#!elixir", tags="elixir", language="Elixir", is_source=True),
    Kind("Zig", "*.zon", tags="zig", language="Zig", is_source=True),
    Kind("R", ".Rprofile #!Rscript", tags="r", language="R", is_source=True),
    Kind("Julia", "#!julia", tags="julia", language="Julia", is_source=True),
    Kind("Nix", tags="nix", language="Nix", is_source=True),
    Kind("Protocol Buffers", tags="proto", language="Protocol Buffers", is_source=True, editor_id="proto3"),
    Kind("GraphQL", "*.gql *.graphqls", tags="graphql", language="GraphQL", is_source=True),
    Kind(
        "Blade", "*.blade.php", dialects="blade", is_source=True, bom=(REFUSED, "PHP prints a BOM"), editor_id="blade"
    ),
    Kind(
        "PHP",
        "*.php3 *.phps *.phpt *.ctp .php_cs",
        tags="php",
        starts=(b"<?php",),
        language="PHP",
        dialects="php",
        tag_sign=rb"\?>\s*\S",
        prints_its_text=True,
        is_source=True,
        bom=(REFUSED, "PHP prints a BOM"),
    ),
    Kind(
        "Ruby",
        """*.podspec *.rbi *.ru *.thor *.builder *.rabl *.prawn .irbrc .pryrc .simplecov Appraisals Berksfile Capfile
        Dangerfile Guardfile Podfile Puppetfile Thorfile #!jruby""",
        tags="ruby",
        language="Ruby",
        is_source=True,
        declares_encoding=_CODING_LINE,
    ),
    Kind(
        "Prolog",
        "*.pl",
        holds=Condition(rb"\A\s*(?:%[%\s]|:-|/\*|[a-z]\w*\([^\n]*\)(?:\.|[ \t]*:-)\s)", "if it is Prolog"),
        is_source=True,
        strings="prolog",
    ),
    Kind("Perl", "*.perl *.plx *.psgi cpanfile .latexmkrc", tags="perl", language="Perl", is_source=True),
    Kind(
        "Perl test",
        "*.t",
        holds=Condition(rb"(?m)^(?:\#!.*perl|use \w[^\n]*;)", "if it is Perl"),
        language="Perl",
        is_source=True,
        editor_id="perl",
    ),
    Kind(
        "Shell",
        """*.ksh *.mksh *.dash *.zsh-theme *.command *.ebuild *.eclass *.sbatch *.bashrc *.zshrc .bash_logout
        .bash_login .bash_functions .kshrc .xinitrc .xprofile .xsession bashrc bash_profile zshrc zshenv zprofile
        zlogin zlogout APKBUILD #!mksh #!openrc-run""",
        tags="shell",
        starts=(b"#compdef", b"#autoload"),
        language="Shell",
        is_source=True,
        ending=_LF_FOR_SHELL,
        bom=_NO_BOM_FOR_SHELL,
        editor_id="shellscript",
    ),
    Kind(
        "PowerShell",
        "*.psrc *.pssc #!pwsh",
        tags="powershell",
        language="PowerShell",
        is_source=True,
        reads=((rb".*`\Z", _CONTINUES),),
        bom=(NEEDED_BEYOND_ASCII, "Windows PowerShell takes a script without a BOM for the ANSI code page"),
    ),
    Kind(
        "Lua",
        "*.rockspec *.nse .luacheckrc #!lua #!luajit",
        tags="lua luau",
        language="Lua",
        is_source=True,
        formatter="emmylua",
    ),
    Kind("Tcl", "*.tcl *.tk #!tclsh #!wish", tags="expect", language="Tcl", is_source=True, safe_to_indent=False),
    Kind("SQL", "*.pgsql *.psql *.mysql *.ddl", tags="sql", language="SQL", safe_to_indent=True),
    Kind(
        "CSS",
        tags="css",
        language="CSS",
        safe_to_indent=True,
        bom=_TAKEN,
        declares_encoding=rb'@charset "([-\w.]+)"',
    ),
    Kind("SCSS", tags="scss less", language="SCSS", safe_to_indent=True),
    Kind(
        "JSON",
        "*.jsonc *.webmanifest *.code-workspace *.code-snippets *.sarif .swift-format .ecrc .swcrc",
        tags="json json5",
        language="JSON",
        safe_to_indent=True,
        bom=(REFUSED, "JSON must be UTF-8 with no BOM"),
    ),
    Kind(
        "YAML",
        "*.cff *.mir *.sublime-syntax .clangd .gemrc",
        tags="yaml",
        starts=(b"%YAML",),
        language="YAML",
        is_proved_by_parser=True,
        dialects="go erb ejs jinja",
        tag_sign=_TAG_IN_YAML,
        block_reads_final_newline=True,
        indent_style=("space", "YAML cannot be indented with tabs"),
    ),
    Kind("TOML", tags="toml", language="TOML", safe_to_indent=True, bom=(REFUSED, "TOML readers reject a BOM")),
    Kind("HCL", "*.tofu *.nomad", tags="hcl terraform", language="HCL", is_source=True),
    Kind("Vue", tags="vue", language="Vue", dialects="vue", ignores_printed_whitespace=True, is_source=True),
    Kind(
        "Svelte", tags="svelte", language="Svelte", dialects="svelte", ignores_printed_whitespace=True, is_source=True
    ),
    Kind("Astro", tags="astro", language="Astro", dialects="astro", ignores_printed_whitespace=True, is_source=True),
    Kind(
        "HTML",
        tags="html",
        language="HTML",
        ignores_printed_whitespace=True,
        dialects="php angular go handlebars erb ejs jinja",
        tag_sign=rb"\{[{%]|<%|<\?php|@(?:if|for|switch|defer) ?[({]",
        has_front_matter=True,
        safe_to_indent=True,
        bom=_TAKEN,
        declares_encoding=rb"""(?is).*?<meta\s[^>]*?charset\s*=\s*["']?([-\w.]+)""",
    ),
    Kind(
        "XML",
        "*.axaml *.nuspec *.ps1xml *.proj *.projitems *.ruleset *.runsettings *.dita *.ditamap *.fxml *.rss *.atom",
        tags="xml",
        starts=(b"<?xml",),
        language="XML",
        safe_to_indent=True,
        bom=_TAKEN_WIDE,
        declares_encoding=_XML_DECLARATION,
        formatter="vscode-xml",
    ),
    Kind(
        "Dockerfile",
        "*.dockerfile *.containerfile Dockerfile.* Containerfile.*",
        tags="dockerfile",
        language="Dockerfile",
        is_source=True,
    ),
    Kind("CMake", tags="cmake", language="CMake", is_source=True, bom=_TAKEN),
    Kind(
        "Makefile",
        """*.mak *.am *.makefile *.mkfile Makefile.* GNUmakefile.* BSDmakefile Makevars Makevars.* Makefrag Kbuild
        Kbuild.* mkfile *.gmk *.nmake Imakefile NMakefile OCamlMakefile Makeconf #!make #!gmake""",
        tags="makefile",
        **_AS_MAKE,
    ),
    Kind("Debian rules", "rules", where=Condition(rb"debian/rules\Z", "in `debian`"), **_AS_MAKE),
    Kind(
        "Markdown",
        "*.mdown *.mkd *.mkdn *.mdwn *.mdc *.livemd *.ronn *.rmd *.qmd",
        tags="markdown mdx myst",
        language="Markdown",
        has_front_matter=True,
        literal="it is a hard line break or literal text",
        carries=_IN_DOCS,
        has_paragraphs=True,
        bom=_TAKEN,
    ),
    Kind(
        "reStructuredText",
        "*.rest",
        tags="rst",
        language="reStructuredText",
        carries=_IN_DOCS,
        has_paragraphs=True,
        bom=_TAKEN,
    ),
    Kind(
        "TSV",
        "*.tab *.conllu *.bed *.gff *.gff3 *.gtf *.sam",
        tags="tsv",
        language="TSV",
        literal="a tab at the end is an empty cell",
        dictates_indentation=True,
    ),
    Kind(
        "CSV",
        tags="csv",
        language="CSV",
        reads_endings_in_literals=True,
        reads=((_ANY_TEXT, "it is part of the last field"),),
        bom=(NEEDED_BEYOND_ASCII, "Excel takes a file without a BOM for the ANSI code page"),
        dictates_indentation=True,
    ),
    Kind(
        "Properties",
        tags="java-properties",
        language="Properties",
        literal="it is part of the value",
        bom=(REFUSED, "Java takes a BOM for part of the first key"),
    ),
    Kind(
        "Patch",
        tags="diff",
        starts=(b"diff --git ", b"diff -", b"--- a/", b"Index: "),
        language="Patch",
        dictates_indentation=True,
        editor_id="diff",
    ),
)

# Pygments has several lexers for these names, the wrong one, or none.
_READ_BY_PYGMENTS = (
    Kind(
        "F#",
        "*.fsi",
        tags="f#",
        is_source=True,
        strings="fsharp",
        bom=_TAKEN_WIDE,
        indent_style=("space", "the F# compiler rejects tabs"),
        editor_id="fsharp",
    ),
    Kind("Elm", tags="elm", is_source=True, indent_style=("space", "the Elm compiler rejects tabs")),
    Kind("Cabal", "*.cabal", strings=NO_STRINGS, indent_style=("space", "Cabal does not take tabs for indentation")),
    Kind("Visual Basic", tags="vb", is_source=True, strings="vb.net", bom=_TAKEN_WIDE, editor_id="vb"),
    Kind("GDScript", tags="gdscript", is_source=True, strings="gdscript"),
    Kind(
        "Nim",
        tags="nim nims nimble",
        is_source=True,
        strings="nim",
        indent_style=("space", "the Nim compiler rejects tabs"),
    ),
    Kind("Clojure", tags="clojure", is_source=True, strings="clojure"),
    Kind("Fortran", tags="fortran", is_source=True, strings="fortran"),
    Kind("Gherkin", tags="gherkin", is_source=True, strings=BY_QUOTES),
    Kind(
        "Erlang",
        tags="erlang",
        is_source=True,
        strings="erlang",
        reads=((rb"[^%]*\$\Z", "`$` and a blank are a character"),),
    ),
    Kind(
        "Emacs Lisp",
        "*.el .emacs",
        is_source=True,
        strings="emacs-lisp",
        reads=((rb"[^;]*[ (]\?\Z", "`?` and a blank are a character"),),
    ),
    Kind("fish", "#!fish", tags="fish", is_source=True, language="fish", ending=_LF_FOR_SHELL, bom=_NO_BOM_FOR_SHELL),
    Kind("TeX", "*.ltx *.dtx", tags="tex", strings=NO_STRINGS, carries=(DOCTESTS,), has_paragraphs=True),
)

_OTHER_FORMATS = (
    Kind("INI", "*.cfg *.desktop *.service", tags="ini editorconfig dotenv", strings=BY_QUOTES),
    Kind(
        "Text",
        "*.text README LICENSE LICENCE COPYING NOTICE AUTHORS CONTRIBUTORS CHANGES THANKS TODO",
        tags="plain-text",
        language="Text",
        dialects="go handlebars jinja",
        tag_sign=rb"\{[{%]",
        reads=(_SIGNATURE_LINE,),
        strings=NO_STRINGS,
        carries=_IN_DOCS,
        safe_to_indent=True,
        bom=_TAKEN_WIDE,
        editor_id="plaintext",
    ),
    Kind(
        "batch file",
        "*.btm",
        tags="batch",
        is_source=True,
        strings=NO_STRINGS,
        reads=(
            (rb"(?i)(?![ \t@]*(?:rem\b|::)).{0,500}?\bset[ \t]+(?!\s|/a|\".*\"\Z)[^=]*=", "it is part of the value"),
            (rb".*\^\Z", _CONTINUES),
        ),
        ending=("crlf", "cmd.exe misses labels in a file without CRLF"),
        bom=(REFUSED, "cmd.exe takes a BOM for part of the first command"),
        editor_id="bat",
    ),
    Kind(
        "VBA",
        "*.bas *.cls *.frm *.ctl *.dsr *.vba *.vbp",
        holds=Condition(rb"(?m)^(?:Attribute VB_Name = |VERSION \d\.\d|Type=(?:Exe|OleDll))", "as exported"),
        is_source=True,
        strings=NO_STRINGS,
        ending=("crlf", "the VBA editor cannot import a file without CRLF"),
        bom=(REFUSED, "the VBA editor cannot read a BOM"),
    ),
    Kind(
        "iCalendar or vCard",
        "*.ics *.ical *.ifb *.vcs *.vcf *.vcard",
        holds=Condition(rb"\A\s*(?i:BEGIN):", "if it starts with BEGIN:"),
        starts=(b"BEGIN:VCALENDAR", b"BEGIN:VCARD"),
        reads=((_ANY_LINE, "it is part of a value, which may be folded there"),),
        ending=("crlf", "its standard demands CRLF"),
        dictates_indentation=True,
    ),
    Kind(
        "mail",
        "*.eml *.mht *.mhtml",
        reads=((_ANY_LINE, "mail is signed and reflowed with its whitespace"),),
        ending=("crlf", "its standard demands CRLF"),
        dictates_indentation=True,
    ),
    Kind(
        "resource script",
        "*.rc *.rc2 *.inf",
        strings=BY_QUOTES,
        bom=(NEEDED_WIDE, "its Windows reader knows only UTF-16 and the ANSI code page"),
    ),
    Kind(
        "registry file",
        "*.reg",
        strings=BY_QUOTES,
        bom=(NEEDED_WIDE, "regedit knows only UTF-16 and the ANSI code page"),
    ),
    Kind(
        "Pug",
        tags="pug jade",
        strings=BY_QUOTES,
        reads=((rb"[ \t]*(?:\||(?!-|//)\S+[ \t].*(?<![,({=)])\Z)", "it is part of the text"),),
    ),
    Kind(
        "Vim script",
        ".vimrc .gvimrc .exrc _vimrc vimrc gvimrc *.vimrc .ideavimrc",
        tags="vim",
        is_source=True,
        strings="vim",
        reads=(
            (
                rb"(?![ \t]*\")(?:.*[ \t|:])?(?:[nvxsoilcta]?(?:nore)?(?:map|menu|ab(?:br(?:ev(?:iate)?)?)?)"
                rb"|[nvxsoilct]n(?:o(?:r(?:em?a?)?)?)?|[nvxoic]m|norm(?:al?)?)!?[ \t]",
                "it is part of the keys",
            ),
        ),
        ending=("lf", "Vim on Unix takes a CR for part of the command"),
    ),
    Kind(
        "logic-less template",
        "*.handlebars *.hogan",
        tags="mustache handlebars",
        dialects="handlebars",
        strings=BY_QUOTES,
        reads_final_newline="a template prints its final newline wherever it is included",
        editor_id="handlebars",
    ),
    Kind(
        "ignore list",
        "*.gitignore .ignore .hgignore .eslintignore .stylelintignore .vscodeignore .helmignore CODEOWNERS",
        tags="gitignore dockerignore npmignore gitattributes",
        strings=NO_STRINGS,
        reads_doubled_cr="a CR before the ending is part of a name, as in macOS's `Icon`",
        editor_id="ignore",
    ),
    Kind("Go module", "go.mod go.work", strings=NO_STRINGS, dictates_indentation=True),
    Kind("Caddyfile", "Caddyfile Caddyfile.* *.caddyfile", strings=BY_QUOTES, dictates_indentation=True),
    Kind(
        "git's config",
        "*.gitconfig",
        tags="gitconfig gitmodules",
        strings=NO_STRINGS,
        dictates_indentation=True,
    ),
    Kind(
        "Debian control file",
        "control changelog copyright",
        where=Condition(rb"debian/\w+\Z", "in `debian`"),
        strings=NO_STRINGS,
        has_paragraphs=True,
        ending=("lf", "dpkg takes a CR for part of a field"),
        dictates_indentation=True,
    ),
    Kind(
        "folded records",
        "*.mf *.ldif *.mbox",
        holds=Condition(rb"(?m)^(?:Manifest-Version|dn|From):", "if it is a JAR's manifest, LDIF or a mailbox"),
        reads=((_ANY_TEXT, "it is part of a value, which may be folded there"),),
        has_paragraphs=True,
        dictates_indentation=True,
    ),
    Kind(
        "editor snippet",
        "*.snippets *.snippet *.snip *.yasnippet",
        reads=((_ANY_TEXT, "it is part of the text that is inserted"),),
        strings=NO_STRINGS,
        dictates_indentation=True,
    ),
    Kind(
        "sed script",
        "*.sed #!sed",
        is_source=True,
        strings=NO_STRINGS,
        reads=((rb"(?![ \t]*\#).*\S", "it may be part of a text or a file's name"),),
        ending=("lf", "sed takes a CR for part of the command"),
    ),
    Kind(
        "key bindings",
        ".inputrc inputrc .muttrc .mailcap",
        reads=((rb"(?![ \t]*\#).*\S", "it may be part of the value"),),
        strings=NO_STRINGS,
    ),
    Kind(
        "Slim or Haml",
        "*.slim *.haml",
        strings=BY_QUOTES,
        reads=((rb"[ \t]*[|'\\]", "it is part of the text"),),
    ),
    Kind("Jinja, Twig, Nunjucks or Liquid", tags="jinja twig liquid nunjucks salt", dialects="jinja", **_AS_TEMPLATE),
    Kind("Go template", "*.gohtml", tags="gotmpl", dialects="go", **_AS_TEMPLATE),
    Kind("ERB", tags="erb", dialects="erb", **_AS_TEMPLATE),
    Kind("EJS", tags="ejs", dialects="ejs", **_AS_TEMPLATE),
    Kind("template", "*.tmpl *.tpl", dialects="go handlebars ejs jinja", tag_sign=rb"\{[{%]|<%", **_AS_TEMPLATE),
    Kind("other template", "*.tftpl *.eex *.heex *.jsp *.ftl *.vm *.mako", tags="vtl", **_AS_TEMPLATE),
    Kind("Razor", "*.cshtml *.razor", dialects="razor", is_source=True, strings=BY_QUOTES, bom=_TAKEN_WIDE),
    Kind("Web Forms page", "*.vbhtml *.aspx *.ascx", is_source=True, strings=BY_QUOTES, bom=_TAKEN_WIDE),
    Kind(
        "marked-up prose",
        "*.org *.textile *.rdoc *.pod *.wiki *.mediawiki *.creole *.texi *.texinfo *.man *.roff *.srt *.vtt *.bib",
        tags="asciidoc",
        carries=_IN_DOCS,
        strings=NO_STRINGS,
        has_paragraphs=True,
    ),
    Kind(
        "Windows script or installer",
        "*.ahk *.au3 *.iss *.isl *.nsi *.nsh *.vbs",
        is_source=True,
        bom=_ANSI_WITHOUT_BOM,
    ),
    Kind(
        "other source code",
        """*.ada *.adb *.ads *.cljd *.cob *.d *.dhall *.fnl *.glsl *.hx *.janet *.lisp *.odin *.pony *.raku *.re *.res
        *.rkt *.sml""",
        tags="""asm awk coffee crystal gleam haskell idris jsonnet lean literate-haskell nushell ocaml pascal
        puppet purescript qml robot sas scheme solidity system-verilog vala verilog vhdl""",
        is_source=True,
    ),
)

KINDS = (*_WRITTEN_BY_TOOLS, *_PINNED, *_WITH_LEXER, *_READ_BY_PYGMENTS, *_OTHER_FORMATS)
# What a file whose name ends in one of these is made from, or stands in for, is named by the rest.
TEMPLATE_ENDINGS = (".in", ".dist", ".example", ".sample")
# What editors, compilers and other tools put beside a file, after its whole name.
COMPANION_ENDINGS = (".orig", ".rej", ".bak", ".swp", "~", ".meta", ".uid", ".map", ".license", ".o", ".d", ".css")
