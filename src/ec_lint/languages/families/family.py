"""What a family is asked, what it may answer, and the evidence that several families share."""

from __future__ import annotations

from ec_lint.syntax.brackets import unpaired_in
from ec_lint.syntax.marks import CLOSERS
from ec_lint.text.memo import memo
from ec_lint.text.patterns import Pattern, compiled

# An answer is the evidence that a line starts a statement or an item, in words for `explain`. These two are special.
NO_EVIDENCE = ""
IS_A_BODY = "the header above waits for its body"

AFTER_A_SEMICOLON = "the code above ends with `;`"
AFTER_A_COMMA = "the item above ends with `,`"
STANDS_AS_ONE = "the code above may have ended, and the line stands where a statement would"

COMMA, SEMICOLON, RIGHT_BRACE, RIGHT_PARENTHESIS = b",;})"
# No test looks further back in a statement, so that long ones cost no more.
MOST_ROWS = 30
_BEFORE_A_VALUE = (b",", b"=", b"=>", b"->", b":", b"?", b"|", b"&", b"<", b"return")
_HEADER_OF_A_WORD = Pattern(rb"(?<![\w.])(?:else|do)", end=rb"\Z")
# How a line may start that takes up the statement above.
FOLLOW_UPS = (b"els", b"catch", b"finally", b"while")
# `else`, but not `else ->`
_FOLLOW_UP = Pattern(rb"(?:else(?:if)?|elsif|catch|finally)\b(?!\s*(?:->|=>|:))")
_HEADER_WORD = Pattern(
    rb"\b(?:class|interface|enum|struct|object|trait|impl|if|while|for|switch|guard|match|when|fn|func?|function)\b"
)
_HEADER_GOES_ON = Pattern(rb"[:,]|(?:throws|where|extends|implements)\b")
_HAS_FOLLOW_UPS = Pattern(rb"(?:if|else(?:if)?|elsif|unless|try|catch|do)\b")


class LineBreak:
    """The break above a line of code. A row is the number of a line, and `codes` holds the code of each."""

    __slots__ = ("above", "codes", "head", "in_list", "indents", "is_in_place", "opened", "row", "size", "step")

    def __init__(self, codes: list[bytes], indents: list[bytes], size: int) -> None:
        self.codes, self.indents, self.size = codes, indents, size
        # The line, the code above it, and the first line of the statement that holds that code.
        self.row = self.above = self.head = 0
        # The row of the opener that the code above closes last. It is `above` itself if that closes none.
        self.opened = 0
        self.in_list = False
        # By how many columns the line is deeper than `head`, and whether it stands where its block wants a member.
        self.step, self.is_in_place = 0, False

    @property
    def stands_as_a_statement(self) -> bool:
        """Such a line needs no certain evidence, since it is no finding either way."""
        return not self.step or (self.step < 0 and self.is_in_place)

    @property
    def stands_with_its_siblings(self) -> bool:
        """Whether it is the line above that has stepped out from between this one and an equal."""
        is_between = self.head == self.above > 0 and self.indents[self.head - 1] == self.indents[self.row]
        return self.is_in_place and self.step == self.size and is_between


