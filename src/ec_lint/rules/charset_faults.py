"""Says what is wrong with a file's encoding, and whether converting it would lose anything."""

from __future__ import annotations

import codecs

from ec_lint.kinds.content import needed_charset
from ec_lint.kinds.kind import NEEDED_WIDE, REFUSED, TAKEN
from ec_lint.kinds.naming import kind_of
from ec_lint.model import CHARSET
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile
from ec_lint.text.document import line_end
from ec_lint.text.encodings import UTF8_BOM, WIDE_BOMS, WIDE_CHARSETS, is_utf8
from ec_lint.text.patterns import compiled

_CODECS = {"utf-8": "utf-8", "utf-8-bom": "utf-8", "latin1": "iso8859-1", **WIDE_CHARSETS}
_DECLARED_WITHIN = 1024


def fault_of(file: SourceFile) -> Fault | None:
    """For a file that does not conform. None if the lines that show it are out of scope."""
    charset = file.settings.charset or "utf-8"
    bad = _first_bad_byte(file.text, 0)
    if file.wide and file.wide == _CODECS[charset]:
        return _broken_utf16(file, bad)
    has_wrong_bom = bool(file.bom) and charset != "utf-8-bom"
    if bad is not None and not file.wide and not (has_wrong_bom and file.scope.allows(CHARSET, 0)):
        return _undecodable(file, bad)

    found = file.wide.upper().replace("-LE", "LE").replace("-BE", "BE") if file.wide else "UTF-8"
    if _CODECS[charset] == "utf-8" and not file.wide:
        message = f"the file {'starts with a' if file.bom else 'has no'} BOM, expected {charset}"
    else:
        found = "ASCII" if file.data.isascii() else f"{found} with a BOM" if file.bom == UTF8_BOM else found
        message = f"the file is {found}, expected {charset}"
    fault = Fault(CHARSET, 0, 0, message)
    if file.remainder or (bad is not None and (file.wide or charset != "utf-8")):
        return fault.unfixable("it holds bytes that are not valid in its own encoding either")
    return _with_conversion(file, fault, None)


def _first_bad_byte(text: bytes, start: int, end: int | None = None) -> int | None:
    try:
        text[start:end].decode()
    except UnicodeDecodeError as error:
        return start + error.start
    return None


def _broken_utf16(file: SourceFile, bad: int | None) -> Fault:
    if bad is not None:
        return Fault(CHARSET, bad, bad + 3, "half of a surrogate pair, expected valid UTF-16")
    if file.remainder:
        end = len(file.text)
        return Fault(CHARSET, end, end, "the file ends in half of a character, expected valid UTF-16")
    fault = Fault(CHARSET, 0, 0, f"the file is in the other byte order, expected {file.settings.charset}")
    return fault.unfixable("no BOM proves it")


def _undecodable(file: SourceFile, first: int) -> Fault | None:
    text = file.text
    bad: int | None = first
    while bad is not None and not file.scope.allows(CHARSET, bad):
        following = compiled(rb"[\x80-\xff]").search(text, line_end(text, bad))
        bad = None
        while following and bad is None:
            end = line_end(text, following.start())
            bad = _first_bad_byte(text, following.start(), end)
            following = compiled(rb"[\x80-\xff]").search(text, end)
    if bad is None:
        return None
    fault = Fault(CHARSET, bad, bad + 1, f"byte 0x{text[bad]:02X} is not UTF-8, expected {file.settings.charset}")
    assumed = file.git_context.assumed_encoding
    if assumed is None and CHARSET not in file.git_context.contradicted:
        return fault.unfixable("name the file's encoding with --assume-encoding")
    non_ascii = compiled(rb"[\x80-\xff]").finditer(text)
    if not file.scope.is_whole and not all(file.scope.allows(CHARSET, byte.start()) for byte in non_ascii):
        return fault.unfixable("converting the file would change lines that are silenced or unchanged")
    return _with_conversion(file, fault, assumed)


