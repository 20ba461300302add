"""The columns of the table of moves."""

from enum import IntEnum, auto
from functools import cache

from PySide6.QtCore import Qt


class Column(IntEnum):
    STEP = 0
    STOP = auto()
    MOVE = auto()
    STATE = auto()
    CONTAINER = auto()
    CARGO = auto()
    SLOT = auto()
    CELL = auto()
    GROUP = auto()
    WEIGHT = auto()
    MACHINE = auto()
    TIME = auto()
    DRIVE = auto()
    BAY_WAIT = auto()
    CRANE_WAIT = auto()
    BLOCKERS = auto()


_RIGHT = {Column.WEIGHT, Column.DRIVE}
_CENTRED = {Column.STEP, Column.STOP, Column.MOVE, Column.MACHINE}
_CENTRED |= {Column.TIME, Column.BAY_WAIT, Column.CRANE_WAIT}


@cache
def alignment(column: Column) -> Qt.AlignmentFlag:
    flags = Qt.AlignmentFlag
    if column in _CENTRED:
        return flags.AlignCenter
    return (flags.AlignRight if column in _RIGHT else flags.AlignLeft) | flags.AlignVCenter
