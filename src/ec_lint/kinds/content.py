"""What a file's bytes say of it, whatever its name: that it is binary, or that a generator wrote it."""

from __future__ import annotations

import codecs

from ec_lint.kinds.kind import NEEDED_BEYOND_ASCII, NEEDED_WIDE, UNKNOWN, Kind
from ec_lint.kinds.naming import named
from ec_lint.text.document import Document
from ec_lint.text.encodings import SNIFFED_BYTES, WIDE_CHARSETS, is_utf8, wide_codec
from ec_lint.text.patterns import compiled

# Formats that may run on for long without a NUL.
_SIGNATURE = (
    rb"%PDF-\d|!<arch>\n|GIF8[79]a|\x89PNG\r\n|\xff\xd8\xff|PK\x03\x04|\x7fELF|\x1f\x8b\x08|BZh\d1AY&SY"
    rb"|\x28\xb5\x2f\xfd|bplist0\d|Salted__|age-encryption\.org/v1\n|\# v[23] git bundle\n"
    rb"|P[4-6]\s(?:\#.*\n)?\d+\s\d+\s"
)
# All but the control bytes that text in a legacy encoding has no use for.
_PLAUSIBLE = b"\a\b\t\n\v\f\r\x0e\x0f\x1a\x1b" + bytes(range(0x20, 0x7F)) + bytes(range(0x80, 0x100))
_MOST_CONTROLS = 0.01
_ERASED_FLASH = b"\xff" * 16

_BLOCK_COMMENTS = rb"/\*.*?\*/|<!--.*?-->|\(\*.*?\*\)|\{-.*?-\}|<\#.*?\#>|\{\#.*?\#\}|--\[\[.*?\]\]|\"\"\".*?\"\"\""
_LINE_COMMENT = rb"(?://|\#(?!(?:include|define|import)\b)|--|[;%!']|\.\\\"|::|@?(?i:rem|dnl)\b)[^\n]*"
_OPENING = rb"(?s)(?:\s*(?:<\?php|<\?xml[^>]*>|<!(?i:doctype)[^>]*>|%s|%s)){0,200}" % (_BLOCK_COMMENTS, _LINE_COMMENT)
_OPENING_OF_PROSE = rb"(?s)(?:---\n.*?\n---\n)?(?:\s*(?:<!--.*?-->|\.\. [^\n]*|%[^\n]*|//[^\n]*)){0,200}"
# The rest are for text in lower case. A sentence counts if it is about this file, not about what this file generates.
_SENTENCE = rb"(?:^[^\w\n]{0,12}|[.!:,-] )"
_THIS_IS = rb"(?:(?:it|this|the following) (?:\w+ ){0,2}?(?:is|was|has been|are) (?:an? )?|code |file )?"
_BY_MACHINE = rb"(?:auto(?:matically)?|machine)[- ]?generated"
_GENERATORS = (
    rb"(?:the |gnu )?(?:cython|autoconf|automake|autoheader|bison|flex|jflex|racc|jison|peg\.js|peggy|coffeescript|haxe"
    rb"|jooq|doxygen|roxygen2|pkgdown|swig|grpc|protocol buffer|thrift|help2man|pod::man|antlr|re2c|gperf|ragel)\b"
)
_MARK = rb"(?m)(?<![\w`'\"])@generated\b(?![`'\"(])|^[^\w\n`'\"]{0,12}<auto-?generated|%s" % b"|".join(
    (
        rb"%s(?:this|the following) (?:file|code) (?:is|was|has been) (?:%s|generated automatically)"
        % (_SENTENCE, _BY_MACHINE),
        rb"%s%s(?:%s|generated|made) (?:from \S+ )?by %s" % (_SENTENCE, _THIS_IS, _BY_MACHINE, _GENERATORS),
        rb"%sthis is an? %s file\b" % (_SENTENCE, _BY_MACHINE),
        rb"^[^\w\n]{0,12}%s by\b" % _BY_MACHINE,
        rb"^\W{0,12}a (?:bison parser, made|lexical scanner generated) by",
    )
)
_SAYS_GENERATED = rb"(?m)%s%s(?:%s|generated)\b" % (_SENTENCE, _THIS_IS, _BY_MACHINE)
_FORBIDS_EDITS = (
    rb"(?:do not|don't|never|not be|not intended for) (?:\w+ )?(?:edit|modif|change|touch)|will be (?:overwritten|lost)"
)


def is_binary(data: bytes, charset: str | None) -> bool:
    """The test that every file pays for: a NUL near the start, and no UTF-16 or UTF-32 to explain it."""
    if data.find(b"\0", 0, SNIFFED_BYTES) < 0:
        return False
    head = data[:SNIFFED_BYTES]
    codec = wide_codec(head, charset)
    return codec is None or "\0" in head.decode(codec, "replace")


def is_binary_without_nul(document: Document) -> bool:
    """By a format's signature, or by bytes that are neither UTF-8 nor plausible as legacy text."""
    head = document.data[:SNIFFED_BYTES]
    if compiled(_SIGNATURE).match(head):
        return True
    if document.bom or document.wide:
        return False
    try:
        codecs.utf_8_decode(head, "strict", len(head) < SNIFFED_BYTES)
    except UnicodeDecodeError:
        return _ERASED_FLASH in head or len(head.translate(None, _PLAUSIBLE)) > _MOST_CONTROLS * len(head)
    return False


def why_maybe_binary(name: str, kind: Kind, document: Document) -> str | None:
    """For a file that has passed for text."""
    if 0 in document.body:
        return "it holds a NUL, so it may be binary"
    if kind is UNKNOWN and not (named(name).is_text or document.bom or document.wide or is_utf8(document.body)):
        return "it is not UTF-8 and its name is not known as text, so it may be binary"
    return None


def needed_charset(kind: Kind, document: Document) -> str | None:
    """The file's own `charset`, if its reader depends on the BOM or the UTF-16 that it has."""
    if kind.bom == NEEDED_WIDE:
        is_needed = bool(document.wide)
    else:
        is_needed = kind.bom == NEEDED_BEYOND_ASCII and bool(document.bom) and not document.body.isascii()
    if not is_needed:
        return None
    by_codec = {codec: charset for charset, codec in WIDE_CHARSETS.items()}
    return by_codec.get(document.wide, "unset") if document.wide else "utf-8-bom"


def is_generated(text: bytes, kind: Kind) -> bool:
    """Whether the comments that open the file bear a generator's mark."""
    head = text[:SNIFFED_BYTES]
    lower = head.lower()
    if b"generated" not in lower and b"made by" not in lower:
        return False
    opening = compiled(_OPENING_OF_PROSE if kind.has_paragraphs else _OPENING).match(head)
    comments = lower[: opening.end()] if opening else b""
    if b"generated" not in comments and b"made by" not in comments:
        return False
    return bool(
        compiled(_MARK).search(comments)
        or (compiled(_SAYS_GENERATED).search(comments) and compiled(_FORBIDS_EDITS).search(comments))
    )
