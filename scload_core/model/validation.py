"""Checks that the model's values share."""

from collections import Counter
from collections.abc import Iterable

from scload_core.errors import InputError
from scload_core.message import message

# Far above any real terminal, and small enough that no sum overflows the engines' arrays.
MAX_CONTAINERS = 1_000_000
MAX_BAYS = 9_999
MAX_METRES = 1e8
MAX_KG = 200_000


def require_name(what: str, name: str) -> None:
    if not name.strip():
        raise InputError(message("{what} needs a name", what=what))


def require_range(what: str, value: float, low: float, high: float) -> None:
    if not low <= value <= high:  # also true of NaN
        raise InputError(
            message(
                "{what} must be from {low:,.10g} to {high:,.10g}, not {value}",
                what=what,
                low=low,
                high=high,
                value=value,
            )
        )


def require_whole(what: str, value: int, low: int, high: int) -> None:
    require_range(what, value, low, high)
    if value % 1:
        raise InputError(
            message("{what} must be a whole number, not {value}", what=what, value=value)
        )


def require_unique(what: str, names: Iterable[object]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(
                message("{what} {name} is listed {count} times", what=what, name=name, count=count)
            )
