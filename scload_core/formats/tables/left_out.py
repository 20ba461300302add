"""Rows of a table that were not used, and why."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from scload_core.message import Message, message

_MAX_EXAMPLES = 5


class Cause(Enum):
    FILTERED = message("filtered out")
    OTHER_VESSEL = message("for another vessel")
    OTHER_PORT = message("loaded at another port")
    NO_POSITION = message("no position")
    NOT_A_SLOT = message("the position is not a yard slot")
    NO_QUANTITY = message("the quantity is 0")
    REPEATED = message("repeats an earlier row")
    NOT_DATA = message("a total, a note or a repeated header")
    FAULTY = message("cannot be read")


class LeftOut(NamedTuple):
    """`detail` is text from the row that helps to recognise it."""

    row: int
    cause: Cause
    detail: str

    @property
    def line(self) -> Message:
        row, cause, detail = self.row, self.cause.value, self.detail
        if detail:
            return message("row {row}: {cause} ({detail})", row=row, cause=cause, detail=detail)
        return message("row {row}: {cause}", row=row, cause=cause)


def some_of(examples: Sequence[object]) -> Message:
    """The first few, and how many more there are."""
    first, more = list(examples[:_MAX_EXAMPLES]), len(examples) - _MAX_EXAMPLES
    if more > 0:
        return message("{examples} and {more:,} more", examples=first, more=more)
    return message("{examples}", examples=first)
