"""The Python API. It takes and gives EditorConfig properties as plain strings."""

from __future__ import annotations

import os
from collections.abc import Mapping

from ec_lint.config import values
from ec_lint.config.catalog import Catalog
from ec_lint.config.resolver import with_derived
from ec_lint.config.settings import settings_from
from ec_lint.engine import fix as fixing
from ec_lint.engine.judge import faults_in
from ec_lint.engine.locate import located
from ec_lint.files import paths
from ec_lint.kinds.content import is_binary, is_binary_without_nul
from ec_lint.model import EcLintError, GitContext
from ec_lint.results import Finding
from ec_lint.rules.source_file import SourceFile

__all__ = ["EcLintError", "Finding", "check", "fix", "properties"]


def properties(path: str | os.PathLike[str]) -> dict[str, str]:
    """The properties that the checker applies to `path`, which need not exist.

    Raises EcLintError if a config cannot be read or is over a limit.
    """
    [spelt] = paths.on_disk([paths.slashed(os.path.abspath(path))])
    return with_derived({pair.key: pair.value for pair in Catalog().pairs(spelt)})


def check(data: bytes, properties: Mapping[str, str], *, filename: str | os.PathLike[str] = "") -> list[Finding]:
    """The violations in `data`, in order. Binary data has none.

    `filename` names the kind of file, and its folders count; nothing is read from the disk.

    Raises EcLintError for a value that its property does not take.
    """
    file = _file(data, properties, filename)
    if file is None:
        return []
    findings = located(file, faults_in(file))[0]
    _raise_crash(file)
    return findings


def fix(
    data: bytes, properties: Mapping[str, str], *, filename: str | os.PathLike[str] = "", unsafe: bool = False
) -> bytes:
    """`data` with the safe fixes made, and the unsafe ones too if asked. Otherwise like `check`."""
    file = _file(data, properties, filename)
    if file is None:
        return data
    fixed = fixing.fix(file, faults_in(file), unsafe).file.data
    _raise_crash(file)
    return fixed


def _raise_crash(file: SourceFile) -> None:
    """A caller has no other way to learn that a result is not whole."""
    if file.crashes:
        raise file.crashes[0]


def _file(data: bytes, properties: Mapping[str, str], filename: str | os.PathLike[str]) -> SourceFile | None:
    given = {}
    for written_key, written_value in properties.items():
        key, value = written_key.lower(), str(written_value).strip()
        given[key] = value.lower() if key in values.CASELESS_KEYS else value
        if wanted := values.expectation(key, given[key]):
            raise EcLintError(f"`{value}` is no value for {key}; it takes {wanted}")
    settings = settings_from(given)
    if is_binary(data, settings.charset):
        return None
    file = SourceFile(paths.slashed(os.fspath(filename)), data, settings, GitContext())
    return None if is_binary_without_nul(file) else file
