"""charset: the bytes are not in the declared encoding, or a BOM is present or missing."""

from __future__ import annotations

from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.encodings import LF, UTF8_BOM, WIDE_CHARSETS, is_utf8


def check(file: SourceFile) -> list[Fault]:
    charset = file.settings.charset
    if file.wide:
        conforms = WIDE_CHARSETS.get(charset or "") == file.wide and not file.remainder and is_utf8(file.body)
        conforms = conforms and (bool(file.bom) or LF in file.text or "\u0a00".encode() not in file.text)
    elif charset == "latin1":
        conforms = not file.bom and (file.body.isascii() or not is_utf8(file.body))
    elif charset in WIDE_CHARSETS:
        conforms = False
    else:
        conforms = file.bom[:3] == (UTF8_BOM if charset == "utf-8-bom" else b"") and is_utf8(file.body)
    if conforms or file.git_context.is_recoded:
        return []
    from ec_lint.rules.charset_faults import fault_of  # a hook run on clean files is spared it

    fault = fault_of(file)
    return [fault] if fault else []
