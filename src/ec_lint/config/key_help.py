"""What each key of a config means. The language server and the manual both show this."""

from __future__ import annotations

from ec_lint.config import values

KEY_HELP = {
    "root": "With `true` above the first section, no config in a folder further up is read.",
    "charset": "The encoding of the files.",
    "end_of_line": "The line ending.",
    "indent_style": "The character that lines are indented with.",
    "indent_size": "The columns of one level. `tab` stands for the value of `tab_width`.",
    "tab_width": "The columns of a tab. By default it is `indent_size`.",
    "trim_trailing_whitespace": "With `true`, no line may end in spaces or tabs. `false` checks nothing.",
    "insert_final_newline": "With `true`, a file must end with a newline. `false` forbids that newline.",
    "max_line_length": "The most columns that a line may take.",
    "ec_lint_ignore": "The rules that do not run, with commas between them. `all` skips the files.",
    "ec_lint_fix": "Which fixes `--fix` makes. The default is `safe`. `none` holds even under `--unsafe-fixes`.",
    "ec_lint_check_depth": "With `false`, every line passes whose indentation is a multiple of `indent_size`.",
    "ec_lint_max_blank_lines": "The most blank lines in a row. `0` allows none.",
    "ec_lint_trim_final_newlines": "With `true`, a file may not end in blank lines.",
    "ec_lint_preserve_space": "More XML or HTML elements whose content is literal.",
    "ec_lint_settings_from": "The tools whose settings fill the properties that are not set.",
}


def values_of(key: str) -> tuple[str, ...]:
    """The words that it takes."""
    return values.WORDS.get(key) or values.names_for(key) or ("tab",) * (key == "indent_size")


def what_it_takes(key: str) -> str:
    number = [f"a number up to {values.NUMBERS[key]:,}"] if key in values.NUMBERS else []
    return ", ".join(number + [f"`{word}`" for word in values_of(key)]) or "any names"
