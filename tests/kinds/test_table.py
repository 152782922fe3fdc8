"""One example for each row of the table. The expected values are model-labelled."""

import pytest
from cases import FINAL, SPACE4, TAB, TRIM, findings, fixed
from support import BOM

from ec_lint.kinds.kind import BY_NAME, BY_QUOTES, NO_STRINGS
from ec_lint.kinds.naming import Surroundings, kind_of, origin_of
from ec_lint.kinds.table import KINDS

LF, CRLF, UTF8, WITH_BOM = "end_of_line=lf", "end_of_line=crlf", "charset=utf-8", "charset=utf-8-bom"
BASE64 = b"QUJD" * 40

# A path, or a path and the file's text.
ORIGINS = {
    "lock file": "web/Yarn.LOCK",
    "minified file or source map": "a.b.min.js",
    "patch": "fix.patch",
    "snapshot": "tests/testthat/_snaps/show.md",
    "approved output": "Help.verified.html",
    "build tool's own file": "gradlew.bat",
    "IDE's own file": "App.sln",
    "generator's output": "Form.Designer.cs",
    "page of generated documentation": ("Cart.html", b'<html><head><link href="../css/jazzy.css"></head></html>\n'),
    "installed package": "node_modules/a/index.js",
    "document or drawing": "letter.rtf",
    "Julia manifest": ("Manifest.toml", b'manifest_format = "2.0"\n'),
    "PostScript output": ("a.ps", b"%!PS\n%%Creator: dvips\n"),
    "Unity asset": ("a.cs.meta", b"fileFormatVersion: 2\n"),
    "test data": "tests/Web.Tests/Test Data/page.js",
    "expected output": "cases/1/expected.json",
    "input or output of a test": "src/test/templates/reply.html",
    "any file in a test's folder of data": "testing/data/blanks.py",
    "file with a recorded result": "tests/ui/loops.rs",
    "input with a recorded result": "test/parser/sum.js",
    "page with a recorded result": "tests/lists.md",
    "input of a snapshot": "tests/format/arrow.js",
    "transcript test": ("a.t", b"  $ true\n"),
    "migration": "sql/V1_2__init.sql",
    "encrypted file": "config/credentials.yml.enc",
    "secret": ("master.key", b"0123abcd"),
    "mounted secret": "secrets/db_password",
    "signature or checksum": "SHA256SUMS",
    "raw data": "boot.fw",
    "signed message or vault": ("all.yml", b"$ANSIBLE_VAULT;1.1;AES256\n3031\n"),
    "signed script": ("a.ps1xml", b"<a/>\n<!-- SIG # Begin signature block -->\n<!-- %s -->\n" % BASE64),
    "SOPS file": ("a.yaml", b"sops:\n    mac: ENC[AES256_GCM,data:%s,iv:a]\n" % BASE64),
    "signed XML": ("a.xml", b"<a><ds:SignatureValue>\n%s</ds:SignatureValue></a>\n" % BASE64),
    "signed or summed file": "install.sh",
    "checksummed folder": "crates/tiny/src/lib.rs",
    "copied code": "src/third_party/zlib/tests/a.c",
    "vendor folder": "public/vendor/slider/slider.js",
    "CocoaPods": "ios/Pods/Kit/Kit.m",
    "IDE's project file": "App/Images.xcassets/Logo.imageset/Contents.json",
    "analyser's baseline": "config/detekt-baseline.xml",
    "exported drawing": ("logo.svg", b"<!-- Generator: Adobe Illustrator 27.0 -->\n<svg/>\n"),
}
BESIDE = {
    "test/parser/sum.js": "*.*.*",
    "tests/format/arrow.js": "./__snapshots__",
    "tests/lists.md": "*.*",
    "tests/ui/loops.rs": "*.stderr",
    "install.sh": "*.asc",
    "crates/tiny/src/lib.rs": ".cargo-checksum.json",
    "ios/Pods/Kit/Kit.m": "Podfile",
}
ORDINARY = [
    *("test/name.js", "tests/README.md", "tests/requirements-dev.txt", "tests/CMakeLists.txt", "tests/config.yml"),
    *("tests/.gitkeep", "tests/nginx.conf", "tests/Data/UserTest.cs", "test/Data/MapSpec.hs", "t/basic.t.pl"),
    *("data/tests/config.json", "src/main/resources/a.properties", "latest/a.txt", "tests/fixtures.py", "lock.py"),
    *("include/expected.hpp", "migrations/0001_initial.py", "schema.sql", "user.verified.ts", "?", "*"),
    *("test/cases/order_test.rb", "tests/helpers.py", "tests/guide.md", "tests/Web.Tests/Web.Tests.csproj"),
    *("tests/e2e/package.json", "tests/docker-compose.yml", "docs/testing/steps.txt", "pkg/pods/list.go"),
    *("app/Models/Vendor.php", "src/pages/vendor/index.tsx", "app/views/vendors/show.html.erb", "vendor/models.py"),
    *("src/main/java/shop/vendor/Price.java", "src/vendor/VendorList.tsx", "src/app/lib/external/mail.ts"),
    ("site.key", b"Bag Attributes\n-----BEGIN DEMO-----\n"),
    ("Manifest.toml", b'name = "a"\n'),
    ("sign.py", b'MARK = "# SIG # Begin signature block"\n'),
]

