"""What a run has learnt of git and of the disk. A process that outlives a run has to forget it."""

from __future__ import annotations

from functools import cache

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeVar

    _Function = TypeVar("_Function", bound=Callable[..., Any])

_forgetters: list[Callable[[], object]] = []


def remembered(function: _Function) -> _Function:
    """As `functools.cache`, until `forget` is called."""
    kept: Any = cache(function)
    on_forgetting(kept.cache_clear)
    return kept  # type: ignore[no-any-return]


def on_forgetting(forgetter: Callable[[], object]) -> Callable[[], object]:
    _forgetters.append(forgetter)
    return forgetter


def forget() -> None:
    for forgetter in _forgetters:
        forgetter()
