"""What each rule means, with an example. `explain --rule`, the manual and the SARIF report all show this."""

from __future__ import annotations

import re
import textwrap
from typing import NamedTuple


class Help(NamedTuple):
    meaning: str
    remedy: str
    # The lines of `[*]` that turn the rule on. Empty for a rule of `doctor`, whose examples are configs.
    properties: str
    bad: str
    good: str
    # What `--fix` does.
    fix: str = "There is no automatic fix."


_SPACES = "indent_style = space\nindent_size = 4"
# In the examples, as in reports, signs stand for what cannot be seen.
SIGNS = {"·": (" ", "a space"), "→": ("\t", "a tab"), "¶": ("\r", "a CR"), "◊": ("\ufeff", "a BOM")}
_NO_NEWLINE = "(no newline at the end)"

RULE_HELP = {
    "charset": Help(
        "The file is not in the declared encoding.",
        "Save it in the encoding that `charset` names.",
        "charset = utf-8",
        "◊let total;\n",
        "let total;\n",
        "`--fix` removes or adds a byte order mark (BOM), and converts a file whose encoding is certain. "
        "For any other file, name its encoding with `--assume-encoding`.",
    ),
    "end-of-line": Help(
        "A line ending is not the declared one.",
        "Use the line ending that `end_of_line` names.",
        "end_of_line = lf",
        "let total;¶\n",
        "let total;\n",
        "`--fix` converts the endings, unless the file's format needs those that it has.",
    ),
    "indent-style": Help(
        "A line is indented with the wrong character.",
        "Indent with what `indent_style` names.",
        _SPACES,
        "if (ready) {\n→start();\n}\n",
        "if (ready) {\n    start();\n}\n",
        "`--fix` indents the line again, at the level where it belongs.",
    ),
    "indent-size": Help(
        "A line is not at the level where it belongs.",
        "Indent it as far as the message says.",
        _SPACES,
        "if (ready) {\nstart();\n}\n",
        "if (ready) {\n    start();\n}\n",
        "`--fix` moves the line, together with its block and its comments. "
        "`ec-lint explain --indent FILE` shows why a line belongs where it does.",
    ),
    "trailing-whitespace": Help(
        "A line ends in spaces or tabs.",
        "Remove them, as `trim_trailing_whitespace` asks.",
        "trim_trailing_whitespace = true",
        "let total;··\n",
        "let total;\n",
        "`--fix` removes them, unless they are part of a string or have a meaning in the file's format.",
    ),
    "final-newline": Help(
        "The final newline is missing or unwanted.",
        "End the file as `insert_final_newline` asks.",
        "insert_final_newline = true",
        "let total;",
        "let total;\n",
        "`--fix` adds the newline, or removes it if the property is `false`.",
    ),
    "max-line-length": Help(
        "A line is too long.",
        "Break it before the column that `max_line_length` names.",
        "max_line_length = 24",
        "let total = price + shipping;\n",
        "let total =\n    price + shipping;\n",
    ),
    "blank-lines": Help(
        "There are too many blank lines, or too few.",
        "Leave as many as the message says.",
        "ec_lint_max_blank_lines = 1",
        "let total;\n\n\nlet count;\n",
        "let total;\n\nlet count;\n",
        "`--fix` removes or adds blank lines, but not within a string.",
    ),
    "invalid-line": Help(
        "A config line is not a header, a pair or a comment.",
        "Rewrite it as the message shows.",
        "",
        "[*]\nindent_size 4\n",
        "[*]\nindent_size = 4\n",
    ),
    "legacy-syntax": Help(
        "A config line uses a form that the specification no longer allows.",
        "Write `key = value`, and put a comment on a line of its own.",
        "",
        "[*]\nindent_size = 4 # as in PEP 8\n",
        "[*]\n# as in PEP 8\nindent_size = 4\n",
    ),
    "misspelt-key": Help(
        "A key is nearly the name of a known property.",
        "Correct the key.",
        "",
        "[*]\nindent_stlye = space\n",
        "[*]\nindent_style = space\n",
    ),
    "invalid-value": Help(
        "A property has a value that it does not take.",
        "Use one of its values.",
        "",
        "[*]\nindent_style = spaces\n",
        "[*]\nindent_style = space\n",
    ),
    "misplaced-pair": Help(
        "A pair stands where it has no effect.",
        "Put `root` first, and properties in sections.",
        "",
        "[*]\nroot = true\n",
        "root = true\n[*]\n",
    ),
    "dead-section": Help(
        "A glob cannot match what its author meant.",
        "Rewrite the header as the message shows.",
        "",
        "[*.{js, ts}]\nindent_size = 2\n",
        "[*.{js,ts}]\nindent_size = 2\n",
    ),
    "overridden-pair": Help(
        "A later pair always overrides this one.",
        "Put general sections before specific ones.",
        "",
        "[*.js]\nindent_size = 2\n[*]\nindent_size = 4\n",
        "[*]\nindent_size = 4\n[*.js]\nindent_size = 2\n",
    ),
    "conflict": Help(
        "A pair contradicts `.gitattributes`, a formatter's settings or the format of a file.",
        "Make the two agree.",
        "",
        "[*.yml]\nindent_style = tab\n",
        "[*.yml]\nindent_style = space\n",
    ),
}


def description(rule: str, width: int = 120, tells_how_to_silence: bool = True) -> str:
    """In Markdown that also reads well as plain text."""
    entry = RULE_HELP[rule]
    parts = [f"{entry.meaning} {entry.remedy}"]
    if entry.properties:
        parts += ["With this in `.editorconfig`:", _indented(f"[*]\n{entry.properties}\n")]
    signs = " and ".join(f"`{sign}` stands for {name}" for sign, (_, name) in SIGNS.items() if sign in entry.bad)
    parts += [f"This is reported{f' ({signs})' if signs else ''}:", _indented(entry.bad)]
    parts += ["This passes:", _indented(entry.good), entry.fix]
    if tells_how_to_silence and entry.properties:
        parts.append(
            f"To silence the rule on one line, write `ec-lint-disable-line {rule}` in a comment there. "
            f"To silence it for some files, write `ec_lint_ignore = {rule}` in their section."
        )
    elif tells_how_to_silence:
        parts[-1] += " `ec-lint doctor` reports this rule, and it cannot be silenced."
    return "\n\n".join(part if part[0] == " " else wrapped(part, width) for part in parts) + "\n"


def wrapped(paragraph: str, width: int) -> str:
    """Not within a piece of code."""
    joined = re.sub("`.*?`", lambda code: code[0].replace(" ", "\0"), paragraph)
    return textwrap.fill(joined, width, break_on_hyphens=False, break_long_words=False).replace("\0", " ")


def _indented(example: str) -> str:
    lines = example.splitlines() + [_NO_NEWLINE] * (not example.endswith("\n"))
    return "\n".join(f"    {line}".rstrip() for line in lines)
