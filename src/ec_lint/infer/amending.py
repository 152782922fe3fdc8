"""Works out what `init` adds to each config."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ec_lint.config.resolver import CONFIG_NAME
from ec_lint.infer.conventions import Conventions
from ec_lint.infer.exempting import Exemptions
from ec_lint.infer.following import formatter_sections
from ec_lint.infer.sections import Addition, File, Scope, headers_for
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import Rulebook
from ec_lint.text.document import Document


class Amendments:
    def __init__(self, found: Iterable[tuple[Addition, Scope]], warnings: Iterable[str] = ()) -> None:
        scopes: defaultdict[Addition, list[Scope]] = defaultdict(list)
        for addition, scope in found:
            scopes[addition].append(scope)
        # By the path of each config: its new sections, each with an empty line before it.
        self.sections: defaultdict[str, list[str]] = defaultdict(list)
        for addition, own in scopes.items():
            pairs = "".join(f"{key} = {value}\n" for key, value in addition.pairs)
            for header in headers_for(own, addition.config):
                self.sections[_path_of(addition.config)].append(f"\n# {addition.reason}\n{header}\n{pairs}")
        self.warnings = list(warnings)


def for_formatters(paths: Iterable[str], old: Rulebook, new: Rulebook, is_new: bool) -> Amendments:
    files = [(File(path, None, old), File(path, None, new)) for path in sorted(paths) if path.isprintable()]
    to_come = [(File(name, None, old), File(name, None, new)) for name in _types_to_come(files)] if is_new else []
    found = list(formatter_sections(files + to_come))
    for file, _ in files:
        if file.formatter and file.is_formatted:
            old.catalog.formatters.warn_if_unknown(file.formatter)
    return Amendments(found, old.catalog.formatters.warnings)


def _types_to_come(files: list[tuple[File, File]]) -> list[str]:
    """A name for each type that a formatter would take if there were such a file. A new `[*]` must not change those."""
    readers = {old.formatter.formatter.files for old, _ in files if old.formatter and old.formatter.formatter.reads}
    globs = {glob for own in readers for glob in own.split() if glob.startswith("*.")}
    return [f"any{glob[1:]}" for glob in sorted(globs - {old.type for old, _ in files})]


def for_findings(outcome: Outcome, rulebook: Rulebook, only_skipped: bool) -> Amendments:
    """With `only_skipped`, no more than the sections for what formatters are told to skip."""
    results = {result.path: result for result in outcome.results}
    files = [File(path, results.get(path), rulebook) for path in sorted(outcome.checked) if path.isprintable()]
    exemptions = Exemptions(files, rulebook, only_skipped)
    own = [file for file in files if exemptions.is_own(file) and not only_skipped]
    # The exemptions come last, so that they win.
    found = [*Conventions(own, rulebook).sections(), *exemptions.sections()]
    warnings = (
        f"{_path_of(folder)} is test data or copied itself, so it is not amended; leave {folder} out with --exclude"
        for folder in exemptions.out_of_reach
    )
    return Amendments(found, warnings)


def _path_of(folder: str) -> str:
    return f"{folder}/{CONFIG_NAME}".lstrip("/")


def with_sections(config: bytes, sections: list[str]) -> bytes:
    """Every byte of the config stays, and the new lines have its encoding and its line endings."""
    old = Document(config, None, None)
    text = "".join(sections)
    if not old.text.strip() or old.text.endswith(b"\n\n"):
        text = text[1:]
    if old.text and not old.text.endswith(b"\n"):
        text = "\n" + text
    return config + text.replace("\n", "\r\n" if b"\r\n" in old.body else "\n").encode(old.wide or "utf-8")