FORMATS = {
    "Python": ("run", b"#!/usr/bin/env python3.12\n"),
    "MATLAB": ("a.m", b"function a\n"),
    "C": ("a.m", b"#import <a.h>\n"),
    "C#": "A.CS",
    "Java": "A.java",
    "Kotlin": "build.gradle.kts",
    "Scala": "build.sbt",
    "Groovy": "Jenkinsfile.release",
    "JavaScript": "a.cjs",
    "XML translation": ("de.ts", b'<?xml version="1.0"?>\n<TS>\n'),
    "TypeScript": ("a.ts", b"let a;\n"),
    "Go": "a.go",
    "Rust": "a.rs",
    "Swift": "a.swift",
    "Dart": "a.dart",
    "Elixir": "a.exs",
    "Zig": "a.zig",
    "R": "a.r",
    "Julia": "a.jl",
    "Nix": "flake.nix",
    "Protocol Buffers": "a.proto",
    "GraphQL": "a.gql",
    "Blade": "cart.blade.php",
    "PHP": ("a.module", b"<?php\n"),
    "Ruby": "GEMFILE",
    "Prolog": ("a.pl", b":- module(a, []).\n"),
    "Perl": "Makefile.PL",
    "Perl test": ("a.t", b"use v5.36;\n"),
    "Shell": ("_git", b"#compdef git\n"),
    "PowerShell": "a.psm1",
    "Lua": ("run", b"#!/usr/bin/lua5.4\n"),
    "Tcl": ("run", b"#!/usr/bin/tclsh8.6\n"),
    "SQL": "a.pgsql",
    "CSS": "a.css",
    "SCSS": "a.less",
    "JSON": ".ecrc",
    "YAML": "CITATION.cff",
    "TOML": "config.toml.example",
    "HCL": "a.tf",
    "Vue": "a.vue",
    "Svelte": "a.svelte",
    "Astro": "a.astro",
    "HTML": "a.htm",
    "XML": "phpunit.xml.dist",
    "Dockerfile": "Dockerfile.dev",
    "Dockerfile by its content": ("ci/image", b"# Base\nFROM debian:12 AS base\nRUN make\n"),
    "CMake": "cmakelists.txt",
    "Makefile": "Makevars.win",
    "Debian rules": "debian/rules",
    "Markdown": "a.Rmd",
    "reStructuredText": "a.rst",
    "TSV": "a.tsv",
    "CSV": "a.csv",
    "Properties": "a.properties",
    "Patch": ("fix", b"diff --git a/a b/a\n"),
    "F#": "a.fs",
    "Elm": "a.elm",
    "Cabal": "a.cabal",
    "Visual Basic": "a.vb",
    "GDScript": "a.gd",
    "Nim": "a.nimble",
    "Clojure": "deps.edn",
    "Fortran": "a.f08",
    "Gherkin": "a.feature",
    "Erlang": "rebar.config",
    "Emacs Lisp": "a.el",
    "fish": "a.fish",
    "TeX": "a.sty",
    "INI": "setup.cfg",
    "Text": "Readme",
    "batch file": "A.CMD",
    "VBA": ("a.bas", b'Attribute VB_Name = "A"\n'),
    "iCalendar or vCard": ("a.vcf", b"BEGIN:VCARD\n"),
    "mail": "a.eml",
    "resource script": "a.rc",
    "registry file": "a.reg",
    "Pug": "a.jade",
    "Vim script": "_vimrc",
    "logic-less template": "a.hbs",
    "ignore list": "macOS.gitignore",
    "Go module": "go.work",
    "Go module by its content": ("go.tool.mod", b"module example.com/shop\n\ngo 1.24\n"),
    "Caddyfile": "Caddyfile",
    "git's config": ".gitmodules",
    "Debian control file": "debian/changelog",
    "folded records": ("MANIFEST.MF", b"Manifest-Version: 1.0\n"),
    "editor snippet": "c.snippets",
    "sed script": "a.sed",
    "key bindings": ".inputrc",
    "Slim or Haml": "a.html.slim",
    "Jinja, Twig, Nunjucks or Liquid": "a.yml.j2",
    "Go template": "a.gohtml",
    "ERB": "a.html.erb",
    "EJS": "a.ejs",
    "template": "_helpers.tpl",
    "other template": "a.heex",
    "Razor": "a.cshtml",
    "Web Forms page": "a.aspx",
    "marked-up prose": "a.adoc",
    "Windows script or installer": "a.iss",
    "other source code": "a.hs",
}


