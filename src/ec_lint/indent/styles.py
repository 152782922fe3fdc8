"""The styles: named exceptions to the rules. A language lists those that apply to it.

`docs/reference/styles.md` has an example of each, which the tests run. A style has tests of up to three kinds:

- `offers` gives lines of a block, and the levels by which they may stand further in (or out) than the rule says;
- `counts_from` gives the columns along the opener from which the block's levels are counted, before and after a fix;
- `spares` says that a line which is off its level may stay there.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, takewhile
from typing import NamedTuple

from ec_lint.indent import alignment
from ec_lint.indent.blocks import (
    BODY,
    BRACE,
    CASE,
    CONTINUATION,
    CONTINUATIONS,
    DIRECTIVE,
    ITEMS,
    LABEL,
    LISTS,
    MEMBER,
    STATEMENTS,
    SUITE,
    Block,
    Line,
)
from ec_lint.indent.habits import Context
from ec_lint.languages import styles as known
from ec_lint.syntax import marks
from ec_lint.syntax.brackets import unpaired_in
from ec_lint.text.patterns import compiled

_DEEPEST_NESTING, _MOST_OPEN_TAGS, _LONG_TABLE, _NEAR_MEMBERS = 8, 256, 6, 16
_LONG_TAG = bytes([marks.STATEMENT])


class Offer(NamedTuple):
    lines: list[Line]
    levels: float
    # Whether the lines go there even if they stand at no level at all.
    is_meant: bool = False


class Style(NamedTuple):
    name: str
    offers: Callable[[Block, Context], Iterable[Offer]] | None = None
    counts_from: Callable[[Block, Context], tuple[int, int] | None] | None = None
    spares: Callable[[Line, int, Context], bool] | None = None


def _flush_container(block: Block, context: Context) -> Iterator[Offer]:
    #   namespace shop {
    #   int total;
    #   }
    if block.opener and context.excerpt.outline.is_container(block):
        yield Offer(block.members, -1)


def _asked_for(block: Block, context: Context) -> Iterator[Offer]:
    asked, members, outer = context.guidance.layouts, block.members, block.outer
    if not (asked and members):
        return
    tag = compiled(rb"<[\w:-]+").match(context.excerpt.written(block.head)) if block.head else None
    is_flush = {
        known.FLUSH_CASE_CONTENTS: block.kind is CASE,
        known.FLUSH_BLOCKS: block.kind is STATEMENTS and outer is not None,
        known.FLUSH_TOP_LEVEL: block.depth == 1,
    }
    if any(map(is_flush.get, asked)) or (tag and tag[0].decode().lower() in asked):
        yield Offer(members, -1, is_meant=True)
    elif known.FLUSH_BREAK in asked and block.kind is CASE and known.END_OF_CASE.match(members[-1].code):
        yield Offer(members[-1:], -1, is_meant=True)
    elif known.INDENTED_TOP_LEVEL in asked and not outer:
        yield Offer([line for line in members if line.code != b";"], 1)


def _case_layout(block: Block, context: Context) -> Iterator[Offer]:
    members, outer = block.members, block.outer
    if block.has_cases and members and block.head:
        cases = [line for line in members if block.language.case.match(line.code)] or members
        yield Offer(cases, -1)
        #   switch (size) {
        #     case 1:
        #       go();
        offset, below = cases[0].column - block.head.origin, cases[0].below
        has_body_at_level = below is not None and below.column == block.head.origin + context.size
        if 0 < offset < context.size and (has_body_at_level or (offset > 1 and 2 * offset == context.size)):
            yield Offer(cases, offset / context.size - 1)
    elif block.kind is CASE and members and block.opener and outer:
        if part := (block.opener.target - (outer.head or block.opener).target) % context.size:
            yield Offer(members, -part / context.size)
        if members[0].code.startswith(b"{"):
            yield from (Offer(members[:1], -1), Offer(members[1:], -1))
            return
    if members[1:] and outer and CASE in (block.kind, outer.kind) and known.END_OF_CASE.match(members[-1].code):
        yield Offer(members[-1:], -1)


def _stacked_headers(block: Block, context: Context) -> Iterator[Offer]:
    #   using (var a = Open())
    #   using (var b = Open())
    if block.kind is BODY and block.members and block.language.family.starting_header.match(block.members[0].code):
        yield Offer(block.members, -1)


def _section(block: Block, context: Context) -> Iterator[Offer]:
    #   private
    #     def total
    labels = [line for line in block.lines if line.role is LABEL or (line.role is MEMBER and _is_label(line))]
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        above = block.members.around(label)[0]
        if block.head is None or label.column > block.head.origin or (above and above.column == label.column):
            yield from _deeper_than(label, following)
    # `private` does not cover a module, so that chooses its level by itself.
    modules = (line for line in block.members if line.opens and context.excerpt.outline.is_container(line.opens))
    yield from (Offer([line], 0) for line in modules if labels)


def _is_label(line: Line) -> bool:
    found = line.block.kind not in LISTS and line.block.language.label.match(line.code)
    return bool(found and found.end() == len(line.code))


def _deeper_than(first: Line, last: Line | None) -> Iterator[Offer]:
    """A level for the members between two lines, if most of them stand deeper than the first."""
    lines = list(takewhile(lambda line: not last or line.row < last.row, first.block.members.after(first)))
    if 2 * sum(line.column > first.column for line in lines) >= len(lines):
        # A directive at the margin says nothing of where its code was meant to be, and one column is a slip.
        has_place = first.column > 0 or first.block.opener is None
        yield Offer(lines, 1, is_meant=has_place and any(line.column > first.column + 1 for line in lines))


def _conditional(block: Block, context: Context) -> Iterator[Offer]:
    #   if (ready)
    #   #endif
    #   go();
    roles = context.excerpt.outline.roles
    if block.kind is BODY and block.members and DIRECTIVE in roles[block.opener_row : block.members[0].row]:
        yield Offer(block.members, -1)
    # The latest directive of each open conditional, and the member above its `#if`.
    opened: list[tuple[Line, Line | None]] = []
    for line in block.lines:
        mark = context.excerpt.mark_of(line)  # a member may start with one:  `<% end %><br>`
        #       check();
        #   #if WINDOWS
        #   {
        #       char start[2];
        if opened and line.role is MEMBER and line.code == b"{" and not line.column:
            yield Offer([line], -1)
        elif mark == marks.IF:
            opened.append((line, block.members.around(line)[0]))
        elif mark in (marks.ELSE, marks.END_IF) and not opened:  # the block was opened within the `#if`
            yield Offer([*block.members, *filter(None, [block.closer])], -1)
        elif mark in (marks.ELSE, marks.END_IF):
            start, above = opened.pop()
            for offer in _deeper_than(start, line) if len(opened) < _DEEPEST_NESTING else ():
                # Below a directive at the margin, code that is level with the code above is not indented for it.
                if start.column or not above or above.nesting or any(one.column != above.column for one in offer.lines):
                    yield offer
            if mark == marks.ELSE:
                opened.append((line, above))
    if opened:  # and here it is closed within one
        yield Offer(block.members, -1)
        yield from _deeper_than(opened[0][0], None)


def _deep_list(block: Block, context: Context) -> Iterator[Offer]:
    has_items = block.kind is ITEMS and block.head and not known.DECLARES_ITEMS.search(block.head.code)
    #   def total: Int =
    #       items.sum
    is_short_body = block.kind is SUITE and block.language.family.has_headers and len(block.members) == 1
    if has_items or is_short_body:
        yield Offer(block.members, 1)
    #   sort {
    #           first, second ->
    #       first - second
    elif block.language.parameters:
        yield Offer([one for one in block.members[:1] if known.PARAMETERS.search(one.code) and not one.opens], 1)


def _branch(block: Block, context: Context) -> tuple[int, int] | None:
    #   ? {
    #         size: 1,
    #     }
    opener = block.opener
    if not opener or not opener.code.startswith(known.BRANCH_SIGNS) or not block.hangs:
        return None
    # Prettier hangs it by two spaces, or by a tab.
    wanted, first = context.wanted, block.closer or next(iter(block.members), opener)
    hang = first.column - opener.origin - (0 if block.closer else context.habits.unit)
    if hang == 2 or (hang == context.excerpt.tab_width and first.indentation.endswith(b"\t")):
        return hang, wanted.size if wanted.uses_tabs and (hang != 2 or context.habits.needs_conversion) else 2
    return None


def _after_a_branch_sign(block: Block, context: Context) -> Iterator[Offer]:
    # Under tabs Prettier may hang the closer by two spaces, and the members by two tabs.
    if context.wanted.uses_tabs and block.opener and block.opener.code.startswith(known.BRANCH_SIGNS):
        yield Offer(block.members, 1 - 2 / context.size)
    #   %{
    #     cart
    #     | total: 0,
    #       items: []
    second = block.members[0].below if block.kind is ITEMS and block.members else None
    if second and second.code.startswith(known.UNION_SIGN):
        yield Offer(block.members[1:], 2 / context.size)


def _offset_of_closer(block: Block, context: Context) -> int:
    """How much deeper it is than the opener, if the members are counted from it."""
    if not (block.opener and block.closer):
        return 0
    offset = block.closer.column - block.opener.origin
    may_be_flush = block.has_cases or (block.kind in LISTS and offset > context.size)
    shallowest = block.closer.column + (not may_be_flush)
    if offset == 1 and block.members.columns[block.opener.origin + context.habits.unit]:
        return 0  # the closer has slipped
    return max(offset, 0) if all(member.column >= shallowest for member in block.members[:2]) else 0


def _hanging_block(block: Block, context: Context) -> tuple[int, int] | None:
    offset, opener, closer, outer = _offset_of_closer(block, context), block.opener, block.closer, block.outer
    if not (offset and opener and closer and outer):
        return None
    levels, rest = divmod(offset, context.habits.unit)
    #   RETRY: for (@hosts) {        -b) case $2 in          Map toJson() => {
    #           connect($_);             *) go ;;                  "total": total,
    #       }                            esac ;;                 };
    is_beside = opener.role is LABEL or (outer.kind is CASE and outer.opener is opener and block.has_cases)
    is_deep = levels == 2 and known.DEEP_LIST in block.language.styles and known.ARROW in opener.code
    goes_on = known.MORE_AFTER_CLOSER.match(closer.code) or (offset > 1 and _goes_on_below(closer, outer))
    if not (((is_beside or is_deep) and not rest) or goes_on):
        return None
    return offset, offset if rest or levels > 2 else levels * context.size


def _goes_on_below(closer: Line, outer: Block) -> bool:
    #   try {                  setTimeout(function () {
    #       load()                     go();
    #     } finally {              },
    #       close()                delay);
    #     }
    #     .orEmpty()
    if outer.kind is CONTINUATIONS and (closer.opens or outer.closer_row != closer.row):
        return True
    while closer.opens and closer.opens.closer and closer.opens.closer.column == closer.column:
        closer = closer.opens.closer
    below = closer.below
    return below is not None and below.role is CONTINUATION and closer.head.origin < below.column <= closer.column


def _level_per_bracket(block: Block, context: Context) -> tuple[int, int] | None:
    #   $timer.Add_Tick({
    #           Update-Cart
    #       })
    offset = _offset_of_closer(block, context)
    levels, rest = divmod(offset, context.habits.unit)
    brackets = len(unpaired_in(context.excerpt.outline.codes[block.opener_row])[1])
    return (offset, levels * context.size) if 0 < levels < brackets and not rest else None


def _aligned_block(block: Block, context: Context) -> tuple[int, int] | None:
    #   size = if big
    #            10
    #          end
    offset, opener = _offset_of_closer(block, context), block.opener
    is_on_token = offset and opener and alignment.is_on_token(context.excerpt, opener.origin + offset, opener)
    return (offset, offset) if is_on_token else None


def _aligned_line(line: Line, expected: int, context: Context) -> bool:
    block, members = line.block, line.block.members
    if line.role is not MEMBER:
        return _is_aligned_closer(line, expected, context)
    #   /* 9 */ "nine",
    #  /* 10 */ "ten",
    if context.excerpt.mark_of(line) == marks.COMMENT and len(members.columns) > 1:
        return True
    has_company = 2 * members.columns[line.column] > len(members)
    if has_company and block.opener and _is_aligned_with_opener(line, block.opener, expected, context):
        return True
    index = line.index
    sides = (reversed(members[max(index - _NEAR_MEMBERS, 0) : index]), members[index + 1 : index + _NEAR_MEMBERS])
    nearest = [one for side in sides if (one := next((one for one in side if one.column != line.column), None))]
    if not nearest and block.kind is ITEMS:  # a table may have long runs of like rows
        nearest = [one for column, one in members.by_column.items() if column != line.column][:1]
    is_table = (
        bool(nearest) and not block.language.is_markup and not (line.opens and line.opens.hangs and len(nearest) == 1)
    )
    return is_table and alignment.is_aligned_with_neighbours(context.excerpt, line, nearest)


def _is_aligned_with_opener(line: Line, opener: Line, expected: int, context: Context) -> bool:
    block, offset, size = line.block, line.column - opener.origin, context.size
    # So far in, lines that stand together are aligned with something.
    is_alone = len(block.members) == 1 and block.closer is not None and block.closer.column <= expected
    if line.column - expected > 2 * size and not is_alone and not context.wanted.is_never_right(line.indentation):
        return True
    #   [1, 0]]), Matrix([
    #   [0, 1],
    if not offset and block.kind is ITEMS and opener.role is MEMBER and unpaired_in(opener.code)[0]:
        return True
    #   { config = {          {// The sizes
    #       name = "a",        1, 2}
    if opener.code[:2] in (b"{ ", b"[ ") and offset == 2 + size:
        return True
    is_below_comment = context.excerpt.outline.rests[opener.row][offset : offset + 1] == bytes([marks.COMMENT])
    # Near the start of the opener, a line that has strayed meets a token by chance.
    is_far = offset > (size + 1 if block.kind is ITEMS and offset % size else 2 * size)
    #   *) echo bad           .driver = {
    #      exit 1 ;;                     .name = "a",
    if is_far or not block.hangs or (is_below_comment and block.kind is ITEMS):
        brackets = alignment.open_brackets(context.excerpt, opener, opener.origin) if is_far else []
        is_in_bracket = any(line.column - bracket in (0, 1, 2, size) for bracket, _ in brackets)
        return is_in_bracket or alignment.is_on_token(context.excerpt, line.column, opener)
    return False


def _is_aligned_closer(line: Line, expected: int, context: Context) -> bool:
    block, opener, indents = line.block, line.block.opener, context.excerpt.outline.indents
    # It does not move away from members that stay.
    last = block.members[-1] if block.members else None
    if last and last.reason == known.ALIGNED and 0 <= last.column - line.column <= context.size:
        return True
    #   request(                   merge({
    #       app(lambda {             size = 1
    #           go                   },
    #   }))                          others)
    outer = block.outer
    while outer and (outer.closer_row == line.row or not outer.bracket):
        if outer.bracket and indents[outer.head_row] == line.indentation != indents[block.opener_row]:
            return True
        outer = outer.outer
    if outer and outer.opener is opener and outer.kind is CONTINUATIONS and line.column == expected + context.size:
        return True
    is_far = line.column > expected + context.size
    return is_far and opener is not None and alignment.is_in_bracket(context.excerpt, line, opener, opener.origin)


def _grouped_arguments(line: Line, expected: int, context: Context) -> bool:
    """Only an argument that is off by part of a level, or alone between its equals, has surely strayed."""
    block, members, index = line.block, line.block.members, line.index
    if block.kind not in LISTS or line.role is not MEMBER:
        return False
    neighbours = [one for one in members.around(line) if one]
    # `name(), size,` holds several, and `pair(name, size),` does not.
    is_beside_several = any(compiled(rb"(?:[^(\[{]|\([^()]*\)){0,400},\s*\S").match(one.code) for one in neighbours)
    if block.kind is ITEMS:
        takes_turns = any(
            one.column == line.column for one in members[max(index - 2, 0) : index + 3 : 4] if one is not line
        )
        is_below_first = index > 0 and neighbours[0].column == expected and (line.column - expected) % context.size == 0
        return line.column > expected and is_below_first and (takes_turns or is_beside_several)
    is_alone = len(neighbours) == 2 and neighbours[0].column == neighbours[1].column == expected
    is_attribute = block.bracket == marks.TAG and members.columns[expected] > 1
    #   "name", name,
    #   "address",
    #       address,
    is_wrapped_value = line.column == expected + 2 * context.size and is_beside_several
    if (is_alone or is_attribute) and members.columns[line.column] == 1 and not is_wrapped_value:
        return False
    return not (block.hangs and abs(line.column - expected) == 1)


def _table_of_macros(line: Line, expected: int, context: Context) -> bool:
    #   enum colour {
    #   COLOUR(red)
    is_long_table = line.block.kind in LISTS and line.block.members.columns[0] >= _LONG_TABLE
    return line.role is MEMBER and not line.column and (is_long_table or bool(known.MACRO.match(line.code)))


def _literal_at_margin(line: Line, expected: int, context: Context) -> bool:
    #   usage() {
    #   cat <<END
    return line.role is MEMBER and not line.column and context.excerpt.text.find(b"\n", line.start, line.end) >= 0


def _paired_calls(block: Block, context: Context) -> Iterator[Offer]:
    #   glBegin(GL_LINES);
    #       glVertex2f(0, 0);
    #   glEnd();
    opened: list[Line] = []
    for line in block.members if block.kind not in LISTS else ():
        name = b"" if b"=" in line.code.partition(b"(")[0] else line.code.partition(b"(")[0]
        if opened and known.ENDS.search(name):
            first = opened.pop()
            if len(opened) < _DEEPEST_NESTING:
                yield from _deeper_than(first, line)
        elif known.BEGINS.search(name) and not line.opens:
            opened.append(line)


def _habit(block: Block, context: Context) -> Iterator[Offer]:
    #   if (a) {          if (a)
    #       b();            {
    #       }                 b();
    closer, habits, is_asked = block.closer, context.habits, known.INDENTED_BRACES in context.guidance.layouts
    is_level_with_body = closer and block.members and closer.column == block.members[-1].column
    if closer and is_level_with_body and (is_asked or habits.closes_level_with_body):
        is_brace_in = block.opener is not None and block.opener.role is BRACE and block.opener.column == closer.column
        yield Offer(block.members, -1) if is_brace_in else Offer([closer], 1)
    braces = [line for line in block.lines if line.role is BRACE and line.column > line.head.column]
    if braces and (is_asked or habits.indents_braces):
        yield Offer(braces, 1)


def _flush_children(block: Block, context: Context) -> Iterator[Offer]:
    if block.opener and context.habits.has_flush_children:
        yield Offer(block.members, -1)


def _template_tag(line: Line, expected: int, context: Context) -> bool:
    """For a tag of several lines, which is read as code. `levels.py` places the others."""
    is_on_a_level = line.column % context.size == 0 and not context.wanted.has_wrong_characters(line.indentation)
    is_left_behind = line.reference is not None and line.reference.has_shifted
    return line.code.startswith(_LONG_TAG) and is_on_a_level and not is_left_behind


def _fragment(block: Block, context: Context) -> Iterator[Offer]:
    if not block.outer and block.lines and known.PROLOGUE.match(context.excerpt.written(block.lines[0])):
        elements = [line for line in block.members if not line.code.startswith(_LONG_TAG)]
        yield Offer(elements, elements[0].column // context.habits.unit if elements else 0)


def _open_tag(block: Block, context: Context) -> Iterator[Offer]:
    # In the mask, a start tag whose end tag is left out ends in a comma.
    unclosed = [line for line in block.members if line.code.endswith(b",")] if block.kind not in LISTS else []
    #   {{ form_start(form) }}
    #       <input>
    #   </form>
    plain = [line for line in block.lines if context.excerpt.mark_of(line) == marks.DIRECTIVE]
    printing = [line for line in plain if known.PRINTS_A_START_TAG.search(context.excerpt.written(line))]
    for tag in (*unclosed[:_MOST_OPEN_TAGS], *printing[:_MOST_OPEN_TAGS]):
        yield Offer(_deeper_run(tag), 1, is_meant=tag.role is DIRECTIVE)


def _deeper_run(first: Line) -> list[Line]:
    return list(takewhile(lambda line: line.column > first.column, first.block.members.after(first)))


def _flush_sequence(block: Block, context: Context) -> Iterator[Offer]:
    if block.kind is SUITE and block.hangs and block.members and block.opener:
        #   - &base
        #     name: one
        if block.language.item.match(block.opener.code[-1:]):
            yield Offer(block.members, 2 / context.size - 1)
        elif block.language.item.match(block.members[0].code):
            yield Offer(block.members, -1)
        # The value of the first key of an item may be counted from the dash.
        if block.hang and block.hang < context.size:
            yield Offer(block.members, -block.hang / context.size)


def _nested_tables(block: Block, context: Context) -> Iterator[Offer]:
    #   [web]
    #       port = 80
    #       [web.tls]
    depth = 0
    for is_header, group in groupby(() if block.outer else block.members, lambda line: line.code.startswith(b"[")):
        for lines in ([line] for line in group) if is_header else [list(group)]:
            depth = min(lines[0].code.count(b"."), _DEEPEST_NESTING) if is_header else depth
            yield from [Offer(lines, 1)] * (depth + (not is_header))


STYLES = (
    Style(known.FLUSH_CONTAINER, offers=_flush_container),
    Style(known.ASKED_FOR, offers=_asked_for),
    Style(known.CASE_LAYOUT, offers=_case_layout),
    Style(known.STACKED_HEADERS, offers=_stacked_headers),
    Style(known.SECTION, offers=_section),
    Style(known.CONDITIONAL, offers=_conditional),
    Style(known.DEEP_LIST, offers=_deep_list),
    Style(known.BRANCH, counts_from=_branch, offers=_after_a_branch_sign),
    Style(known.HANGING_BLOCK, counts_from=_hanging_block),
    Style(known.LEVEL_PER_BRACKET, counts_from=_level_per_bracket),
    Style(known.ALIGNED, counts_from=_aligned_block, spares=_aligned_line),
    Style(known.GROUPED_ARGUMENTS, spares=_grouped_arguments),
    Style(known.TABLE_OF_MACROS, spares=_table_of_macros),
    Style(known.LITERAL_AT_MARGIN, spares=_literal_at_margin),
    Style(known.PAIRED_CALLS, offers=_paired_calls),
    Style(known.HABIT, offers=_habit),
    Style(known.FLUSH_CHILDREN, offers=_flush_children),
    Style(known.TEMPLATE_TAG, spares=_template_tag),
    Style(known.FRAGMENT, offers=_fragment),
    Style(known.OPEN_TAG, offers=_open_tag),
    Style(known.FLUSH_SEQUENCE, offers=_flush_sequence),
    Style(known.NESTED_TABLES, offers=_nested_tables),
)
