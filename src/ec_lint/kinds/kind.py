"""What a row of the table can say."""

from __future__ import annotations

# What a reader makes of a BOM.
REFUSED = "refused"
TAKEN = "taken"  # in UTF-8
TAKEN_WIDE = "taken wide"  # in UTF-8 and UTF-16
NEEDED_BEYOND_ASCII = "needed beyond ASCII"  # in either
NEEDED_WIDE = "needed wide"  # a file in UTF-16 is to stay so

# What tells whether a string is open at a line end, where no lexer does. Any other value names a Pygments lexer.
BY_NAME = "by name"  # the lexers that Pygments has for the file's name, or else the test of quotes
BY_QUOTES = "by quotes"
NO_STRINGS = "no strings"

# The texts of another kind that a file may carry, wherever they stand.
DOCTESTS, TABLES = "doctests", "tables"

# The groups of files that no safe fix changes, as the summary counts them.
TEST_DATA, COPIED_CODE, OTHER_PINNED = "test data", "copied code", "files that other tools read or write"


class Condition:
    """A pattern that must be found too, and the same in words."""

    def __init__(self, pattern: bytes, words: str) -> None:
        self.pattern = pattern
        self.words = words


class Kind:
    """A row says either where a file comes from or how it is read, so a file can be of one kind of each sort."""

    def __init__(
        self,
        name: str,
        patterns: str = "",
        *,
        tags: str = "",
        starts: tuple[bytes, ...] = (),
        where: Condition | None = None,
        holds: Condition | None = None,
        beside: str = "",
        by_tool: bool = False,
        pinned: str = "",
        group: str = OTHER_PINNED,
        spares_source: bool = False,
        language: str = "",
        is_source: bool = False,
        strings: str = BY_NAME,
        literal: str = "it is inside a literal",
        carries: tuple[str, ...] = (),
        reads: tuple[tuple[bytes, str], ...] = (),
        reads_final_newline: str = "",
        block_reads_final_newline: bool = False,
        reads_doubled_cr: str = "",
        reads_endings_in_literals: bool = False,
        has_paragraphs: bool = False,
        ending: tuple[str, str] = ("", ""),
        bom: tuple[str, str] = ("", ""),
        declares_encoding: bytes = b"",
        indent_style: tuple[str, str] = ("", ""),
        dictates_indentation: bool = False,
        safe_to_indent: bool | None = None,
        is_proved_by_parser: bool = False,
        ignores_printed_whitespace: bool = False,
        dialects: str = "",
        tag_sign: bytes = b"",
        prints_its_text: bool = False,
        has_front_matter: bool = False,
        formatter: str = "",
        editor_id: str = "",
    ) -> None:
        self.name = name

        # Which files are of it.
        # In any letter case: `name`, `*.ending`, `stem.*`, `*.part.*`, `folder/`, `*.ending/`, `#!interpreter`, `*` for
        # all, or `?` for a file whose format no row knows.
        self.patterns = patterns.split()
        self.tags = tags.split()  # as `identify` gives them
        self.starts = starts  # of a file whose name says nothing
        self.where = where  # in its path in lower case; a `folder/` counts only after it
        self.holds = holds  # in its text
        # One of these must exist: `*.ending` after the file's name or stem, `*.*` for a file that differs from it only
        # in its extension, `*.*.*` for its whole name with another ending after it, `./name` in its own folder, or a
        # name in any folder around it.
        self.beside = beside.split()

        # Where they come from.
        self.by_tool = by_tool  # then they are skipped
        self.pinned = pinned  # why no change to them is safe
        self.group = group
        self.spares_source = spares_source  # whether source code that matches is not meant

        # How they are read.
        self.language = language  # a row of syntax.languages, if there is a lexer
        self.is_source = is_source
        self.strings = strings
        self.literal = literal  # what the lexer has found, when it finds whitespace to be data
        self.carries = carries
        # Each a pattern for a line without its trailing whitespace, and why that is read.
        self.reads = reads
        self.reads_final_newline = reads_final_newline
        self.block_reads_final_newline = block_reads_final_newline  # if the file ends in a literal without quotes
        self.reads_doubled_cr = reads_doubled_cr
        self.reads_endings_in_literals = reads_endings_in_literals
        self.has_paragraphs = has_paragraphs

        # What their reader demands, each with its reason.
        self.ending, self.ending_reason = ending
        self.bom, self.bom_reason = bom
        self.declares_encoding = declares_encoding  # a pattern whose group is the encoding
        self.indent_style, self.indent_reason = indent_style
        self.dictates_indentation = dictates_indentation  # then it is not checked
        self.forbids_tabs = self.indent_style == "space"
        self._safe_to_indent = is_source and bool(language) if safe_to_indent is None else safe_to_indent

        self.is_proved_by_parser = is_proved_by_parser  # then re-indenting is safe if PyYAML reads the same after it

        # The dialects in which it may be a template. With a `tag_sign` it is one only if that is found in its text.
        self.dialects = dialects.split()
        self.tag_sign = tag_sign
        self.ignores_printed_whitespace = ignores_printed_whitespace  # whether a template of it is safe to re-indent
        self.prints_its_text = prints_its_text  # whether all that stands outside its tags is output, as in PHP
        self.has_front_matter = has_front_matter  # whether it may start with YAML between two lines of `---`

        self.formatter = formatter  # whose settings apply, besides an editor's
        self.editor_id = editor_id  # VS Code's, where it is not the name in lower case

    @property
    def is_origin(self) -> bool:
        return self.by_tool or bool(self.pinned)

    @property
    def indentation_risk(self) -> str | None:
        """Why it is unsafe to re-indent such a file, if it is."""
        return None if self._safe_to_indent else "indentation may carry meaning in this kind of file"


UNKNOWN = Kind("unknown", carries=(DOCTESTS, TABLES))
