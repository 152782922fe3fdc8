"""What a row of the table can say about a formatter."""

from __future__ import annotations

from typing import NamedTuple

INDENTATION = ("indent_style", "indent_size")
LENGTH, ENDING = "max_line_length", "end_of_line"
# For a setting: its property, and that property's value for each of its own, in lower case. No table means a number.
Meaning = tuple[str, dict[str, str] | None]


class Markers(NamedTuple):
    """Regular expressions for what tells a formatter to leave code alone. Each holds the `hint`."""

    hint: str
    file: str = ""
    off: str = ""
    on: str = ""
    statement: str = ""
    rest_of_block: str = ""
    # Whether they are attributes, and so stand in code. Any other counts only in a comment or a pragma.
    are_code: bool = False


class Formatter(NamedTuple):
    """Lists are parted by blanks. `package.json#prettier` names a key in a file, and `pom.xml~spotless` a text."""

    # As `ec_lint_settings_from` takes it, and as people write it.
    name: str
    title: str
    # The names of its files. `@Shell` stands for all files of that language.
    files: str = ""

    # Its settings are in the first of these files, in the nearest folder that has one.
    configs: str = ""
    # What else shows that it is used, in any folder above a file: other files, and the ids of its pre-commit hooks.
    signs: str = ""
    hooks: str = ""
    # These show it only for a file that is indented as it would do it.
    weak_signs: str = ""
    # False if a config may be there for another job of the same tool.
    config_is_a_sign: bool = True
    # The starts of its own keys in `.editorconfig`: those that are signs too, and those that others read as well.
    sign_keys: str = ""
    keys: str = ""

    # The files that list what it skips, as `.gitignore` does, and the keys of its config that do.
    ignore_files: str = ""
    ignore_keys: str = ""
    # The key and the value that switch it off.
    off: tuple[str, object] | None = None

    settings: dict[str, Meaning] | None = None
    # The key that names the configs which this one builds on.
    extends: str = ""
    # The key of a list of tables, each with `files` and its own settings.
    overrides: str = ""
    # The properties that it takes from `.editorconfig`, where it has no setting of its own.
    reads: tuple[str, ...] = ()
    reads_only_without_config: bool = False
    defaults: dict[str, str] | None = None
    # Whether it wraps lines, and leaves those that it cannot wrap.
    wraps: bool = False
    # The files in which it indents with spaces, even under tabs.
    spaces_in: str = ""

    # Modules of this package: one that reads what the fields above cannot say, and one that places lines.
    reader: str = ""
    places: str = ""
    is_editor: bool = False
    markers: tuple[Markers, ...] = ()
