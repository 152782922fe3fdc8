"""The eight ways in which people and editors damage indentation. The tests and `accuracy.py` share them."""

import re

# docs/performance.md describes each.
KINDS = ("nudged", "retyped", "pasted", "shifted", "stepped", "moved", "flattened", "unpaired")
_PLAIN_START = re.compile(r"""\s*(?:[A-Za-z_$"']|<\w)""")
_OPENER = re.compile(r"(?:[{:]|\b(?:then|do)|<\w[^<>]*(?<![/%])>)$")
_CLOSER = re.compile(r"\s*(?:[}\]][)\],;]*|end[),]*|fi|done|</[\w:.-]+>)$")
_DIRECTIVE = re.compile(r"#(?:if|else|endif)")
# A style lets these blocks be level with their opener.
_MAY_BE_FLUSH = re.compile(
    r"\b(?:namespace|module|switch|when|case|match)\b|<(?:html|head|body|script|style|template)\b"
)


class Original:
    """A well-indented text, whose levels are `unit`. A damage gives some of its lines another indentation."""

    def __init__(self, text, unit, untouchable=()):
        self.lines, self.unit = text.split("\n"), unit
        self.levels = [None if row in untouchable else self._level(line) for row, line in enumerate(self.lines)]

    def _level(self, line):
        indentation = line[: len(line) - len(line.lstrip())]
        count = len(indentation) // len(self.unit)
        return count if line.strip() and indentation == self.unit * count and not _DIRECTIVE.match(line) else None

    def damaged(self, damage):
        lines = (damage[row] + line.lstrip() if row in damage else line for row, line in enumerate(self.lines))
        return "\n".join(lines).encode()

    def damages(self, by_levels=True):
        """Each with the name of its kind. Where indentation is syntax, damage `by_levels` makes another program."""
        unit, levels = self.unit, self.levels
        for row in self._rows_among_equals():
            yield "nudged", {row: unit * levels[row] + " "}
            if unit != "\t":
                yield "nudged", {row: (unit * levels[row])[1:]}
            yield "retyped", {row: ("    " if unit == "\t" else "\t") * levels[row]}
            yield from (("stepped", self._moved([row], by)) for by in (1, -1) if by_levels)
        for opener, body, below in self._blocks():
            base, other = levels[opener], "  " if unit == "    " else "    "
            if "switch" not in self.lines[opener]:  # cases at half a level are a style
                yield "pasted", {row: unit * base + other * (levels[row] - base) for row in body}
            yield "shifted", {row: unit * levels[row] + " " for row in body}
            first = opener - (self.lines[opener].strip() == "{")
            if by_levels and self._is_plain_statement(first, below):
                yield "flattened", self._moved(body, -1)
                yield from (("unpaired", self._moved([below], by)) for by in (1, -1) if base + by >= 0)
                if base and not self.lines[first - 1] and (levels[below + 1] or 0) <= base:
                    yield from (("moved", self._moved({first, opener, *body, below}, by)) for by in {1, -1, -base})

    def _moved(self, rows, levels):
        return {row: self.unit * (self.levels[row] + levels) for row in rows}

    def _rows_among_equals(self):
        for row in range(1, len(self.lines) - 1):
            three = slice(row - 1, row + 2)
            if (
                self.levels[row]
                and len(set(self.levels[three])) == 1
                and all(map(_PLAIN_START.match, self.lines[three]))
            ):
                yield row

    def _blocks(self):
        """The opener of each, its body, and the row below that. No line of the body is aligned or within a string."""
        for opener, base in enumerate(self.levels):
            if base is None or not _OPENER.search(self.lines[opener]):
                continue
            body = []
            for row in range(opener + 1, len(self.lines) + 1):
                if row == len(self.lines) or (self.levels[row] is not None and self.levels[row] <= base):
                    if len(body) >= 3:
                        yield opener, body, row
                    break
                if self.levels[row] is not None:
                    body.append(row)
                elif self.lines[row].strip() and not _DIRECTIVE.match(self.lines[row]):
                    break

    def _is_plain_statement(self, first, closer):
        has_closer = closer < len(self.lines) - 1 and self.levels[closer] == self.levels[first]
        is_plain = _PLAIN_START.match(self.lines[first]) and not _MAY_BE_FLUSH.search(self.lines[first])
        return is_plain and has_closer and _CLOSER.match(self.lines[closer])
