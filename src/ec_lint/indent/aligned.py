"""The tests of the style "aligned", which has more shapes than any other."""

from __future__ import annotations

from itertools import islice

from ec_lint.indent import alignment
from ec_lint.indent.blocks import CONTINUATIONS, ITEMS, LISTS, MEMBER
from ec_lint.indent.context import Context
from ec_lint.indent.lines import Body, Line
from ec_lint.languages.styles import ALIGNED
from ec_lint.syntax import marks

_NEAR = 16  # members
_FAR_LEVELS = 4


def counts_from(body: Body, context: Context) -> tuple[int, int] | None:
    """A block is counted from its closer, if that stands further along the opener for a reason."""
    opener, closer = body.opener, body.closer
    if not (opener and closer and closer.column > opener.origin):
        return None
    offset, steps = closer.column - opener.origin, {member.column - closer.column for member in body.members[:2]}
    may_be_flush = (body.kind in LISTS or body.block.has_cases) and offset > context.size
    if not all(step > 0 or (step == 0 and may_be_flush) for step in steps):
        return None
    #   size = if big
    #            10
    #          end
    is_on_token = alignment.is_on_token(context.excerpt, closer.column, opener)
    return (offset, offset) if is_on_token or _is_amid_its_statement(body, closer, offset) else None


def _is_amid_its_statement(body: Body, closer: Line, offset: int) -> bool:
    #   setTimeout(function () {       case Some(n) if limits.exists { limit =>       |Order {
    #           go();                        limit > n                                     quantity,
    #       },                             } =>                                        }| quantity
    #       delay);
    is_argument = body.outer is not None and body.outer.kind is CONTINUATIONS
    has_more_to_come = closer.opens is not None or closer.code[-1] not in b");]}"
    return (
        (is_argument and has_more_to_come) or closer.code.endswith(b"=>") or (closer.code[1:2] == b"|" and offset == 1)
    )


def spares(line: Line, expected: int, context: Context) -> bool:
    body = line.body
    if line.role is not MEMBER:
        return _is_aligned_closer(line, expected, context)
    #   /* 9 */ "nine",
    #  /* 10 */ "ten",
    if context.excerpt.mark_of(line) == marks.COMMENT and (not line.column or len(body.columns) > 1):
        return True
    if body.opener and line.column > body.opener.origin and _is_aligned_with_opener(line, body.opener, context):
        return True
    if body.language.is_markup:
        return False
    index = line.index
    sides = (reversed(body.members[max(index - _NEAR, 0) : index]), body.members[index + 1 : index + _NEAR])
    nearest = [one for side in sides if (one := next((one for one in side if one.column != line.column), None))]
    if not nearest and body.kind is ITEMS:  # a long table may have many like rows in a run
        nearest = list(islice((one for column, one in body.last_by_column.items() if column != line.column), 1))
    return bool(nearest) and alignment.is_aligned_with_neighbours(context.excerpt, line, nearest)


def _is_aligned_with_opener(line: Line, opener: Line, context: Context) -> bool:
    body, offset, size = line.body, line.column - opener.origin, context.size
    #   { config = {
    #       name = "a",
    if opener.code[:2] in (b"{ ", b"[ ") and offset == 2 + size:
        return True
    #   {// The sizes
    #    1, 2}
    if body.kind is ITEMS and context.excerpt.written(opener).startswith(b"{//", offset - 1):
        return True
    # Near the start of the opener, a line that has strayed meets a token by chance.
    is_far = offset > (size + 1 if body.kind is ITEMS and offset % size else 2 * size)
    #   *) echo bad
    #      exit 1 ;;
    has_company = 2 * body.columns[line.column] > len(body.members)
    if (is_far or not body.block.hangs) and has_company and alignment.is_on_token(context.excerpt, line.column, opener):
        return True
    #   order = quote do: %Order{
    #                       total: 0}
    if offset > _FAR_LEVELS * size and has_company and body.kind is ITEMS and body.closer is None:
        return True
    #   .driver = {
    #              .name = "a",
    brackets = alignment.open_brackets(context.excerpt, opener, opener.origin) if is_far else []
    return any(line.column - bracket in (0, 1, 2, size) for bracket, _ in brackets)


def _is_level_with_an_outer_block(closer: Line, context: Context) -> bool:
    """A line that closes several blocks may stand where any of them starts."""
    #   request(                   if (ready) {
    #       app(lambda {               {   int size;
    #           go                         go(size);
    #   }))                        }   }
    outer, indents = closer.body.block.outer, context.excerpt.outline.indents
    while outer and (outer.closer == closer.row or not outer.bracket):
        if outer.bracket and indents[outer.head] == closer.indentation != indents[closer.body.block.opener]:
            return True
        outer = outer.outer
    return False


def _is_aligned_closer(line: Line, expected: int, context: Context) -> bool:
    body, opener = line.body, line.body.opener
    if body.members and body.members[-1].reason == ALIGNED and body.members[-1].column == line.column:
        return True
    if _is_level_with_an_outer_block(line, context):
        return True
    #   merge({
    #     size = 1
    #     },
    #     others)
    outer = body.outer
    while outer and outer.opener is opener and outer.block.closer == line.row:
        outer = outer.outer
    if outer and outer.opener is opener and outer.block.bracket == ord("(") and line.column == expected + context.size:
        return True
    is_far = line.column > expected + context.size
    return is_far and opener is not None and alignment.is_in_bracket(context.excerpt, line, opener, opener.origin)
