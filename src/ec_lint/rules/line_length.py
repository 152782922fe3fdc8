"""max-line-length: more columns than allowed, unless the line cannot be wrapped."""

from __future__ import annotations

import re
from itertools import repeat
from operator import add, mul
from unicodedata import category

from ec_lint.model import MAX_LINE_LENGTH
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.syntax.marks import BODY, CARRIED, COMMENT, DOCSTRING, LITERAL
from ec_lint.text.columns import text_width
from ec_lint.text.document import line_end
from ec_lint.text.encodings import TAB
from ec_lint.text.patterns import compiled

_EXPANDED_IDENT = r"\$Id: [0-9a-f]+ \$"
_CLOSERS = b"\"'`>)]},;.*_"
_MOST_CLOSERS, _LONGEST_TABLE = 5, 1 << 20
_SCHEME = b"abcdefghijklmnopqrstuvwxyz+"
_UNBROKEN = bytes([LITERAL, BODY, CARRIED, COMMENT, DOCSTRING])
_IMPORT_OF_ONE_NAME = rb"""(?x) [ \t]* (?:
    (?:@\w+\ |pub\ |global\ )? (?:import|package|using|use) (?:\ static)?
    \ [\w.:\\*`$]+ (?:\ as\ \w+)?                                                          # import shop.Cart
  | (?:\#\ ?include|\#import|import) \ (?:\w+\ )? [<"'] [^\s"'<>]+ [>"']                    # include <shop/cart.h>
  | import \ (?:type\ )? (?:\w+|\*\ as\ \w+|\{\ ?\w+\ ?\}) \ from \ ["'] [^\s"']+ ["']      # import Cart from "./cart"
  | from \ [\w.]+ \ import \ \w+                                                            # from shop import Cart
) ;? [ \t]* \Z"""


def check(file: SourceFile) -> list[Fault]:
    limit = file.settings.max_line_length or 0
    tab_width = file.settings.tab_width or 1
    text = file.text
    lines = text.split(b"\n")
    # A line's bytes are never fewer than its characters, so these lengths clear most files at once.
    lengths = list(map(len, lines))
    widest = lengths
    if tab_width > 1 and TAB in text:
        widest = list(map(add, lengths, map(mul, map(bytes.count, lines, repeat(b"\t")), repeat(tab_width - 1))))
    if max(widest) <= limit:
        return []
    faults = []
    start = counted_to = 0
    for index in [index for index, most in enumerate(widest) if most > limit]:
        start += sum(lengths[counted_to:index]) + index - counted_to
        counted_to = index
        line = file.characters(lines[index])
        if file.git_context.expands_ident:
            line = re.sub(_EXPANDED_IDENT, "$Id$", line)
        length = text_width(line if line.isascii() else "".join(filter(_takes_a_column, line)), tab_width)
        if length <= limit:
            continue
        fitting = _bytes_that_fit(file, line, limit, tab_width)
        if _can_be_wrapped(file, lines[index], start, fitting):
            message = f"the line is {length} columns long, expected at most {limit}"
            faults.append(Fault(MAX_LINE_LENGTH, start + fitting, start + lengths[index], message))
    return faults


def _takes_a_column(char: str) -> bool:
    return category(char) not in ("Mn", "Me")


def _can_be_wrapped(file: SourceFile, line: bytes, start: int, fitting: int) -> bool:
    if _ends_in_url_across(line, fitting) or (file.kind.is_source and compiled(_IMPORT_OF_ONE_NAME).match(line)):
        return False
    if file.language.table and b"|" in line and _is_in_a_table(file, start):
        return False
    if not (MAX_LINE_LENGTH in file.settings.borrowed and file.language.lexer):
        return True
    # A formatter breaks no string and no comment, and leaves the brackets and the comma beside them.
    mask = bytes(file.scan.code[start : start + len(line)])
    before = mask.rstrip(b" \t)]},;:+")
    return not (before[-1:] and before[-1] in _UNBROKEN and len(before.rstrip(_UNBROKEN + b" \t)]},;:+")) <= fitting)


def _is_in_a_table(file: SourceFile, start: int) -> bool:
    """Whether the line that parts a table's head from its body is directly below, or above in the same paragraph."""
    paragraph = file.text.rfind(b"\n\n", max(start - _LONGEST_TABLE, 0), start) + 1 or max(start - _LONGEST_TABLE, 0)
    below = line_end(file.text, line_end(file.text, start) + 1)
    return file.language.table.search(file.text, paragraph, below) is not None


def _ends_in_url_across(line: bytes, offset: int) -> bool:
    """A URL cannot be broken, nor parted from the quote or bracket that closes it."""
    if b"://" not in line:
        return False
    line = line.rstrip(b" \t")
    end = max(len(line.rstrip(_CLOSERS)), len(line) - _MOST_CLOSERS)
    word = max(line.rfind(stop, 0, end) for stop in b" \t\"'`<>") + 1
    scheme, separator, _ = line[word:end].partition(b"://")
    before = scheme.lower().rstrip(_SCHEME)
    return bool(separator) and len(before) < len(scheme) and word + len(before) < offset < end


def _bytes_that_fit(file: SourceFile, line: str, limit: int, tab_width: int) -> int:
    fitting = limit
    if "\t" in line or not line.isascii():
        column = 0
        for fitting, char in enumerate(line):  # noqa: B007
            column += tab_width - column % tab_width if char == "\t" else _takes_a_column(char)
            if column > limit:
                break
    return len(line[:fitting].encode("utf-8", file.stray_bytes))
