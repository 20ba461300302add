"""Warnings as a planner reads them: each cause once, with a count."""

import re
from collections.abc import Hashable, Iterable, Sequence

from scload_core.message import Message, message

_MIN_FOLDED, _MAX_NAMED = 4, 10
_PLACES = ("place", "row", "source")


def folded(lines: Iterable[str]) -> list[str]:
    """The lines, with those of a frequent cause as one line that quotes the first of them."""
    by_cause: dict[Hashable, list[str]] = {}
    for line in lines:
        by_cause.setdefault(_cause(line), []).append(line)
    return [
        line
        for alike in by_cause.values()
        for line in (alike if len(alike) < _MIN_FOLDED else [_summary(alike)])
    ]


def some(names: Sequence[object]) -> str:
    """The first few of a list."""
    first = list(names[:_MAX_NAMED])
    if len(names) <= _MAX_NAMED:
        return message("{names}", names=first)
    return message("{names} and {count} more", names=first, count=len(names) - _MAX_NAMED)


def _summary(alike: list[str]) -> str:
    return message("{first} (and {count:,} more like it)", first=alike[0], count=len(alike) - 1)


def _cause(line: str) -> Hashable:
    """The wording without its particulars."""
    if not isinstance(line, Message):
        return re.sub(r"\S*\d\S*", "", line)
    parts = (part for name, part in line.values.items() if name not in _PLACES)
    return line.template, *(_cause(part) for part in parts if isinstance(part, Message))
