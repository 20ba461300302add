"""Rows of a table that were not used, and why."""

from enum import StrEnum
from typing import NamedTuple


class Cause(StrEnum):
    FILTERED = "filtered out"
    OTHER_VESSEL = "for another vessel"
    NO_POSITION = "no position"
    NOT_A_SLOT = "the position is not a yard slot"
    NO_QUANTITY = "the quantity is 0"
    REPEATED = "repeats an earlier row"
    NOT_DATA = "a total, a note or a repeated header"
    FAULTY = "cannot be read"


class LeftOut(NamedTuple):
    """`detail` is text from the row that helps to recognise it."""

    row: int
    cause: Cause
    detail: str

    def __str__(self) -> str:
        return f"row {self.row}: {self.cause}" + (f" ({self.detail})" if self.detail else "")
