"""Typed access to parsed JSON, with errors that say where the fault is."""

import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from scload_core.errors import InputError

T = TypeVar("T")


class DamageError(Exception):
    """A value that is missing or unusable, with its place in the file."""


class Node:
    """One JSON value and the path that leads to it."""

    __slots__ = ("path", "value")

    def __init__(self, value: Any, path: str = "") -> None:
        self.value, self.path = value, path

    def __contains__(self, key: str) -> bool:
        return key in self._as(dict, "an object")

    def __getitem__(self, key: str) -> "Node":
        path = f"{self.path}.{key}" if self.path else key
        if key not in self:
            raise DamageError(f"{path} is missing")
        return Node(self.value[key], path)

    def __iter__(self) -> Iterator["Node"]:
        for index, item in enumerate(self._as(list, "a list")):
            yield Node(item, f"{self.path}[{index}]")

    def text(self) -> str:
        return self._as(str, "text")

    def flag(self) -> bool:
        return self._as(bool, "true or false")

    def whole(self) -> int:
        if abs(value := self._as(int, "a whole number")) >= 2**63:
            raise DamageError(f"{self.path} is too large")
        return value

    def number(self) -> float:
        if type(self.value) not in (int, float) or not abs(self.value) <= sys.float_info.max:
            raise DamageError(f"{self.path} must be a number")
        return float(self.value)

    def read(self, reader: Callable[["Node"], T]) -> T:
        """Apply the reader, and add this place to the model's own complaints."""
        try:
            return reader(self)
        except InputError as error:
            raise DamageError(f"{self.path or 'project'}: {error}") from error

    def optional(self, reader: Callable[["Node"], T]) -> T | None:
        return None if self.value is None else self.read(reader)

    def each(self, reader: Callable[["Node"], T]) -> tuple[T, ...]:
        return tuple(item.read(reader) for item in self)

    def _as(self, kind: type[T], name: str) -> T:
        if type(self.value) is not kind:
            raise DamageError(f"{self.path} must be {name}")
        return self.value
