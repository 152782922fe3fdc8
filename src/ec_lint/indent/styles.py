"""The styles: named exceptions to the rules. A language lists those that apply to it.

A style has one of three kinds of test:

- `offers` gives lines of a block, and the levels by which they may stand further in (or out) than the rule says;
- `counts_from` gives a column along the opener from which the block's levels are counted;
- `spares` says that a line which is off its level may stay there.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, takewhile

from ec_lint.indent import aligned, hanging
from ec_lint.indent.blocks import (
    ARGUMENTS,
    BODY,
    BRACE,
    CASE,
    DIRECTIVE,
    ITEMS,
    LABEL,
    LISTS,
    MEMBER,
    SUITE,
)
from ec_lint.indent.context import Context
from ec_lint.indent.lines import Body, Line
from ec_lint.languages import styles as names
from ec_lint.syntax import marks
from ec_lint.text.patterns import compiled

BRANCH_SIGNS = (b"? ", b": ", b"| ")
_DEEPEST_NESTING, _MOST_OPEN_TAGS, _LONG_TABLE = 8, 256, 6
# One word of the name of a call:  `glBegin(`, `PushID(`, `begin_transaction(`, `pushd`
_PAIR_WORD = rb"(?:(?<![A-Za-z])(?:%s)|(?<![A-Z])(?:%s)|%s)(?![a-z])"
_BEGINS, _ENDS = (
    _PAIR_WORD
    % (words, words.title(), b"|".join(rb"(?<![A-Z])%s(?![A-Z])" % word for word in words.upper().split(b"|")))
    for words in (b"begin|start|push|pushd|indent", b"end|stop|pop|popd|unindent|dedent")
)

_PRINTS_A_START_TAG = _BEGINS + rb"|(?:open|Form::model|form_tag)\b"


class Offer:
    def __init__(self, lines: list[Line], levels: float, is_meant: bool = False) -> None:
        self.lines = lines
        self.levels = levels
        # Whether the lines go there even if they stand at no level at all.
        self.is_meant = is_meant


class Style:
    def __init__(
        self,
        name: str,
        passes: str,
        example: tuple[str, str],
        *,
        offers: Callable[[Body, Context], Iterable[Offer]] | None = None,
        counts_from: Callable[[Body, Context], tuple[int, int] | None] | None = None,
        spares: Callable[[Line, int, Context], bool] | None = None,
    ) -> None:
        self.name = name
        self.passes = passes
        # A file's name and its text, at `indent_size = 4`.
        self.example = example
        self.offers, self.counts_from, self.spares = offers, counts_from, spares


def _flush_container(body: Body, context: Context) -> Iterator[Offer]:
    if body.head and body.opener and body.kind is not ARGUMENTS:
        openers = {context.excerpt.written(line) for line in (body.head, body.opener)}
        if any(map(body.head.body.language.container.match, openers)):
            yield Offer(body.members, -1)


def _case_layout(body: Body, context: Context) -> Iterator[Offer]:
    if body.block.has_cases and body.members and body.head:
        cases = [line for line in body.members if body.language.case.match(line.code)] or body.members
        yield Offer(cases, -1)
        first = cases[0]
        offset = first.column - body.head.origin
        has_body_at_level = first.below is not None and first.below.column == body.head.origin + context.size
        if 0 < offset < context.size and (has_body_at_level or (offset > 1 and 2 * offset == context.size)):
            yield Offer(cases, offset / context.size - 1)
    elif body.kind is CASE and body.members and body.opener:
        if part := (body.opener.target - ((body.outer and body.outer.head) or body.opener).target) % context.size:
            yield Offer(body.members, -part / context.size)
        if body.opener.code.endswith(b"{") or body.members[0].code.startswith(b"{"):
            yield Offer(body.members[:1], -1)
            yield Offer(body.members[1:], -1)
        elif body.members[1:] and body.members[-1].code.startswith(b"break"):
            yield Offer(body.members[-1:], -1)
    elif body.outer and body.outer.kind is CASE and body.members[1:] and body.members[-1].code.startswith(b"break"):
        yield Offer(body.members[-1:], -1)


def _stacked_headers(body: Body, context: Context) -> Iterator[Offer]:
    if (
        body.kind is BODY
        and body.members
        and body.opener
        and body.language.family.starting_header.match(body.members[0].code)
    ):
        yield Offer(body.members, -1)


def _section(body: Body, context: Context) -> Iterator[Offer]:
    labels = [line for line in body.lines if line.role is LABEL or (line.role is MEMBER and _is_label(line))]
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        above = body.neighbours_of(label)[0]
        if body.head is None or label.column > body.head.origin or (above and above.column == label.column):
            yield from _deeper_than(label, following)
    # `private` does not cover a module, so that chooses its level by itself.
    if labels:
        modules = (line for line in body.members if body.language.container.match(context.excerpt.written(line)))
        yield from (Offer([line], 0) for line in modules)


def _is_label(line: Line) -> bool:
    found = line.body.kind not in LISTS and line.body.language.label.match(line.code)
    return bool(found and found.end() == len(line.code))


def _deeper_than(first: Line, last: Line | None) -> Iterator[Offer]:
    """A level for the members between two lines, if most of them stand deeper than the first."""
    after = first.body.members_after(first)
    lines = list(takewhile(lambda line: line.row < last.row, after) if last else after)
    if 2 * sum(line.column > first.column for line in lines) >= len(lines):
        # A directive at the margin says nothing of where its code was meant to be, and one column is a slip.
        has_place = first.column > 0 or first.body.opener is None
        yield Offer(lines, 1, is_meant=has_place and any(line.column > first.column + 1 for line in lines))


def _conditional(body: Body, context: Context) -> Iterator[Offer]:
    #   if (ready)
    #   #endif
    #   go();
    if body.kind is BODY and body.opener and body.members:
        between = context.excerpt.outline.roles[body.opener.row : body.members[0].row]
        if DIRECTIVE in between:
            yield Offer(body.members, -1)
    # The latest directive of each open conditional, and the member above its `#if`.
    opened: list[tuple[Line, Line | None]] = []
    for line in body.lines:
        mark = context.excerpt.mark_of(line) if line.role is DIRECTIVE else 0
        #       check();
        #   #if WINDOWS
        #   {
        #       char start[2];
        if opened and line.role is MEMBER and line.code == b"{" and not line.column:
            yield Offer([line], -1)
        elif mark == marks.IF:
            opened.append((line, body.neighbours_of(line)[0]))
        elif mark in (marks.ELSE, marks.END_IF) and not opened:  # the block was opened within the `#if`
            yield Offer([*body.members, *filter(None, [body.closer])], -1)
        elif mark in (marks.ELSE, marks.END_IF):
            start, above = opened.pop()
            if len(opened) < _DEEPEST_NESTING:
                yield from _branch_of_conditional(start, line, above)
            if mark == marks.ELSE:
                opened.append((line, above))
    if opened:  # and here it is closed within one
        yield Offer(body.members, -1)
        yield from _deeper_than(opened[0][0], None)


def _branch_of_conditional(start: Line, end: Line, above: Line | None) -> Iterator[Offer]:
    """Below a directive at the margin, code that is level with the code above the `#if` is not indented for it."""
    for offer in _deeper_than(start, end):
        if start.column or not above or above.nesting or any(line.column != above.column for line in offer.lines):
            yield offer


def _deep_list(body: Body, context: Context) -> Iterator[Offer]:
    if body.kind is ITEMS and body.head and b"enum" not in body.head.code:
        yield Offer(body.members, 1)
    #   sort {
    #           first, second ->
    #       first - second
    elif body.language.parameters:
        yield Offer([one for one in body.members[:1] if one.code.endswith((b"->", b",")) and not one.opens], 1)


def _branch(body: Body, context: Context) -> tuple[int, int] | None:
    opener = body.opener
    if not opener or not opener.code.startswith(BRANCH_SIGNS) or not body.block.hangs:
        return None
    # Prettier hangs it by two spaces, or by a tab.
    wanted, first = context.wanted, body.closer or next(iter(body.members), opener)
    hang = first.column - opener.origin - (0 if body.closer else context.habits.unit)
    if hang == 2 or (hang == context.excerpt.tab_width and first.indentation.endswith(b"\t")):
        return hang, wanted.size if wanted.uses_tabs and (hang != 2 or context.habits.needs_conversion) else 2
    return None


def _after_a_branch_sign(body: Body, context: Context) -> Iterator[Offer]:
    # Under tabs Prettier may hang the closer by two spaces, and the members by two tabs.
    if context.wanted.uses_tabs and body.opener and body.opener.code.startswith(BRANCH_SIGNS):
        yield Offer(body.members, 1 - 2 / context.size)
    #   %{
    #     cart
    #     | total: 0,
    #       items: []
    second = body.members[0].below if body.kind is ITEMS and body.members else None
    if second and second.code.startswith(b"| "):
        yield Offer(body.members[1:], 2 / context.size)


def _grouped_arguments(line: Line, expected: int, context: Context) -> bool:
    """Only an argument that is off by part of a level, or alone between its equals, has surely strayed."""
    body = line.body
    if body.kind not in LISTS or line.role is not MEMBER:
        return False
    index = line.index
    neighbours = body.members[max(index - 1, 0) : index] + body.members[index + 1 : index + 2]
    if body.kind is ITEMS:
        takes_turns = any(
            other.column == line.column
            for other in body.members[max(index - 2, 0) : index + 3 : 4]
            if other is not line
        )
        is_below_first = index > 0 and neighbours[0].column == expected and (line.column - expected) % context.size == 0
        return line.column > expected and is_below_first and (takes_turns or any(map(_holds_several, neighbours)))
    is_alone = len(neighbours) == 2 and neighbours[0].column == neighbours[1].column == expected
    is_attribute = body.block.bracket == marks.TAG and body.columns[expected] > 1
    #   "name", name,
    #   "address",
    #       address,
    is_wrapped_value = line.column == expected + 2 * context.size and any(map(_holds_several, neighbours))
    if (is_alone or is_attribute) and body.columns[line.column] == 1 and not is_wrapped_value:
        return False
    return not (body.block.hangs and abs(line.column - expected) == 1)


def _holds_several(line: Line) -> bool:
    """`name(), size,` does, and `pair(name, size),` does not."""
    return compiled(rb"(?:[^(\[{]|\([^()]*\)){0,400},\s*\S").match(line.code) is not None


def _table_of_macros(line: Line, expected: int, context: Context) -> bool:
    body = line.body
    is_at_margin = line.role is MEMBER and not line.column
    is_macro = compiled(rb"[A-Z_][A-Z_\d]+\s*\(.*\),?$").match(line.code) is not None
    return is_at_margin and (is_macro or (body.kind in LISTS and body.columns[0] >= _LONG_TABLE))


def _literal_at_margin(line: Line, expected: int, context: Context) -> bool:
    return line.role is MEMBER and not line.column and context.excerpt.text.find(b"\n", line.start, line.end) >= 0


def _paired_calls(body: Body, context: Context) -> Iterator[Offer]:
    opened: list[Line] = []
    for line in body.members if body.kind not in LISTS else ():
        name = b"" if b"=" in line.code.partition(b"(")[0] else line.code.partition(b"(")[0]
        if opened and compiled(_ENDS).search(name):
            first = opened.pop()
            if len(opened) < _DEEPEST_NESTING:
                yield from _deeper_than(first, line)
        elif compiled(_BEGINS).search(name) and not line.opens:
            opened.append(line)


def _habit(body: Body, context: Context) -> Iterator[Offer]:
    closer, habits = body.closer, context.habits
    if closer and body.members and closer.column == body.members[-1].column and habits.closes_level_with_body:
        is_brace_in = body.opener is not None and body.opener.role is BRACE and body.opener.column == closer.column
        yield Offer(body.members, -1) if is_brace_in else Offer([closer], 1)
    braces = [line for line in body.lines if line.role is BRACE and line.column > line.head.column]
    if braces and habits.indents_braces:
        yield Offer(braces, 1)


def _flush_children(body: Body, context: Context) -> Iterator[Offer]:
    if body.opener and context.habits.has_flush_children:
        yield Offer(body.members, -1)


def _template_tag(line: Line, expected: int, context: Context) -> bool:
    """For a tag of several lines, which is read as code. `tags.py` places the others."""
    is_on_a_level = line.column % context.size == 0 and not context.wanted.has_wrong_characters(line.indentation)
    is_left_behind = line.reference is not None and line.reference.has_shifted
    return _is_long_tag(line) and is_on_a_level and not is_left_behind


def _is_long_tag(line: Line) -> bool:
    return line.code[:1] == bytes([marks.STATEMENT])


def _fragment(body: Body, context: Context) -> Iterator[Offer]:
    first = body.lines[0] if body.lines and not body.outer else None
    if first and context.excerpt.written(first).rstrip() == b"<?php":
        elements = [line for line in body.members if not _is_long_tag(line)]
        yield Offer(elements, elements[0].column // context.habits.unit if elements else 0)


def _open_tag(body: Body, context: Context) -> Iterator[Offer]:
    # In the mask, a start tag whose end tag is left out ends in a comma.
    unclosed = [line for line in body.members if line.code.endswith(b",")] if body.kind not in LISTS else []
    for tag in unclosed[:_MOST_OPEN_TAGS]:
        yield Offer(_deeper_run(tag), 1)
    #   {{ form_start(form) }}
    #       <input>
    #   </form>
    excerpt = context.excerpt
    plain = [line for line in body.lines if excerpt.mark_of(line) == marks.DIRECTIVE]
    for tag in plain[:_MOST_OPEN_TAGS]:
        if compiled(_PRINTS_A_START_TAG).search(excerpt.written(tag)):
            yield Offer(_deeper_run(tag), 1, is_meant=True)


def _deeper_run(first: Line) -> list[Line]:
    return list(takewhile(lambda line: line.column > first.column, first.body.members_after(first)))


def _flush_sequence(body: Body, context: Context) -> Iterator[Offer]:
    block = body.block
    if body.kind is SUITE and block.hangs and body.members and body.opener:
        is_sequence = body.members[0].code.startswith(b"-")
        if is_sequence and body.opener.code.endswith(b":"):
            yield Offer(body.members, -1)
        # The value of the first key of an item may be counted from the dash.
        if block.hang and block.hang < context.size:
            yield Offer(body.members, -block.hang / context.size)


def _nested_tables(body: Body, context: Context) -> Iterator[Offer]:
    if body.outer:
        return
    depth = 0
    for is_header, group in groupby(body.members, lambda line: line.code.startswith(b"[")):
        for lines in ([line] for line in group) if is_header else [list(group)]:
            depth = min(lines[0].code.count(b"."), _DEEPEST_NESTING) if is_header else depth
            yield from [Offer(lines, 1)] * (depth + (not is_header))


STYLES = (
    Style(
        names.FLUSH_CONTAINER,
        "The body of a namespace, a module, a wrapper round the file, or of `html`, `head`, `body`, `script`,"
        " `style`, `svg`, `plist` or `xsl:stylesheet`, may be level with its opener.",
        ("a.cpp", "namespace shop {\nint total;\n}\n"),
        offers=_flush_container,
    ),
    Style(
        names.CASE_LAYOUT,
        "A `case` may be level with its `switch`, or half a level in. Its block or its `break` may be level with it.",
        ("a.c", "switch (a) {\ncase 1:\n{\n    go();\n}\nbreak;\n}\n"),
        offers=_case_layout,
    ),
    Style(
        names.STACKED_HEADERS,
        "Several `using` or `for` lines above one body may be level with each other.",
        ("a.cs", "using (var a = Open())\nusing (var b = Open())\n{\n    Copy(a, b);\n}\n"),
        offers=_stacked_headers,
    ),
    Style(
        names.SECTION,
        "What follows `private` or a label may be a level in from it.",
        ("a.rb", "class Shop\n    private\n        def total\n        end\nend\n"),
        offers=_section,
    ),
    Style(
        names.CONDITIONAL,
        "Code within an `#if` may be a level in. A block that exists only for an `#if` need not be indented.",
        ("a.c", "#if DEBUG\n    int calls;\n#endif\n"),
        offers=_conditional,
    ),
    Style(
        names.DEEP_LIST,
        "Items, and the parameters of a lambda, may be two levels in, where the language has that habit.",
        ("A.java", 'class A {\n    String[] names = {\n            "a",\n            "b",\n    };\n}\n'),
        offers=_deep_list,
    ),
    Style(
        names.BRANCH,
        "A block in a branch of `? :` or of a union may be counted from the word after the sign, as Prettier does.",
        ("a.js", "const a = ready\n    ? {\n          b: 1,\n      }\n    : null;\n"),
        counts_from=_branch,
        offers=_after_a_branch_sign,
    ),
    Style(
        names.HANGING_BLOCK,
        "A block and its closer may both be deeper: after a label, a shell's case or Dart's `=>`, or if the statement"
        " continues below the closer.",
        ("a.kt", "assertThat {\n        total()\n    }\n    .isZero()\n"),
        counts_from=hanging.counts_from,
    ),
    Style(
        names.ALIGNED,
        "A block may be aligned with a token of its opener. Members may be aligned on their digits, names or values."
        " A line that closes several blocks may be level with the start of any of them."
        " A closer may be level with its members if the call around it continues.",
        ("a.rb", "size = if big\n           10\n       else\n           1\n       end\n"),
        counts_from=aligned.counts_from,
        spares=aligned.spares,
    ),
    Style(
        names.GROUPED_ARGUMENTS,
        "Arguments may stand at several columns, to show which of them belong together.",
        ("a.c", 'put(\n    "name",\n        name,\n    "size",\n        size);\n'),
        spares=_grouped_arguments,
    ),
    Style(
        names.TABLE_OF_MACROS,
        "A macro, or the items of a long table, may stand at the margin.",
        ("a.c", "enum colour {\nCOLOUR(red)\nCOLOUR(green)\n};\n"),
        spares=_table_of_macros,
    ),
    Style(
        names.LITERAL_AT_MARGIN,
        "A statement that starts a here-document may stand at the margin, as its text has to.",
        ("a.sh", "usage() {\ncat <<END\nUsage: shop\nEND\n}\n"),
        spares=_literal_at_margin,
    ),
    Style(
        names.PAIRED_CALLS,
        "The statements between a `begin` and its `end`, or a `push` and its `pop`, may be a level in.",
        ("a.c", "glBegin(GL_LINES);\n    glVertex2f(0, 0);\nglEnd();\n"),
        offers=_paired_calls,
    ),
    Style(
        names.HABIT,
        "Braces may be indented, or closers level with the body, where most blocks (at least three) are so.",
        ("a.c", "if (a) {\n    b();\n    }\nif (c) {\n    d();\n    }\nif (e) {\n    f();\n    }\n"),
        offers=_habit,
    ),
    Style(
        names.FLUSH_CHILDREN,
        "Children may be level with their element, where most elements of the page have them so, and at least three.",
        ("a.html", "<main>\n<ul>\n<li>\n<p>a</p>\n</li>\n</ul>\n</main>\n"),
        offers=_flush_children,
    ),
    Style(
        names.TEMPLATE_TAG,
        "A line that holds only a template's tag may stand at any whole level.",
        ("a.html", "<ul>\n{% for item in cart %}\n    <li>{{ item }}</li>\n{% endfor %}\n</ul>\n"),
        spares=_template_tag,
    ),
    Style(
        names.FRAGMENT,
        "In a PHP template that starts with a block of code, the elements may stand as deep as they will in the page.",
        ("a.php", "<?php\nget_header();\n?>\n    <p>\n        Not found\n    </p>\n"),
        offers=_fragment,
    ),
    Style(
        names.OPEN_TAG,
        "The content of an element may be a level in if its end tag is left out, or a template prints its start tag.",
        ("a.html", "<ul>\n    <li>\n        <b>a</b>\n        <i>b</i>\n</ul>\n"),
        offers=_open_tag,
    ),
    Style(
        names.FLUSH_SEQUENCE,
        "The items of a YAML sequence may be level with their key. The first key of an item may count from its dash.",
        ("a.yml", "steps:\n- run: make\n"),
        offers=_flush_sequence,
    ),
    Style(
        names.NESTED_TABLES,
        "The keys of a TOML table, and the tables within it, may be a level in.",
        ("a.toml", "[web]\n    port = 80\n    [web.tls]\n        on = true\n"),
        offers=_nested_tables,
    ),
)
