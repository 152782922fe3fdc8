"""Each language's forms of literal. `@` marks where blanks that are data go, and `~` where blanks that are not."""

import pytest
from cases import SPACE2, TRIM, fixed, lines

SAMPLES = [
    ("a.py", "a = '''\n@\n''' # it's\nb = f\"{c[\"d\"]:#x}\" + rb'\\''\n~\n"),
    ("a.py", 'a = f"""{b:\'>3}\n@\n"""\n~\n'),
    ("a.c", "a = \"b\\\n@\\\n\";\nc = '\"'; d = 1'000;\n~\n"),
    ("a.cc", 'a = R"x(\n)"\n@\n)x";\n#define B R"(\n@\n)"\n#error it\'s\n~\n'),
    ("a.cs", 'a = @"b""\\\n@\n"; c = $@"{d("}")}\n@\n"; e = $$"""\n"\n@\n""";\n~\n'.replace('@"', '\0"')),
    ("a.java", 'a = """\n\\"""\n@\n""";\n~\n'),
    ("a.kt", 'a = """${b("""c""")}\\\n@\n"""" /* /* */ " */\n~\n'),
    ("a.scala", 'a = s"""\n@\n"""; b = \'c\n~\n'),
    ("a.groovy", "a = '''\n@\n'''\nb = $/\n@\n/$\n~\n"),
    ("a.js", "a = /[`/]/; b = `${`}`}\n@\n`; c = d / 2 / `\n@\n`\n~\n"),
    ("a.jsx", 'a = <b c="\n@\n">it\'s // {`\n@\n`}</b>\n~\n'),
    ("a.go", "a := `\\\n@\n\\`\n~\n"),
    ("a.rs", 'a = r##""#\n@\n"##; b: &\'c d = "\n@\n";\n~\n'),
    ("a.swift", 'a = #"""\n"""\n@\n"""#; b = "\\(c("d"))"\n~\n'),
    ("a.dart", "a = r'''\\\n@\n\\'''; b = \"\"\"\n@\n\"\"\";\n~\n"),
    ("a.php", '@\n<?php $a = <<<\'E\'\nEND\n@\n  E;\n$b = "{$c["d"]}\n@\n";\n~\n// ?>\n@\n'),
    ("a.rb", "a(<<~A, <<-'B')\n@\n  A\n@\n B\nc = %q{{\n@\n}}; d = ?'; e = /'\n@\n/x\n~\n__END__\n@\n"),
    ("a.pl", 'print <<"A" . q(()\n);\n@\nA\ns,a,\n@\n,x; $\' / 2;\n~\n'),
    ("a.pl", 'f(<< "A", <<~B);\n@\nA\n@\n  B\n~\n'),
    ("a.rb", "class <<self\nputs <<eos\n@\neos\n~\nend\n"),
    ("a.vue", '<template lang="pug">\n@\n</template>\n~\n'),
    ("a.sh", "cat <<A <<-'B' # it's\n@\nA\n@\n\tB\nc=\"$(d \"\n@\n\")\" $'\\'' ${#e} <<<f\n~\n"),
    ("a.ps1", "$a = \0'\n'\n@\n'\0\n$b = 'c''\n@\n' <# ' #>\n~\n"),
    ("a.lua", "a = [==[\n]]\n@\n]==] --[[ ' ]]\n~\n"),
    ("a.sql", "SELECT 'a''\n@\n', $b$\n$$\n@\n$b$; -- it's\n~\n"),
    ("a.yml", "a: >-\n  b\n  @\nc: 'd''\n@\n'\ne: it's\n"),
    ("a.toml", 'a = """\\"""\n@\n"""\nb = \'\'\'\n@\n\'\'\'\n~\n'),
    ("a.tf", "a = <<-E\n@\n  E\n~\n"),
    ("a.xml", '<r>\n<a xml:space="preserve"><a/><a>\n@\n</a>\n@\n</a><![CDATA[\n@\n]]><b c="\n@\n"/>\n~\n</r>\n'),
    ("a.xsl", "<r><xsl:text>\n@\n</xsl:text>\n~\n</r>\n"),
    ("a.html", "<PRE>\n@\n</PRE><textarea><b>\n@\n</textarea><script>a = `\n@\n`</script>\n~\n"),
    ("a.vue", "<template><a>{{ `\n@\n` }}</a></template>\n~\n"),
    ("a.svelte", "{#if a}{`\n@\n`}{/if}\n~\n"),
    ("Dockerfile", 'RUN <<E\n@\nE\nRUN echo "a\\\n@\\\n"\n~\n'),
    ("a.cmake", 'a([=[\n]]\n@\n]=] "\n@\n")\n~\n'),
]


@pytest.mark.parametrize(("name", "sample"), SAMPLES)
def test_blanks_in_a_literal_are_kept_and_those_after_it_are_not(name, sample):
    # NUL stands for an `@` of the language's own.
    def text(code):
        lines = [code if line == "~" else line.replace("@", "\t x ") for line in sample.split("\n")]
        return "\n".join(lines).replace("\0", "@").encode()

    data = text("\t  \n\t")
    rows = data.split(b"\n")
    assert not [line for line in lines(SPACE2, name, data) if b" x " in rows[line - 1]]
    assert fixed(f"{SPACE2} {TRIM} ec_lint_check_depth=false", name, data) == text("\n")


def test_more_elements_can_be_preserved():
    data = b"<r>\n  <poem>\n\tx\n</poem>\n</r>\n"
    assert lines(SPACE2, "a.xml", data) == [3]
    assert lines(f"{SPACE2} ec_lint_preserve_space=poem", "a.xml", data) == []
