"""Keeps names and content from acting on a terminal, a CI runner or a parser."""

from __future__ import annotations

_NAMED = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}


def printable(text: str) -> str:
    """With control characters, direction marks and undecodable bytes written as escapes."""
    if not text.isprintable():
        text = "".join(char if char.isprintable() else _escape(char) for char in text)
    # GitHub Actions reads this as a command anywhere in a line.
    return text.replace("##[", "##\\[")


def _escape(char: str) -> str:
    code = ord(char)
    if char.isspace() and code > 0xFF and char not in "\u2028\u2029":
        return char  # such as the ideographic space
    if 0xDC80 <= code <= 0xDCFF:
        code -= 0xDC00  # a byte that is not UTF-8
    return _NAMED.get(char) or (
        f"\\x{code:02x}" if code <= 0xFF else f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
    )


def leading_path(path: str) -> str:
    """For the start of a line, where GitHub Actions reads `::` as a command. The report adds a colon itself."""
    return printable(f"./{path}" if path.lstrip().startswith(":") else path)


def valid_unicode(path: str) -> str:
    """For formats whose readers refuse a name that is not UTF-8."""
    return (
        "".join(_escape(char) if "\ud800" <= char <= "\udfff" else char for char in path)
        if not path.isascii()
        else path
    )


def json_text(value: object) -> str:
    import json  # late: every run needs this module, and a hook run no JSON

    return json.dumps(value).replace("##[", "##\\u005b").replace("\x7f", "\\u007f") + "\n"


def xml_text(root: object) -> str:
    """Every string in the tree must have passed through `printable`: XML cannot hold most control characters."""
    from xml.etree import ElementTree  # late: a hook run writes no XML

    assert isinstance(root, ElementTree.Element)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "us-ascii").decode()}\n'
