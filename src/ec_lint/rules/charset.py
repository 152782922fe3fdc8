"""charset: the bytes are not in the declared encoding, or a BOM is present or missing."""

from __future__ import annotations

from ec_lint.rules.subject import Fault, Subject
from ec_lint.text.encodings import LF, UTF8_BOM, WIDE_CHARSETS, is_utf8


def check(subject: Subject) -> list[Fault]:
    charset = subject.settings.charset
    if subject.wide:
        conforms = WIDE_CHARSETS.get(charset or "") == subject.wide and not subject.remainder and is_utf8(subject.body)
        conforms = conforms and (bool(subject.bom) or LF in subject.text or "\u0a00".encode() not in subject.text)
    elif charset == "latin1":
        conforms = not subject.bom and (subject.body.isascii() or not is_utf8(subject.body))
    elif charset in WIDE_CHARSETS:
        conforms = False
    else:
        conforms = subject.bom[:3] == (UTF8_BOM if charset == "utf-8-bom" else b"") and is_utf8(subject.body)
    if conforms or subject.circumstances.is_recoded:
        return []
    from ec_lint.rules.charset_faults import fault_of  # a hook run on clean files is spared it

    fault = fault_of(subject)
    return [fault] if fault else []
