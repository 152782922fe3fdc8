"""Finds a file's rows in the table."""

from __future__ import annotations

from identify.extensions import EXTENSIONS, NAMES
from identify.interpreters import INTERPRETERS

from ec_lint.kinds.kind import COPIED_CODE, NO_STRINGS, UNKNOWN, Condition, Kind
from ec_lint.kinds.table import COMPANION_ENDINGS, KINDS, TEMPLATE_ENDINGS
from ec_lint.text.patterns import compiled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_MOST_PARTS = 8  # of a name, between its dots
_MOST_REMEMBERED = 20_000

_BY_PATTERN: dict[str, list[Kind]] = {}
for _kind in KINDS:
    for _pattern in _kind.patterns:
        _BY_PATTERN.setdefault(_pattern.lower(), []).append(_kind)
_RANK = {tag: rank for rank, kind in enumerate(KINDS) for tag in kind.tags}
# BUILD and WORKSPACE are Bazel's only in capitals.
_TAGS_BY_NAME = {name.lower(): tags for name, tags in NAMES.items() if not name.isupper()}
# A name that starts with none of these is known by what follows its first dot.
_STEMS = {name.partition(".")[0].lower() for name in (*_BY_PATTERN, *NAMES)}
_STARTS = tuple(start for kind in KINDS for start in kind.starts)


class Name:
    """What a file's name says of it. Names that are alike share one."""

    def __init__(self, name: str) -> None:
        lower = name.lower()
        stem, *parts = lower.split(".")
        parts = parts[-_MOST_PARTS:]
        whole = [*_rows([lower]), *_tagged(NAMES.get(name) or _TAGS_BY_NAME.get(lower, ()))]
        tags = EXTENSIONS.get(parts[-1], set()) if parts else set()
        endings = _rows("*." + ".".join(parts[at:]) for at in range(len(parts))) + _tagged(tags)
        within = _rows([f"{stem}.*", *(f"*.{part}.*" for part in parts[:-1])]) if parts else []
        # Makefile.PL is Perl, but Makefile.txt and Makefile.rc are makefiles.
        is_telling = any(kind.language and kind.strings != NO_STRINGS for kind in endings)
        rows = whole + (endings + within if is_telling else within + endings)
        self.origins = [kind for kind in rows if kind.is_origin]
        self.formats: list[Kind] = [kind for kind in rows if not kind.is_origin]
        if not self.formats and lower.endswith(TEMPLATE_ENDINGS) and len(parts) < _MOST_PARTS:
            self.formats = Name(name.rpartition(".")[0]).formats
        self.is_binary = "binary" in tags and len(lower) > len(parts[-1]) + 1
        self.is_text = "text" in tags or "text" in NAMES.get(name, ())
        self.by_tool = next((kind for kind in self.origins if kind.by_tool and _is_plain(kind)), None)
        # The format, if nothing else has a say in it.
        is_certain = self.formats and parts and _is_plain(self.formats[0])
        self.format = self.formats[0] if is_certain else None


_names: dict[str, Name] = {}


def named(name: str) -> Name:
    """`name` has no folder."""
    stem, dot, rest = name.partition(".")
    if stem.lower() not in _STEMS:
        name = "_" + dot + rest
    found = _names.get(name)
    if found is None:
        if len(_names) > _MOST_REMEMBERED:
            _names.clear()
        found = _names[name] = Name(name)
    return found


def kind_of(path: str, text: bytes = b"") -> Kind:
    """How a file is read. `path` has `/` between its parts, and the start of the `text` is enough."""
    name = path[path.rfind("/") + 1 :]
    known = named(name)
    if known.format:
        return known.format
    kind = next((kind for kind in known.formats if _fits(kind, path, text)), UNKNOWN)
    if text.startswith(b"#!") and (kind is UNKNOWN or "." not in name):
        by_shebang = _by_shebang(text[2:256].partition(b"\n")[0])
        return kind if by_shebang is UNKNOWN else by_shebang
    if kind is UNKNOWN:
        kind = next((one for one in _BY_PATTERN["?"] if not one.is_origin and _fits(one, path, text)), UNKNOWN)
    start = b"<?xml" if text[:16].lstrip().startswith(b"<?xml") else text
    if kind is UNKNOWN and start.startswith(_STARTS):
        return next(kind for kind in KINDS if start.startswith(kind.starts))
    return kind


