"""Finds the sections that match a file without trying each one on it."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from ec_lint.config.globs import Glob, Pieces
    from ec_lint.config.parser import Config, Section

_FEW = 32  # so many texts are looked for faster than a name's parts are looked up


class _Texts:
    """Finds those that a name holds, in a time that does not grow with their number."""

    def __init__(self, texts: Mapping[str, object]) -> None:
        self.texts = texts
        self._lengths = {len(text) for text in texts}

    def within(self, name: str) -> list[str]:
        if len(self.texts) <= _FEW:
            return [text for text in self.texts if text in name]
        parts = {name[at : at + length] for length in self._lengths for at in range(len(name) - length + 1)}
        return [part for part in parts if part in self.texts]


class _Index:
    """One config's globs, by what a file that they match must have. Sections with one header share an entry."""

    def __init__(self, config: Config) -> None:
        self.sections = config.sections
        self.globs: dict[str, Glob] = {}
        self.places: dict[str, list[int]] = {}
        for place, section in enumerate(config.sections):
            if section.glob and section.pairs:
                self.globs[section.name] = section.glob
                self.places.setdefault(section.name, []).append(place)

        counts: dict[str, int] = {}
        for piece in (piece for glob in self.globs.values() for own in glob.pieces for part in own for piece in part):
            counts[piece] = counts.get(piece, 0) + 1
        self.by_name: dict[str, list[str]] = {}
        self.by_ending: dict[str, list[str]] = {}
        # By a text in the folder's path, and then by one in the name. Either may be empty.
        self.by_clue: dict[str, dict[str, list[str]]] = {}
        for header, glob in self.globs.items():
            for name in glob.names:
                self.by_name.setdefault(name, []).append(header)
            for ending in glob.dotted_endings:
                self.by_ending.setdefault(ending, []).append(header)
            for in_folder, in_name in {clue for pieces in glob.pieces for clue in _clues(pieces, counts)}:
                self.by_clue.setdefault(in_folder, {}).setdefault(in_name, []).append(header)
        self._in_folders = _Texts(self.by_clue)
        self._in_names = {in_folder: _Texts(in_names) for in_folder, in_names in self.by_clue.items()}
        self._sorted: dict[frozenset[str], tuple[Section, ...]] = {}

    def met_by(self, folder_name: str) -> dict[str, _Texts]:
        """What to look for in the names of the files at and below a folder."""
        return {text: self._in_names[text] for text in self._in_folders.within(folder_name)}

    def matching(self, way: str, name: str, met: dict[str, _Texts]) -> tuple[Section, ...]:
        headers = {*self.by_name.get(name, ()), *self.by_ending.get("", ())}
        dot = name.find(".")
        while dot >= 0:
            headers.update(self.by_ending.get(name[dot:], ()))
            dot = name.find(".", dot + 1)
        for in_folder, in_names in met.items():
            for in_name in in_names.within(name):
                headers.update(self.by_clue[in_folder][in_name])
        matched = frozenset([header for header in headers if self.globs[header].matches(way, name)])
        if matched not in self._sorted:
            places = sorted(place for header in matched for place in self.places[header])
            self._sorted[matched] = tuple([self.sections[place] for place in places])
        return self._sorted[matched]


def _clues(pieces: Pieces, counts: dict[str, int]) -> list[tuple[str, str]]:
    """A matching path meets one of them. Each takes the texts that the fewest other globs have."""
    in_folder, in_name, in_either = pieces
    # Among equals, a deeper folder and a longer part of the name rule more out.
    folder = min(reversed(in_folder), key=counts.__getitem__, default="")
    name, either = (min(own, key=lambda text: (counts[text], -len(text)), default="") for own in (in_name, in_either))
    if either and all(counts[either] < counts[text] for text in (folder, name) if text):
        return [(either, name), (folder, either)]
    return [(folder, name)]


class Folder:
    """The configs that govern one folder, outermost first."""

    def __init__(self, path: str, configs: list[tuple[Config, str]]) -> None:
        self.path = path
        # Each with the way down from its own folder to this one.
        self.configs = configs
        self.has_shell_sections = any(config.for_shells for config, _ in configs)
        # For each config, its index and the clues that the way down has met.
        self._indexes: list[tuple[_Index, dict[str, _Texts]]] = []
        # A name that is none of these, and holds none of these texts, matches by its extensions alone.
        self._names: set[str] = set()
        self._texts: list[str] = []
        # By extension. The folders under the same configs share them.
        self._answers: dict[str, tuple[Section, ...]] = {}

    def below(self, path: str, name: str, config: Config | None) -> Folder:
        folder = Folder(path, [(inherited, f"{way}{name}/") for inherited, way in self.configs])
        folder._indexes = [(index, met | index.met_by(name)) for index, met in self._indexes]
        if config:
            index = _Index(config)
            folder.configs.append((config, ""))
            folder.has_shell_sections |= bool(config.for_shells)
            folder._indexes.append((index, index.met_by("")))
            folder._names = self._names | index.by_name.keys()
        else:
            folder._names, folder._answers = self._names, self._answers
        texts = [in_names.texts for _, met in folder._indexes for in_names in met.values()]
        folder._texts = [text for own in texts for text in own] if sum(map(len, texts)) <= _FEW else [""]
        return folder

    def sections_for(self, name: str) -> tuple[Section, ...]:
        """Most names match by their extensions alone, and the answer for those is kept."""
        if name in self._names:
            return self._matching(name)
        for text in self._texts:
            if text in name:
                return self._matching(name)
        _, dot, extensions = name.partition(".")
        sections = self._answers.get(dot + extensions)
        if sections is None:
            sections = self._answers[dot + extensions] = self._matching(name)
        return sections

    def _matching(self, name: str) -> tuple[Section, ...]:
        sections: tuple[Section, ...] = ()
        for (index, met), (_, way) in zip(self._indexes, self.configs, strict=True):
            sections += index.matching(way, name, met)
        return sections