class Beside(Surroundings):
    def has_beside(self, path, names):
        return BESIDE.get(path) in names


def parts(example):
    return (example, b"") if isinstance(example, str) else example


def test_every_row_has_an_example():
    assert [*ORIGINS, *FORMATS] == [kind.name for kind in KINDS]


@pytest.mark.parametrize("name", ORIGINS)
def test_where_a_file_comes_from(name):
    assert origin_of(*parts(ORIGINS[name]), Beside()).name == name


@pytest.mark.parametrize("example", ORDINARY, ids=str)
def test_caution_does_not_spread(example):
    assert origin_of(*parts(example), Beside()) is None


@pytest.mark.parametrize("name", FORMATS)
def test_how_a_file_is_read(name):
    assert kind_of(*parts(FORMATS[name])).name == name


@pytest.mark.parametrize(
    ("path", "start", "name"),
    [
        ("BUILD", b"", "Python"),
        ("Info.plist.in", b' <?xml version="1.0"?>', "XML"),
        ("build", b"", "unknown"),
        ("BUILD", b"#!/bin/sh\n", "Shell"),
        ("docs/rules", b"", "unknown"),
        ("robbyrussell.zsh-theme", b"", "Shell"),
        ("Makefile.txt", b"", "Makefile"),
        ("a.cls", b"\\ProvidesClass{a}\n", "unknown"),
        (".png", b"", "unknown"),
        ("a" + ".in" * 2000, b"", "unknown"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_names_that_could_mislead(path, start, name):
    assert kind_of(path, start).name == name


def test_every_lexer_that_a_row_names_exists():
    from pygments.lexers import get_all_lexers

    aliases = {alias for _, own, _, _ in get_all_lexers(plugins=False) for alias in own}
    assert {kind.strings for kind in KINDS} - aliases == {BY_NAME, BY_QUOTES, NO_STRINGS}


@pytest.mark.parametrize(
    ("name", "kept", "trimmed"),
    [
        ("a.pug", b"p\n  | Read the \n  p Some text \n", b"  ul \n  a(href='/') \n"),
        ("a.slim", b"| Read the \n", b"p \n"),
        ("a.vim", b"nnoremap ,e :edit \nau FileType c imap a b \n", b'" a map of keys \nset number \n'),
        ("a.bat", b"set a=1 \nif x==y SET /p b=Name: \necho a^ \n", b'set "a=1" \nrem set a=1 \nset /a a=1 \n'),
        ("a.ps1", b"Get-Date ` \n", b"Get-Date \n"),
        ("de.xlf", b"<xliff>\n<source>\nPick one: \nred</source>\n", b"<!-- a \n-->\n</xliff> \n"),
        ("a.properties", b"a=1 \nb: 2 \nc 3 \nd=\\\n  #4 \n", b"  # a=1 \ne= \n \n"),
        ("a.csv", b"a,b \n", b" \n"),
        ("a.txt", b"-- \n", b"a -- \n"),
        ("a.erl", b"a() -> $ \n.\n", b"% costs 1$ \n"),
        ("a.el", b"(insert ? \n)\n", b";; why ? \n"),
        ("a.zig", b"const a =\n    \\\\one \n", b"; \n"),
        ("a.sed", b"a\\\ntext \n", b"# remark \n"),
        ("a.ics", b"BEGIN:VCALENDAR\nSUMMARY:Team \n lunch\n", b""),
        ("MANIFEST.MF", b"Manifest-Version: 1.0\nClass-Path: a.jar \n b.jar\n", b""),
        ("c.snippets", b"snippet r\n\treturn \n", b""),
    ],
)
def test_blanks_that_the_format_reads(name, kept, trimmed):
    assert fixed(TRIM, name, kept + trimmed) == kept + trimmed.replace(b" \n", b"\n")
    assert b" \n" not in fixed(TRIM, name, kept, unsafe=True)


@pytest.mark.parametrize(
    ("pairs", "name", "data"),
    [
        (LF, "a.bat", b"echo a\r\n"),
        (LF, "a.eml", b"To: a\r\n"),
        (LF, ".gitignore", b"*.tmp\nIcon\r\r\n"),
        (CRLF, "Makefile", b"all:\n"),
        (CRLF, "a.py", b"#!/usr/bin/python\n"),
        (f"{LF} {FINAL}", "a.bat", b"echo a\r\necho b"),
        (FINAL, "a.mustache", b"{{a}}"),
        (UTF8, "a.ps1", BOM + "# \u2014\n".encode()),
        (UTF8, "a.ps1", "\ufeff# \u2014\n".encode("utf-16le")),
        (WITH_BOM, "a.reg", "\ufeff[a]\n".encode("utf-16le")),
        (WITH_BOM, "A.java", b"class A {}\n"),
        (WITH_BOM, "a.zzz", b"a\n"),
        ("charset=utf-16le", "a.js", BOM + b"a\n"),
        (TRIM, "test/fixtures/a.js", b"a \n"),
        (TRIM, "a.txt", b"a\n" * 4000 + b"\0 \n"),
        (TRIM, "a.zzz", b"caf\xe9 \n"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_fix_that_is_held_back_says_why_and_can_be_allowed(pairs, name, data):
    assert fixed(pairs, name, data) == data
    assert all("(the fix is unsafe: " in found.message for found in findings(pairs, name, data))
    assert fixed(f"{pairs} ec_lint_fix=all", name, data) == fixed(pairs, name, data, unsafe=True) != data


@pytest.mark.parametrize(
    ("pairs", "name", "before", "after"),
    [
        (CRLF, "a.bat", b"echo a\n", b"echo a\r\n"),
        (FINAL, "a.bat", b"echo a\necho b", b"echo a\necho b\n"),
        (LF, ".gitignore", b"*.tmp\r\nout/\r\n", b"*.tmp\nout/\n"),
        (UTF8, "a.ps1", BOM + b"Get-Date\n", b"Get-Date\n"),
        (WITH_BOM, "a.ps1", "\ufeff# \u2014\n".encode("utf-16le"), "\ufeff# \u2014\n".encode()),
        (WITH_BOM, "A.cs", b"class A {}\n", BOM + b"class A {}\n"),
        (TRIM, "a.c", b"// caf\xe9 \n", b"// caf\xe9\n"),
    ],
)
def test_a_fix_that_suits_the_format_is_safe(pairs, name, before, after):
    assert fixed(pairs, name, before) == after


@pytest.mark.parametrize(
    ("pairs", "name", "data"),
    [
        (SPACE4, "BSDmakefile", b"all:\n\ttrue\n"),
        (SPACE4, "go.mod", b"require (\n\ta v1\n)\n"),
        (SPACE4, ".gitmodules", b'[submodule "a"]\n\tpath = a\n'),
        (TAB, "a.elm", b"a =\n    1\n"),
    ],
)
def test_what_the_format_dictates_is_no_finding(pairs, name, data):
    assert findings(pairs, name, data) == []
    assert findings(pairs, "a.txt", data) != []


def test_ec_lint_fix_none_leaves_the_finding_and_no_fix():
    assert [found.fix for found in findings(f"{TRIM} ec_lint_fix=none", "a.c", b"a \n")] == [None]
    assert fixed(f"{TRIM} ec_lint_fix=none", "a.c", b"a \n", unsafe=True) == b"a \n"