def folder_by_tool(folder: str) -> Kind | None:
    return next((kind for kind in _of_folders(folder) if kind.by_tool), None)


def content_by_tool(path: str, text: bytes) -> Kind | None:
    """Of the rows for tools' files, those that a name alone does not decide."""
    origins = named(path[path.rfind("/") + 1 :]).origins
    fitting = (kind for kind in origins if kind.by_tool and _fits(kind, path, text))
    return next((kind for kind in fitting if not (kind.spares_source and kind_of(path, text).is_source)), None)


def may_be_a_record(name: str) -> bool:
    """Whether a file such as `a.js.json` may hold the result of a test. A copy, or more code, does not."""
    return not name.lower().endswith((*TEMPLATE_ENDINGS, *COMPANION_ENDINGS)) and not kind_of(name).is_source


class Surroundings:
    """What lies around files. This one stands for a file that is on no disk."""

    def from_top(self, path: str) -> str:
        """The path from the top of the file's project."""
        return path

    def has_beside(self, path: str, names: list[str]) -> bool:
        """As in `Kind.beside`."""
        return False


def origin_of(path: str, text: bytes, surroundings: Surroundings) -> Kind | None:
    """The row that says where a file comes from, unless it is an ordinary file. One that pins it comes first."""
    place = surroundings.from_top(path)
    folder, _, name = place.rpartition("/")
    read_as = kind_of(place, text)
    by_name = [*named(name).origins, *(one for one in _BY_PATTERN["?"] if one.is_origin and read_as is UNKNOWN)]
    by_folder = [kind for kind in _of_folders(folder) if kind in _of_folders(_after(kind.where, place))]
    # Copied code may have tests of its own, and is copied all the same.
    rows = sorted((*by_folder, *by_name, *_BY_PATTERN["*"]), key=lambda row: (not row.pinned, row.group != COPIED_CODE))
    for kind in rows:
        is_meant = not (kind.spares_source and read_as.is_source) and _fits(kind, place, text)
        if is_meant and (not kind.beside or surroundings.has_beside(path, kind.beside)):
            return kind
    return None


def _after(where: Condition | None, path: str) -> str:
    """The folders of the path that follow what the condition matches."""
    rest = compiled(where.pattern).split(path.lower().encode(errors="replace"), 1)[-1].decode() if where else path
    return rest.rpartition("/")[0]


def _rows(patterns: Iterable[str]) -> list[Kind]:
    return [kind for pattern in patterns if pattern not in "*?" for kind in _BY_PATTERN.get(pattern, ())]


def _of_folders(folder: str) -> list[Kind]:
    parts = folder.lower().replace(" ", "_").split("/")
    return _rows([*(f"{part}/" for part in parts), *(f"*.{part.rpartition('.')[2]}/" for part in parts if "." in part)])


def _tagged(tags: Iterable[str]) -> list[Kind]:
    return [KINDS[rank] for rank in sorted({_RANK[tag] for tag in tags if tag in _RANK})]


def _is_plain(kind: Kind) -> bool:
    return not (kind.where or kind.holds or kind.beside or kind.spares_source)


def _fits(kind: Kind, path: str, text: bytes) -> bool:
    if kind.where and not compiled(kind.where.pattern).search(path.lower().encode(errors="replace")):
        return False
    if not kind.holds:
        return True
    pattern = compiled(kind.holds.pattern)
    # Before 3.11, `search` tries a pattern for the start at every offset.
    return bool(pattern.match(text) if kind.holds.pattern.startswith(rb"\A") else pattern.search(text))


def _by_shebang(line: bytes) -> Kind:
    for word in line.decode("latin-1").split():
        command = word.rpartition("/")[2]
        if command == "env" or command.startswith("-") or "=" in command:
            continue
        # python3.12 is python3, and lua5.4 is lua.
        for interpreter in (command, command.partition(".")[0], command.rstrip("0123456789.-")):
            if rows := _rows([f"#!{interpreter.lower()}"]) + _tagged(INTERPRETERS.get(interpreter, ())):
                return rows[0]
        break
    return UNKNOWN
