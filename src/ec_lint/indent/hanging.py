"""The test of the style "hanging block": a block whose closer is whole levels deeper than its opener."""

from __future__ import annotations

from ec_lint.indent.blocks import CASE, CONTINUATION, CONTINUATIONS, LABEL
from ec_lint.indent.context import Context
from ec_lint.indent.lines import Body, Line
from ec_lint.languages.styles import DEEP_LIST


def counts_from(body: Body, context: Context) -> tuple[int, int] | None:
    opener, closer = body.opener, body.closer
    if not (opener and closer and closer.column > opener.origin):
        return None
    offset = closer.column - opener.origin
    levels, rest = divmod(offset, context.habits.unit)
    shallowest = closer.column + (not body.block.has_cases)
    if rest or any(member.column < shallowest for member in body.members[:2]):
        return None
    return (offset, levels * context.size) if _has_reason_to_hang(body, opener, closer, levels) else None


def _has_reason_to_hang(body: Body, opener: Line, closer: Line, levels: int) -> bool:
    outer, below = body.outer, closer.below
    #   RETRY: for (@hosts) {
    #           connect($_);
    #       }
    if opener.role is LABEL:
        return True
    #   Map toJson() => {
    #         "total": total,
    #       };
    if levels == 2 and b"=>" in opener.code and DEEP_LIST in body.language.styles:
        return True
    #   assertThat {
    #           total()
    #       }
    #       .isZero()
    if levels <= 2 and below and below.role is CONTINUATION and below.column == closer.column:
        return True
    #   -b) case $2 in             { "sizes", new List {
    #       *) go ;;                       small,
    #       esac ;;                    }
    #                              }
    if levels > 1 or outer is None or outer.opener is not opener:
        return False
    is_beside_a_case = outer.kind is CASE and body.block.has_cases
    return is_beside_a_case or (outer.kind is CONTINUATIONS and below is not None and below is outer.closer)
