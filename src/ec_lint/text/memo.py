"""A cache that is a plain dictionary, for loops in which the call of an `lru_cache` would cost too much."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    _Value = TypeVar("_Value")

_MOST_KEPT, _LONGEST_KEPT = 20_000, 400


class _Memo(dict[bytes, object]):
    def __init__(self, function: Callable[[bytes], object]) -> None:
        self._function = function

    def __missing__(self, key: bytes) -> object:
        value = self._function(key)
        if len(self) > _MOST_KEPT:
            self.clear()
        if len(key) <= _LONGEST_KEPT:
            self[key] = value
        return value


def memo(function: Callable[[bytes], _Value]) -> dict[bytes, _Value]:
    """`memo(f)[x]` is `f(x)`."""
    return _Memo(function)  # type: ignore[return-value]
