"""What each rule means and what to do about it, for the formats that show rule help."""

from __future__ import annotations

RULE_HELP = {
    "charset": ("The file is not in the declared encoding.", "Save it in the encoding that `charset` names."),
    "end-of-line": ("A line ending is not the declared one.", "Use the line ending that `end_of_line` names."),
    "indent-style": ("A line is indented with the wrong character.", "Indent with what `indent_style` names."),
    "indent-size": ("A statement or an item is off its level.", "Indent it as far as the message says."),
    "trailing-whitespace": ("A line ends in spaces or tabs.", "Remove them, as `trim_trailing_whitespace` asks."),
    "final-newline": ("The final newline is missing or unwanted.", "End the file as `insert_final_newline` asks."),
    "max-line-length": ("A line is too long.", "Break it before the column that `max_line_length` names."),
    "blank-lines": ("There are too many blank lines, or too few.", "Leave as many as the message says."),
    "invalid-line": ("A config line is no header, pair or comment.", "Rewrite it as the message shows."),
    "legacy-syntax": ("A config line uses a form that the specification dropped.", "Write `key = value` alone."),
    "misspelt-key": ("A key is nearly the name of a known property.", "Correct the key."),
    "invalid-value": ("A property has a value that it does not take.", "Use one of its values."),
    "misplaced-pair": ("A pair stands where it has no effect.", "Put `root` first, and properties in sections."),
    "dead-section": ("A glob cannot match what its author meant.", "Rewrite the header as the message shows."),
    "overridden-pair": ("A later pair always overrides this one.", "Put general sections before specific ones."),
    "conflict": ("A pair contradicts another tool's settings or the file's format.", "Make the two agree."),
}
