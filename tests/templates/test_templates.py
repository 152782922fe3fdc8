"""A template is read as the language that it produces. The expected values are model-labelled."""

import pytest
from cases import FINAL, SPACE2, SPACE4, TAB, TRIM, findings, fixed, lines

LOOPS = {
    "a.html": ("{% for a in b %}", "{% endfor %}"),
    "a.liquid": ("{% for a in b %}", "{% endfor %}"),
    "a.gohtml": ("{{ range .Items }}", "{{ end }}"),
    "a.html.erb": ("<% b.each do |a| %>", "<% end %>"),
    "a.ejs": ("<% b.forEach((a) => { %>", "<% }) %>"),
    "a.hbs": ("{{#each b}}", "{{/each}}"),
    "a.blade.php": ("@foreach ($b as $a)", "@endforeach"),
    "a.cshtml": ("@foreach (var a in b) {", "}"),
    "a.svelte": ("{#each b as a}", "{/each}"),
    "a.component.html": ("@for (a of b; track a) {", "}"),
    "a.php": ("<?php foreach ($b as $a): ?>", "<?php endforeach; ?>"),
}


def page(name, tags, item, unit="  "):
    opener, closer = LOOPS[name]
    body = f"{unit * item}<li>an item of the list</li>\n"
    return f"<ul>\n{unit * tags}{opener}\n{body}{unit * tags}{closer}\n{unit}<li>last</li>\n</ul>\n".encode()


@pytest.mark.parametrize("name", LOOPS)
def test_a_block_allows_its_body_a_level_and_demands_none(name):
    for tags, item in ((1, 2), (1, 1), (0, 1)):
        assert findings(SPACE2, name, page(name, tags, item)) == []
    assert lines(SPACE2, name, page(name, 1, 4)) == [3]


@pytest.mark.parametrize("name", LOOPS)
def test_tags_are_converted_with_the_page(name):
    assert fixed(SPACE4, name, page(name, 1, 2)) == page(name, 1, 2, "    ")
    assert fixed(TAB, name, page(name, 1, 2)) == page(name, 1, 2, "\t")


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.html", "<p>\n  {% blocktranslate %}\n   a\n   b \n  {% endblocktranslate %}\n</p>\n"),
        ("a.html.twig", "<p>\n  {% trans %}\n   a \n  {% endtrans %}\n</p>\n"),
        ("a.html", '<p style="white-space: pre">\n   a \n</p>\n'),
        ("a.svg", "<svg>\n  <script>\n    const a = `\n   b \n`;\n  </script>\n</svg>\n"),
        ("conf.yml.j2", "a:\n   b: {{ c }}\n"),
        ("templates/a.yaml", "a:\n{{- if .Values.b }}\n  b: 1\n{{- end }}"),
    ],
)
def test_what_a_template_prints_or_translates_is_kept(name, data):
    assert fixed(f"{SPACE2} {TRIM} {FINAL}", name, data.encode()).decode() == data


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("templates/a.yaml", "a:\n  b: |\n{{ toYaml .c | indent 4 }}\n    d\n     e\n  f: {{- g | nindent 4 }}\n"),
        ("a.html", "<p>\n  {{ end_date }}\n  {{ field({a: {b: 1}}) }}\n  <b>a</b>\n</p>\n"),
        ("a.html", "{% if a %}<div>{% endif %}\n<p>a</p>\n{% if a %}</div>{% endif %}\n"),
        ("a.html.twig", "<div>\n  {{ form_start(a) }}\n    <input>\n  </form>\n</div>\n"),
        ("a.vue", "<template>\n  <p>{{ a < b }}</p>\n</template>\n<script>\nlet a;\n</script>\n"),
    ],
)
def test_no_false_finding(name, data):
    assert findings(SPACE2, name, data.encode()) == []


def test_a_tag_that_prints_attributes_is_no_part_of_the_elements_name():
    data = b"<div{{ attributes }}>\n  <h{{ level }}>\n    a\n  </h{{ level }}>\n</div>\n"
    assert fixed(SPACE2, "a.html.twig", data.replace(b"\n  ", b"\n")) == data


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.html.erb", b"<div>\n  <% if f(<<X)\n\ta  \nX\n  %>\n  <p>b</p>\n  <% end %>\n</div>\n"),
        ("a.phtml", b'<div>\n  <?php $a = "b  \n\tc"; if ($a) { ?>\n  <p>d</p>\n  <?php } ?>\n</div>\n'),
        ("a.blade.php", b"<table>\n<td>\n{{ Markdown::parse($slot) }}\n</td>\n</table>\n"),
    ],
)
def test_long_strings_in_a_tag_and_the_parts_of_a_markdown_mail_are_kept(name, data):
    assert fixed(f"{SPACE2} {TRIM}", name, data) == data


def test_a_comment_at_the_end_of_a_yaml_block_moves_with_it():
    data = b"on:\n  push:\n  # schedule:\njobs:\n  a: 1\nenv:\n  b: 2\n"
    assert fixed(SPACE2, "a.yml", data.replace(b"\n  ", b"\n    ", 2)) == data


def test_front_matter_is_yaml_whatever_the_page_is():
    data = b"---\ntags:\n    - a\n---\n<p>\n\ta\n</p>\n"
    assert findings(TAB, "a.html", data) == []


def test_yaml_is_safe_to_indent_only_where_a_parser_reads_the_same():
    workflow = b"jobs:\n    a:\n        if: ${{ b }}\n        run: |\n            c\n             d\n"
    assert fixed(SPACE2, "a.yml", workflow) == b"jobs:\n  a:\n    if: ${{ b }}\n    run: |\n      c\n       d\n"
    invalid = b"a:\n  b: 1\n   c: 2\n  d: 3\n"
    assert [found.fix for found in findings(SPACE2, "a.yml", invalid)] == ["unsafe"]
