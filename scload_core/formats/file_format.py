"""What a file format provides. The formats are listed in `registry`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from scload_core.formats.text import decode

T_co = TypeVar("T_co", covariant=True)


@dataclass(frozen=True)
class RawFile:
    """A file or a paste. With no `encoding`, its text is decoded in the likeliest one."""

    name: str
    data: bytes
    encoding: str | None = None

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.name, self.encoding)


@dataclass(frozen=True)
class FileFormat(Generic[T_co]):
    """`matches` takes a quick look at the content. `read` raises InputError for a bad file."""

    matches: Callable[[RawFile], bool]
    read: Callable[[RawFile], T_co]
