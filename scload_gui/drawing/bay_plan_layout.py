"""Bay pictures sized and placed for the room that there is."""

from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSizeF

from scload_core.reports import BayPlan, Frame, ShipPlan
from scload_gui.drawing.bay_plan import (
    GUTTER,
    NARROWEST_CELL,
    WIDEST_CELL,
    BayPicture,
    FullBay,
    SmallBay,
    full_cell,
    short_cells,
)
from scload_gui.drawing.bay_plan_cells import CellPainter

LARGEST_SQUARE = 16
_BETWEEN_BAYS, _BETWEEN_HATCHES = 4, 14


class Placed(NamedTuple):
    picture: BayPicture
    at: QPointF

    @property
    def rect(self) -> QRectF:
        return QRectF(self.at, self.picture.size)


def overview(ship: ShipPlan, cells: CellPainter, room: QSizeF, least_side: int) -> list[Placed]:
    """All bays in lines, bow first, with the largest squares that fit, or else the least."""
    frame, placed = Frame.around(ship.bays), []
    for side in range(LARGEST_SQUARE, least_side - 1, -1):
        placed = _in_lines([SmallBay(bay, frame, side, cells) for bay in ship.bays], room.width())
        size = extent(placed)
        if size.width() <= room.width() and size.height() <= room.height():
            break
    return placed


def full_bay(ship: ShipPlan, bay: BayPlan, cells: CellPainter, room: QSizeF) -> FullBay:
    """As wide as the room. Containers' numbers are left out if they would make it too tall."""
    fitting = (room.width() - GUTTER - 2) // len(Frame.around([bay]).rows)
    width = min(WIDEST_CELL, max(NARROWEST_CELL, fitting))
    pictures = [FullBay(ship, bay, cell, cells) for cell in (full_cell(width), *short_cells(width))]
    return next((one for one in pictures if one.size.height() <= room.height()), pictures[-1])


def extent(placed: list[Placed]) -> QSizeF:
    corners = [one.rect.bottomRight() for one in placed] or [QPointF()]
    return QSizeF(max(corner.x() for corner in corners), max(corner.y() for corner in corners))


def _in_lines(pictures: list[SmallBay], width: float) -> list[Placed]:
    """The bays of one hatch stand close together, and on one line where they fit."""
    placed, x, y = [], 0.0, 0.0
    for _, run in groupby(pictures, key=lambda picture: picture.bay.hatch):
        hatch = list(run)
        size = hatch[0].size
        needed = len(hatch) * (size.width() + _BETWEEN_BAYS) - _BETWEEN_BAYS
        for picture in hatch:
            if x and x + needed > width:
                x, y = 0.0, y + size.height() + _BETWEEN_BAYS
            placed.append(Placed(picture, QPointF(x, y)))
            x, needed = x + size.width() + _BETWEEN_BAYS, size.width()
        x += _BETWEEN_HATCHES - _BETWEEN_BAYS
    return placed
