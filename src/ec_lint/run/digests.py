"""The digests by which the cache knows that something is as it was."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256

import identify

import ec_lint
from ec_lint.model import Settings
from ec_lint.run.options import Options
from ec_lint.run.rulebook import Rulebook

_DEPENDENCIES = ("identify-", "pathspec-", "pygments-", "pyyaml-", "tomli-")


def digest(data: bytes) -> str:
    return sha256(data).hexdigest()[:24]


def of_values(*values: object) -> str:
    return digest(ascii(values).encode())


@cache
def of_settings(settings: Settings, has_default_excludes: bool) -> str:
    values = {name: sorted(value) if isinstance(value, frozenset) else value for name, value in vars(settings).items()}
    return of_values(values, has_default_excludes)[:16]


def of_rulebook(rulebook: Rulebook) -> str:
    """Of all that decides a path's settings, but for the files that are read on the way."""
    options = rulebook.options
    return of_values(
        os.getcwd(),
        (options.stand_in, options.base_config, options.checker_config, rulebook.own_premises),
        (options.exclude, [(one.pattern, one.flags) for one in options.exclude_expressions], options.default_excludes),
        sorted(options.switched_off),
    )


def of_version(options: Options) -> str:
    """Of ec-lint's source, identify's tables, the versions of the other dependencies, and the options for reading.

    The times of these files would be cheaper, but they are new with each installation, as in every run of CI.
    """
    parts = [ascii((ec_lint.__version__, sys.version, options.max_file_size, options.assume_encoding)).encode()]
    for package in (ec_lint, identify):
        for folder, subfolders, names in os.walk(package.__path__[0]):
            subfolders[:] = sorted(set(subfolders) - {"__pycache__", "vendor"})
            for name in sorted(names):
                with suppress(OSError), open(f"{folder}/{name}", "rb", buffering=0) as file:
                    parts.append(file.read())
    installed = os.listdir(os.path.dirname(identify.__path__[0]))
    parts += sorted(os.fsencode(name) for name in installed if name.lower().startswith(_DEPENDENCIES))
    return digest(b"\0".join(parts))
