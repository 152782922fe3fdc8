"""Byte-order marks, and the encodings that they prove."""

from __future__ import annotations

import codecs

# `in` finds an integer in bytes several times as fast as a one-byte string, which it first tries as an integer.
SPACE, TAB, LF, CR = b" \t\n\r"

UTF8_BOM = codecs.BOM_UTF8
# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
WIDE_BOMS = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
}
ANY_BOM = (UTF8_BOM, *WIDE_BOMS.values())
WIDE_CHARSETS = {"utf-16le": "utf-16-le", "utf-16be": "utf-16-be"}
SNIFFED_BYTES = 8000  # as far as git looks for a NUL


def wide_codec(data: bytes, charset: str | None) -> str | None:
    """The UTF-16 or UTF-32 codec that a BOM proves, or that is declared and borne out by a NUL."""
    if data.startswith(ANY_BOM):
        return next((codec for codec, bom in WIDE_BOMS.items() if data.startswith(bom)), None)
    return WIDE_CHARSETS[charset] if charset in WIDE_CHARSETS and b"\0" in data else None


def decode_settings(data: bytes) -> str:
    """The text of a settings file, however it was saved."""
    codec = wide_codec(data, None)
    if codec is None and b"\0" in data[:2]:
        codec = "utf-16-be" if data.startswith(b"\0") else "utf-16-le"
    # Stray bytes are escaped as they are in file names, so a glob in a legacy encoding still matches.
    text = data.decode(codec, "replace") if codec else data.decode("utf-8", "surrogateescape")
    return text.lstrip("\ufeff")


def is_utf8(body: bytes) -> bool:
    if not body.isascii():
        try:
            body.decode()
        except UnicodeDecodeError:
            return False
    return True