def _with_conversion(file: SourceFile, fault: Fault, source: str | None) -> Fault:
    charset = file.settings.charset or "utf-8"
    target = _CODECS[charset]
    if attribute := file.git_context.contradicted.get(CHARSET):
        return fault.unfixable(f".gitattributes asks for {attribute}; make it and .editorconfig agree")
    bom = UTF8_BOM if charset == "utf-8-bom" else WIDE_BOMS.get(target, b"")
    drops_bom_only = file.bom[:3] == UTF8_BOM and not bom and (target == "utf-8" or file.body.isascii())
    declared = _declared_encoding(file)
    if declared and not _means(declared, target) and not (drops_bom_only and file.body.isascii()):
        return fault.unfixable(f"the file declares {declared}; change that to {target.upper()} first")
    if not drops_bom_only or source:
        obstacle = _obstacle(file, source, target)
        if obstacle:
            return fault.unfixable(obstacle)
    fault.recoding = (source, target, bom)
    if needed_charset(file.kind, file) and (not bom or file.kind.bom == NEEDED_WIDE):
        return fault.fixed_by(None, file.kind.bom_reason)
    if risk := _risk_to_reader(file, target, bom):
        return fault.fixed_by(None, risk)
    return fault.fixed_by(None, None if drops_bom_only and not source else _risk_to_text(file, source, target))


def _obstacle(file: SourceFile, source: str | None, target: str) -> str | None:
    try:
        characters = file.body.decode(source or "utf-8")
        converted = characters.encode(target)
    except UnicodeDecodeError:
        return f"it is not valid {source} either"
    except UnicodeEncodeError as error:
        return f"{file.settings.charset} has no U+{ord(error.object[error.start]):04X}; declare utf-8, or replace it"
    if target == "iso8859-1":
        reads_as_utf8 = not converted.isascii() and is_utf8(converted)
        if reads_as_utf8 or converted.startswith((UTF8_BOM, *WIDE_BOMS.values())):
            return "in latin1 its characters would read as another encoding; it may have been converted twice"
    return "a NUL in it would make it binary" if "\0" in characters and target in WIDE_BOMS else None


def _risk_to_reader(file: SourceFile, target: str, bom: bytes) -> str | None:
    """Of giving the file a BOM or UTF-16 that it did not have."""
    kind, widens = file.kind, target in WIDE_BOMS and not file.wide
    if not widens and not (bom and not file.bom):
        return None
    if file.text.startswith(b"#!"):
        return "a BOM breaks a script"
    if kind.bom == REFUSED:
        return kind.bom_reason
    if widens:
        is_proven = file.bom or file.git_context.assumed_encoding
        return None if is_proven and kind.bom not in ("", TAKEN) else "what reads this file may not take UTF-16"
    return None if kind.bom and kind.bom != NEEDED_WIDE else "what reads this file is not known to take a BOM"


def _risk_to_text(file: SourceFile, source: str | None, target: str) -> str | None:
    if source:
        is_mixed = file.bom or not file.body.decode("utf-8", "ignore").isascii()
        is_single_byte = len(file.body.decode(source)) == len(file.body)
        return "part of the file is UTF-8 already" if is_mixed and is_single_byte else None
    if target == "iso8859-1" and not file.wide:
        return "what reads this file may expect UTF-8"
    return None


def _declared_encoding(file: SourceFile) -> str | None:
    head = file.text[:_DECLARED_WITHIN]
    pattern = kind_of("", head).declares_encoding or file.kind.declares_encoding
    declared = compiled(pattern).match(head) if pattern else None
    return declared[1].decode() if declared else None


def _means(declared: str, codec: str) -> bool:
    try:
        name = codecs.lookup(declared).name
    except LookupError:
        return declared.lower().startswith(f"{codec}-")  # as in Emacs's utf-8-unix
    return name in (codec, f"{codec}-sig") or (name == "utf-16" and codec.startswith(name))
