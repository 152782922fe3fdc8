"""Finds the sections that match a file without trying each one on it."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.config.globs import Glob
    from ec_lint.config.parser import Config, Section


class _Index:
    """The sections of some nested configs, by their places in the order. The folders under them share it."""

    def __init__(self, configs: list[Config]) -> None:
        # Each with the depth of its config.
        self.sections: list[tuple[Glob, int, Section]] = [
            (section.glob, depth, section)
            for depth, config in enumerate(configs)
            for section in config.sections
            if section.glob and section.pairs
        ]
        self.by_name: dict[str, list[int]] = {}
        self.by_ending: dict[str, list[int]] = {}
        for place, (glob, _, _) in enumerate(self.sections):
            for name in glob.names:
                self.by_name.setdefault(name, []).append(place)
            for ending in glob.dotted_endings:
                self.by_ending.setdefault(ending, []).append(place)
        self.clues = [(*clue, place) for place, (glob, _, _) in enumerate(self.sections) for clue in glob.clues]
        self.answers: dict[str, tuple[Section, ...]] = {}


class Folder:
    """The configs that govern one folder, outermost first."""

    def __init__(self, path: str, configs: list[tuple[Config, str]], like: Folder | None = None) -> None:
        """`like` is the folder above, if the same configs govern it."""
        self.path = path
        # Each with the way down from its own folder to this one.
        self.configs = configs
        self._index: _Index = like._index if like else _Index([config for config, _ in configs])
        sections = self._index.sections
        # Those that can apply in this folder or below it.
        self._clues: list[tuple[str, str, int]] = [
            (start, clue, place)
            for start, clue, place in (like._clues if like else self._index.clues)
            if not start or (way := configs[sections[place][1]][1]).startswith(start) or start.startswith(way)
        ]

    def below(self, path: str, name: str, config: Config | None) -> Folder:
        configs = [(inherited, f"{way}{name}/") for inherited, way in self.configs]
        return Folder(path, [*configs, (config, "")]) if config else Folder(path, configs, self)

    def sections_for(self, name: str) -> tuple[Section, ...]:
        """Most names match by their extensions alone, and the answer for those is kept."""
        index = self._index
        if name in index.by_name:
            return self._matching(name)
        for _, clue, _ in self._clues:
            if clue in name:
                return self._matching(name)
        _, dot, extensions = name.partition(".")
        sections = index.answers.get(dot + extensions)
        if sections is None:
            sections = index.answers[dot + extensions] = self._matching(name)
        return sections

    def _matching(self, name: str) -> tuple[Section, ...]:
        index = self._index
        places = {place for _, clue, place in self._clues if clue in name}
        places.update(index.by_name.get(name, ()), index.by_ending.get("", ()))
        dot = name.find(".")
        while dot >= 0:
            places.update(index.by_ending.get(name[dot:], ()))
            dot = name.find(".", dot + 1)
        candidates = [index.sections[place] for place in sorted(places)]
        return tuple([section for glob, depth, section in candidates if glob.matches(self.configs[depth][1], name)])