class Family:
    # After a line that ends in one of these bytes, a line that is in place needs no closer look.
    sure_ends = sure_ends_in_suites = b""

    def __init__(
        self, leading: bytes = b"", header: bytes = b"", has_generics: bool = False, annotation: bytes = b""
    ) -> None:
        # A line that starts like this can only go on from the line above:  `.then(`
        self.leading = Pattern(leading)
        # The words of a header whose body needs no braces, with its parenthesis:  `if (`
        self.has_headers = bool(header)
        self._header = Pattern(header and rb"(?<![\w.$])(?:%s)" % header)
        self.starting_header = Pattern(header and rb"(?:(?:\}\s*)?else\s*|await\s+|\}\s*(?=elseif))?(?:%s)" % header)
        # A whole line that belongs to the statement below, and is level with it:  `@Override`
        self.annotation = Pattern(annotation, end=rb"\Z")
        # Whether a comma may stand between `<` and `>`.
        self._has_generics = has_generics
        self._whole_headers = memo(self._whole_header)

    def evidence(self, at: LineBreak) -> str:
        """Why the line starts a statement, or an item in a list that needs no commas."""
        raise NotImplementedError

    def evidence_of_item(self, at: LineBreak) -> str:
        """In a list, below a comma."""
        item = b"\n".join(at.codes[max(at.head, at.row - MOST_ROWS) : at.row]) if self._has_generics else b""
        if b"<" not in item:
            return AFTER_A_COMMA
        # `Map<String,`, `collect::<`, `<T as Shape>::Area`
        opened = compiled(rb"[\w:]<(?![<=])|(?<!<)<(?=[\w\n])").findall(item)
        return NO_EVIDENCE if len(opened) > len(compiled(rb"(?<![-=])>").findall(item)) else AFTER_A_COMMA

    def awaits_block(self, code: bytes) -> bool:
        """Whether an opener on a line of its own belongs to this code above it. A value may hang, as after `=`."""
        return not code.endswith(_BEFORE_A_VALUE)

    def starts_a_value(self, above: bytes, code: bytes) -> bool:
        """Of a continuation that opens a block:  `.map(item => {`, or anything below `=`."""
        return code.startswith(b".") or above.endswith((b"=", b"=>", b"->"))

    def ends_a_header(self, first: bytes, above: bytes, code: bytes) -> bool:
        """Of a continuation that opens a block:  `extends Store {` below `class Shop`."""
        return bool(_HEADER_WORD.search(first) or above.endswith(b",") or _HEADER_GOES_ON.match(code))

    def follows_up(self, code: bytes, first: bytes) -> bool:
        """Whether the code is the `else` or the `catch` of a statement that starts as `first` does."""
        return bool((_FOLLOW_UP.match(code) or code.startswith(b"while")) and _HAS_FOLLOW_UPS.match(first))

    def _evidence_of_follow_up(self, at: LineBreak) -> str | None:
        """None for a line that is no `else`, `catch` or `finally`."""
        if not (at.codes[at.row].startswith(FOLLOW_UPS) and _FOLLOW_UP.match(at.codes[at.row])):
            return None
        #   if (ready) {            size = if (big)
        #   }                         large
        #     else {                  else small
        is_sure = at.codes[at.above] == b"}" and _HAS_FOLLOW_UPS.match(at.codes[at.head])
        return "it takes up the `if` or the `try` above" if is_sure or at.step <= 0 else NO_EVIDENCE

    def _evidence_of_body(self, at: LineBreak) -> str | None:
        """None unless the code above ends with a header. Only one that starts its statement gives its body a level."""
        last = at.codes[at.above]
        if last[-1] == RIGHT_PARENTHESIS:
            row: int | None = at.above
            if (starts_line := self._whole_headers[last]) is None:
                row = (
                    at.opened if at.opened != at.above and self._is_header(at.codes[at.opened : at.above + 1]) else None
                )
                starts_line = row is not None and bool(self.starting_header.match(at.codes[row]))
        else:
            row = at.above if last.endswith((b"else", b"do")) and _HEADER_OF_A_WORD.search(last[-5:]) else None
            starts_line = last.lstrip(b"} ") in (b"else", b"do")
        if row is None:
            return None
        starts_statement = row == at.head or (at.codes[row][0] in CLOSERS and at.indents[row] == at.indents[at.head])
        return IS_A_BODY if starts_line and starts_statement and at.codes[at.row][:1] not in b"{;" else NO_EVIDENCE

    def _whole_header(self, code: bytes) -> bool | None:
        """Whether a header starts the line. None if the line does not end with a whole one."""
        return bool(self.starting_header.match(code)) if self._is_header([code]) else None

    def _is_header(self, codes: list[bytes]) -> bool:
        """Whether these end with the parenthesis of a header in the first:  `if (a)`, but not `if (a) b()`"""
        code, header = codes[0], self._header.search(codes[0])
        while header:
            condition = b" ".join([code[header.end() :], *codes[1:]])[:-1]
            if not any(unpaired_in(condition)):
                return not (header[0].startswith(b"while") and code[: header.start()].rstrip().endswith(b"}"))
            header = self._header.search(code, header.end()) if len(code) < 400 else None
        return False
