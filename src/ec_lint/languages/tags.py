"""What markup and JSX share."""

from __future__ import annotations

import re

from ec_lint.languages import tokens
from ec_lint.syntax.marks import CLOSE, CLOSERS, OPENERS, TAG
from ec_lint.text.encodings import LF
from ec_lint.text.patterns import compiled

# A bracket, or the first two bytes of an attribute that starts a line.
_STOPS = rb"[%s]|\n[ \t]*%s{2}" % (re.escape(OPENERS + CLOSERS), tokens.TEXT)


def with_attribute_brackets(tag: bytearray) -> bytearray:
    """Takes the mask of a start tag. Attributes on lines of their own are then read as arguments are.

    The tag's end is a bracket already, so theirs closes just after the start of the last one.
    """
    depth = last = 0
    for stop in compiled(_STOPS).finditer(tag, 0, len(tag) - 1) if LF in tag else ():
        if stop[0][0] != LF:
            depth += -1 if stop[0] in CLOSERS else 1
        elif not depth:
            last = stop.end() - 1
    name_end = len(tag.split(None, 1)[0])
    if last and name_end > 1 and tag[name_end - 1] not in CLOSERS:
        tag[name_end - 1], tag[last] = TAG, CLOSE
    return tag
