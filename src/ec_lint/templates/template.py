"""Whether a file is a template, in which dialect, and of what."""

from __future__ import annotations

from ec_lint.kinds.kind import UNKNOWN, Kind
from ec_lint.kinds.naming import kind_of
from ec_lint.languages.table import language_named
from ec_lint.syntax.lexer import Lexer
from ec_lint.templates.dialects import DIALECTS, Dialect
from ec_lint.templates.masking import read_template
from ec_lint.text.patterns import compiled

_MARKUP = rb"</[A-Za-z][\w:.-]*>|<(?:br|hr|img|input|link|meta|x-[\w.:-]+)\b"
# Laravel reads these as Markdown, in which indentation starts a block of code.
_MARKDOWN_MAIL = rb"mail::|Markdown::parse"
_LEAST_OUTPUT = 0.2  # of the text of a PHP file that counts as a template


class Template:
    def __init__(self, dialect: Dialect, host: Kind) -> None:
        self.dialect = dialect
        # The kind of file that it produces.
        self.host = host
        self.language = language_named(host.language)

    def read(self, lexer: Lexer) -> None:
        read_template(lexer, self.dialect, self.language)


def template_of(path: str, kind: Kind, text: bytes) -> Template | None:
    """For a file whose kind has dialects. The first whose sign is in the text is meant."""
    dialects = [DIALECTS[name] for name in kind.dialects]
    dialect = next((one for one in dialects if one.sign.search(text)), None if kind.tag_sign else dialects[-1])
    if dialect is None:
        return None
    if kind.prints_its_text:
        return Template(dialect, kind_of("a.html")) if _is_mostly_a_page(text) else None
    return Template(dialect, kind if kind.language else _host_of(path, text))


def _host_of(path: str, text: bytes) -> Kind:
    """What stands before the last ending names it, as in `a.html.erb`. Otherwise the content does."""
    named = kind_of(path.rpartition(".")[0])
    if named is not UNKNOWN and (named.language or not named.dialects):
        return named
    is_page = compiled(_MARKUP).search(text) and not compiled(_MARKDOWN_MAIL).search(text)
    has_unknown_ending = "." in path.rpartition("/")[2].removesuffix(".blade.php").rpartition(".")[0].lstrip(".")
    return kind_of("a.html") if is_page and not has_unknown_ending else UNKNOWN


def _is_mostly_a_page(text: bytes) -> bool:
    """A file of code with a little output is read as PHP, and its output is left alone."""
    lexer = Lexer(text, ())
    lexer.run(language_named("PHP").lexer or ())
    output = b"".join(text[slice(*run.span())] for run in compiled(rb"\x02+").finditer(lexer.code))
    return len(output) >= _LEAST_OUTPUT * len(text) and compiled(_MARKUP).search(output) is not None
